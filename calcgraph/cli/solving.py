"""`list` and `solve`."""

import importlib
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import deliver, showing_long_steps, warn


def list_assignments(lang: options.Language = None) -> None:
    """List the bundled assignments."""
    from calcgraph.spec.index import bundled_index

    entries = bundled_index(lang)
    width = max(len(entry.id) for entry in entries)
    for entry in entries:
        print(f"{entry.id:<{width}}  {entry.title}")


def _import_pint_alone() -> None:
    """Pint imports NumPy if it can, which a plain solution never needs. Only the command line
    may decide this for Pint: a program that uses the API may want its arrays."""
    if "numpy" not in sys.modules:
        sys.modules["numpy"] = None  # type: ignore[assignment]
        try:
            importlib.import_module("pint")
        finally:
            del sys.modules["numpy"]


def solve(
    assignment: options.AssignmentName,
    variant: options.Variant = None,
    settings: options.Settings = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format", metavar="F", help="text (default), json, md, html, tex, pdf or docx."
        ),
    ] = None,
    lang: options.Language = None,
    output: options.Output = None,
    task: Annotated[bool, typer.Option("--task", help="The task sheet, with no answers.")] = False,
    templates: options.Templates = None,
) -> None:
    """Print the worked solution of one variant."""
    from calcgraph.engine import ALL_FORMATS, Engine

    _import_pint_alone()
    format = options.chosen_format(format, output, ALL_FORMATS)
    engine = Engine.load(assignment)
    with showing_long_steps():
        result = engine.solve(variant, options.read_settings(settings), lang)
        warn(engine.warnings(result))
        content = engine.render(result, format, lang, task, templates)
    deliver(content, format, output, engine.spec.files)


COMMANDS: dict[str, Callable[..., None]] = {"list": list_assignments, "solve": solve}
