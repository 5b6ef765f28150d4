"""Finding and reading a template: the user's folder first, then the bundled one."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.text import read_text
from calcgraph.messages import Message
from calcgraph.resources import TEMPLATES

MAX_TEMPLATE_BYTES = 1_000_000


def override(name: str, templates: Path | None) -> Path | None:
    """The file `name` in the user's templates folder, if both exist."""
    if templates is None:
        return None
    path = templates / name
    if not path.is_file():
        require_folder(templates)
        return None
    if not path.resolve().is_relative_to(templates.resolve()):
        raise CalcgraphError(Message("templates.link_out"), Place(str(path)))
    return path


def require_folder(templates: Path) -> None:
    if not templates.is_dir():
        raise CalcgraphError(Message("templates.no_folder", folder=str(templates)))


def template_file(name: str, templates: Path | None) -> Path:
    """The user's file of this name if there is one, else the bundled one."""
    return override(name, templates) or TEMPLATES / name


def template_text(name: str, templates: Path | None) -> str:
    path = override(name, templates)
    return _bundled_text(name) if path is None else _read(path)


@lru_cache(maxsize=64)
def _bundled_text(name: str) -> str:
    return (TEMPLATES / name).read_text(encoding="utf-8")


def _read(path: Path) -> str:
    if path.stat().st_size > MAX_TEMPLATE_BYTES:
        too_large = Message("templates.too_large", limit=MAX_TEMPLATE_BYTES)
        raise CalcgraphError(too_large, Place(str(path)))
    return read_text(path)
