"""Estimated widths in em, a little above those of Computer Modern."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from calcgraph.document.math import (
    RELATIONS,
    SIGNS,
    Accent,
    Amount,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Large,
    Letter,
    Math,
    Named,
    Operator,
    Piecewise,
    Radical,
    Row,
    Scripts,
    Word,
)

_GLYPHS = {
    glyph: em
    for em, glyphs in {
        0.0: "\u200b",
        0.3: ".,;:!'′·|ijl",
        0.35: " \u00a0",
        0.41: "()[]-frstI²³¹⁻",
        0.52: "0123456789/°«»acegoxzJасеогзтэья",
        0.58: "bdhknpquvySбвдийклнпрухцчё",
        0.7: "мъ",
        0.82: "ABCDEFGHKLNOPQRTUVXYZwжфшюыАБВГДЕЁЗИЙКЛНОПРСТУХЦЧЬЭЯ",
        0.86: "mщ%ФЪ",
    }.items()
    for glyph in glyphs
}
_GLYPHS |= dict.fromkeys("αβγδεζηθικλμνξοπρστυφχψωϑϕϵ", 0.65)
_ANY_OTHER_GLYPH = 1.15
_WIDE_LETTERS = frozenset("mwMWNHKXUVY")
_OPERATORS = dict.fromkeys(RELATIONS, 1.36) | dict.fromkeys(SIGNS, 1.24) | {"…": 1.5}
_SCRIPT_SIZE = 0.8
_WRAPPERS = (Named, Fenced)
_STACKED = (Fraction, Radical, Large, Piecewise)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum([_GLYPHS.get(glyph, _ANY_OTHER_GLYPH) for glyph in text])


def width(math: Math) -> float:
    return _WIDTHS[type(math)](math)


def _letter(math: Letter) -> float:
    return 1.08 if math.text in _WIDE_LETTERS else 0.86 if math.text.isupper() else 0.63


def _row(math: Row) -> float:
    total = 0.0
    for item in math.items:
        total += _WIDTHS[type(item)](item)
    return total


def _scripts(math: Scripts) -> float:
    return width(math.base) + _script_width(math.sub, math.sup) + 0.06


def _piecewise(math: Piecewise) -> float:
    return 2.6 + sum(max(map(width, column)) for column in zip(*math.rows, strict=True))


def _script_width(lower: Math | None, upper: Math | None) -> float:
    return _SCRIPT_SIZE * max(width(lower) if lower else 0.0, width(upper) if upper else 0.0)


_remembered = lru_cache(maxsize=2048)
_WIDTHS: dict[type, Callable[[Any], float]] = {
    Letter: _letter,
    Word: lambda math: text_width(math.text),
    Digits: lambda math: text_width(math.text),
    Operator: lambda math: _OPERATORS.get(math.text, 0.76),
    Gap: lambda math: 1.0 if math.wide else 0.2,
    Row: _remembered(_row),
    Accent: lambda math: width(math.base),
    Named: lambda math: width(math.body),
    Amount: lambda math: width(math.number) + 0.2 + width(math.unit),
    Scripts: _remembered(_scripts),
    Fraction: _remembered(lambda math: max(width(math.numerator), width(math.denominator)) + 0.3),
    Fenced: lambda math: width(math.body) + (1.7 if is_tall(math.body) else 0.9),
    Radical: lambda math: width(math.body) + 1.1 + _script_width(None, math.degree) * 0.7,
    Large: lambda math: 1.6 + _script_width(math.lower, math.upper) + width(math.body),
    Piecewise: _piecewise,
}


def is_tall(math: Math) -> bool:
    """Whether brackets around it must grow."""
    if isinstance(math, _WRAPPERS):
        return is_tall(math.body)
    if isinstance(math, Row):
        return any(map(is_tall, math.items))
    if isinstance(math, Scripts):
        return is_tall(math.base)
    return isinstance(math, _STACKED)
