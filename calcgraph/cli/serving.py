"""`serve`."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calcgraph.cli import options


def serve(
    path: Annotated[
        Path | None,
        typer.Argument(
            metavar="[PATH]",
            help="Your own spec, or a folder of them. Default: calcgraph in your Documents.",
        ),
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(
            "--port", metavar="N", min=0, max=65535, help="0 takes any free port. Default: 8765."
        ),
    ] = None,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
    lang: options.Language = None,
) -> None:
    """Start the workbench, a page for the browser on this computer."""
    from calcgraph.web.server import run

    run(path, port, opens_browser=sys.stdout.isatty() and not no_browser)


COMMANDS: dict[str, Callable[..., None]] = {"serve": serve}
