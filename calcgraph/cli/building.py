"""`build`."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import REFUSED, warn
from calcgraph.cli.progress import showing_progress
from calcgraph.errors import CalcgraphError, Fault

_Variants = Annotated[
    str | None, typer.Option("--variants", metavar="LIST", help="Such as 1-5,8. Default: all.")
]


def build(
    assignment: options.AssignmentName,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The folder.")],
    variants: _Variants = None,
    roster: Annotated[
        Path | None, typer.Option("--roster", metavar="FILE", help="The students, as CSV or XLSX.")
    ] = None,
    random: Annotated[bool, typer.Option("--random", help="Fresh data for everyone.")] = False,
    seed: Annotated[
        str | None, typer.Option("--seed", metavar="S", help="The same seed gives the same data.")
    ] = None,
    format: Annotated[
        str,
        typer.Option("--format", metavar="F", help="pdf, docx, html, tex, md or text."),
    ] = "pdf",
    lang: options.Language = None,
    templates: options.Templates = None,
    merge: Annotated[
        bool, typer.Option("--merge", help="Also one PDF of all tasks, and one of all solutions.")
    ] = False,
    key_only: Annotated[bool, typer.Option("--key-only", help="Write key.xlsx alone.")] = False,
) -> None:
    """Write a class's task sheets, solutions, key and blank table of answers."""
    from calcgraph.classroom.building import class_set as building
    from calcgraph.classroom.dealing.roster import read_roster
    from calcgraph.engine import Engine
    from calcgraph.files.text import read_bytes

    seed = (seed or "").strip() or None
    if random != (seed is not None):
        fix = "write --random --seed 2025; the same seed gives the same data again"
        raise CalcgraphError("--random and --seed go together", fix=fix)
    engine = Engine.load(assignment)
    sheet = None if roster is None else read_roster(read_bytes(roster), str(roster))
    order = building.Order(variants, sheet, seed, format, lang, templates, merge, key_only)
    with showing_progress() as progress:
        made = building.build(engine, output, order, progress)
    parts = dict.fromkeys("".join(name.partition("/")[:2]) for name in made.files)
    warn(made.faults)
    whom = "student" if roster else "variant"
    print(f"{output}: {', '.join(parts)} for {_counted(len(made.handouts), whom)}")
    _exit_if_refused(made.faults)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _exit_if_refused(faults: Sequence[Fault]) -> None:
    if not all(fault.is_warning for fault in faults):
        raise typer.Exit(REFUSED)


COMMANDS: dict[str, Callable[..., None]] = {"build": build}
