"""Estimated widths in em, a little above those of Computer Modern."""

from __future__ import annotations

from functools import lru_cache
from typing import assert_never

from calcgraph.document.math import (
    RELATIONS,
    SIGNS,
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
_SCRIPT_SIZE = 0.8


def text_width(text: str) -> float:
    return sum([_GLYPHS.get(glyph, _ANY_OTHER_GLYPH) for glyph in text])


@lru_cache(maxsize=4096)
def width(math: Math) -> float:
    match math:
        case Digits() | Word():
            return text_width(math.text)
        case Operator():
            return 1.36 if math.text in RELATIONS else _operator_width(math.text)
        case Row():
            return sum(map(width, math.items))
        case Named():
            return width(math.body)
        case Letter():
            return 1.08 if math.text in _WIDE_LETTERS else 0.86 if math.text.isupper() else 0.63
        case Amount():
            return width(math.number) + 0.2 + width(math.unit)
        case Scripts():
            return width(math.base) + _script_width(math.sub, math.sup) + 0.06
        case Fraction():
            return max(width(math.numerator), width(math.denominator)) + 0.3
        case Fenced():
            return width(math.body) + (1.9 if is_tall(math.body) else 1.1)
        case Radical():
            return width(math.body) + 1.1 + _script_width(math.degree) * 0.7
        case Gap():
            return 1.0 if math.wide else 0.2
        case Large():
            return 1.6 + _script_width(math.lower, math.upper) + width(math.body)
        case Piecewise():
            columns = zip(*math.rows, strict=True)
            return 2.6 + sum(max(map(width, column)) for column in columns)
        case _:
            assert_never(math)


def _operator_width(text: str) -> float:
    return 1.24 if text in SIGNS else 1.5 if text == "…" else 0.76


def _script_width(*scripts: Math | None) -> float:
    return _SCRIPT_SIZE * max(0.0 if script is None else width(script) for script in scripts)


def is_tall(math: Math) -> bool:
    """Whether brackets around it must grow."""
    match math:
        case Row():
            return any(map(is_tall, math.items))
        case Named() | Fenced():
            return is_tall(math.body)
        case Scripts():
            return is_tall(math.base)
        case Amount():
            return is_tall(math.number) or is_tall(math.unit)
        case _:
            return isinstance(math, Fraction | Radical | Large | Piecewise)
