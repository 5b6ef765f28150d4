"""The key and the blank table of answers."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.key_tables import BASE_COLUMN as BASE_COLUMN
from calcgraph.classroom.key_tables import SEED_COLUMN as SEED_COLUMN
from calcgraph.classroom.record import KEY_FILE as KEY_FILE
from calcgraph.classroom.record import Record, record_worksheet
from calcgraph.classroom.spreadsheets import columns
from calcgraph.classroom.spreadsheets.cell_values import value_entry
from calcgraph.classroom.spreadsheets.workbook import (
    HEADING,
    PROSE,
    WORD,
    Entry,
    Worksheet,
    fitting_width,
    workbook,
)
from calcgraph.document.linear import linear_line
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.data import read_inputs
from calcgraph.spec.model import Datum

ANSWERS_FILE = "answers.xlsx"

_NAME = HEADING._replace(bold=True)
_ASKED = _NAME._replace(fill="DDEBF7")
_LIST_WIDTH = 30


def _in_use(names: Sequence[str], record: Record) -> list[str]:
    """Without the steps that everyone's data leave out."""
    sheets = record.issued
    return [n for n in names if n in record.asked or any(n in sheet.expected for sheet in sheets)]


def key_workbook(lexicon: Lexicon, names: Sequence[str], record: Record) -> bytes:
    words, names = lexicon.topic("classroom"), _in_use(names, record)
    handouts = [sheet.handout for sheet in record.issued]
    body = (
        [*_owner(s.handout), *(value_entry(lexicon, name, s.expected.get(name)) for name in names)]
        for s in record.issued
    )
    sheets = [
        class_sheet(lexicon, words["key"], handouts, names, body, (), (), record.seed, record.asked)
    ]
    if record.seed is not None or len(handouts) <= columns.MOST_ROWS_WITH_STEPS:
        sheets += _data_sheets(lexicon, record)
    asked = _points_sheet(lexicon, record.asked)
    return workbook([*sheets, asked, record_worksheet(record, words["key"])])


def _data_sheets(lexicon: Lexicon, record: Record) -> list[Worksheet]:
    """The inputs that were drawn, or those that differ from sheet to sheet."""
    spec, seed = lexicon.spec, record.seed
    handouts = [sheet.handout for sheet in record.issued]
    own = {name for handout in handouts for name in handout.inputs}
    own |= set() if seed is not None else set(spec.variants.columns or spec.inputs)
    names = [name for name in spec.inputs if name in own]
    has_base = seed is not None and any(handout.variant for handout in handouts)

    def rows() -> Iterator[list[Entry]]:
        for sheet in record.issued:
            data = read_inputs(spec, {name: sheet.data[name] for name in names})
            entries = (_datum_entry(lexicon, name, datum) for name, datum in data.items())
            base = [Entry(sheet.handout.variant, WORD)] * has_base
            yield [*_owner(sheet.handout), *entries, *base, *[Entry(seed, WORD)] * bool(seed)]

    more = [(BASE_COLUMN, 9.0)] * has_base
    more += [(SEED_COLUMN, fitting_width([seed], 7, 20))] if seed else []
    title = lexicon.topic("classroom")["data"]
    return [class_sheet(lexicon, title, handouts, names, rows(), more)] if names else []


def _points_sheet(lexicon: Lexicon, asked: Mapping[str, float]) -> Worksheet:
    words, column = lexicon.topic("building"), lexicon.topic("classroom")["column"]
    titles = (lexicon.words["quantity"], column, words["points"])
    rows = (
        [
            Entry(columns.caption(lexicon, name), PROSE),
            Entry(columns.header(lexicon.spec, name), PROSE),
            Entry(points),
        ]
        for name, points in asked.items()
    )
    heading = [[Entry(title, _NAME) for title in titles]]
    return Worksheet(words["asked"], words["asked_title"], [55, 22, 9], heading, rows)


