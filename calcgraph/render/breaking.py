"""Breaking an equation into lines: at =, then at + or −, then at ·, with the sign repeated.

A construct too wide for any line is rewritten in a flat form of the same meaning. Its brackets
then become separate `Word`s, so that a line may hold one without the other.
"""

from __future__ import annotations

import textwrap
from itertools import accumulate
from typing import NamedTuple

from calcgraph.document.math import (
    RELATIONS,
    SEPARATORS,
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
    row,
)
from calcgraph.document.rows import awaits_operand, ends_term, flatten, is_operator, unnamed
from calcgraph.render.widths import width

# A line that continues an equation and is continued carries a sign at each end.
_ROOM_FOR_SIGNS = 3.4
# A better sign is not worth a line that is emptier than this.
_LEAST_FILL = 0.3
_LAST_RESORT = 1000


class Piece(NamedTuple):
    """An item that is never split, and how many opened brackets enclose it."""

    math: Math
    depth: int


def break_equation(math: Math, width_em: float) -> list[Math]:
    """Lines of at most `width_em`. Leave room for a tag, and for a font wider than TeX's."""
    if width(math) <= width_em:
        return [math]
    items = pieces(math, width_em)
    edges = [0.0, *accumulate(width(item.math) for item in items)]
    lines: list[Math] = []
    start = 0
    while start < len(items) - 1 and edges[-1] - edges[start] > width_em:
        last = _last_on_line(items, edges, start, width_em)
        sign = items[last].math
        end = last if isinstance(sign, Gap) and last > start else last + 1
        lines.append(row(*(item.math for item in items[start:end])))
        start = last if is_repeated(sign) and last > start else last + 1
        while start < len(items) and isinstance(items[start].math, Gap):
            start += 1
    if start < len(items):
        lines.append(row(*(item.math for item in items[start:])))
    return lines


def pieces(math: Math, width_em: float) -> list[Piece]:
    """The items of `math`, rewritten until each fits a line of `width_em`."""
    return _pieces(math, max(width_em - _ROOM_FOR_SIGNS, 2.0), 0)


def is_repeated(sign: Math) -> bool:
    return isinstance(sign, Operator) and sign.text not in SEPARATORS and sign.text != "…"


def break_rank(item: Math, before: Math | None) -> int | None:
    """How unwelcome a break after `item` is, or None where there should be none."""
    if isinstance(item, Gap):
        return 0 if item.wide else None
    if not isinstance(item, Operator) or item.text == "…" or awaits_operand(before):
        return None
    if item.text in RELATIONS:
        return 1
    return 2 if item.text in SEPARATORS else 3 if item.text in SIGNS else 4


def _last_on_line(items: list[Piece], edges: list[float], start: int, width_em: float) -> int:
    best, best_key = start, (True, True, 2 * _LAST_RESORT)
    for index in range(start + 1, len(items) - 1):
        filled = edges[index + 1] - edges[start]
        if filled > width_em:
            break
        item, depth = items[index]
        rank = break_rank(item, items[index - 1].math)
        if rank is None:
            if isinstance(item, Operator):
                continue
            key = (True, True, _LAST_RESORT + (not isinstance(item, Gap)))
        else:
            is_short = filled < _LEAST_FILL * width_em and rank > 0
            # In «σ = 70 ≤ [σ] = 80» each side stays whole.
            key = (False, is_short, 2 * (rank + 5 * depth) + is_operator(item, "="))
        if key <= best_key:
            best, best_key = index, key
    return best


def _pieces(math: Math, limit: float, depth: int) -> list[Piece]:
    items = _items(math, limit)
    padded: list[Math | None] = [None, *items, None]
    result: list[Piece] = []
    for before, item, after in zip(padded, items, padded[2:], strict=False):
        if width(item) <= limit:
            result.append(Piece(item, depth))
            continue
        stands_alone = ends_term(after) and (ends_term(before) or is_operator(before, "·"))
        if isinstance(item, Fraction) and not stands_alone:
            item = Fenced(item)
        result += _rewritten(item, limit, depth)
    return result


def _items(math: Math, limit: float) -> list[Math]:
    if isinstance(math, Row):
        return [item for part in math.items for item in _items(part, limit)]
    if isinstance(math, Named) and width(math) > limit:
        return _items(math.body, limit)
    return [math]


def _rewritten(math: Math, limit: float, depth: int) -> list[Piece]:
    match math:
        case Fenced():
            inside = _pieces(math.body, limit, depth + 1)
            return [Piece(Word(math.left), depth), *inside, Piece(Word(math.right), depth)]
        case Fraction():
            quotient = row(_enclosed(math.numerator), Operator("/"), _enclosed(math.denominator))
            return _pieces(quotient, limit, depth)
        case Radical():
            exponent = row(Digits("1"), Operator("/"), _enclosed(math.degree or Digits("2")))
            return _scripts(Scripts(Fenced(math.body), sup=exponent), limit, depth)
        case Scripts():
            return _scripts(math, limit, depth)
        case Amount():
            return _pieces(row(math.number, Gap(), math.unit), limit, depth)
        case Large():
            return _large(math, limit, depth)
        case Piecewise():
            cases: list[Math] = []
            for value, condition in math.rows:
                cases += [value, Operator(","), Gap(), condition, Operator(";"), Gap(wide=True)]
            return _rewritten(Fenced(row(*cases[:-2]), "{", "}"), limit, depth)
        case Word() | Digits():
            parts = textwrap.wrap(math.text, max(1, int(limit / 1.15)), drop_whitespace=False)
            return [Piece(type(math)(part), depth) for part in parts]
        case _:
            return [Piece(math, depth)]


def _scripts(math: Scripts, limit: float, depth: int) -> list[Piece]:
    base = unnamed(math.base)
    if not isinstance(base, Word) and not (isinstance(base, Scripts) and base.sup is None):
        base = _enclosed(base)
    bracket = Scripts(Word(")"), math.sub, math.sup)
    if isinstance(base, Fenced) and width(bracket) <= limit:
        *opened, closing = _rewritten(base, limit, depth)
        return [*opened, Piece(Scripts(closing.math, math.sub, math.sup), depth)]
    if math.sup is not None:
        lower = base if math.sub is None else Scripts(base, math.sub)
        return _pieces(row(lower, Word("^"), Fenced(math.sup)), limit, depth)
    if math.sub is not None:
        return _pieces(row(base, Word("_"), Fenced(math.sub)), limit, depth)
    return _pieces(base, limit, depth)


def _large(math: Large, limit: float, depth: int) -> list[Piece]:
    room = limit - width(Large(math.sign, Row(()), math.lower, math.upper))
    if room < 2.0:
        sign = Scripts(Word(math.sign), math.lower, math.upper)
        return _pieces(row(sign, Gap(), math.body), limit, depth)
    first, *rest = _pieces(math.body, room, depth + 1)
    return [Piece(Large(math.sign, first.math, math.lower, math.upper), depth), *rest]


def _enclosed(math: Math) -> Math:
    match flatten(math):
        case [Letter() | Accent() | Digits() | Fenced()]:
            return math
        case _:
            return Fenced(math)
