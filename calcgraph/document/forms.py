"""Blocks laid out once with blanks for their numbers, and filled in for each solution."""

from __future__ import annotations

import re
from dataclasses import fields, is_dataclass, replace
from typing import Any

from calcgraph.document.blocks import Block, Document, Filled
from calcgraph.document.math import Digits

# A blank is as wide as a number of this many characters, so a form breaks its lines as they would.
LONGEST_NUMBER = 6
BLANK = re.compile("([\ue000-\uf8ff])000")

_FIRST_MARK = 0xE000


def blank(position: int) -> str:
    """The text of the Digits that stand for the number at this position."""
    return chr(_FIRST_MARK + position) + "000"


def position_of(blank: re.Match[str]) -> int:
    return ord(blank[1]) - _FIRST_MARK


def written_out(document: Document) -> Document:
    """The same document with every form replaced by its blocks."""
    blocks: list[Block] = []
    for block in document.blocks:
        blocks += _fill(block.form.blocks, block.numbers) if isinstance(block, Filled) else (block,)
    return replace(document, blocks=tuple(blocks))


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
