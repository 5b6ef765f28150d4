"""`check`, `test`, `audit` and `explain`."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import FAILED, REFUSED, deliver, showing_long_steps, warn
from calcgraph.cli.progress import showing_progress
from calcgraph.errors import CalcgraphError

_TARGETS = "Ids, manuals, files or folders. Default: all that are bundled."
_PICTURES = (".svg", ".png", ".pdf")


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def check(
    paths: Annotated[list[str] | None, typer.Argument(metavar="[PATH]...", help=_TARGETS)] = None,
) -> None:
    """Report all faults of specs without solving them."""
    from calcgraph.verify.checking import check_files
    from calcgraph.verify.targets import spec_files

    files = spec_files(paths or ())
    faults = check_files(files)
    warn(faults)
    warnings = sum(fault.is_warning for fault in faults)
    found = f"{_counted(len(faults) - warnings, 'error')}, {_counted(warnings, 'warning')}"
    print(f"{_counted(len(files), 'file')} checked: {found if faults else 'no faults'}")
    if len(faults) > warnings:
        raise typer.Exit(REFUSED)


def run_tests(
    assignments: Annotated[
        list[str] | None, typer.Argument(metavar="[ASSIGNMENT]...", help=_TARGETS)
    ] = None,
) -> None:
    """Run the examples, variants and invariants of specs."""
    from calcgraph.spec.library import identify
    from calcgraph.verify.targets import assignment_files
    from calcgraph.verify.testing.other_assignment import load_plan
    from calcgraph.verify.testing.runner import SpecTests

    statuses = []
    for path in assignment_files(assignments or ()):
        status = 0
        try:
            tests = SpecTests(load_plan(path))
            for failure in tests.failures():
                status = FAILED
                print(failure, file=sys.stderr)
            done = ", ".join(_counted(n, noun) for noun, n in tests.counts.items() if n)
        except CalcgraphError as error:
            status, done = REFUSED, "the spec has errors"
            warn(error.faults)
        print(f"{'FAILED' if status else 'ok':<6}  {identify(path)}: {done}", flush=True)
        statuses.append(status)
    if len(statuses) > 1:
        print(f"{statuses.count(0)} of {len(statuses)} assignments pass")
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
            f"the name {output.name!r} is not that of a picture",
            fix=f"end it in {', '.join(_PICTURES)}",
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
