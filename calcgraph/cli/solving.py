"""`list` and `solve`."""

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

    format = options.chosen_format(format, output, ALL_FORMATS)
    engine = Engine.load(assignment)
    with showing_long_steps():
        result = engine.solve(variant, options.read_settings(settings), lang)
        warn(engine.warnings(result))
        content = engine.render(result, format, lang, task, templates)
    deliver(content, format, output, engine.spec.files)


COMMANDS: dict[str, Callable[..., None]] = {"list": list_assignments, "solve": solve}
