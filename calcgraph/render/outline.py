"""What every format needs to know about headings."""

from __future__ import annotations

from collections.abc import Sequence

from calcgraph.document.blocks import Heading


def heading_text(heading: Heading) -> str:
    return f"{heading.number} {heading.text}" if heading.number else heading.text


def listed_headings(blocks: Sequence[object], contents: int) -> list[tuple[int, Heading]]:
    """The headings that the contents page at position `contents` lists, with their positions."""
    return [
        (position, block)
        for position, block in enumerate(blocks)
        if position > contents and isinstance(block, Heading) and block.level <= 2
    ]
