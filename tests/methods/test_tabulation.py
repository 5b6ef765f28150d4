import math

import pytest

from calcgraph.errors import MathError
from calcgraph.methods.tabulation import tabulate


@pytest.mark.parametrize(
    ("f", "low", "high"),
    [
        (math.atan, 0, 12),
        (math.sqrt, 0, 4),
        (lambda x: 1e-20 * math.sin(9 * x), 3, -3),
        (lambda x: abs(x - 0.3137), 0, 1),
        (lambda x: 0, 0, 1),
        (math.exp, 1, 1),
    ],
)
def test_the_table_agrees_with_the_function(f, low, high):
    table = tabulate(f, low, high)
    xs = [low + (high - low) * i / 2999 for i in range(3000)]
    assert max(abs(table(x) - f(x)) for x in xs) <= 1e-6 * max(abs(f(x)) for x in xs)


def test_points_counts_the_evaluations():
    seen = []
    assert tabulate(lambda x: seen.append(x) or math.atan(x), 0, 12).points == len(seen) < 150


@pytest.mark.parametrize("x", [-0.001, 1.001, math.nan])
def test_outside_the_interval(x):
    with pytest.raises(MathError, match="outside the interval from 0 to 1"):
        tabulate(math.exp, 0, 1)(x)


@pytest.mark.parametrize("f", [lambda x: x > 0.7, math.tan, lambda x: math.sin(1e5 * x)])
def test_what_cannot_be_tabulated(f):
    with pytest.raises(MathError, match="cannot be tabulated"):
        tabulate(f, 0, 2)
