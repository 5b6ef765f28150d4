"""Outlines of letters, from the fonts that come with Matplotlib."""

from __future__ import annotations

import io
import threading
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path
from typing import Any

# Matplotlib's path codes. A quadratic curve takes two points, each with the code CURVE.
MOVE, LINE, CURVE, CLOSE = 1, 2, 3, 79
_UPRIGHT = ("STIXGeneral.ttf", "DejaVuSerif.ttf", "DejaVuSans.ttf")
_ITALIC = ("STIXGeneralItalic.ttf", *_UPRIGHT)
# A font reads its file as it goes.
_FONT_LOCK = threading.Lock()


@dataclass(frozen=True, eq=False)
class Glyph:
    """An outline at size 1, with a path code for each point."""

    name: str
    points: tuple[complex, ...]
    codes: tuple[int, ...]
    advance: float


@lru_cache(maxsize=2048)
def glyph(character: str, italic: bool) -> Glyph:
    from fontTools.pens.recordingPen import DecomposingRecordingPen  # type: ignore[import-untyped]

    with _FONT_LOCK:
        fonts = map(_font, _ITALIC if italic else _UPRIGHT)
        font = next((font for font in fonts if ord(character) in font.names), None)
        if font is None:
            font, character = _font(_UPRIGHT[-1]), "\ufffd"
        outline, pen = font.glyphs[font.names[ord(character)]], DecomposingRecordingPen(font.glyphs)
        outline.draw(pen)
    marks = _marks(pen.value)
    points, advance = tuple(point / font.em for point, _ in marks), outline.width / font.em
    if italic:
        # A slanted letter overhangs its box and would touch an upright neighbour.
        advance = max([advance, *(point.real - 0.02 for point in points)])
    name = f"{'i' if italic else 'u'}{ord(character):x}"
    return Glyph(name, points, tuple(code for _, code in marks), advance)


def _marks(recording: list[tuple[str, Any]]) -> list[tuple[complex, int]]:
    """TrueType leaves out the point of the outline that lies midway between two control points."""
    marks: list[tuple[complex, int]] = []
    start = 0j
    for action, given in recording:
        points = [complex(*point) for point in given if point is not None]
        if action == "qCurveTo" and given[-1] is None:
            start = (points[-1] + points[0]) / 2
            marks.append((start, MOVE))
            points.append(start)
        if action == "moveTo":
            start = points[0]
            marks.append((start, MOVE))
        elif not points:
            marks.append((start, CLOSE))
        elif len(points) == 1:
            marks.append((points[0], LINE))
        else:
            *controls, end = points
            ends = [(a + b) / 2 for a, b in pairwise(controls)] + [end]
            marks += [(point, CURVE) for pair in zip(controls, ends, strict=True) for point in pair]
    return marks


class _Font:
    def __init__(self, path: Path) -> None:
        from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

        font = TTFont(io.BytesIO(path.read_bytes()), lazy=True)
        self.names: dict[int, str] = font.getBestCmap()
        self.glyphs = font.getGlyphSet()
        self.em: int = font["head"].unitsPerEm


@cache
def _font(file_name: str) -> _Font:
    return _Font(_fonts_folder() / file_name)


def _fonts_folder() -> Path:
    """Importing Matplotlib is slow, so the usual folder of its fonts is tried first."""
    package = find_spec("matplotlib")
    usual = Path((package and package.origin) or "").parent / "mpl-data" / "fonts" / "ttf"
    if (usual / _UPRIGHT[0]).is_file():
        return usual
    from matplotlib import get_data_path

    return Path(get_data_path(), "fonts", "ttf")
