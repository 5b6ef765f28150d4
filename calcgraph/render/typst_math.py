"""Mathematics in Typst's math mode."""

from __future__ import annotations

from collections.abc import Iterable
from typing import assert_never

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
from calcgraph.document.rows import flatten, is_unary, prime_count
from calcgraph.render.escaping import typst_string
from calcgraph.render.widths import is_tall

_NOTHING = '""'


def typst_math(math: Math, display: bool = False) -> str:
    """With `display`, a fraction inside a fraction keeps its size."""
    match math:
        case Letter() if len(math.text) == 1 and math.text.isalpha():
            return math.text
        case Letter() | Word() | Digits():
            return f"upright({typst_string(math.text)})"
        case Operator():
            return _operator(math.text)
        case Gap():
            return "quad" if math.wide else "thin"
        case Row():
            return typst_row(flatten(math), display)
        case Named():
            return typst_math(math.body, display)
        case Amount():
            space = () if math.tight else ("thin",)
            return _joined((_unbroken(math.number, 0.12), *space, _unbroken(math.unit, 0.0)))
        case Fraction():
            return f"frac({_storey(math.numerator, display)}, {_storey(math.denominator, display)})"
        case Radical():
            if math.degree is None:
                return f"sqrt({typst_math(math.body, display)})"
            return f"root({typst_math(math.degree)}, {typst_math(math.body, display)})"
        case Scripts():
            return _attached(typst_math(math.base, display), br=math.sub, tr=math.sup)
        case Accent():
            return f"accent({typst_math(math.base)}, {_escaped(math.mark)})"
        case Fenced():
            text = _joined(
                (_escaped(math.left), typst_math(math.body, display), _escaped(math.right))
            )
            return f"lr({text})" if is_tall(math.body) else text
        case Large():
            sign = _attached(
                f"limits({_escaped(math.sign)}, inline: #false)", b=math.lower, t=math.upper
            )
            return _joined((sign, typst_math(math.body, display)))
        case Piecewise():
            rows = [
                f"{_storey(value, display)}/**/quad&{typst_math(when)}" for value, when in math.rows
            ]
            return f"cases(gap: #0.5em, {', '.join(rows)})"
        case _:
            assert_never(math)


def typst_row(items: list[Math], display: bool, continues: bool = False) -> str:
    """With `continues`, a leading sign is one repeated from the line above, not a unary one."""
    befores: list[Math | None] = [Digits("") if continues else None, *items]
    parts = [
        f'class("unary", {typst_math(item)})'
        if is_unary(item, before)
        else typst_math(item, display)
        for item, before in zip(items, befores, strict=False)
    ]
    return _joined([_NOTHING, *parts] if continues else parts)


def _storey(math: Math, display: bool) -> str:
    text = typst_math(math, display)
    return f"display({text})" if display and is_tall(math) else text


def _joined(parts: Iterable[str]) -> str:
    # Typst would print a space that stands beside a word; an empty comment parts tokens unseen.
    return "/**/".join(parts) or _NOTHING


def _escaped(text: str) -> str:
    return "".join(f"\\u{{{ord(glyph):x}}}" for glyph in text)


def _operator(text: str) -> str:
    if text == "·":
        return 'class("binary", ·)'
    if text == ";":
        # More room than usual keeps numbers with decimal commas apart.
        return r"\;#h(0.35em);"
    if text == "/":
        return r'class("normal", \/)'
    return text if text in RELATIONS or text in SIGNS else _escaped(text)


def _unbroken(math: Math, space_em: float) -> str:
    """A number or a unit: its signs are no places to break a line."""
    space = f"#h({space_em}em);" if space_em else ""
    return _joined(
        f'{space}class("normal", {_escaped(item.text)}){space}'
        if isinstance(item, Operator) and item.text == "·"
        else f'class("normal", {_escaped(item.text)})'
        if isinstance(item, Operator)
        else typst_math(item)
        for item in flatten(math)
    )


def _attached(base: str, **scripts: Math | None) -> str:
    places = "".join(
        f", {place}: {_script(script)}" for place, script in scripts.items() if script is not None
    )
    return f"attach({base}{places})"


def _script(math: Math) -> str:
    if count := prime_count(math):
        return f"primes(#{count})"
    return typst_math(math)
