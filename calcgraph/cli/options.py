"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message, speak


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
Style = Annotated[
    str | None,
    typer.Option(
        "--style",
        metavar="S",
        help="plain (default), or gost: a report with a title page, after GOST 2.105 and 7.32.",
    ),
]
Cover = Annotated[
    Path | None,
    typer.Option("--cover", metavar="FILE", help="YAML that fills in the title page of gost."),
]
Teacher = Annotated[
    bool, typer.Option("--teacher", help="Also show the remarks that are for the lecturer alone.")
]


def read_settings(settings: list[str] | None) -> dict[str, str]:
    inputs: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals or not name:
            raise CalcgraphError(Message("options.bad_setting", setting=setting))
        if name in inputs:
            raise CalcgraphError(Message("options.set_twice", name=name))
        inputs[name] = value
    return inputs


def chosen_format(format: str | None, output: Path | None, formats: dict[str, str]) -> str:
    """`formats` maps each name to its file ending; the first is the default."""
    ending = output.suffix.lower() if output else ""
    ending = ".html" if ending == ".htm" else ending
    implied = next((name for name, suffix in formats.items() if suffix == ending), None)
    if format is not None and format not in formats:
        raise CalcgraphError(Message("render.no_format", name=format, names=list(formats)))
    if output and format is None and implied is None:
        endings = list(formats.values())
        raise CalcgraphError(Message("options.no_ending", name=output.name, endings=endings))
    if format and implied and format != implied:
        raise CalcgraphError(Message("options.wrong_ending", format=format, ending=ending))
    return format or implied or next(iter(formats))
