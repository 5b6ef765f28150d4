"""Integrals, roots and extrema of a spec's formulas, against their closed forms."""

import math
import random

import pytest

from calcgraph import CalcgraphError
from calcgraph.messages import speaking
from tests.solutions import refusal, si

ROOT_PI = math.sqrt(math.pi)
PARTS = """
given: {{c: {{default: 3}}, w: {{default: 0.01}}, k: {{default: 1}}, at: {{default: [1, 4.5, 7]}}}}
tables:
  loads:
    columns: {{z: {{}}, q: {{}}}}
    keys: {{z: from}}
    table: |
      z     | q
      0     | 0
      6.301 | 50
      6.302 | 0
steps:
  patch(x, a): {{cases: [{{when: a <= x <= a + w, formula: 1}}, {{formula: 0}}]}}
  shifted(x): {{formula: "patch(x^2, c^2)"}}
  y: {{formula: "{}"}}
"""


@pytest.fixture
def solver(load):
    """For a formula: a function of the inputs that gives its value and the kinds of warning."""

    def solver(formula):
        assignment = load(PARTS.format(formula))

        def solve(**inputs):
            result = assignment._engine.solve(None, inputs)
            return result.values["y"], [warning.kind for warning in result.warnings]

        return solve

    return solver


# Each shape is 1 at its highest and about w wide, near c; with its area.
SHAPES = {
    "patch(x, c)": lambda c, w: w,
    "patch(x^2, c^2)": lambda c, w: math.sqrt(c * c + w) - c,
    "patch(ln(x + 1), ln(c + 1))": lambda c, w: (c + 1) * math.expm1(w),
    "patch((x - c)^2 / w, 0)": lambda c, w: 2 * w,
    "patch(x^3 + x - c^3 - c, 0) * (3 * x^2 + 1) / (3 * c^2 + 1)": lambda c, w: w / (3 * c * c + 1),
    "max(0, 1 - abs(x - c) / w)": lambda c, w: w,
    "max(0, min((x - c) / w, 1, (c + 3 * w - x) / w))": lambda c, w: 2 * w,
    "max([0, 1 - ((x - c) / w)^2])": lambda c, w: 4 * w / 3,
    "(sign(x - c) - sign(x - c - w)) / 2": lambda c, w: w,
    "floor((x - c) / 20) - floor((x - c - w) / 20)": lambda c, w: w,
    "(round_up(x - c, 20) - round_up(x - c - w, 20)) / 20": lambda c, w: w,
    "interpolate([0, c, c + w, c + 2 * w, 10], [0, 0, 1, 0, 0], x)": lambda c, w: w,
    "sum(patch(x, [c, 20]))": lambda c, w: w,
    "exp(-((x - c) / w)^2)": lambda c, w: w * ROOT_PI,
    "2^(-abs(x - c) / w)": lambda c, w: 2 * w / math.log(2),
    "1 / (1 + ((x - c) / w)^2)": lambda c, w: w * (math.atan((10 - c) / w) + math.atan(c / w)),
    "(1 + ((x - c) / w)^2)^-20": lambda c, w: w * ROOT_PI * math.gamma(19.5) / math.gamma(20),
    "(tanh((x - c) / w * 40) - tanh((x - c - w) / w * 40)) / 2": lambda c, w: w,
}


def draws(seed, count=6):
    draw = random.Random(seed)
    return [{"c": draw.uniform(1, 9), "w": 10 ** draw.uniform(-4, -2)} for _ in range(count)]


@pytest.mark.parametrize("shape", SHAPES)
def test_no_method_misses_a_narrow_shape(solver, shape):
    area = solver(f"integral(0.001 + ({shape}), x, 0, 10)")
    top = solver(f"maximum({shape}, x, 0, 10)")
    where = solver(f"argmin(x / 1000 - ({shape}), x, 10, 0)")
    crossing = solver(f"root(({shape}) * (1 + (x - c) / w / 1e4) + x / 100 == 0.095, x, 0, 10)")
    for data in draws(shape):
        c, w = data["c"], data["w"]
        assert area(**data) == (pytest.approx(0.01 + SHAPES[shape](c, w), rel=2e-7), [])
        assert top(**data) == (pytest.approx(1, rel=1e-2 if "x^3" in shape else 1e-7), [])
        assert where(**data) == (pytest.approx(c, abs=3 * w), [])
        if not shape.startswith(("patch", "(sign", "floor", "(round", "sum")):
            assert crossing(**data) == (pytest.approx(c, abs=20 * w), ["methods.several_roots"])


