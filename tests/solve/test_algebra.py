"""`solve` and `diff` in whole specs."""

import math
import random

import pytest

from tests.solutions import refusal, si, text

SOLVE = """
given: {{a: {{default: 1}}, b: {{default: 1}}, c: {{default: 1}}}}
steps:
  line(z): {{formula: a - b * z}}
  twice(z): {{formula: line(2 * z)}}
  bent(z):
    cases: [{{when: z < 1, formula: a}}, {{when: z < 4, formula: line(z)}}, {{formula: -z^2}}]
  x: {{solve: "{}"}}
"""


def warnings(assignment, **inputs):
    return [warning.kind for warning in assignment._engine.solve(None, inputs).warnings]


def test_a_quadratic_keeps_its_digits_whatever_its_roots(load):
    quadratic, draw = load(SOLVE.format("a * x^2 + b * x + c == 0")), random.Random(1)
    for _ in range(60):
        root, other = 10 ** draw.uniform(-9, 9), -(10 ** draw.uniform(-9, 9))
        a = draw.choice([-1, 1]) * 10 ** draw.uniform(-3, 3)
        found = si(quadratic, a=a, b=-a * (root + other), c=a * root * other)["x"]
        assert found == pytest.approx(root, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    ("condition", "data", "root", "shown"),
    [
        ("a * x^2 + b * x == c", {"a": 0, "b": 2, "c": 6}, 3, "x = c/b"),
        ("a * x^4 + b * x^2 == c", {"a": 0, "b": 2, "c": 8}, 2, "x = √(c/b)"),
        ("b / x + c / x^2 == a", {"a": 0, "b": 2, "c": -8}, 4, "x = −c/b"),
        ("x^2 - a * x + b == 0", {"a": 0.6, "b": 0.09}, 0.3, "x = a/2"),
        ("x * (x + b) == c", {"b": 1e9}, 1e-9, "x = 2·c/(b + √"),
        ("sqrt(x - a) == b", {"b": 0}, 1, "x = a + b²"),
        ("sin(b * x + c) == a", {"a": 0.5, "b": 2}, (5 * math.pi / 6 - 1) / 2, "π − "),
        ("sin(x) == a", {"a": 0.5}, math.pi / 6, "x = arcsin"),
        ("sin(x) == a", {"a": 0}, 0, "x = arcsin"),
        ("sin(x) == a", {}, math.pi / 2, "x = arcsin"),
        ("tan(x) == a", {"a": -1}, 0.75 * math.pi, "π + "),
        ("cos(x - c) == a", {"a": 0.9}, 1 - math.acos(0.9), "x = c − arccos"),
        ("sin(b / x) == a", {"a": 0.5}, 6 / math.pi, "x = b/"),
        ("twice(x) == 0", {"a": 3}, 1.5, "x = a/(2·b)"),
        ("bent(x) == c", {"a": 3, "c": 0.5}, 2.5, "x = (a − c)/b"),
        ("bent(x) == c", {"a": 3, "c": -25}, 5, "x = √(−c)"),
    ],
)
def test_the_printed_formula_is_true_for_the_data(load, condition, data, root, shown):
    assignment = load(SOLVE.format(condition))
    assert si(assignment, **data)["x"] == pytest.approx(root, rel=1e-8, abs=0)
    assert shown in text(assignment, lang="ru", **data)
    assert warnings(assignment, **data) == []


@pytest.mark.parametrize("function", ["sin", "cos", "tan"])
def test_a_periodic_condition_gives_its_first_positive_root(load, function):
    assignment, draw = load(SOLVE.format(f"{function}(b * x + c) == a")), random.Random(2)
    for _ in range(25):
        a, b, c = draw.uniform(-1, 1), draw.uniform(-9, 9), draw.uniform(-12, 12)
        first = getattr(math, f"a{function}")(a)
        second = {"sin": math.pi - first, "cos": -first, "tan": math.pi + first}[function]
        roots = [(angle + k * math.tau - c) / b for angle in (first, second) for k in range(-4, 5)]
        assert si(assignment, a=a, b=b, c=c)["x"] == pytest.approx(min(x for x in roots if x > 0))


def test_a_negative_root_is_warned_of_and_none_is_refused(load):
    assignment = load(SOLVE.format("a / x + b == c"))
    assert si(assignment, b=3)["x"] == -0.5
    assert warnings(assignment, b=3) == ["algebra.negative_size"]
    assert "no positive size" in refusal(load(SOLVE.format("a / x + 3 <= c")).solve)


CHAIN = """
given: {{k: {{default: 3}}, m: {{default: 2}}}}
steps:
  both: {{equations: [p + k * q == m, k * p - q == k^2], unknowns: {{p: {{}}, q: {{}}}}}}
  either:
    cases:
      - {{when: m > 5, equations: [r + s == 0, r - s == 1]}}
      - {{equations: [r + s == p, r - s == sin(k)]}}
    unknowns: {{r: {{}}, s: {{}}}}
  size: {{solve: size^2 + k * size == m}}
  angle: {{solve: sin(angle + k) == size}}
  single: {{solve: k * single^3 == m}}
  crossing: {{formula: "root(x + exp(x) == k * angle, x, -9, 9)"}}
  curved: {{equations: [u^2 + w == k, u == w^3], unknowns: {{u: {{start: 1}}, w: {{start: 1}}}}}}
  looped: {{iterate: cos(looped) / k, start: 1, until: abs(looped - cos(looped) / k) < 1e-6}}
  decay:
    ode: ["diff(n, t) == -k * n"]
    over: {{variable: t, from: 0, to: 2}}
    unknowns: {{n: {{start: 1}}}}
  f: {{formula: "{}"}}
  slope: {{formula: "diff(f, k)"}}
"""


@pytest.mark.parametrize(
    "body", ["p", "k * p * q", "r^2 + s", "size", "k * angle", "single", "crossing / size + q"]
)
def test_a_derivative_sees_through_systems_sizes_and_roots(load, body):
    assignment = load(CHAIN.format(body))
    below, above = (si(assignment, k=3 + step)["f"] for step in (-1e-5, 1e-5))
    assert si(assignment)["slope"] == pytest.approx((above - below) / 2e-5, rel=1e-7)


def test_a_size_that_does_not_depend_on_the_variable_is_a_constant(load):
    found = si(load(SOLVE.format("x^2 + a * x == 2") + '  y: {formula: "diff(b * x, b)"}'))
    assert found["y"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("body", "step"), [("k + u", "u"), ("k * looped", "looped"), ("n(1)", "n")]
)
def test_a_derivative_is_refused_where_it_cannot_see(load, body, step):
    cause = refusal(load, CHAIN.format(body))
    assert f"no derivative by k: the formula depends on it through {step}," in cause


def test_the_methods_work_on_the_solution_of_an_ode(load):
    found = si(
        load("""
        given: {}
        steps:
          swing:
            ode: ["diff(x, t) == v", "diff(v, t) == -400 * x - 0.1 * v"]
            over: {variable: t, from: 0, to: 10}
            unknowns: {x: {start: 0}, v: {start: 1}}
          top: {formula: "argmax(x(t), t, 0, 10)"}
          back: {formula: "root(x(t) == 0, t, 5, 10)"}
          way: {formula: "integral(v(t), t, 0, 10) / x(10)"}
        """)
    )
    omega = math.sqrt(400 - 0.05**2)
    assert found["top"] == pytest.approx(math.atan(omega / 0.05) / omega, rel=1e-5)
    assert found["back"] == pytest.approx(32 * math.pi / omega)
    assert found["way"] == pytest.approx(1, rel=1e-5)
