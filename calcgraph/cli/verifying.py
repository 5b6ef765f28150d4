"""`check`, `test`, `audit` and `explain`."""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import FAILED, REFUSED, deliver, showing_long_steps, warn
from calcgraph.cli.progress import showing_progress
from calcgraph.errors import CalcgraphError, Fault, gathering
from calcgraph.messages import LANGUAGES, Message

_TARGETS = "Ids, manuals, files or folders. Default: all that are bundled."
_PICTURES = (".svg", ".png", ".pdf")


def check(
    paths: Annotated[list[str] | None, typer.Argument(metavar="[PATH]...", help=_TARGETS)] = None,
    lang: options.Language = None,
    format: Annotated[
        str | None, typer.Option("--format", metavar="F", help="text (default) or json.")
    ] = None,
) -> None:
    """Report all faults of specs without solving them."""
    from calcgraph.verify.checking import check_files, faults_as_data
    from calcgraph.verify.targets import spec_files

    _require_language(lang)
    if options.chosen_format(format, None, {"text": ".txt", "json": ".json"}) == "json":
        faults: list[Fault] = []
        with gathering(faults):
            faults += check_files(spec_files(paths or ()))
        content = json.dumps(faults_as_data(faults), ensure_ascii=False, indent=2)
        deliver(content + "\n", "json", None)
    else:
        files = spec_files(paths or ())
        faults = check_files(files)
        warn(faults)
        print(_checked(len(files), faults))
    if not all(fault.is_warning for fault in faults):
        raise typer.Exit(REFUSED)


def _require_language(language: str | None) -> None:
    if language not in (None, *LANGUAGES):
        raise CalcgraphError(Message("spec.no_language", language=language))


def _checked(files: int, faults: list[Fault]) -> Message:
    if not faults:
        return Message("testing.no_faults", files=files)
    warnings = sum(fault.is_warning for fault in faults)
    return Message(
        "testing.faults_found", files=files, errors=len(faults) - warnings, warnings=warnings
    )


def run_tests(
    assignments: Annotated[
        list[str] | None, typer.Argument(metavar="[ASSIGNMENT]...", help=_TARGETS)
    ] = None,
    lang: options.Language = None,
) -> None:
    """Run the examples, variants and invariants of specs."""
    from calcgraph.graph.loading import load_plan
    from calcgraph.spec.library import identify
    from calcgraph.verify.targets import assignment_files
    from calcgraph.verify.testing.runner import SpecTests

    _require_language(lang)
    statuses = []
    for path in assignment_files(assignments or ()):
        status = 0
        try:
            tests = SpecTests(load_plan(path))
            for failure in tests.failures():
                status = FAILED
                print(failure, file=sys.stderr)
            done = tests.tally()
        except CalcgraphError as error:
            status, done = REFUSED, [Message("testing.spec_has_errors")]
            warn(error.faults)
        outcome = Message("testing.failed") if status else Message("testing.passed")
        print(f"{outcome!s:<6}  {identify(path)}: {', '.join(map(str, done))}", flush=True)
        statuses.append(status)
    if len(statuses) > 1:
        print(Message("testing.assignments_pass", passed=statuses.count(0), count=len(statuses)))
    raise typer.Exit(max(statuses))


def audit(
    manual: Annotated[
        str | None,
        typer.Argument(
            metavar="[MANUAL]", help="A manual, id, file or folder. Default: all that are bundled."
        ),
    ] = None,
    format: Annotated[
        str | None,
        typer.Option("--format", metavar="F", help="text (default), md, html, tex, pdf or docx."),
    ] = None,
    lang: options.Language = None,
    output: options.Output = None,
) -> None:
    """Compare a manual's printed figures with computed ones."""
    from calcgraph.render import FORMATS, render
    from calcgraph.verify.audit.manual_audit import audit_document

    format = options.chosen_format(format, output, dict(FORMATS))
    document, files = audit_document([manual] if manual else [], lang)
    deliver(render(document, format), format, output, files)


def explain(
    assignment: options.AssignmentName,
    name: Annotated[str, typer.Argument(metavar="NAME", help="A step or an input.")],
    variant: options.Variant = None,
    settings: options.Settings = None,
    lang: options.Language = None,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", help="Draw the graph: .svg, .png or .pdf."),
    ] = None,
) -> None:
    """Show where a value comes from, and how it answers to each input."""
    from calcgraph.engine import Engine
    from calcgraph.render import render
    from calcgraph.report.context import Context
    from calcgraph.verify.explain.explanation import Explanation, dependencies_of

    if output and output.suffix.lower() not in _PICTURES:
        raise CalcgraphError(
            Message("testing.not_a_picture_name", name=output.name, limit=list(_PICTURES))
        )
    engine = Engine.load(assignment)
    with showing_long_steps():
        result = engine.solve(variant, options.read_settings(settings), lang)
        warn(engine.warnings(result))
        found = dependencies_of(Context(engine.reporter(lang), result), name)
    with showing_progress() as progress:
        document = Explanation(found, progress).document()
    deliver(render(document, "text"), "text", None)
    if output:
        from calcgraph.verify.explain.picture import draw

        format = output.suffix.lower().removeprefix(".")
        deliver(draw(found, format), format, output, engine.spec.files)


COMMANDS: dict[str, Callable[..., None]] = {
    "check": check,
    "test": run_tests,
    "audit": audit,
    "explain": explain,
}
