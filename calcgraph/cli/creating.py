"""`new`."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer


def new(file: Annotated[Path, typer.Argument(metavar="FILE", help="Such as rod.yaml.")]) -> None:
    """Write a small working spec to start from."""
    from calcgraph.verify.starter import write_starter

    for path in write_starter(file):
        print(f"wrote {path}")


COMMANDS: dict[str, Callable[..., None]] = {"new": new}
