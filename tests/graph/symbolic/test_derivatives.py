import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Local, Variable
from calcgraph.graph.symbolic import differentiate
from tests.graph.symbolic.formulas import PLACE, evaluate, read, steps, write

STEPS = steps(
    lam="R/L",
    beta="asin(lam*sin(a))",
    S=("x", "R*(1 - cos(x))"),
    v=("x", "w*d(S(x), x)"),
    lever=("x", "x*a"),
)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            "R*(1 - cos(a) + lam/4*(1 - cos(2*a)) + k*lam*sin(a) + (k*lam)^2/(2*(1+lam)))",
            "R*(sin(a) + lam/2*sin(2*a) + k*lam*cos(a))",
        ),
        (
            "-w*R*(sin(a) + lam/2*sin(2*a) + k*lam*cos(a))",
            "-w*R*(cos(a) + lam*cos(2*a) - k*lam*sin(a))",
        ),
        (
            "R + L - R*cos(a) - L*cos(beta)",
            "R*sin(a) + L*lam^2*sin(a)*cos(a)/sqrt(1 - lam^2*sin(a)^2)",
        ),
        ("v(2*a)", "2*w*R*cos(2*a)"),
        ("S(b)*a", "S(b)"),
        ("lever(b)", "b"),
        ("d(b, a, a^2)", "2*a"),
        ("0.1*a^3", "0.3*a^2"),
        ("a^0.23", "0.23/a^0.77"),
        ("a^n", "n*a^(n - 1)"),
        ("table(b)*a", "lookup(b)"),
        ("b", "0"),
        ("c*cases(a < b, a^2, otherwise, b)", "cases(a < b, 2*c*a, otherwise, 0)"),
    ],
)
def test_textbook_forms(body, expected):
    assert write(differentiate(read(body), read("a"), STEPS)) == expected


def test_a_function_argument_is_not_the_input_of_the_same_name():
    a = Variable("a")
    assert write(differentiate(read("lever(a) + beta", a), Local(variable=a), STEPS)) == "a"


def test_by_a_step():
    assert write(differentiate(read("lam^2*R"), read("lam"), STEPS)) == "2*lam*R"


@pytest.mark.parametrize("a", [0.3, 0.8])
@pytest.mark.parametrize(
    "body",
    [
        "abs(a - 0.5) + spow(a - 0.5, b) + cbrt(a - 0.5) + sign(a - 0.5) + kelvin(a)",
        "lg(a*b) + ln(a) + 2^a + a^a + spow(b, a)",
        "tan(a)*cot(2*a) + acos(a) + atan(a) + sinh(a)*cosh(a)/tanh(a)",
        "min(a, 0.5, a^2 + 0.1)*max(a, 0.6)",
        "with_unit(14*sqrt(in_unit(a, 'mm')), 'cm')",
        "with_unit(in_unit(a, 'degC')^2, 'degC')",
    ],
)
def test_against_a_finite_difference(body, a):
    tree = read(body)
    after, before = (evaluate(tree, {"a": a + step, "b": 1.7}) for step in (1e-6, -1e-6))
    found = evaluate(differentiate(tree, read("a"), STEPS), {"a": a, "b": 1.7})
    assert found == pytest.approx((after - before) / 2e-6, rel=1e-6)


@pytest.mark.parametrize(
    ("body", "cause"), [("2*table(a)", "in a table"), ("floor(a)", "rounds"), ("max(a)", "list")]
)
def test_what_has_no_derivative(body, cause):
    with pytest.raises(CalcgraphError, match=f"no derivative by a.*{cause}") as caught:
        differentiate(read(body), read("a"), STEPS)
    assert caught.value.faults[0].place == PLACE


@pytest.mark.parametrize(
    "body",
    ["s40", "f(a)", "+".join(f"max(a, {i})" for i in range(20)), "*".join(["(a + b)"] * 200)],
)
def test_oversized_formulas_are_refused(body):
    doubling = {f"s{i + 1}": f"s{i} + sin(s{i})" for i in range(40)}
    with pytest.raises(CalcgraphError, match="too large"):
        differentiate(read(body), read("a"), steps(s0="a", f=("x", "f(x) + 1"), **doubling))
