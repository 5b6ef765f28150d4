"""`check`, `test`, `audit`, `explain` and `new`."""

import sys
from collections.abc import Callable
from typing import Annotated

import typer

from calcgraph.cli.console import FAILED, REFUSED, warn
from calcgraph.errors import CalcgraphError

_TARGETS = "Ids, manuals, files or folders. Default: all that are bundled."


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
    from calcgraph.verify.others import load_plan
    from calcgraph.verify.targets import assignment_files
    from calcgraph.verify.testing import SpecTests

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


COMMANDS: dict[str, Callable[..., None]] = {"check": check, "test": run_tests}
