"""Marks as a coloured workbook: the class, feedback, the hardest steps, and whom to ask."""

from __future__ import annotations

import hashlib
import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from calcgraph.classroom.building.key_workbook import class_sheet
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.marking.feedback import (
    answer_text,
    feedback,
    plain_number,
    score_text,
    worded,
)
from calcgraph.classroom.marking.papers import Marks, Paper
from calcgraph.classroom.marking.submissions import is_marks_workbook
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.classroom.spreadsheets.cell_values import ABSENT
from calcgraph.classroom.spreadsheets.columns import caption
from calcgraph.classroom.spreadsheets.workbook import (
    HEADING,
    PROSE,
    TEXT,
    WORD,
    Entry,
    Look,
    Worksheet,
    fitting_width,
    undated,
    workbook,
)
from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import parse_worksheets
from calcgraph.files.text import read_bytes
from calcgraph.messages import Message
from calcgraph.report.export import in_unit
from calcgraph.report.prose.lexicon import Lexicon, capitalized

# Each colour has a sign too, for a black-and-white printer.
_STYLES = {
    "right": ("C6EFCE", "✓"),
    "follow-through": ("FFEB9C", "→"),
    "wrong": ("FFC7CE", "✗"),
    "missing": ("E7E6E6", ""),
    "unreadable": ("D9C3F0", "?"),
}
# Excel shows a long text in the Text format as ###.
_LONG_TEXT = Look(align="left", wraps=True)
_SEAL = b"calcgraph marks "
_SEAL_LENGTH = len(_SEAL) + 64


def marks_workbook(marks: Marks) -> bytes:
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    owners = [Handout(paper.student or ABSENT, paper.variant) for paper in marks.papers]
    first_wrong = fitting_width((paper.first_wrong or "" for paper in marks.papers), 11, 24)
    lead = [(words["score"], 8.0), (words["out_of"], 7.0), (words["first_error"], first_wrong)]
    table = class_sheet(lexicon, words["marks"], owners, marks.steps, _rows(marks), lead=lead)
    who = list(zip((words["student"], lexicon.words["variant"]), table.widths, strict=False))
    comments = (row for paper in marks.papers for row in _feedback_rows(marks, paper))
    sheets = [
        table,
        _sheet(
            lexicon, "feedback", [*who, (words["score"], 10), (words["feedback"], 100)], comments
        ),
        _hardest_sheet(marks),
    ]
    if marks.absent:
        rows = ([Entry(h.student, PROSE), Entry(h.label, WORD)] for h in marks.absent)
        sheets.append(_sheet(lexicon, "absent", who, rows))
    if notices := [
        [*_owner(paper), Entry(worded(lexicon, notice), _LONG_TEXT)]
        for paper in marks.papers
        for notice in paper.notices
    ]:
        sheets.append(_sheet(lexicon, "notices", [*who, (words["notice"], 90)], notices))
    return _sealed(workbook(sheets))


def _sealed(content: bytes) -> bytes:
    """The archive's comment holds a digest of the rest. Any program that saves it spoils that."""
    stream = io.BytesIO(content)
    with zipfile.ZipFile(stream, "a") as archive:
        archive.comment = bytes(_SEAL_LENGTH)
    body = stream.getvalue()[:-_SEAL_LENGTH]
    return body + _seal(body)


def _seal(body: bytes) -> bytes:
    return _SEAL + hashlib.sha256(body).hexdigest().encode()


def check_replaceable(path: Path, is_workbook: bool) -> None:
    """Refuses to lose a workbook unless it is as `grade` wrote it."""
    if not path.is_file() or not (is_workbook or zipfile.is_zipfile(path)):
        return
    content = read_bytes(path)
    is_sealed = content[-_SEAL_LENGTH:] == _seal(content[:-_SEAL_LENGTH])
    if content and not is_sealed and not _is_untouched_without_seal(content, str(path)):
        raise CalcgraphError(Message("marking.edited_workbook", path=str(path)))


def _is_untouched_without_seal(content: bytes, name: str) -> bool:
    """The first release wrote two worksheets and no seal, and no time of saving either."""
    try:
        worksheets = parse_worksheets(content, name)
    except CalcgraphError:
        return False
    if len(worksheets) != 2 or not is_marks_workbook(worksheets):
        return False
    own, blank = (
        zipfile.ZipFile(io.BytesIO(data)).infolist() for data in (content, undated(content))
    )
    return [member.date_time for member in own] == [member.date_time for member in blank]


