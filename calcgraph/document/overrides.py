"""Finding a user's replacement for a bundled template."""

from __future__ import annotations

from pathlib import Path

from calcgraph.errors import CalcgraphError, Place


def override(name: str, templates: Path | None) -> Path | None:
    """The file `name` in the user's templates folder, if both exist."""
    if templates is None:
        return None
    path = templates / name
    if not path.is_file():
        if templates.is_dir():
            return None
        raise CalcgraphError(
            f"there is no templates folder {templates}",
            fix="name a folder laid out like the bundled one, with html/title.html for example",
        )
    if not path.resolve().is_relative_to(templates.resolve()):
        raise CalcgraphError(
            "the template is a link that leaves the templates folder",
            Place(str(path)),
            "put the file itself into the folder",
        )
    return path
