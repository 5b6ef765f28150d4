"""For whom a document is made, and in which style."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files import nodes
from calcgraph.messages import Message
from calcgraph.spelling import suggest

STYLES = ("plain", "gost")
COVER_KEYS = (
    "university",
    "faculty",
    "department",
    "discipline",
    "group",
    "teacher",
    "city",
    "year",
)
# The most characters and lines of each field that leave a title page one page long.
_ROOM = dict.fromkeys(COVER_KEYS, (150, 2)) | {
    "university": (400, 6),
    "group": (40, 1),
    "city": (60, 1),
    "year": (20, 1),
}


@dataclass(frozen=True)
class Edition:
    """`style` is `plain` or `gost`. `cover` fills the title page of the latter. The `teacher`'s
    edition shows the editorial remarks."""

    style: str = "plain"
    cover: Mapping[str, str] = field(default_factory=dict)
    teacher: bool = False

    @property
    def is_gost(self) -> bool:
        return self.style == "gost"


PLAIN_EDITION = Edition()


def read_edition(
    style: str | None,
    cover: str | os.PathLike[str] | Mapping[str, object] | None,
    teacher: bool,
) -> Edition:
    """`cover` is a YAML file, or its fields. Given alone, it implies the style that has one."""
    name = (style or ("plain" if cover is None else "gost")).lower().replace("гост", "gost")
    if name not in STYLES:
        raise CalcgraphError(Message("document.no_style", name=style), fix=suggest(name, STYLES))
    if cover is None:
        return Edition(name, {}, teacher)
    if name != "gost":
        raise CalcgraphError(Message("document.cover_needs_style"))
    if not isinstance(cover, Mapping):
        return Edition(name, _cover_file(Path(cover)), teacher)
    given = {key: str(value) for key, value in cover.items() if value is not None}
    return Edition(name, {key: _field(key, text, None) for key, text in given.items()}, teacher)


def _cover_file(path: Path) -> dict[str, str]:
    root = nodes.read_yaml(path)
    if isinstance(root, nodes.Scalar) and not root.text:
        return {}
    if not isinstance(root, nodes.Mapping):
        raise CalcgraphError(Message("document.not_cover", keys=COVER_KEYS), root.place)
    fields = {}
    for key, value in root.entries.items():
        lines = []
        for item in value.items if isinstance(value, nodes.Sequence) else (value,):
            if not isinstance(item, nodes.Scalar):
                raise CalcgraphError(Message("document.not_text", key=key), item.place)
            lines.append(item.text)
        fields[key] = _field(key, "\n".join(lines), root.key_places[key])
    return fields


def _field(key: str, text: str, place: Place | None) -> str:
    if key not in COVER_KEYS:
        unknown = Message("document.no_cover_key", key=key)
        raise CalcgraphError(unknown, place, suggest(key, COVER_KEYS))
    lines = [" ".join(line.split()) for line in text.splitlines() if line.strip()]
    characters, most = _ROOM[key]
    if sum(map(len, lines)) > characters or len(lines) > most:
        too_long = Message("document.long_cover_text", key=key, characters=characters, lines=most)
        raise CalcgraphError(too_long, place)
    return "\n".join(lines)
