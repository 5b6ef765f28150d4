"""Sets a label, words and mathematics alike, as glyphs on one or more lines."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from calcgraph.document import math as m
from calcgraph.document.blocks import Inline, Line
from calcgraph.document.linear import linear
from calcgraph.drawing.glyphs import Glyph, glyph

SIZE = 3.7
SMALL = 3.3
_SCRIPT = 0.72
# A lone Latin letter names a point; I and V are more often numerals.
_POINT_NAME = re.compile("[A-HJ-UW-Za-z]")
_ASCENT, _DESCENT = 0.72, 0.2


class Text(NamedTuple):
    """Glyphs with their origins and sizes. The first baseline is at y = 0, starting at x = 0."""

    glyphs: tuple[tuple[Glyph, complex, float], ...] = ()
    width: float = 0.0
    top: float = 0.0
    bottom: float = 0.0

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.width, self.top + self.bottom) / 2


def set_line(line: Line, size: float = SIZE) -> Text:
    return _beside(_set(part, size) for part in line)


def set_wrapped(line: Line, width: float, size: float = SIZE) -> Text:
    """Centred lines, broken at spaces. A word longer than `width` stays whole."""
    words: list[list[Inline]] = [[]]
    for part in line:
        for piece in re.split(r"([ \n]+)", part) if isinstance(part, str) else [part]:
            if isinstance(piece, str) and piece.isspace():
                words.append([])
            elif piece:
                words[-1].append(piece)
    space = _letters(" ", size)
    rows: list[Text] = []
    for word in (set_line(tuple(word), size) for word in words if word):
        if rows and rows[-1].width + space.width + word.width <= width:
            rows[-1] = _beside([rows[-1], space, word])
        else:
            rows.append(word)
    widest = max((row.width for row in rows), default=0.0)
    return _together(
        [(row, complex((widest - row.width) / 2, -1.2 * size * i)) for i, row in enumerate(rows)]
    )


def _set(part: Inline, size: float) -> Text:
    match part:
        case str():
            return _letters(part, size, italic=bool(_POINT_NAME.fullmatch(part)))
        case m.Letter():
            # Russian textbooks slant Latin letters only.
            return _letters(part.text, size, italic=part.text.isascii())
        case m.Word() | m.Digits():
            return _letters(part.text, size)
        case m.Operator():
            return _operator(part.text, size)
        case m.Gap():
            return Text(width=size * (0.8 if part.wide else 0.17))
        case m.Row():
            return _row(part.items, size)
        case m.Amount():
            gap = Text(width=0.0 if part.tight else 0.22 * size)
            return _beside([_set(part.number, size), gap, _set(part.unit, size)])
        case m.Scripts():
            return _scripts(part, size)
        case m.Accent():
            return _accented(_set(part.base, size), part.mark, size)
        case m.Fenced():
            return set_line((part.left, part.body, part.right), size)
        case m.Named():
            return _set(part.body, size)
    return _letters(linear(part), size)


def _row(items: tuple[m.Math, ...], size: float) -> Text:
    parts = []
    for before, item in zip((None, *items), items, strict=False):
        if isinstance(item, m.Operator) and item.text in m.SIGNS:
            unary = before is None or isinstance(before, m.Operator)
            parts.append(_letters(item.text if unary else f" {item.text} ", size))
        else:
            parts.append(_set(item, size))
    return _beside(parts)


def _operator(sign: str, size: float) -> Text:
    if sign in m.RELATIONS:
        return _letters(f" {sign} ", size)
    return _letters(f"{sign} " if sign in m.SEPARATORS else sign, size)


def _scripts(scripts: m.Scripts, size: float) -> Text:
    base = _set(scripts.base, size)
    parts = [(base, 0j)]
    for script, rise in ((scripts.sub, -0.17), (scripts.sup, 0.38)):
        if script is not None:
            parts.append((_set(script, size * _SCRIPT), complex(base.width, rise * size)))
    return _together(parts)


def _accented(base: Text, mark: str, size: float) -> Text:
    outline = glyph(mark, False)
    ink = [origin + point * scale for g, origin, scale in base.glyphs for point in g.points]
    if not ink or not outline.points:
        return base
    xs, lowest = [point.real for point in outline.points], min(p.imag for p in outline.points)
    x = base.width / 2 + size * (0.06 - (min(xs) + max(xs)) / 2)
    y = max(point.imag for point in ink) + size * (0.08 - lowest)
    top = y + size * max(point.imag for point in outline.points)
    glyphs = (*base.glyphs, (outline, complex(x, y), size))
    return Text(glyphs, base.width, max(base.top, top), base.bottom)


@lru_cache(maxsize=1024)
def _letters(text: str, size: float, italic: bool = False) -> Text:
    placed, x = [], 0.0
    for character in text:
        outline = glyph(" " if character.isspace() else character, italic)
        placed.append((outline, complex(x), size))
        x += outline.advance * size
    return Text(tuple(placed), x, _ASCENT * size, -_DESCENT * size)


def _beside(texts: Iterable[Text]) -> Text:
    parts, x = [], 0.0
    for text in texts:
        parts.append((text, complex(x)))
        x += text.width
    return _together(parts)


def _together(parts: list[tuple[Text, complex]]) -> Text:
    if not parts:
        return Text()
    if len(parts) == 1 and not parts[0][1]:
        return parts[0][0]
    return Text(
        tuple((g, origin + at, size) for text, at in parts for g, origin, size in text.glyphs),
        max(at.real + text.width for text, at in parts),
        max(at.imag + text.top for text, at in parts),
        min(at.imag + text.bottom for text, at in parts),
    )
