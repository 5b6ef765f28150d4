"""`new`."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.messages import Message


def new(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Such as rod.yaml.")],
    original: Annotated[
        str | None,
        typer.Option(
            "--from", metavar="ASSIGNMENT", help="Copy this bundled id or file, with its parts."
        ),
    ] = None,
    lang: options.Language = None,
) -> None:
    """Write a small working spec to start from, or a copy of an assignment."""
    from calcgraph.spec.copying import copy_assignment
    from calcgraph.spec.library import locate
    from calcgraph.spec.starter import write_starter

    written = write_starter(file) if original is None else copy_assignment(locate(original), file)
    for path in written:
        print(Message("creating.wrote", path=str(path)))


COMMANDS: dict[str, Callable[..., None]] = {"new": new}
