"""The command line. Each command imports its stage only when it runs, to start quickly."""

import atexit
import gc
import sys
from typing import Annotated

import typer

from calcgraph.cli import building, creating, marking, serving, solving, verifying
from calcgraph.cli.console import REFUSED, prepare_streams, warn
from calcgraph.cli.usage import asked_language, usage_fault
from calcgraph.errors import CalcgraphError
from calcgraph.messages import speak, spoken_language, system_language

app = typer.Typer(
    name="calcgraph",
    help="Worked engineering solutions, task sheets and keys from YAML specs.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for module in (solving, verifying, creating, building, marking, serving):
    for name, command in module.COMMANDS.items():
        app.command(name)(command)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"calcgraph {version('calcgraph')}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True),
    ] = False,
) -> None:
    pass


def main() -> None:
    # Collecting garbage while the libraries load and unload took a third of a short run.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    prepare_streams()
    words = sys.argv[1:]
    speak(system_language())
    speak(asked_language(words))
    try:
        # Typer words its own refusals in English, so in another language it hands them over.
        is_alone = spoken_language() == "en" or not words
        sys.exit(app(prog_name="calcgraph", standalone_mode=is_alone) or 0)
    except typer.TyperException as error:
        warn([usage_fault(error, words)])
        sys.exit(REFUSED)
    except CalcgraphError as error:
        warn(error.faults)
        sys.exit(REFUSED)
