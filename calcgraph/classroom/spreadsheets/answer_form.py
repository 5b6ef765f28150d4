"""The one-page form on which a student hands in their answers.

It is a table of answers turned on its side: the second column holds the column names that
`grade` reads, and the third holds the student's row.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calcgraph.classroom.spreadsheets import columns
from calcgraph.classroom.spreadsheets.workbook import (
    HEADING,
    PROSE,
    TEXT,
    Entry,
    Look,
    Worksheet,
    workbook,
)
from calcgraph.files.sheets import Sheet
from calcgraph.files.sheets import Worksheet as Grid
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Spec

_OWNER_TAGS = ("assignment", "student", "variant")
# A page holds about this many rows of answers.
_MOST_ROWS = 28
_MOST_LISTED_OPTIONS = 6

_TAG = Look(TEXT, "left", fill="EDEDED", wraps=True)
# Text, so that Excel does not take 5.7 for the fifth of July.
_BLANK = Look(TEXT, fill="FFFBE6", wraps=True)
_BOLD = HEADING._replace(bold=True)


def answer_form(lexicon: Lexicon, student: str, variant: str, asked: Sequence[str]) -> bytes:
    """`variant` is a label or a data code, and `asked` are the steps that this student must find.

    No solution is passed in, so none can be hidden in the file.
    """
    words = lexicon.topic("forms")
    captions = (words["assignment"], lexicon.topic("classroom")["student"], words["variant"])
    owner = (assignment_name(lexicon.spec), student, variant)
    heading = [
        [Entry(caption, PROSE), Entry(tag, _TAG), Entry(text, PROSE if text else _BLANK)]
        for caption, tag, text in zip(captions, _OWNER_TAGS, owner, strict=True)
    ]
    title = f"{lexicon.text(lexicon.spec.title)} — {words['form']}"
    return workbook([Worksheet(words["form"], title, (46, 16, 27), heading, _rows(lexicon, asked))])


def assignment_name(spec: Spec) -> str:
    """A bundled id, or the name of a file without the lecturer's folders."""
    return spec.path.stem if spec.id.endswith(spec.path.name) else spec.id


def read_form(worksheet: Grid) -> tuple[str, Sheet] | None:
    """The assignment's name, and the form as a table of one row. None if this is no form."""
    rows = sorted(worksheet.rows)
    first = (cell for row in rows[:_MOST_ROWS] for cell in worksheet.rows[row].values())
    mark = next((cell.place for cell in first if cell.text == _OWNER_TAGS[0]), None)
    if mark is None:
        return None
    tags = [
        cell for row in rows if row >= mark.line and (cell := worksheet.rows[row].get(mark.column))
    ]
    if tuple(tag.text for tag in tags[: len(_OWNER_TAGS)]) != _OWNER_TAGS:
        return None
    assignment, *values = (worksheet.cell(tag.place.line, mark.column + 1) for tag in tags)
    return assignment.text, Sheet(tuple(tags[1:]), (tuple(values),))


def _rows(lexicon: Lexicon, asked: Sequence[str]) -> Iterator[list[Entry]]:
    words, note = lexicon.topic("forms"), Look(TEXT, "left", framed=False)
    asked = [name for name in asked if name in lexicon.spec.steps]
    working = [
        name
        for name in columns.shown_steps(lexicon.plan)
        if name not in asked and lexicon.spec.steps[name].when is None
    ]
    groups = [(words["asked"], asked)]
    if working and len(asked) + len(working) <= _MOST_ROWS:
        groups.append((words["working"], working))
    for title, names in groups:
        yield []
        yield [Entry(title, _BOLD), Entry(None, _BOLD), Entry(words["answer"], _BOLD)]
        for name in names:
            caption = (*columns.caption(lexicon, name), _how_to_answer(lexicon, name))
            tag = columns.header(lexicon.spec, name)
            yield [Entry(caption, PROSE), Entry(tag, _TAG), Entry(None, _BLANK)]
    yield []
    yield [Entry(words["how_to_fill"], note)]
    if len(groups) > 1:
        yield [Entry(words["why_working"], note)]


def _how_to_answer(lexicon: Lexicon, name: str) -> str:
    kind = lexicon.plan.checker.names[name]
    hints = []
    if kind.kind == "truth":
        hints.append(f"{lexicon.words['yes']} / {lexicon.words['no']}")
    elif kind.kind == "choice" and len(kind.options) <= _MOST_LISTED_OPTIONS:
        hints.append(" / ".join(lexicon.choice(name, key) for key in kind.options))
    if kind.is_list:
        hints.append(lexicon.topic("forms")["list"])
    return f" ({'; '.join(hints)})" if hints else ""