def _sheet(
    lexicon: Lexicon, key: str, columns: Sequence[tuple[str, float]], rows: Iterable[list[Entry]]
) -> Worksheet:
    name = lexicon.topic("classroom")[key]
    heading = [Entry(title, HEADING._replace(bold=True)) for title, _ in columns]
    title = f"{lexicon.text(lexicon.spec.title)} — {name}"
    return Worksheet(name, title, [width for _, width in columns], [heading], rows)


def _hardest_sheet(marks: Marks) -> Worksheet:
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    keys = (
        "verdict_wrong",
        "verdict_missing",
        "first_for",
        "verdict_follow_through",
        "verdict_right",
    )
    titles = [words["share_lost"], *(str(capitalized((words[key],))[0]) for key in keys)]
    columns = [(lexicon.words["quantity"], 48.0), (words["column"], 16.0)]
    rows = (
        [
            Entry(caption(lexicon, tally.name, with_unit=False), PROSE),
            Entry(tally.name, WORD),
            Entry(tally.share_lost, Look("0%", bold=True)),
            *map(Entry, (tally.wrong, tally.missing, tally.first, tally.follows, tally.right)),
        ]
        for tally in marks.hardest()
    )
    return _sheet(lexicon, "hardest", [*columns, *((title, 14.0) for title in titles)], rows)


def _owner(paper: Paper) -> list[Entry]:
    return [Entry(paper.student, PROSE), Entry(paper.variant, WORD)]


def _rows(marks: Marks) -> Iterator[list[Entry]]:
    lexicon, words, steps = marks.lexicon, marks.lexicon.topic("classroom"), marks.steps
    for paper in marks.papers:
        if paper.problem:
            unmarked = Entry(_STYLES["unreadable"][1], Look(TEXT, fill=_STYLES["unreadable"][0]))
            yield [*_owner(paper), *[unmarked] * (len(steps) + 3)]
            continue
        lead = (
            Entry(paper.score, Look(bold=True)),
            Entry(paper.out_of),
            Entry(paper.first_wrong, WORD),
        )
        yield [
            *_owner(paper),
            *lead,
            *(_answer_entry(lexicon, n, paper.marks.get(n)) for n in steps),
        ]
    plain = Look(TEXT, "right", framed=False, wraps=True)
    points = (Entry(marks.points.get(name, ABSENT), Look(fill="EDEDED")) for name in steps)
    yield []
    yield [Entry(words["points"], plain), *[Entry(None, plain)] * 4, *points]
    yield []
    percent = plain_number(lexicon, 100 * marks.tolerance)
    for style, (colour, sign) in _STYLES.items():
        meaning = words[f"legend_{style}".replace("-", "_")].format(percent=percent)
        yield [Entry(meaning, plain), Entry(sign, Look(TEXT, fill=colour))]


def _answer_entry(lexicon: Lexicon, name: str, mark: Mark | None) -> Entry:
    if mark is None:
        return Entry(ABSENT, WORD)
    colour, sign = _STYLES["unreadable" if mark.problem else mark.verdict]
    if isinstance(mark.answer, float):
        number = in_unit(mark.answer, lexicon.spec.steps[name].unit)
        # A number in a format of its own is not shortened to fit, so its figures are limited.
        return Entry(float(f"{number:.6g}"), Look(f'General" {sign}"', fill=colour))
    text = answer_text(lexicon, name, mark, with_unit=False)
    return Entry(f"{text} {sign}".strip(), Look(TEXT, fill=colour, wraps=True))


def _feedback_rows(marks: Marks, paper: Paper) -> Iterator[list[Entry]]:
    """A row of Excel has a greatest height, so long feedback takes several."""
    lines, most = feedback(marks, paper), 12
    score = Entry(ABSENT if paper.problem else score_text(marks.lexicon, paper), WORD)
    for start in range(0, len(lines), most):
        yield [*_owner(paper), score, Entry("\n".join(lines[start : start + most]), _LONG_TEXT)]
