import contextlib

import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import walk
from calcgraph.graph.symbolic import rearrange
from tests.graph.symbolic.formulas import PLACE, evaluate, read, write


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("4*F/(pi*n*x^2) <= tau", ["sqrt(4*F/(pi*n*tau))"]),
        ("F/((x - n*d)*t) <= s", ["n*d + F/(t*s)"]),
        ("4*F/(pi*(x^2 - d^2)) <= s", ["sqrt(d^2 + 4*F/(pi*s))"]),
        ("s >= 4*F/(pi*(D^2 - x^2))", ["sqrt(D^2 - 4*F/(pi*s))"]),
        ("M/(0.1*x^3) <= s", ["cbrt(M/(0.1*s))"]),
        ("E*I/x <= N + S", ["E*I/(N + S)"]),
        ("F/x <= q(5, 'MPa')", ["F/5 MPa"]),
        ("K*x^0.23 == s", ["(s/K)^(1/0.23)"]),
        ("(x/P)^p >= L", ["P*L^(1/p)"]),
        ("(x - a)^2 == b", ["a + sqrt(b)", "a - sqrt(b)"]),
        ("x/(x + a) == k", ["a*k/(1 - k)"]),
        (
            "a*x^2 + b*x + c == 0",
            ["(sqrt(b^2 - 4*a*c) - b)/(2*a)", "-(b + sqrt(b^2 - 4*a*c))/(2*a)"],
        ),
    ],
)
def test_textbook_forms(condition, expected):
    assert [
        write(candidate) for candidate in rearrange(read(condition), "x").candidates
    ] == expected


@pytest.mark.parametrize("a", [0.3, -0.4, 2.0])
@pytest.mark.parametrize(
    "side",
    [
        "sqrt((a/(0.1*x^3))^2 + 3*(b/(0.2*x^3))^2)",
        "a/(b*x) + 6/(b*x^2)",
        "a/x^2 + b/x^4",
        "(x - a)^2*b",
        "(x - a)^3",
        "b/(x - a)^5",
        "abs(a/x)",
        "abs(x - a)",
        "cbrt(x - a)",
        "spow(x - a, 0.23)",
        "sqrt(a^2*x)",
        "a*x + b*(x - 1)",
        "a*exp(b*x) + lg(b)",
        "lg(x/b) + a",
        "a*b^x",
        "cot(x) + a",
        "a*sin(x)^2 + sin(x)",
        "max(a/x, b/x^2)",
        "with_unit(a*sqrt(in_unit(x, 'mm')), 'degC')",
    ],
)
def test_the_true_value_is_among_the_candidates(side, a):
    values = {"a": a, "b": 1.7}
    values["s"] = evaluate(read(side), values | {"x": 0.8})
    found = []
    for candidate in rearrange(read(f"{side} == s"), "x").candidates:
        with contextlib.suppress(ValueError):
            found.append(evaluate(candidate, values))
    assert pytest.approx(0.8) in found


def test_what_is_free_of_the_unknown_stays_as_written():
    condition = read("table(m)/x <= (b + a)^2")
    kept = {condition.args[0].args[0], condition.args[1]}
    assert kept <= set(walk(rearrange(condition, "x").candidates[0]))


@pytest.mark.parametrize(
    "condition",
    [
        "x*sin(x) == a",
        "a/x^2 + b/x^3 <= s",
        "table(x) <= s",
        "f(x) <= s",
        "x/x == a",
        "a/x == 0",
        "x^x == a",
        "(x + a)^99*(x + b)^99 == x",
        "x^999999 + x == a",
        "x^9^9^9 + x == a",
        " + ".join(f"1/(x + a{i})" for i in range(30)) + " == s",
    ],
)
def test_without_a_closed_form_the_error_points_to_root(condition):
    with pytest.raises(CalcgraphError, match=r"(?s)cannot be rearranged.*root\(") as caught:
        rearrange(read(condition), "x")
    assert caught.value.faults[0].place == PLACE
