import pytest

from calcgraph.verify.testing.runner import SpecTests
from tests.verify.commands import cli, replayed

SPEC = """
given:
  x: {unit: mm, default: 20, range: 10 .. 90}
  share: {unit: "%", default: 5, range: 1 .. 50}
  t: {unit: degC, default: 20, range: -30 .. 80}
  k: {default: 3}
  z: {default: 2, range: 1 .. 9, integer: true}
  side: {choices: [near, far]}
  F: {unit: kN, default: [1, 2], range: 1 .. 5, length: 1 .. 5}
  a: {unit: m, default: [1, 1], range: 0.5 .. 2, length: F}
require: [{that: x < 80 mm, else: слишком длинно}]
variants: {table: "variant | k\\n1 | 4\\n2 | 5"}
steps:
  y: {formula: k * x, unit: mm}
  M: {formula: sum(F * a), unit: kN*m}
  extra: {formula: y * share * z, unit: mm, when: side == "far"}
  s(q): {formula: k * q^2}
"""
TWIN = """
given:
  x: {unit: m, default: 1}
  gap: {unit: mm, default: 0}
  k: {default: 3}
  side: {choices: [far, near]}
steps: {y: {formula: x * k + gap, unit: m}}
"""


@pytest.fixture
def run(write, monkeypatch):
    for stage in ("drawn_data", "built_in"):
        monkeypatch.setattr(SpecTests, stage, lambda self: ())

    def run(invariant):
        write(TWIN, "twin.yaml")
        path = write(SPEC + f"invariants: [{{name: свойство, {invariant}}}]")
        return cli("test", path)

    return run


@pytest.mark.parametrize(
    "invariant",
    [
        "holds: x < 80 mm and k == 3 and z == floor(z) and count(a) == count(F)",
        "holds: F * a <= M",
        "holds: extra > 0",
        "holds: y > 150 mm, when: x > 50 mm",
        "holds: y == 7 * x, set: {k: 7}",
        "holds: x <= 5 mm, ranges: {x: 1 .. 5}",
        "holds: x == 20 mm and k > 5, over: defaults, ranges: {k: 6 .. 7}",
        "holds: k > 3 and x == 20 mm, over: variants",
        "holds: y == 3.001 * x, tolerance: 1e-3",
        "holds: new(y) == 2 * y and new(M) == 3 * M, change: {x: 2 * x, F: 3 * F}",
        "holds: new(s(2)) == 2 * s(2), change: {k: 2 * k}",
        "holds: new(extra) > 0, change: {side: far}",
        "holds: other(y) == y, other: {use: twin, same: all}",
        "holds: other(y) == y + 5 mm, other: {use: twin, same: [x], with: {gap: 5, side: near}}",
    ],
)
def test_a_true_invariant_passes(run, invariant):
    assert run(invariant)[::2] == (0, "")


@pytest.mark.parametrize(
    ("invariant", "shows_it"),
    [
        ("holds: count(F) < 4", lambda v: len(v["F"]) == len(v["a"]) >= 4),
        ("holds: all(a < 1.9 m)", lambda v: max(v["a"]) >= 1.9),
        ('holds: side == "near"', lambda v: v["side"] == "far"),
        ("holds: share < 40 %", lambda v: v["share"] >= 0.4 and v["x"] == 0.02),
        ("holds: t > -10 degC", lambda v: v["t"] <= 263.15),
        ("holds: z != 9", lambda v: v["z"] == 9),
        ("holds: k < 5, over: variants", lambda v: v["k"] == 5),
        ("holds: y < 1 m, over: variants, ranges: {k: 3 .. 90}", lambda v: v["y"] >= 1),
        ("holds: y == 3.001 * x", lambda v: v["x"] == 0.02),
        (
            "holds: new(y) < 200 mm, change: {x: x / 0.7}",
            lambda v, new: new["y"] >= 0.2 > v["y"] / 2,
        ),
        (
            "holds: other(y) == y, other: {use: twin, with: {x: x, gap: x / 7}}",
            lambda v, other: other["y"] == pytest.approx(v["y"] + v["x"] / 7),
        ),
    ],
)
def test_a_false_invariant_prints_lines_that_reproduce_it(run, invariant, shows_it):
    done = run(invariant)
    assert done.status == 1
    assert "it is false that" in done.err
    assert shows_it(*replayed(done.err))
    commands = [line for line in done.err.splitlines() if "calcgraph solve" in line]
    assert set("%°'\\$").isdisjoint("".join(commands))


@pytest.mark.parametrize(
    ("invariant", "reason"),
    [
        ("holds: y > 0, when: x > 85 mm", "its `when` is false"),
        ("holds: y > 0, when: x == 20 mm and t == 20 degC and z == 2", "1 of"),
        ("holds: new(y) > y, change: {x: 10 * x}", "слишком длинно"),
        ("holds: extra > 0, set: {side: near}", "leaves the step extra out"),
        ("holds: y > 0, when: k > 9, over: variants", "0 of 2"),
    ],
)
def test_an_invariant_that_almost_no_draw_reaches_is_vacuous(run, invariant, reason):
    done = run(invariant)
    assert done.status == 1
    assert "is vacuous" in done.err
    assert reason in done.err


@pytest.mark.parametrize(
    ("invariant", "said"),
    [
        ("holds: new(M) > 0, change: {F: 2 kN}", "F takes a list"),
        ("holds: y > 0, ranges: {z: 0.2 .. 0.4}", "nothing can be drawn for z"),
        ('holds: "new(diff(y, x)) == 0", change: {k: 2}', "make the derivative a step"),
    ],
)
def test_an_invariant_that_would_test_something_else_is_an_error(run, invariant, said):
    done = run(invariant)
    assert done.status == 2
    assert said in done.err


def test_a_costly_invariant_takes_fewer_draws_and_respects_later_requirements(write):
    path = write("""
        given: {x: {default: 2, range: 1 .. 9}}
        require: [{that: late < 10}]
        steps:
          y: {formula: "sum(x * points(0, 1, 9000)^2 + sort(points(0, 1, 9000)))"}
          late: {formula: 2 * x}
        invariants: [{name: свойство, holds: y > 0 and x < 5}]
    """)
    done = cli("test", path)
    assert done[::2] == (0, "")
    assert int(done.out.partition(" draws")[0].split()[-1]) < 60
