"""Mathematics as one line of Unicode text, with every bracket that its meaning then needs.

Read it by the usual rules: a unit binds to its number first, then come roots and powers,
then `·` and `/` from left to right, then signs.
"""

from __future__ import annotations

import re
import unicodedata
from typing import assert_never

from calcgraph.document.blocks import Line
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
)
from calcgraph.document.rows import ends_term, flatten, is_operator, is_unary

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ROOT_SIGNS = {"2": "√", "3": "∛", "4": "∜"}
_INTEGER = re.compile("−?[0-9]+")
_MARKS = re.compile("[′″‴'*°]+")
_PLAIN_SUBSCRIPT = re.compile(r"\w+([.,]\w+)*")


def linear_line(line: Line) -> str:
    return "".join([part if isinstance(part, str) else linear(part) for part in line])


def linear(math: Math) -> str:
    match math:
        case Letter() | Word() | Digits() | Operator():
            return math.text
        case Named():
            return linear(math.body)
        case Row():
            return _row(flatten(math))
        case Scripts():
            return _base(math) + _subscript(math.sub) + _superscript(math.sup)
        case Accent():
            return unicodedata.normalize("NFC", linear(math.base) + math.mark)
        case Amount():
            return linear(math.number) + ("" if math.tight else " ") + linear(math.unit)
        case Fenced():
            return math.left + linear(math.body) + math.right
        case Fraction():
            below = _denominator(math.denominator)
            return f"{_numerator(math.numerator, below)}/{below}"
        case Radical():
            return _radical(math)
        case Gap():
            return "  " if math.wide else " "
        case Large():
            limits = _subscript(math.lower) + _superscript(math.upper)
            return f"{math.sign}{limits} {linear(math.body)}"
        case Piecewise():
            rows = [f"{linear(value)}, {linear(condition)}" for value, condition in math.rows]
            return "{" + "; ".join(rows) + "}"
        case _:
            assert_never(math)


def _row(items: list[Math]) -> str:
    texts = [linear(item) for item in items]
    padded: list[Math | None] = [None, *items, None]
    parts: list[str] = []
    for index, item in enumerate(items):
        before, after, text = padded[index], padded[index + 2], texts[index]
        if isinstance(item, Operator):
            if text in RELATIONS or (text in SIGNS and not is_unary(item, before)):
                text = f" {text} "
            elif text in SEPARATORS:
                text += " "
            if after is None:
                text = text.rstrip()
            if before is None or parts[-1].endswith(" "):
                text = text.lstrip()
        elif isinstance(item, Gap):
            if parts and parts[-1].endswith(" "):
                text = text[1:]
        elif _needs_brackets(item, before, after, "".join(texts[index + 2 : index + 3])):
            text = f"({text})"
        parts.append(text)
    return "".join(parts)


def _needs_brackets(item: Math, before: Math | None, after: Math | None, next_factor: str) -> bool:
    if isinstance(item, Fraction):
        follows_sign = isinstance(before, Operator) and before.text in (*SIGNS, "·")
        if follows_sign and linear(item).startswith("−"):
            return True
        return not (ends_term(after) and (ends_term(before) or is_operator(before, "·")))
    if isinstance(item, Large) or _is_bare_root(item):
        return not ends_term(after)
    if isinstance(item, Amount):
        if is_operator(before, "/"):
            return True
        return isinstance(after, Operator) and not ends_term(after) and _runs_on(item, next_factor)
    return False


def _is_bare_root(math: Math | None) -> bool:
    """Such as √2, which would seem to reach over a factor after it."""
    return isinstance(math, Radical) and not linear(math).endswith(")")


def _runs_on(amount: Amount, next_factor: str) -> bool:
    """Whether a reader could take what follows the amount for a part of its unit."""
    is_compound = not {"·", "/"}.isdisjoint(linear(amount.unit))
    return is_compound or (next_factor[:1].isalpha() and next_factor[0] != "π")


def _numerator(math: Math, below: str) -> str:
    items = flatten(math)
    last = items[-1] if items else None
    if (
        any(ends_term(item) or is_operator(item, "/") for item in items)
        or any(isinstance(item, Gap) for item in items)
        or isinstance(last, Fraction | Large)
        or _is_bare_root(last)
        or (isinstance(last, Amount) and _runs_on(last, below))
    ):
        return f"({linear(math)})"
    return linear(math)


def _denominator(math: Math) -> str:
    match flatten(math):
        case [Letter() | Accent() | Digits() | Scripts() | Fenced() | Radical()]:
            return linear(math)
        case [Word(text)] if " " not in text:
            return text
        case [Word(), Fenced()] | [Word("d"), Letter() | Word() | Scripts()]:
            return linear(math)
        case _:
            return f"({linear(math)})"


def _base(scripts: Scripts) -> str:
    text = linear(scripts.base)
    match flatten(scripts.base):
        case [
            Scripts(sup=None) | Letter() | Accent() | Word() | Digits() | Fenced() | Operator()
        ] | []:
            return text
        case [Scripts(sup=mark)] if mark is not None and _MARKS.fullmatch(linear(mark)):
            return text
        case items if all(isinstance(item, Letter | Accent | Word) for item in items):
            return text
        case _:
            return f"({text})"


def _subscript(math: Math | None) -> str:
    if math is None:
        return ""
    text = linear(math)
    if text.isascii() and text.isdigit():
        return text.translate(_LOWERED)
    return f"_{text}" if _PLAIN_SUBSCRIPT.fullmatch(text) else f"_({text})"


def _superscript(math: Math | None) -> str:
    if math is None:
        return ""
    text = linear(math)
    if _INTEGER.fullmatch(text):
        return text.translate(_RAISED)
    if _MARKS.fullmatch(text):
        return text
    match flatten(math):
        case [Letter() | Accent() | Fenced(left="(")]:
            return f"^{text}"
        case _:
            return f"^({text})"


def _radical(math: Radical) -> str:
    match flatten(math.body):
        case [Letter() | Accent() | Digits() | Scripts(base=Letter(), sup=None) | Fenced(left="(")]:
            body = linear(math.body)
        case _:
            body = f"({linear(math.body)})"
    degree = math.degree or Digits("2")
    if sign := _ROOT_SIGNS.get(linear(degree)):
        return sign + body
    return f"{body}^(1/{_denominator(degree)})"