def _datum_entry(lexicon: Lexicon, name: str, datum: Datum) -> Entry:
    """Every figure is kept, because marking reads these back."""
    if isinstance(datum, str):
        choices = lexicon.spec.inputs[name].choices
        labels = [label.text for label in choices.values()]
        label = choices[datum].text
        is_telling = labels.count(label) == 1 and label not in choices
        return Entry(label if is_telling and lexicon.choice(name, datum) == label else datum, PROSE)
    if not isinstance(datum, tuple):
        return value_entry(lexicon, name, datum.si)
    unit = lexicon.spec.inputs[name].unit
    text = "; ".join(f"{unit.from_si(reading.si):.12g}" for reading in datum)
    return Entry(f"[{text}]", PROSE)


def blank_workbook(lexicon: Lexicon, record: Record) -> bytes:
    """Its cells are text, so that Excel does not take 5.7 for the fifth of July."""
    words, every = lexicon.topic("classroom"), columns.shown_steps(lexicon.plan)
    is_long = len(every) > columns.MOST_STEP_COLUMNS
    names = _in_use([n for n in every if n in record.asked or not is_long], record)
    # The student column is there even without a roster.
    handouts = [replace(s.handout, student=s.handout.student or " ") for s in record.issued]
    blanks = [Entry(None, WORD)] * len(names)
    body = ([Entry(h.student.strip(), PROSE), Entry(h.label, WORD), *blanks] for h in handouts)
    sheets = [
        class_sheet(
            lexicon, words["answers"], handouts, names, body, (), (), record.seed, record.asked
        )
    ]
    if is_long:
        captions = [(columns.header(lexicon.spec, n), columns.caption(lexicon, n)) for n in every]
        sheets.append(
            Worksheet(
                words["steps"],
                words["steps_title"],
                [fitting_width((header for header, _ in captions), 12, 40), 60],
                [[Entry(words["column"], _NAME), Entry(lexicon.words["quantity"], _NAME)]],
                ([Entry(header, PROSE), Entry(caption, PROSE)] for header, caption in captions),
            )
        )
    return workbook(sheets)


def _owner(handout: Handout) -> list[Entry]:
    student = [Entry(handout.student, PROSE)] if handout.student else []
    return [*student, Entry(handout.label, WORD)]


def class_sheet(
    lexicon: Lexicon,
    name: str,
    handouts: Sequence[Handout],
    names: Sequence[str],
    rows: Iterable[Sequence[Entry]],
    more: Sequence[tuple[str, float]] = (),
    lead: Sequence[tuple[str, float]] = (),
    seed: str | None = None,
    asked: Collection[str] | None = None,
) -> Worksheet:
    """Whose row it is, then a column for each of `names`. The titles and widths of other columns
    are in `lead`, to stand before those, and in `more`, to stand after."""
    spec, words = lexicon.spec, lexicon.topic("classroom")
    owner = [(lexicon.words["variant"], fitting_width((h.label for h in handouts), 10, 16))]
    if any(handout.student for handout in handouts):
        owner.insert(0, (words["student"], fitting_width((h.student for h in handouts), 22, 40)))
    fixed, owner = len(owner), [*owner, *lead]
    captions = [columns.caption(lexicon, name) for name in names]
    headers = [columns.header(spec, name) for name in names]
    widths = [
        _LIST_WIDTH
        if lexicon.plan.checker.names[name].is_list
        else fitting_width([*linear_line(caption).split(), *header.split()], 11, 24)
        for name, caption, header in zip(names, captions, headers, strict=True)
    ]
    blank = Entry(None, HEADING)
    title = f"{lexicon.text(spec.title)} — {name}"
    return Worksheet(
        name,
        title if seed is None else f"{title} (--seed {seed})",
        [*(width for _, width in owner), *widths, *(width for _, width in more)],
        [
            [*[blank] * len(owner), *(Entry(c, HEADING) for c in captions), *[blank] * len(more)],
            [
                *(Entry(text, _NAME) for text, _ in owner),
                *(
                    Entry(header, _ASKED if name in (asked or spec.find) else _NAME)
                    for name, header in zip(names, headers, strict=True)
                ),
                *(Entry(text, _NAME) for text, _ in more),
            ],
        ],
        rows,
        fixed,
    )
