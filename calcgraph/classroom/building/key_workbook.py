"""The key and the blank table of answers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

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
from calcgraph.spec.model import Datum, Value

ANSWERS_FILE = "answers.xlsx"

# Each handout with the values of its steps.
Rows = Sequence[tuple[Handout, Mapping[str, Value]]]

_NAME = HEADING._replace(bold=True)
_ASKED = _NAME._replace(fill="DDEBF7")
_LIST_WIDTH = 30


def _in_use(lexicon: Lexicon, names: Sequence[str], rows: Rows) -> list[str]:
    """Without the steps that everyone's data leave out."""
    find = lexicon.spec.find
    return [name for name in names if name in find or any(name in values for _, values in rows)]


def key_workbook(lexicon: Lexicon, names: Sequence[str], rows: Rows, record: Record) -> bytes:
    words, names, seed = lexicon.topic("classroom"), _in_use(lexicon, names, rows), record.seed
    handouts = [handout for handout, _ in rows]
    body = (
        [*_owner(handout), *(value_entry(lexicon, name, values.get(name)) for name in names)]
        for handout, values in rows
    )
    sheets = [class_sheet(lexicon, words["key"], handouts, names, body, seed=seed)]
    if seed is not None:
        sheets.append(_data_sheet(lexicon, handouts, seed))
    return workbook([*sheets, record_worksheet(record, words["key"])])


def _data_sheet(lexicon: Lexicon, handouts: Sequence[Handout], seed: str) -> Worksheet:
    has_base = any(handout.variant for handout in handouts)

    def rows() -> Iterator[list[Entry]]:
        for handout in handouts:
            data = read_inputs(lexicon.spec, handout.inputs)
            base = [Entry(handout.variant, WORD)] * has_base
            entries = (_datum_entry(lexicon, name, datum) for name, datum in data.items())
            yield [*_owner(handout), *entries, *base, Entry(seed, WORD)]

    title, names = lexicon.topic("classroom")["data"], list(handouts[0].inputs)
    more = [(BASE_COLUMN, 9.0)] * has_base + [(SEED_COLUMN, fitting_width([seed], 7, 20))]
    return class_sheet(lexicon, title, handouts, names, rows(), more)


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


def blank_workbook(lexicon: Lexicon, rows: Rows, seed: str | None) -> bytes:
    """Its cells are text, so that Excel does not take 5.7 for the fifth of July."""
    words, every = lexicon.topic("classroom"), columns.shown_steps(lexicon.plan)
    is_long = len(every) > columns.MOST_STEP_COLUMNS
    names = _in_use(lexicon, [n for n in every if n in lexicon.spec.find or not is_long], rows)
    # The student column is there even without a roster.
    handouts = [Handout(h.student or " ", h.variant, code=h.code) for h, _ in rows]
    blanks = [Entry(None, WORD)] * len(names)
    body = ([Entry(h.student.strip(), PROSE), Entry(h.label, WORD), *blanks] for h in handouts)
    sheets = [class_sheet(lexicon, words["answers"], handouts, names, body, seed=seed)]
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
                    Entry(header, _ASKED if name in spec.find else _NAME)
                    for name, header in zip(names, headers, strict=True)
                ),
                *(Entry(text, _NAME) for text, _ in more),
            ],
        ],
        rows,
        fixed,
    )
