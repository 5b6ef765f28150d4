"""Blocks laid out once with blanks for their numbers, and filled in for each solution."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, NamedTuple, TypeAlias

from calcgraph.document.blocks import Block, Document
from calcgraph.document.math import Digits

# A blank is as wide as a number of this many characters, so a form breaks its lines as they would.
LONGEST_NUMBER = 6
BLANK = re.compile("([\ue000-\uf8ff])000")

_FIRST_MARK = 0xE000


@dataclass(frozen=True, eq=False)
class Form:
    """Blocks whose numbers are blanks."""

    blocks: tuple[Part, ...]


class Filled(NamedTuple):
    form: Form
    numbers: tuple[str, ...]


Part: TypeAlias = Block | Filled


class Manuscript(NamedTuple):
    """A document that has its title block but no text yet, and the parts of that text."""

    head: Document
    parts: tuple[Part, ...]


def blank(position: int) -> str:
    """The text of the Digits that stand for the number at this position."""
    return chr(_FIRST_MARK + position) + "000"


def position_of(blank: re.Match[str]) -> int:
    return ord(blank[1]) - _FIRST_MARK


def written_out(manuscript: Manuscript) -> Document:
    blocks: list[Block] = []
    for part in manuscript.parts:
        blocks += _fill(part.form.blocks, part.numbers) if isinstance(part, Filled) else (part,)
    return replace(manuscript.head, blocks=tuple(blocks))


def _fill(node: Any, numbers: tuple[str, ...]) -> Any:
    if isinstance(node, Digits):
        found = BLANK.fullmatch(node.text)
        return Digits(numbers[position_of(found)]) if found else node
    if isinstance(node, tuple):
        items = tuple(_fill(item, numbers) for item in node)
        return node if items == node else items
    if not is_dataclass(node) or isinstance(node, type):
        return node
    parts = tuple(getattr(node, field.name) for field in fields(node))
    filled = _fill(parts, numbers)
    return node if filled is parts else type(node)(*filled)
