"""`list` and `solve`."""

import sys
from collections.abc import Callable
from typing import Annotated

import typer

from calcgraph.cli import options
from calcgraph.cli.console import deliver, showing_long_steps, warn
from calcgraph.messages import Message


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
    style: options.Style = None,
    cover: options.Cover = None,
    teacher: options.Teacher = False,
    embed_pictures: Annotated[
        bool,
        typer.Option("--embed-pictures", help="Keep the pictures inside a Markdown file."),
    ] = False,
) -> None:
    """Print the worked solution of one variant."""
    from calcgraph.document.edition import read_edition
    from calcgraph.engine import ALL_FORMATS, Engine

    format = options.chosen_format(format, output, ALL_FORMATS)
    edition = read_edition(style, cover, teacher)
    engine = Engine.load(assignment)
    content: str | bytes
    pictures: dict[str, bytes] = {}
    with showing_long_steps():
        result = engine.solve(variant, options.read_settings(settings), lang)
        warn(engine.warnings(result))
        if format == "md" and output is not None and not embed_pictures:
            from calcgraph.render.markdown import with_picture_files

            document = engine.document(result, lang, task, templates, edition=edition)
            content, pictures = with_picture_files(document, templates, output.stem)
        else:
            content = engine.render(result, format, lang, task, templates, edition=edition)
    deliver(content, format, output, engine.spec.files)
    for name, png in pictures.items():
        deliver(png, "png", output and output.with_name(name))
    if engine.spec.has_editorial and not teacher:
        print(Message("options.has_editorial"), file=sys.stderr)


COMMANDS: dict[str, Callable[..., None]] = {"list": list_assignments, "solve": solve}
