"""However a random formula is rewritten, it keeps its meaning."""

import random

import pytest

from calcgraph.graph.symbolic import closed_form, differentiate, sympy_value
from tests.graph.symbolic.formulas import evaluate, read, steps

LEAVES = ["a", "a", "a", "b", "c", "2", "3", "0.1", "2.5", "pi"]
SHAPES = [
    *(f"({{}} {sign} {{}})" for sign in "++--**//"),
    *(f"({{}})^{exponent}" for exponent in ("2", "3", "-1", "-2", "0.23", "-1.5", "(1/3)", "c")),
    *(f"{name}({{}})" for name in ("sqrt", "cbrt", "sin", "cos", "atan", "exp", "ln", "abs")),
    "(-{})",
]
VALUES = {"a": 0.73, "b": -1.31, "c": 1.9}


def formula(draw, depth):
    if depth == 0 or draw.random() < 0.1:
        return draw.choice(LEAVES)
    return draw.choice(SHAPES).format(formula(draw, depth - 1), formula(draw, depth - 1))


@pytest.mark.parametrize("seed", range(4))
def test_rewriting_keeps_the_value(seed):
    draw, checked = random.Random(seed), 0
    while checked < 60:
        text = formula(draw, 4)
        tree = read(text)
        try:
            before, value, after = (
                evaluate(tree, VALUES | {"a": VALUES["a"] + step}) for step in (-1e-6, 0, 1e-6)
            )
        except (ArithmeticError, ValueError):
            continue
        slope = (after - before) / 2e-6
        if not 1e-3 < abs(slope) < 1e3 or abs(value) > 1e3:
            continue
        checked += 1
        assert evaluate(closed_form(tree, steps()), VALUES) == pytest.approx(value), text
        assert sympy_value(tree, VALUES, steps()) == pytest.approx(value), text
        derivative = differentiate(tree, read("a"), steps())
        assert evaluate(derivative, VALUES) == pytest.approx(slope, rel=1e-4), text