def test_oscillations(solver):
    wave = "exp(-w * x) * sin(k * x)"
    area, top = solver(f"integral({wave}, x, 0, 10)"), solver(f"maximum({wave}, x, 0, 10)")
    last = solver("argmax(exp(w * x) * sin(k * x), x, 0, 2 * pi * ceil(k) / k)")
    zero = solver(f"root({wave} == 0, x, c, 10)")
    draw = random.Random(2)
    for _ in range(12):
        k, w, c = 10 ** draw.uniform(0.7, 2.4), 10 ** draw.uniform(-3, 0), draw.uniform(0, 5)
        rest = math.exp(-10 * w) * (w * math.sin(10 * k) + k * math.cos(10 * k))
        assert area(k=k, w=w) == (pytest.approx((k - rest) / (k * k + w * w), rel=1e-6), [])
        peak = math.atan(k / w) / k
        assert top(k=k, w=w) == (pytest.approx(math.exp(-w * peak) * math.sin(k * peak)), [])
        assert last(k=k, w=w)[0] == pytest.approx((2 * math.ceil(k) - 1) * math.pi / k - peak)
        first = math.ceil(c * k / math.pi) * math.pi / k
        assert zero(k=k, w=w, c=c) == (pytest.approx(first, rel=1e-12), ["methods.several_roots"])


def test_the_first_of_close_roots(solver):
    pair = solver("root((x - c) * (x - c - w) == 0, x, 0, 10)")
    triple = solver("root((x - c) * (x - c - w) * (x - c - k * w) == 0, x, 0, 10)")
    double = solver("root(x^2 + c^2 == 2 * c * x, x, 0, 10)")
    for data in draws(3, 30):
        first = pytest.approx(data["c"], rel=1e-9)
        assert pair(**data) == (first, ["methods.several_roots"]) == triple(**data, k=2.5)
        assert double(**data) == (pytest.approx(data["c"], rel=1e-6), [])


@pytest.mark.parametrize(
    ("formula", "exact"),
    [
        ("integral(loads.q(x), x, 0, 10)", 0.05),
        ("maximum(loads.q(x), x, 0, 10)", 50),
        ("integral(shifted(x), x, -10, 10)", 2 * (math.sqrt(9.01) - 3)),
        ("integral(sum(at * patch(x, at)), x, 0, 10)", 0.125),
        ("sum(integral(x * patch(x, at), x, 0, 10))", 0.125 + 1.5e-4),
        ("integral(patch(sin(x), 0.5) * abs(cos(x)), x, 0, 20 * pi)", 0.2),
        ("integral(patch(x - floor(x), 0.37), x, 0, 100)", 1),
        ("integral(floor(x), x, 0, 1000)", 499500),
        ("integral(round_nearest(x, 0.5), x, 0, 9.9)", 49),
        ("integral(integral(patch(x, c) * patch(s, 7), s, 0, 10), x, 0, 10)", 1e-4),
        ("integral(integral(patch(x - s, c), s, 0, w), x, 0, 10)", 1e-4),
        ("integral(exp(-x^2), x, -1e4, 1e4)", ROOT_PI),
        ("integral(exp(-(x - 777)^2), x, -1e8, 1e8)", ROOT_PI),
        ("integral(x * exp(-x), x, 0, 1e12)", 1),
        ("integral(exp(-(ln(x / c) / w)^2) / x, x, 0, 1000)", 0.01 * ROOT_PI),
        (
            "integral(sin(x)^1000, x, 0, 10 * pi)",
            10 * ROOT_PI * math.exp(math.lgamma(500.5) - math.lgamma(501)),
        ),
        ("integral(abs(x - c)^-0.5, x, 2, 7)", 6),
        ("integral(ln(abs(x)), x, -1, 1)", -2),
        ("integral((exp(x) - 1 - x) / x^2 - (sinh(x) - x) / x^2, x, -1, 1)", 1.0283402311),
        ("maximum(sin(x) / x, x, -10, 30)", 1),
        ("maximum(x^3 * exp(-x), x, 0, 1e9)", 27 * math.exp(-3)),
        ("maximum(1 / sqrt((1 - x^2)^2 + (1e-4 * x)^2), x, 0, 100)", 1e4),
        ("maximum(x * patch(x, c), x, 0, 10)", 3.01),
        ("maximum(x - floor(x), x, 0.2, 2.5)", 1),
        ("argmax(1 - x^2, x, -1, 2)", 0),
        ("argmax(sin(x), x, 0, 100)", math.pi / 2),
        ("root(tan(x) == x, x, 1, 5)", 4.493409458),
        ("root(1 / (x - c) == 1, x, 0, 10)", 4),
        ("root(x^2 == 1e-20, x, 0, 1e5)", 1e-10),
        ("minimum(x + 1 / x, x, 0, 10)", 2),
        ("integral(patch(mod(x, 1), 0.3), x, 0, 50)", 0.5),
        ("root(1 / x == c, x, 0, 10)", 1 / 3),
        ("root(abs(x - c) == 0, x, 0, 10)", 3),
        ("root(sin(x) == 1, x, 0, 3)", math.pi / 2),
        ("root((x - c) * exp(-x^2) == 0, x, -100, 100)", 3),
        ("root(x^3 - 3 * x^2 + 3 * x == 1, x, 0, 10)", pytest.approx(1, rel=1e-4)),
        ("root(patch(x, c) * (x - c) / w + patch(x, 20) == 0.5, x, 0, 10)", 3.005),
        ("root(integral(patch(s, c), s, 0, x) == w / 2, x, 0, 10)", 3.005),
    ],
)
def test_known_values(solver, formula, exact):
    near = pytest.approx(exact, rel=1e-6, abs=0) if isinstance(exact, int | float) else exact
    assert solver(formula)() == (near, [])


