"""The command line. Each command imports its stage only when it runs, to start quickly."""

import atexit
import gc
import sys

import typer

from calcgraph.cli import building, marking, serving, solving, verifying
from calcgraph.cli.console import REFUSED, prepare_streams, warn
from calcgraph.errors import CalcgraphError
from calcgraph.messages import speak, system_language

app = typer.Typer(
    name="calcgraph",
    help="Worked engineering solutions, task sheets and keys from YAML specs.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for module in (solving, verifying, building, marking, serving):
    for name, command in module.COMMANDS.items():
        app.command(name)(command)


def main() -> None:
    # Collecting garbage while the libraries load and unload took a third of a short run.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    prepare_streams()
    speak(system_language())
    try:
        app(prog_name="calcgraph")
    except CalcgraphError as error:
        warn(error.faults)
        sys.exit(REFUSED)
