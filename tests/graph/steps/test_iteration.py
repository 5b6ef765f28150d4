import pytest

from tests.solutions import refusal, si, text


@pytest.fixture
def steps(load):
    def steps(*lines):
        body = "".join(f"  {line}\n" for line in lines)
        return load("given: {a: {default: 2}}\nsteps:\n" + body, title="A task")

    return steps


def test_the_result_is_the_current_value_of_the_first_round_that_passes(steps):
    heron = steps(
        "x: {iterate: y, start: 1, until: abs(y - x) < 0.01}", "y: {formula: (x + a/x) / 2}"
    )
    assert si(heron)["x"] == pytest.approx(17 / 12)
    assert si(heron)["y"] == pytest.approx(577 / 408)
    page = text(heron)
    assert page.count("(x + a/x)/2") == 1
    assert page.index("= 1.50") < page.index("Round") < page.index("We accept x = 1.42")


def test_a_bare_start_counts_in_the_unit_of_the_step(steps):
    line = "t: {iterate: (t + 80 degC) / 2, start: 20, until: t >= 70 degC, unit: degC}"
    assert si(steps(line))["t"] == pytest.approx(273.15 + 72.5)
    line = "b: {iterate: b + 5 deg, start: 10, until: sin(b) > 0.6, unit: deg}"
    assert si(steps(line))["b"] == pytest.approx(0.6981317)


def test_slow_convergence_is_accepted_and_its_table_is_short(steps):
    slow = steps("x: {iterate: 0.97 * x + 0.03 * a, start: 0, until: abs(x - a) < 1e-6}")
    assert si(slow)["x"] == pytest.approx(2, abs=1e-6)
    assert len(slow.solve().render().splitlines()) < 60


def test_iterations_nest(steps):
    nested = steps(
        "x: {iterate: y + 1, start: 2, until: abs(y + 1 - x) < 1e-9}",
        "y: {iterate: (y + x / y) / 2, start: 1, until: abs(y^2 - x) < 1e-12}",
    )
    assert si(nested)["x"] == pytest.approx((3 + 5**0.5) / 2)
    assert text(nested).count("Successive approximations") == 2


@pytest.mark.parametrize(
    ("following", "said"),
    [
        ("3 - x", "never settles (round 1: 1; round 2: 2; round 3: 1)"),
        ("-a * x", "diverges"),
        ("x^2 + a", "too large"),
        ("sqrt(x - 0.5) - a", "round 2: -1.29"),
        ("x + 1", "after 1000 rounds"),
    ],
)
def test_an_iteration_that_does_not_settle_shows_its_last_rounds(steps, following, said):
    assert said in refusal(si, steps(f"x: {{iterate: {following}, start: 1, until: x == 0.123}}"))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("iterate: x / 2, start: 1, until: a > 1", "does not depend on x"),
        ("iterate: x / 2, until: x < 1", "'start' is missing"),
        ("iterate: x * 2 m, start: 1, until: x > 9", "no unit is stated"),
        ("iterate: x / 2, start: 1, until: x", "a condition is expected"),
    ],
)
def test_a_faulty_iteration_is_refused_at_load(steps, keys, said):
    assert said in refusal(steps, f"x: {{{keys}}}")
