"""Marks as a coloured workbook: a table of the class, and feedback for each student."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from calcgraph.classroom.building.key_workbook import class_sheet
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.marking.feedback import feedback
from calcgraph.classroom.marking.grading import Marks, Paper
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.classroom.spreadsheets.cell_values import ABSENT, value_text
from calcgraph.classroom.spreadsheets.workbook import (
    HEADING,
    PROSE,
    TEXT,
    WORD,
    Entry,
    Look,
    Worksheet,
    fitting_width,
    workbook,
)
from calcgraph.report.export import in_unit
from calcgraph.report.prose.lexicon import Lexicon

# Each colour has a sign too, for a black-and-white printer.
_STYLES = {
    "right": ("C6EFCE", "✓"),
    "follow-through": ("FFEB9C", "→"),
    "wrong": ("FFC7CE", "✗"),
    "missing": ("E7E6E6", ""),
    "unreadable": ("D9C3F0", "?"),
}
_LONGEST_QUOTE = 40


def marks_workbook(marks: Marks) -> bytes:
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    owners = [Handout(paper.student or ABSENT, paper.variant) for paper in marks.papers]
    first_wrong = fitting_width((paper.first_wrong or "" for paper in marks.papers), 11, 24)
    lead = [(words["score"], 8.0), (words["out_of"], 7.0), (words["first_error"], first_wrong)]
    table = class_sheet(lexicon, words["marks"], owners, marks.counted, _rows(marks), lead=lead)
    titles = (words["student"], lexicon.words["variant"], words["score"], words["feedback"])
    comments = Worksheet(
        words["feedback"],
        f"{lexicon.text(lexicon.spec.title)} — {words['feedback']}",
        [*table.widths[:2], 10, 100],
        [[Entry(title, HEADING._replace(bold=True)) for title in titles]],
        (row for paper in marks.papers for row in _feedback_rows(marks, paper)),
    )
    return workbook([table, comments])


def _rows(marks: Marks) -> Iterator[list[Entry]]:
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    for paper in marks.papers:
        row = [Entry(paper.student, PROSE), Entry(paper.variant, WORD)]
        if paper.problem:
            unmarked = Entry(_STYLES["unreadable"][1], Look(TEXT, fill=_STYLES["unreadable"][0]))
            yield [*row, *[unmarked] * (len(marks.counted) + 3)]
            continue
        score = Entry(paper.score, Look(bold=True))
        row += (score, Entry(marks.out_of(paper)), Entry(paper.first_wrong, WORD))
        yield [*row, *(_answer_entry(lexicon, n, paper.marks.get(n)) for n in marks.counted)]
    yield []
    percent = f"{100 * marks.tolerance:g}".replace(".", lexicon.decimal_sign)
    for style, (colour, sign) in _STYLES.items():
        meaning = words[f"legend_{style}".replace("-", "_")].format(percent=percent)
        plain = Look(TEXT, "right", framed=False, wraps=True)
        yield [Entry(meaning, plain), Entry(sign, Look(TEXT, fill=colour))]


def _answer_entry(lexicon: Lexicon, name: str, mark: Mark | None) -> Entry:
    if mark is None:
        return Entry(ABSENT, WORD)
    colour, sign = _STYLES["unreadable" if mark.problem else mark.verdict]
    if isinstance(mark.answer, float):
        number = in_unit(mark.answer, lexicon.spec.steps[name].unit)
        # A number in a format of its own is not shortened to fit, so its figures are limited.
        return Entry(float(f"{number:.6g}"), Look(f'General" {sign}"', fill=colour))
    text = textwrap.shorten(mark.text, _LONGEST_QUOTE, placeholder="…")
    if mark.answer is not None:
        text = value_text(lexicon, name, mark.answer, with_unit=False, in_full=True)
    return Entry(f"{text} {sign}".strip(), Look(TEXT, fill=colour, wraps=True))


def _feedback_rows(marks: Marks, paper: Paper) -> Iterator[list[Entry]]:
    """A row of Excel has a greatest height, so long feedback takes several."""
    words, lines, most = marks.lexicon.topic("classroom"), feedback(marks, paper), 12
    score = words["score_of"].format(score=paper.score, most=marks.out_of(paper))
    for start in range(0, len(lines), most):
        yield [
            Entry(paper.student, PROSE),
            Entry(paper.variant, WORD),
            Entry(ABSENT if paper.problem else score, WORD),
            # Excel shows a long text in the Text format as ###.
            Entry("\n".join(lines[start : start + most]), Look(align="left", wraps=True)),
        ]
