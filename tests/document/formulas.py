"""Random stacked formulas with known values, and a reader of their one-line form."""

import cmath
import re
from typing import NamedTuple

from hypothesis import strategies as st

from calcgraph.document.math import (
    Amount,
    Digits,
    Fenced,
    Fraction,
    Letter,
    Math,
    Named,
    Operator,
    Radical,
    Scripts,
    Word,
    row,
)

SUM, PRODUCT, STACKED, ATOM = range(4)
# Units count as numbers, so that a unit on the wrong side of a bar changes the value.
VALUES = {"x": 1.3, "y": 0.7, "σ_из": 2.1, "м": 1.1, "с": 0.9, "кН": 1.7}


class Formula(NamedTuple):
    math: Math
    value: float
    binding: int


def _operand(formula, binding):
    return formula.math if formula.binding >= binding else Fenced(formula.math)


def _combined(kind, left, right):
    """Only the brackets that a stacked layout needs. Every value stays positive."""
    a, b = left.value, right.value
    if kind == "−" and a < b + 0.01:
        kind = "+"
    if kind in ("^", "root") and not 0.3 < b < 4:
        kind = "frac"
    if kind in "+−":
        math = row(left.math, Operator(kind), _operand(right, PRODUCT))
        return Formula(math, a + b if kind == "+" else a - b, SUM)
    if kind == "·":
        math = row(_operand(left, PRODUCT), Operator("·"), _operand(right, PRODUCT))
        return Formula(math, a * b, PRODUCT)
    if kind == "/":
        math = row(_operand(left, PRODUCT), Operator("/"), _operand(right, STACKED))
        return Formula(math, a / b, PRODUCT)
    if kind == "frac":
        return Formula(Fraction(left.math, right.math), a / b, STACKED)
    if kind == "^":
        return Formula(Scripts(_operand(left, STACKED), sup=right.math), a**b, STACKED)
    if kind == "root":
        return Formula(Radical(left.math, right.math), a ** (1 / b), STACKED)
    return Formula(Radical(left.math), a**0.5, STACKED)


_TEN_TO_MINUS_ONE = Scripts(Digits("10"), sup=row(Operator("−"), Digits("1")))
_LEAVES = st.sampled_from(
    [
        Formula(Digits("2"), 2.0, ATOM),
        Formula(Digits("3"), 3.0, ATOM),
        Formula(Digits("0,55"), 0.55, ATOM),
        Formula(Letter("x"), 1.3, ATOM),
        Formula(Named("y", Letter("y")), 0.7, ATOM),
        Formula(Scripts(Letter("σ"), Word("из")), 2.1, ATOM),
        Formula(row(Digits("8,5"), Operator("·"), _TEN_TO_MINUS_ONE), 0.85, PRODUCT),
        Formula(Amount(Digits("0,6"), Word("м")), 0.6 * 1.1, STACKED),
        Formula(Amount(Digits("2"), Scripts(Word("м"), sup=Digits("2"))), 2 * 1.1**2, STACKED),
        Formula(
            Amount(Digits("4"), row(Word("м"), Operator("/"), Word("с"))), 4 * 1.1 / 0.9, STACKED
        ),
        Formula(
            Amount(Digits("5"), row(Word("кН"), Operator("·"), Word("м"))), 5 * 1.7 * 1.1, STACKED
        ),
    ]
)
_KINDS = st.sampled_from(["+", "+", "−", "·", "·", "/", "frac", "frac", "^", "root", "√"])


@st.composite
def formulas(draw, depth=5):
    if depth == 0 or draw(st.integers(0, 5)) == 5:
        return draw(_LEAVES)
    left, right = draw(formulas(depth - 1)), draw(formulas(depth - 1))
    combined = _combined(draw(_KINDS), left, right)
    return combined if 1e-3 < combined.value < 1e3 else left


def reads_as(text, value):
    """By the school rules alone: a space multiplies, and `·` and `/` go from left to right."""
    source = re.sub(r"(?<=\d),(?=\d)", ".", text).replace("−", "-").replace("·", "*")
    lowered = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    source = re.sub("[⁰¹²³⁴-⁹⁻]+", lambda found: f"**({found[0].translate(lowered)})", source)
    source = re.sub(r"(?<=[\d)]) (?=[мк])", "*", source).replace("^", "**")
    source = re.sub(r"([√∛∜])([\w.]+)", r"\1(\2)", source)
    source = source.replace("√", "root2").replace("∛", "root3").replace("∜", "root4")
    roots = {f"root{n}": lambda x, n=n: x ** (1 / n) for n in (2, 3, 4)}
    return cmath.isclose(eval(source, VALUES | roots), value, rel_tol=1e-7)
