import math
import statistics

import numpy as np
import pytest

from calcgraph.expression.functions import BUILTINS
from calcgraph.graph.symbolic.real import FUNCTIONS as SYMBOLIC
from tests.solutions import refusal, si, text

D = "{unit: mm, default: [14.85, 14.80, 14.84]}"
F, Y = "{unit: kN, default: [1, 2, 4]}", "{unit: mm, default: [0.21, 0.39, 0.80]}"
OF_NUMBERS = [f for f in BUILTINS.values() if all(a.shape == "each" for a in f.takes)]


@pytest.mark.parametrize("function", OF_NUMBERS, ids=lambda function: function.name)
def test_array_code_agrees_with_float_code(function):
    columns = [[0.3, 0.9], [2.0, 3.5]][: 2 if function.repeats else function.least]
    code, arrays = function.on_arrays, map(np.array, columns)
    found = getattr(np, code)(*arrays) if isinstance(code, str) else code(np, *arrays)
    assert list(found) == pytest.approx(list(map(function.compute, *columns)))
    assert bool(function.sympy) == (function.name in SYMBOLIC)


def test_a_small_spread_of_large_values_survives(formula):
    readings = [1e9 + 0.001 * k for k in (1, 4, 2, 7)]
    x = f"{{default: {readings}}}"
    assert si(formula("stdev(x)", x=x))["y"] == pytest.approx(statistics.stdev(readings), rel=1e-9)
    assert si(formula("slope(x, 2 * x)", x=x))["y"] == pytest.approx(2, rel=1e-9)
    assert si(formula("stdev(x)", x="{default: [0.1, 0.1, 0.1]}"))["y"] == 0


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("student(0.95, 4)", "", 2.776445),
        ("student(99 %, 9)", "", 3.249836),
        ("atan2(-0 * F[1], -F[1])", "deg", math.pi),
        ("mod(-30 deg, 360 deg)", "deg", math.radians(330)),
        ("mod(0.3, 0.1)", "", 0),
        ("mod(1e12 + 1, 2)", "", 1),
        ("round_nearest(-2.5, 1)", "", -3),
        ("diff(atan2(1, k), k)", "", -0.2),
    ],
)
def test_values(formula, written, unit, expected):
    assert si(formula(written, unit, F=F, k=2))["y"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("student(95, 4)", "95 %"),
        ("student(0.95, 0)", "degrees of freedom"),
        ("stdev([k])", "two or more"),
        ("slope([k, k], [1, 2])", "same x"),
        ("slope([k, 1], [1, 2, 3])", "differ in length"),
        ("atan2(0, k - 2)", "no direction"),
    ],
)
def test_what_has_no_value_is_refused(formula, written, said):
    assert said in refusal(formula(written, k=2).solve)


@pytest.mark.parametrize(
    ("written", "unit", "shown"),
    [
        ("mean(d)", "mm", "(14,85 мм + 14,8 мм + 14,84 мм)/3"),
        ("stdev(d)", "mm", "(14,84 мм − 14,83 мм)²)/(3 − 1)"),
        ("slope(F, z)", "mm/kN", "(4 кН − 2,33 кН)²"),
    ],
)
def test_statistics_are_written_out_in_symbols_and_in_numbers(formula, written, unit, shown):
    page = text(formula(written, unit, d=D, F=F, z=Y))
    assert "∑" in page
    assert shown in page.replace("14,80", "14,8")


def test_a_spec_keeps_its_own_function_of_a_later_name(load):
    body = """
        given: {}
        functions: {"mean(a, b)": {formula: a + b}}
        steps: {y: {formula: "mean(1, 2)"}}
    """
    assert si(load(body))["y"] == 3
