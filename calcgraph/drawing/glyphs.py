"""Outlines of letters, from the fonts that come with Matplotlib."""

from __future__ import annotations

import threading
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.ft2font import FT2Font

_UPRIGHT = ("STIXGeneral.ttf", "DejaVuSerif.ttf", "DejaVuSans.ttf")
_ITALIC = ("STIXGeneralItalic.ttf", *_UPRIGHT)
# Large enough for hinting not to bend the outline.
_EM = 1000
# A font keeps the glyph that it loaded last.
_FONT_LOCK = threading.Lock()


@dataclass(frozen=True)
class Glyph:
    """An outline at size 1, with Matplotlib's path codes."""

    points: tuple[complex, ...]
    codes: tuple[int, ...]
    advance: float


@lru_cache(maxsize=2048)
def glyph(character: str, italic: bool) -> Glyph:
    with _FONT_LOCK:
        fonts = map(_font, _ITALIC if italic else _UPRIGHT)
        font = next((font for font in fonts if font.get_char_index(ord(character))), None)
        if font is None:
            font, character = _font(_UPRIGHT[-1]), "\ufffd"
        advance = font.load_char(ord(character)).linearHoriAdvance / 65536 / _EM
        vertices, codes = font.get_path()
    points = tuple(complex(x, y) / _EM for x, y in vertices)
    if italic:
        # A slanted letter overhangs its box and would touch an upright neighbour.
        advance = max([advance, *(point.real - 0.02 for point in points)])
    return Glyph(points, tuple(map(int, codes)), advance)


@cache
def _font(file_name: str) -> FT2Font:
    from matplotlib import get_data_path
    from matplotlib.ft2font import FT2Font

    font = FT2Font(str(Path(get_data_path(), "fonts", "ttf", file_name)))
    font.set_size(_EM, 72)
    return font
