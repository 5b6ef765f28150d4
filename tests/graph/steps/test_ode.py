import math

import pytest

from tests.solutions import refusal, si, text


@pytest.fixture
def ode(load):
    def ode(equations, unknowns, result, over="from: 0, to: 10", unit=""):
        return load(
            f"""
            given: {{a: {{default: 2}}}}
            steps:
              push(t): {{cases: [{{when: 3.3 <= t <= 3.301, formula: 1000}}, {{formula: 0}}]}}
              motion:
                ode: {equations!r}
                over: {{variable: t, {over}}}
                unknowns: {{{unknowns}}}
              r: {{formula: "{result}", unit: "{unit}"}}
            """,
            title="A motion",
        )

    return ode


SPRING = (["diff(x, t) == v", "diff(v(t), t) + a^2 * x(t) == 0"], "x: {start: 0}, v: {start: 2}")
STIFF = (["diff(x, t) == -1e6 * (x - cos(t))"], "x: {start: 0}")
COUPLED = (
    ["diff(x, t) + diff(y, t) == 3", "diff(x, t) - a * diff(y, t) == 0"],
    "x: {start: 1}, y: {start: 0}",
)


@pytest.mark.parametrize(
    ("problem", "result", "value"),
    [
        (SPRING, "x(10)", math.sin(20)),
        (SPRING, "root(v(t) == 0, t, 0, 1)", math.pi / 4),
        (SPRING, "integral(x(t)^2, t, 0, pi)", math.pi / 2),
        (SPRING, "maximum(x(t) + v(t), t, 0, 10)", 5**0.5),
        (SPRING, "sum(x([1, 2]))", math.sin(2) + math.sin(4)),
        (STIFF, "x(5)", math.cos(5) + 1e-6 * math.sin(5)),
        (COUPLED, "x(4) * y(4)", 36),
        ((["diff(x, t) == 1e-15 * cos(t)"], "x: {start: 0}"), "x(8)", 1e-15 * math.sin(8)),
        ((["diff(x, t) == push(t)"], "x: {start: 0}"), "x(10)", 1),
        ((["diff(x, t) == exp(-((t - 7) * 1e4)^2)"], "x: {start: 0}"), "x(10)", math.pi**0.5 / 1e4),
    ],
)
def test_the_functions_agree_with_closed_forms(ode, problem, result, value):
    assert si(ode(*problem, result))["r"] == pytest.approx(value, rel=1e-5, abs=0)


def test_temperatures_speeds_and_a_falling_range(ode):
    seconds = "unit: min, from: 0, to: 10"
    cooling = ["diff(u, t) == -(u - 20 degC) / 5 min"], "u: {unit: degC, start: 100}"
    assert si(ode(*cooling, "u(5 min)", seconds, "degC"))["r"] == pytest.approx(
        293.15 + 80 / math.e
    )
    run_up = ["diff(n, t) == 2 rad/s^2"], "n: {unit: rpm, start: 60}"
    assert si(ode(*run_up, "n(1 s)", seconds, "rpm"))["r"] == pytest.approx(math.tau + 2)
    back = ode(["diff(x, t) == x"], "x: {start: 1}", "x(0)", "from: 2, to: 0")
    assert si(back)["r"] == pytest.approx(math.exp(-2))


def test_the_page_has_the_equations_the_start_and_a_table(ode):
    page = text(ode(*SPRING, "x(1)"))
    assert all(part in page for part in ("dx(t)/dt = v(t)", "v(0) = 2", "3 −0.279 1.92"))


@pytest.mark.parametrize(
    ("problem", "result", "said"),
    [
        (SPRING, "x(10.1)", "t = 10.1 lies outside the range"),
        ((["diff(x, t) == x^2"], "x: {start: 1}"), "x(0.5)", "near t = 1"),
    ],
)
def test_what_has_no_value_is_refused(ode, problem, result, said):
    assert said in refusal(si, ode(*problem, result))


@pytest.mark.parametrize(
    ("equation", "unknown", "said"),
    [
        ("diff(diff(x, t), t) == -x", "start: 1", "only the first derivative"),
        ("diff(x, t)^2 == x", "start: 1", "not linear in the derivatives"),
        ("x == t", "start: 1", "no equation holds diff(x, t)"),
        ("diff(x, t) == x(t - 1)", "start: 1", "only at the current t"),
        ("diff(x, t) == 1", "unit: m, start: 1", "differ in dimension"),
        ("diff(x, t) == 1", "", "'start' is missing"),
    ],
)
def test_a_faulty_problem_is_refused_at_load(ode, equation, unknown, said):
    assert said in refusal(ode, [equation], f"x: {{{unknown}}}", "a")
