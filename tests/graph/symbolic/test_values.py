import math

import pytest

from calcgraph.graph.symbolic import sympy_value
from tests.graph.symbolic.formulas import read, steps

STEPS = steps(double="2*E", disc=("x", "pi*x^2/4"))
VALUES = {"E": 3.0, "I": -8.0, "rule": "yield", "loads": (1.0, 2.0)}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("E*I + cbrt(I) + spow(I, 1/3)", -28),
        ("disc(double)", 9 * math.pi),
        ("q(5, 'kN')*cos(pi/3) + lg(100) + ln(1)", 2502),
        ("with_unit(in_unit(E, 'mm')/100, 'degC')", 303.15),
        ("1 + cases(I > 0, sqrt(I), rule == 'yield', E, otherwise, 0)", 4),
        ("d(E^2, E)", 6),
    ],
)
def test_values(formula, expected):
    assert sympy_value(read(formula), VALUES, STEPS) == pytest.approx(expected)


@pytest.mark.parametrize(
    "formula", ["table(E)", "2*loads", "sqrt(I)", "I^0.3", "E/0", "9^9^9", "E < I", "missing"]
)
def test_no_value(formula):
    assert sympy_value(read(formula), VALUES, STEPS) is None


def test_the_cached_form_follows_new_values_and_definitions():
    tree = read("disc(E)")
    assert sympy_value(tree, {"E": 2}, STEPS) == pytest.approx(math.pi)
    assert sympy_value(tree, {"E": 4}, STEPS) == pytest.approx(4 * math.pi)
    assert sympy_value(tree, {"E": 4}, steps(disc=("x", "x^2"))) == 16
