"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from calcgraph.errors import CalcgraphError
from calcgraph.messages import speak


def _speak(language: str | None) -> str | None:
    speak(language or "")
    return language


AssignmentName = Annotated[
    str, typer.Argument(metavar="ASSIGNMENT", help="A bundled id, or the path of a YAML file.")
]
Variant = Annotated[str | None, typer.Option("--variant", metavar="V", help="A variant or code.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help='Overrides an input: --set "P=9 MN".'),
]
Language = Annotated[
    str | None,
    typer.Option(
        "--lang",
        metavar="L",
        help="ru or en. Default: the spec's own for a document, and the system's for messages.",
        callback=_speak,
        is_eager=True,
    ),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="FILE", help="Where to write; its ending sets the format."
    ),
]
Templates = Annotated[
    Path | None,
    typer.Option("--templates", metavar="DIR", help="Templates that replace the bundled ones."),
]


def read_settings(settings: list[str] | None) -> dict[str, str]:
    inputs: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals or not name:
            raise CalcgraphError(
                f"--set {setting!r} has no name or no =", fix='write --set "P=9 MN"'
            )
        if name in inputs:
            raise CalcgraphError(f"--set gives {name} twice", fix="keep one of them")
        inputs[name] = value
    return inputs


def chosen_format(format: str | None, output: Path | None, formats: dict[str, str]) -> str:
    """`formats` maps each name to its file ending; the first is the default."""
    ending = output.suffix.lower() if output else ""
    ending = ".html" if ending == ".htm" else ending
    implied = next((name for name, suffix in formats.items() if suffix == ending), None)
    if format is not None and format not in formats:
        raise CalcgraphError(
            f"there is no format {format!r}", fix=f"use one of {', '.join(formats)}"
        )
    if output and format is None and implied is None:
        endings = ", ".join(formats.values())
        raise CalcgraphError(
            f"the name {output.name!r} does not tell the format",
            fix=f"end it in {endings}, or add --format",
        )
    if format and implied and format != implied:
        raise CalcgraphError(
            f"--format {format} does not suit a {ending} file", fix="leave --format out"
        )
    return format or implied or next(iter(formats))
