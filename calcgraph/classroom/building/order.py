"""What a lecturer asks `build` for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from calcgraph.classroom.dealing.class_list import ClassList
from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.render import FORMATS


@dataclass(frozen=True)
class Order:
    """`variants` is a list such as `1-5,8`, and a `seed` asks for random data. `key` is the content
    and name of an earlier key, to take the place of the folder's own. `renamed` gives the corrected
    name for each old one. `steps` lists those that count, as in `sigma=2, n`."""

    variants: str | None = None
    roster: ClassList | None = None
    seed: str | None = None
    format: str = "pdf"
    language: str | None = None
    templates: Path | None = None
    merge: bool = False
    key_only: bool = False
    forms: bool = False
    key: tuple[bytes, str] | None = None
    renamed: Mapping[str, str] = field(default_factory=dict)
    redeal: bool = False
    steps: str | None = None
    edition: Edition = PLAIN_EDITION

    def check(self) -> None:
        if self.format not in FORMATS:
            message = Message("building.no_format", name=self.format, names=list(FORMATS))
            raise CalcgraphError(message)
        if self.variants is not None and self.roster is not None:
            raise CalcgraphError(Message("building.variants_and_roster"))
        if self.key_only and self.merge:
            raise CalcgraphError(Message("building.nothing_to_merge"))
        if self.key_only and self.forms:
            raise CalcgraphError(Message("building.clash", one="--key-only", other="--forms"))
        if self.redeal and (self.key or self.renamed):
            other = "--key" if self.key else "--rename"
            raise CalcgraphError(Message("building.clash", one="--redeal", other=other))


def read_renames(texts: Iterable[str]) -> dict[str, str]:
    """Each is `old name=new name`."""
    renamed: dict[str, str] = {}
    for text in texts:
        old, _, new = (" ".join(part.split()) for part in text.partition("="))
        if not (old and new) or old in renamed or new in renamed.values():
            raise CalcgraphError(Message("building.bad_rename", text=text))
        renamed[old] = new
    return renamed
