import pytest

from calcgraph.graph.symbolic import closed_form
from tests.graph.symbolic.formulas import read, steps, write

STEPS = steps(
    tau="0.3*s",
    d_min="sqrt(4*F/(pi*n*tau))",
    disc=("x", "pi*x^2/4"),
    limit="cases(rule == 'yield', tau, otherwise, 2*tau)",
    E="table(steel)",
    s0="F",
    **{f"s{i + 1}": f"s{i} + sin(s{i})" for i in range(40)},
)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("d_min", "sqrt(4*F/(0.3*pi*n*s))"),
        ("disc(d_min)", "F/(0.3*n*s)"),
        ("F/n <= tau", "F/n <= 0.3*s"),
        ("F/limit", "F/cases(rule == 'yield', 0.3*s, otherwise, 0.6*s)"),
        ("sqrt(F^2)", "sqrt(F^2)"),
        ("sin(exp(exp(exp(10))))", "sin(exp(exp(exp(10))))"),
        ("9^9^99", "9^(9^99)"),
    ],
)
def test_in_the_inputs_alone(formula, expected):
    assert write(closed_form(read(formula), STEPS)) == expected


@pytest.mark.parametrize("formula", ["F/E", "ceil(F)", "sum(F)", "s7", "s40", "1/(F - F)"])
def test_no_closed_form(formula):
    assert closed_form(read(formula), STEPS) is None
