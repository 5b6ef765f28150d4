"""`grade` and `moodle`."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import REFUSED, deliver, warn
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message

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
    answers: Annotated[
        Path,
        typer.Argument(metavar="ANSWERS", help="A CSV or XLSX table, or a folder or ZIP of forms."),
    ],
    format: Annotated[
        str | None, typer.Option("--format", metavar="F", help="text (default), json or xlsx.")
    ] = None,
    output: options.Output = None,
    key: Annotated[
        Path | None,
        typer.Option("--key", metavar="FILE", help="Default: key.xlsx beside the answers."),
    ] = None,
    feedback: Annotated[
        Path | None,
        typer.Option("--feedback", metavar="DIR", help="Write a PDF for each student there."),
    ] = None,
    steps: Annotated[
        str | None,
        typer.Option("--steps", metavar="LIST", help='What counts, with points: "sigma=2, n".'),
    ] = None,
    tolerance: _Tolerance = None,
    lang: options.Language = None,
    templates: options.Templates = None,
) -> None:
    """Mark a class's answers, with credit for what follows from an earlier slip."""
    from calcgraph.classroom.building.key_workbook import ANSWERS_FILE
    from calcgraph.classroom.marking import grading
    from calcgraph.classroom.marking.collecting import collect
    from calcgraph.classroom.marking.feedback import marks_dict, marks_text
    from calcgraph.classroom.marking.feedback_sheets import write_feedback
    from calcgraph.classroom.marking.key_reading import key_near
    from calcgraph.classroom.marking.marks_workbook import check_replaceable, marks_workbook
    from calcgraph.classroom.marking.tolerance import read_tolerance
    from calcgraph.classroom.record import KEY_FILE, read_record
    from calcgraph.engine import Engine, templates_folder
    from calcgraph.files.text import read_bytes

    format = options.chosen_format(format, output, _MARK_FORMATS)
    terms = grading.Terms(read_tolerance(tolerance), steps, lang, templates_folder(templates))
    engine = Engine.load(assignment)
    if output:
        check_replaceable(output, format == "xlsx")
    found: list[Fault] = []
    files = collect(answers, found)
    if key is None:
        record = key_near(engine.spec, answers)
    else:
        record = read_record(engine.spec, read_bytes(key), str(key))
    marks = grading.grade(engine, files, record, terms, found)
    warn(marks.faults)
    content: str | bytes
    if format == "json":
        content = json.dumps(marks_dict(marks), ensure_ascii=False, indent=2) + "\n"
    else:
        content = marks_text(marks) if format == "text" else marks_workbook(marks)
    beside = [output.parent / name for name in (KEY_FILE, ANSWERS_FILE)] if output else []
    own = (answers, key, *beside, *engine.spec.files)
    deliver(content, format, output, [path for path in own if path and path.exists()])
    unwritten: list[Fault] = []
    if feedback:
        count = write_feedback(engine, marks, feedback, unwritten)
        warn(unwritten)
        if output:
            print(Message("marking.feedback_written", path=str(feedback), count=count))
    if output and marks.absent:
        print(Message("marking.absent", names=[handout.student for handout in marks.absent]))
    _exit_if_refused([*marks.faults, *unwritten])


def moodle(
    assignment: options.AssignmentName,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="FILE", help="The XML file.")],
    variants: _Variants = None,
    random: Annotated[bool, typer.Option("--random", help="Fresh data in each question.")] = False,
    seed: Annotated[
        str | None, typer.Option("--seed", metavar="S", help="The same seed gives the same data.")
    ] = None,
    tolerance: _Tolerance = None,
    lang: options.Language = None,
    templates: options.Templates = None,
) -> None:
    """Export a cloze question for each variant as Moodle XML."""
    from calcgraph.classroom.marking.tolerance import read_tolerance
    from calcgraph.classroom.moodle.parts import write_parts
    from calcgraph.classroom.moodle.questions import moodle_quiz
    from calcgraph.engine import Engine

    seed = (seed or "").strip() or None
    if random != (seed is not None):
        raise CalcgraphError(Message("moodle.seed"))
    if output.suffix.lower() != ".xml":
        raise CalcgraphError(Message("moodle.not_xml", name=output.name))
    engine = Engine.load(assignment)
    quiz = moodle_quiz(engine, variants, read_tolerance(tolerance), lang, templates, seed)
    warn(quiz.faults)
    paths = list(map(str, write_parts(output, quiz.parts, engine.spec.files)))
    if len(paths) > 1:
        print(Message("moodle.parts_written", paths=paths, count=quiz.count))
    elif quiz.count > 1:
        print(Message("moodle.written", path=paths[0], count=quiz.count))
    else:
        print(Message("moodle.one_written", path=paths[0]))
    _exit_if_refused(quiz.faults)


def _exit_if_refused(faults: Sequence[Fault]) -> None:
    if not all(fault.is_warning for fault in faults):
        raise typer.Exit(REFUSED)


COMMANDS: dict[str, Callable[..., None]] = {"grade": grade, "moodle": moodle}