@pytest.mark.parametrize(
    ("formula", "exact", "kind"),
    [
        ("root(cos(x) * cosh(x) == -1, x, 0, 10)", 1.875104069, "several_roots"),
        ("root(exp(-x) * cos(x) == 0, x, 0, 1000)", math.pi / 2, "several_roots"),
        ("root(sin(x) == 0.5, x, 0, 1e6)", math.pi / 6, "several_roots"),
        ("root(max(0, c - x) == 0, x, 0, 10)", 3, "several_roots"),
        ("root(integral(cos(s), s, 0, x) == 0.999, x, 0, 50)", math.asin(0.999), "several_roots"),
        (
            "root(integral((s - 1) * (s - 2), s, 0, x) == 0.75, x, 0, 99)",
            1.5 - 0.75**0.5,
            "several_roots",
        ),
        ("root(integral(1, s, 0, x) * (x - 2) * (x - 2.5) == 0, x, 1, 30)", 2, "several_roots"),
        ("root(integral((x - 2) * (x - 2.5), s, 0, 1) == 0, x, 1, 30)", 2, "several_roots"),
        ("min(root(x^3 - 3 * range(-2, 1, 0.25) * x == 0, x, -3, 4))", -(3**0.5), "several_roots"),
        ("root(sqrt(x - c) == 0.01, x, 0, 10)", 3.0001, "partly_undefined"),
        ("maximum(exp(-x) * cos(x), x, 0, 2e4)", 1, "unresolved"),
    ],
)
def test_warnings(solver, formula, exact, kind):
    assert solver(formula)() == (pytest.approx(exact, rel=1e-7), [f"methods.{kind}"])


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("integral(1 + 1e-9 / (x - c)^2, x, 0, 10)", "does not converge"),
        ("integral(1 / (x - c), x, 0, 6)", "does not converge"),
        ("integral(tan(x), x, 0, 3)", "does not converge|infinite"),
        ("maximum(x + 1e-6 / (x - c)^2, x, 0, 10)", "unbounded near 3"),
        ("minimum((1 - cos(x)) / x^2, x, 0, 1)", "division by zero"),
        ("maximum(tan(x), x, 0, 3)", "unbounded"),
        ("minimum(ln(abs(x - c)), x, 0, 10)", "unbounded"),
        ("maximum(sqrt(x - c), x, 0, 10)", "negative"),
        ("root(exp(-x) == 0, x, 0, 1000)", "no root"),
        ("root(exp(-x^2) == 0, x, -100, 100)", "no root"),
        ("root(exp(-x^2) + exp(-(x - 90)^2) == 0, x, 0, 90)", "no root"),
        ("root(tanh(x) == 1, x, 0, 100)", "no root"),
        ("root(1 - exp(-x) == 1, x, 0, 100)", "no root"),
        ("root(1 / (x - c) == 0, x, 0, 10)", "at 3 its sides jump"),
        ("root(patch(x, c) == 0.5, x, 0, 10)", "at 3 its sides jump"),
    ],
)
def test_refusals(solver, formula, cause):
    with pytest.raises(CalcgraphError, match=cause):
        solver(formula)()


def test_messages_count_in_the_unit_of_the_variable(formula):
    assignment = formula("root(x^2 == -L^2, x, 0, L)", "mm", L="{unit: mm, default: 2.5}")
    assert "no root between 0 mm and 2.5 mm" in refusal(assignment.solve)
    with speaking("ru"):
        assert "между 0 мм и 2,5 мм" in refusal(assignment.solve)


def test_a_tabulated_function_keeps_a_narrow_patch(load):
    hat = """
    given: {a: {default: 3.3}}
    steps:
      f(x): {formula: "1 + max(0, 1 - 500 * abs(x - a))", tabulate: [0, 10]}
      y: {formula: f(a + 0.001)}
    """
    assert si(load(hat))["y"] == pytest.approx(1.5, rel=1e-5)
