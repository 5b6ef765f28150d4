"""Titles of assignments, read without compiling them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.spec.catalogue import read_catalogue
from calcgraph.spec.declarations import Sources
from calcgraph.spec.entries import as_scalar
from calcgraph.spec.library import bundled, identify


@dataclass(frozen=True)
class Listing:
    id: str
    path: Path
    title: str
    manual: str


def listing(path: Path, language: str | None = None) -> Listing:
    declared = Sources(path.parent).read(path)
    phrases = read_catalogue(path.parent, language).phrases if language else {}

    def text(key: str) -> str:
        node = declared.root.entries.get(key, declared.inherited.get(key))
        original = " ".join(as_scalar(node).text.split()) if node else ""
        return phrases.get(original, original)

    return Listing(identify(path), path, text("title"), text("manual"))


def bundled_index(language: str | None = None) -> list[Listing]:
    if language not in (None, "ru", "en"):
        raise CalcgraphError(Message("spec.no_language", language=language))
    return [listing(path, language) for path in bundled().values()]
