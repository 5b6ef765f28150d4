"""`grade` and `moodle`."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import REFUSED, deliver, warn
from calcgraph.errors import CalcgraphError, Fault

_MARK_FORMATS = {"text": ".txt", "json": ".json", "xlsx": ".xlsx"}

_Variants = Annotated[
    str | None, typer.Option("--variants", metavar="LIST", help="Such as 1-5,8. Default: all.")
]
_Tolerance = Annotated[
    str | None,
    typer.Option("--tolerance", metavar="PERCENT", help="How far off is right. Default: 2%."),
]


def grade(
    assignment: options.AssignmentName,
    answers: Annotated[Path, typer.Argument(metavar="ANSWERS", help="A CSV or XLSX table.")],
    format: Annotated[
        str | None, typer.Option("--format", metavar="F", help="text (default), json or xlsx.")
    ] = None,
    output: options.Output = None,
    key: Annotated[
        Path | None,
        typer.Option("--key", metavar="FILE", help="Default: key.xlsx beside the answers."),
    ] = None,
    tolerance: _Tolerance = None,
    lang: options.Language = None,
) -> None:
    """Mark a table of answers, with credit for what follows from an earlier slip."""
    from calcgraph.classroom.building.key_workbook import ANSWERS_FILE, KEY_FILE
    from calcgraph.classroom.marking import grading
    from calcgraph.classroom.marking.feedback import marks_dict, marks_text
    from calcgraph.classroom.marking.key_reading import read_key
    from calcgraph.classroom.marking.marks_workbook import marks_workbook
    from calcgraph.classroom.marking.tolerance import read_tolerance
    from calcgraph.engine import Engine
    from calcgraph.files.text import read_bytes

    format = options.chosen_format(format, output, _MARK_FORMATS)
    engine, table = Engine.load(assignment), read_bytes(answers)
    if key is None:
        handouts = grading.key_beside(engine.spec, answers)
    else:
        handouts = read_key(engine.spec, read_bytes(key), str(key))
    marks = grading.grade(engine, table, str(answers), handouts, read_tolerance(tolerance), lang)
    warn(marks.faults)
    content: str | bytes
    if format == "json":
        content = json.dumps(marks_dict(marks), ensure_ascii=False, indent=2) + "\n"
    else:
        content = marks_text(marks) if format == "text" else marks_workbook(marks)
    beside = [output.parent / name for name in (KEY_FILE, ANSWERS_FILE)] if output else []
    own = (answers, key, *beside, *engine.spec.files)
    deliver(content, format, output, [path for path in own if path and path.exists()])
    _exit_if_refused(marks.faults)


def moodle(
    assignment: options.AssignmentName,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="FILE", help="The XML file.")],
    variants: _Variants = None,
    tolerance: _Tolerance = None,
    lang: options.Language = None,
    templates: options.Templates = None,
) -> None:
    """Export a cloze question for each variant as Moodle XML."""
    from calcgraph.classroom.marking.tolerance import read_tolerance
    from calcgraph.classroom.moodle.questions import moodle_quiz
    from calcgraph.engine import Engine

    if output.suffix.lower() != ".xml":
        raise CalcgraphError(f"{output.name!r} is not an XML file's name", fix="end it in .xml")
    engine = Engine.load(assignment)
    quiz = moodle_quiz(engine, variants, read_tolerance(tolerance), lang, templates)
    warn(quiz.faults)
    deliver(quiz.xml, "xml", output, engine.spec.files)
    print(f"{output}: {_counted(quiz.count, 'question')}")
    _exit_if_refused(quiz.faults)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _exit_if_refused(faults: Sequence[Fault]) -> None:
    if not all(fault.is_warning for fault in faults):
        raise typer.Exit(REFUSED)


COMMANDS: dict[str, Callable[..., None]] = {"grade": grade, "moodle": moodle}
