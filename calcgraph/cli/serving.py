"""`serve`."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer


def serve(
    path: Annotated[
        Path | None, typer.Argument(metavar="[PATH]", help="Your own spec, or a folder of them.")
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(
            "--port", metavar="N", min=0, max=65535, help="0 takes any free port. Default: 8765."
        ),
    ] = None,
) -> None:
    """Start the workbench, a page for the browser on this computer."""
    from calcgraph.web.server import run

    run(path, port)


COMMANDS: dict[str, Callable[..., None]] = {"serve": serve}
