import math

import pytest

from tests.solutions import refusal, si, text


@pytest.fixture
def system(load):
    def system(equations, unknowns):
        step = f"s: {{equations: [{equations}], unknowns: {{{unknowns}}}}}"
        return load(f"given: {{a: {{default: 2}}}}\nsteps:\n  {step}\n", title="A system")

    return system


@pytest.mark.parametrize(
    ("equations", "unknowns", "solution"),
    [
        ("x^2 + y^2 == 25, x * y == 12", "x: {start: 5}, y: {start: 1}", (4, 3)),
        ("x^2 + y^2 == 25, x * y == 12", "x: {start: -1}, y: {start: -5}", (-3, -4)),
        ("x^2 == 4, y^3 == 27", "x: {start: 0}, y: {start: 0}", (2, 3)),
        ("sin(x) == y, x * y + x == 0", "x: {start: 0.3}, y: {start: 0.1}", (0, 0)),
        (
            "sqrt(x) == 0.1, ln(y) == -9 * x",
            "x: {start: 50}, y: {start: 70}",
            (0.01, math.exp(-0.09)),
        ),
        ("x * y == 1e3, x / y == 1e-15", "x: {start: 3e-6}, y: {start: 2e8}", (1e-6, 1e9)),
        ("(x - 1)^2 == 0, y == a * x", "x: {start: 3}, y: {start: 1}", (1, 2)),
        (
            "x * cos(y) == 3 kN, x * sin(y) == 3 kN",
            "x: {unit: kN, start: 1}, y: {unit: deg, start: 30}",
            (3000 * 2**0.5, math.pi / 4),
        ),
    ],
)
def test_the_solution_near_the_start(system, equations, unknowns, solution):
    values = si(system(equations, unknowns))
    assert (values["x"], values["y"]) == pytest.approx(solution, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    "equation",
    ["x^2 + 1e-6 == 0", "exp(-x) == 0", "1 / x == 0", "1 + exp(-x) == 1", "x + sign(x - 2) == 2.5"],
)
def test_a_point_that_is_no_solution_is_never_accepted(system, equation):
    unsolvable = system(f"{equation}, y == a * x", "x: {start: 1}, y: {start: 1}")
    assert "no solution of the system" in refusal(si, unsolvable)


def test_equations_that_repeat_each_other_are_warned_of(system):
    repeated = system("x * y == 6, a * x * y == 12", "x: {start: 1}, y: {start: 1}")
    assert "hardly fix the unknowns" in repeated.solve().to_dict()["warnings"][0]


def test_the_page_shows_the_equations_satisfied(system):
    page = text(system("x^2 + y^2 == 25, x * y == 12", "x: {start: 5}, y: {start: 1}"))
    assert "x² + y² = 4.00² + 3.00² = 25.0 x·y = 4.00·3.00 = 12.0" in page


def test_every_unknown_of_a_nonlinear_system_needs_a_start(system):
    assert "y has no `start`" in refusal(system, "x * y == 6, x == a", "x: {start: 1}, y: {}")
    assert "`start`" in refusal(system, "x * y == 6, x == a", "x: {}, y: {}")
