"""Mathematics as plain amsmath, which MathJax, KaTeX and pdflatex with T2A all read."""

from __future__ import annotations

import re
from typing import assert_never

from calcgraph.document.math import (
    ACCENTS,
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
from calcgraph.document.rows import flatten, unnamed
from calcgraph.render.escaping import plain_text
from calcgraph.render.tex_symbols import LOWERED, RAISED, TEX_SYMBOLS, raised_and_lowered
from calcgraph.render.widths import is_tall

# The three readers disagree on escapes inside \text, so these signs are set outside it.
_SIGNS = TEX_SYMBOLS | {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    **{sign: sign for sign in "<>()[]*"},
    "\\": r"\backslash",
    "^": r"\wedge",
    "~": r"\sim",
    "|": r"\vert",
    '"': TEX_SYMBOLS["″"],
    "'": TEX_SYMBOLS["′"],
    "`": r"\grave{}",
    "\u00a0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
}
_SIGN = re.compile(f"([{RAISED}]+|[{LOWERED}]+|[{re.escape(''.join(_SIGNS))}])")
_RAISED_MARK = re.compile(r"\{\{\}\^\{((?:\\[a-z]+)+)\}\}")
_OPERATORS = _SIGNS | {sign: sign for sign in "=+,./"} | {";": r";\,"}
_FULL_SIZE = r"\displaystyle "
_BRACKETS = {"": "."} | _SIGNS


def tex(math: Math) -> str:
    match math:
        case Letter():
            is_latin = math.text.isascii() and math.text.isalpha()
            return math.text if is_latin else TEX_SYMBOLS.get(math.text) or _word(math.text)
        case Word():
            return _word(math.text)
        case Digits():
            return _digits(math.text)
        case Operator():
            return _OPERATORS.get(math.text) or _word(math.text)
        case Gap():
            return r"\quad" if math.wide else r"\,"
        case Row():
            return " ".join(map(tex, math.items))
        case Named():
            return tex(math.body)
        case Amount():
            return tex(math.number) + ("" if math.tight else r"\,") + _unit(math.unit)
        case Fraction():
            return rf"\frac{{{_storey(math.numerator)}}}{{{_storey(math.denominator)}}}"
        case Radical():
            degree = "" if math.degree is None else f"[{{{tex(math.degree)}}}]"
            return rf"\sqrt{degree}{{{tex(math.body)}}}"
        case Scripts():
            return _base(math.base) + _scripts(math.sub, math.sup)
        case Accent():
            return rf"\{ACCENTS[math.mark]}{{{tex(math.base)}}}"
        case Fenced():
            return _fenced(math)
        case Large():
            sign = _SIGNS[math.sign] + (r"\limits" if math.lower or math.upper else "")
            return f"{sign}{_scripts(math.lower, math.upper)} {tex(math.body)}"
        case Piecewise():
            rows = [f"{_storey(value)} & {tex(when)}" for value, when in math.rows]
            return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"
        case _:
            assert_never(math)


def _storey(math: Math) -> str:
    """A fraction inside a fraction keeps its size: it may hold numbers that must be read."""
    return _FULL_SIZE + tex(math) if is_tall(math) else tex(math)


def _word(text: str) -> str:
    parts = _SIGN.split(plain_text(text))
    return "".join(
        f"{{{_SIGNS.get(part) or raised_and_lowered(part)}}}" if index % 2 else rf"\text{{{part}}}"
        for index, part in enumerate(parts)
        if part
    )


def _digits(text: str) -> str:
    return text.replace(",", "{,}") if re.fullmatch("[0-9.,]+", text) else _word(text)


def _unit(unit: Math) -> str:
    """A unit's own dots take no space: кН·м reads as one thing."""
    items = flatten(unit)
    return "".join(
        f"{{{tex(item)}}}" if isinstance(item, Operator | Letter) else tex(item) for item in items
    )


def _base(base: Math) -> str:
    text = tex(base)
    return (
        text
        if text and isinstance(unnamed(base), Letter | Word | Accent | Fenced)
        else f"{{{text}}}"
    )


def _scripts(sub: Math | None, sup: Math | None) -> str:
    lower = "" if sub is None else f"_{{{tex(sub)}}}"
    # A prime or a degree sign is raised once, not twice.
    upper = "" if sup is None else "^{" + _RAISED_MARK.sub(r"{\1}", tex(sup)) + "}"
    return (lower + upper).replace(_FULL_SIZE, "")


def _fenced(math: Fenced) -> str:
    body = tex(math.body)
    if math.left + math.right in ("()", "[]") and not is_tall(math.body):
        return math.left + body + math.right
    return rf"\left{_BRACKETS[math.left]} {body} \right{_BRACKETS[math.right]} "
