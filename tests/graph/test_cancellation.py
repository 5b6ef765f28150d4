import random

import pytest

from calcgraph.engine import Engine


@pytest.fixture
def solver(tmp_path):
    def load(body):
        path = tmp_path / "spec.yaml"
        path.write_text("format: 1\ntitle: Sums\n" + body)
        engine = Engine.load(path)
        return lambda **given: engine.solve(None, given).values

    return load


def test_deviations_from_a_mean_sum_to_zero(solver):
    solve = solver("""
given: {d: {unit: mm, default: [1, 2]}}
steps:
  d_m: {formula: mean(d), unit: mm}
  dev: {formula: d - d_m, unit: mm}
  share: {formula: 100 * dev / d_m}
  total: {formula: sum(dev), unit: mm}
  at_once: {formula: sum(d - mean(d)), unit: mm}
  middle: {formula: mean(share)}
  last: {formula: "running_sum(dev)[-1]", unit: mm}
  ok: {check: sum(dev) == 0}
""")
    draw = random.Random(1)
    for _ in range(60):
        base = draw.choice([14.8, 1000, 25000])
        values = solve(
            d=[round(base + draw.uniform(0, 0.05), 3) for _ in range(draw.randint(3, 30))]
        )
        assert [values[name] for name in ("total", "at_once", "middle", "last")] == [0] * 4
        assert values["ok"]


def test_steps_that_are_equal_but_for_rounding_differ_by_zero(solver):
    solve = solver("""
given: {x: {default: 1000.7}, y: {default: 1000.4}, gap: {default: 0}}
steps:
  a: {formula: x^2 - y^2}
  b: {formula: (x - y) * (x + y) + gap}
  c: {formula: b - a}
  e: {formula: sqrt(a) - 2 * sqrt(b) + sqrt(a)}
""")
    for y in (1000.4, 1000.69, 1000.699):
        assert (solve(y=y)["c"], solve(y=y)["e"]) == (0, 0)
        assert solve(y=y, gap=1e-7)["c"] == pytest.approx(1e-7, rel=0.01)


def test_the_moment_at_a_support_is_zero(solver):
    solve = solver("""
given: {A: {default: 12000.1}, B: {default: 12000.7}, C: {default: 12000.3}, F: {default: 7}}
steps:
  R: {formula: F * (B - C) / (B - A)}
  M(z): {args: {z: ""}, formula: R * (z - A) - F * (z - C)}
  M_B: {formula: R * 0.6 - F * 0.4}
  by_function: {formula: M(B)}
""")
    assert (solve()["M_B"], solve()["by_function"]) == (0, 0)


def test_a_small_true_difference_survives(solver):
    solve = solver("""
given: {x: {default: 1}, tiny: {default: 1e-12}}
steps: {a: {formula: x + tiny}, b: {formula: a - x}}
""")
    assert solve()["b"] == pytest.approx(1e-12, rel=1e-3)
