"""The measures of a Word or LaTeX page, and inline mathematics fitted to them."""

from __future__ import annotations

from collections.abc import Sequence

from calcgraph.document.blocks import Inline, Line
from calcgraph.render.breaking import break_equation
from calcgraph.render.columns import TablePart

TEXT_WIDTH_MM = 165.0
MM_PER_POINT = 25.4 / 72
CELL_PADDING_EM = 0.35


def column_widths_mm(part: TablePart) -> list[float]:
    """With their padding, stretched to the width of the text."""
    widths = [width + 2 * CELL_PADDING_EM for width in part.widths]
    return [width * TEXT_WIDTH_MM / sum(widths) for width in widths]


def wrap_math(line: Line, room_em: float) -> Line:
    """The line with a space wherever a formula must break to stay within `room_em`."""
    wrapped: list[Inline] = []
    for item in line:
        parts: Sequence[Inline] = [item] if isinstance(item, str) else break_equation(item, room_em)
        wrapped += [each for part in parts for each in (" ", part)][1:]
    return tuple(wrapped)
