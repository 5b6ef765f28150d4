import math

import pytest

from calcgraph.engine import Engine
from calcgraph.solve.solver import solve
from tests.solutions import refusal, si, text

MOTORS = """
tables:
  motors:
    table: |
      type | P, kW | price | eta, %
      M1   | 4     | 300   | 84
      M2   | 7.5   | 520   | -
      M3   | 5.5   | 560   | 86
      M4   | 11    | 480   | 88
series: {bores: {unit: mm, values: [50, 80, 100, 125, 150, 200]}}
include: [common/series]
given:
  P: {unit: kW, default: 5}
  least_type: {choices: motors, default: M3}
steps:
"""


@pytest.fixture
def steps(load):
    return lambda *lines: load(MOTORS + "".join(f"  {x}\n" for x in lines), title="A drive")


@pytest.mark.parametrize(
    ("keys", "taken"),
    [
        ("where: motor.P >= P", "M2"),
        ("where: motor.P >= P, from: M3", "M3"),
        ("where: motor.P >= P, from: least_type", "M3"),
        ("where: motor.P >= P, least: motor.price", "M4"),
        ("where: motor.P >= P, least: motor.P - P", "M3"),
        ("least: motor.price", "M1"),
        ("where: motor.P * motor.eta >= 4 kW", "M3"),
        ('where: motor != "M2" and motor.P >= P', "M3"),
    ],
)
def test_which_row_is_taken(steps, keys, taken):
    solution = steps(f"motor: {{pick: motors, {keys}}}").solve()
    assert solution.to_dict()["values"]["motor"]["si"] == taken
    assert solution.to_dict()["warnings"] == []
    assert f"We accept: {taken}" in solution.render()


@pytest.mark.parametrize(
    ("keys", "size"),
    [
        ("pick: bores, where: d > 90 mm", 0.1),
        ("pick: bores, from: 125, where: d > 90 mm", 0.125),
        ("pick: bores, from: 10.1, unit: cm, where: d > 0", 0.125),
        ("pick: Ra40, from: 8.7, where: d >= 101 mm", 0.105),
        ("pick: Ra40, from: 1 mm, least: abs(d - 43 mm)", 0.042),
    ],
)
def test_which_size_is_taken(steps, keys, size):
    assert si(steps(f"d: {{{keys}}}"))["d"] == pytest.approx(size, rel=1e-12)


def test_the_page_says_why_each_row_fails_and_then_works_the_accepted_one(steps):
    page = text(
        steps(
            "motor: {pick: motors, where: enough}",
            "load: {formula: P / motor.P}",
            "enough: {check: load <= 0.6}",
        )
    )
    order = ["load ≤ 0.6", "1.25 > 0.6", "0.667 > 0.6", "accept: M4 (P_motor = 11 kW", "5 kW/11 kW"]
    positions = [page.replace("(5 kW)", "5 kW").replace("(11 kW)", "11 kW").find(p) for p in order]
    assert min(positions) >= 0 and positions == sorted(positions)


def test_the_nearest_row_is_named_with_what_it_misses(steps):
    drive = steps(
        "motor: {pick: motors, where: ok}", "ok: {check: motor.price < 500 and motor.P > P}"
    )
    assert "nearest is M4, where motor.P = 11 kW ≤ P = 12 kW" in refusal(si, drive, P=12)


def test_a_size_that_breaks_the_arithmetic_is_not_passed_over_silently(steps):
    lines = ["d: {pick: bores, where: h > 1 mm}", "h: {formula: sqrt(d^2 - (90 mm)^2), unit: mm}"]
    solved = steps(*lines).solve().to_dict()
    assert solved["values"]["d"]["value"] == 100
    assert "50 mm is passed over" in solved["warnings"][0]
    lines[1] = lines[1].replace("unit:", "else: the bore is too narrow, unit:")
    assert steps(*lines).solve().to_dict()["warnings"] == []
    assert "the bore is too narrow" in text(steps(*lines))


@pytest.mark.parametrize("order", [1, -1])
def test_an_iteration_inside_a_pick_in_either_order(steps, order):
    lines = [
        "d: {pick: bores, where: h <= 10 m}",
        "v: {formula: 0.02 m^3/s / (pi * d^2 / 4), unit: m/s}",
        "f: {iterate: g, start: 0.05, until: abs(g - f) < 1e-9}",
        "g: {formula: 1 / (2 * lg(0.1 mm / (3.7 * d) + 2.51 mm^2/s / (v * d * sqrt(f))))^2}",
        "h: {formula: f * 400 m / d * v^2 / 19.62 m/s^2, unit: m}",
    ]
    pipe = steps(*lines[::order])
    assert [si(pipe)[n] for n in "dfh"] == pytest.approx([0.125, 0.02019219, 8.747311], rel=1e-6)
    assert text(pipe).index("d = 125 mm") < text(pipe).index("Successive approximations")


def test_a_pick_inside_a_pick(steps):
    values = si(
        steps(
            "motor: {pick: motors, where: d >= 125 mm}",
            "d: {pick: bores, where: d >= motor.P * 14 mm/kW and d < 140 mm}",
        )
    )
    assert (values["motor"], values["d"]) == ("M2", 0.125)


def test_a_column_of_a_chosen_row_and_of_a_used_pick(steps, write):
    write(MOTORS + "  motor: {pick: motors, where: motor.P >= P}\n", name="drive.yaml")
    values = si(
        steps(
            "first: {use: drive, with: {P: 9}, results: [motor]}",
            "total: {formula: motor.P + first.motor.P + least_type.P, unit: kW}",
        )
    )
    assert values["total"] == 27_500


def test_what_depends_on_a_pick_follows_another_one(write):
    body = MOTORS + "  motor: {pick: motors, where: load < 1}\n  load: {formula: P / motor.P}\n"
    plan = Engine.load(write(body)).plan
    assert math.isclose(solve(plan, overrides={"motor": "M4"}).values["load"], 5 / 11)
    assert plan.spec.find == ("motor",)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("x: {pick: motors, where: x.P >= 5 m}", "differ in dimension"),
        ("x: {pick: motors, where: x.power >= P}", "has no column 'power'"),
        ("x: {pick: motor, where: P > 0}", "did you mean 'motors'"),
        ("x: {pick: motors}", "'where' is missing"),
        ("x: {pick: motors, from: M9, where: x.P > P}", "has no row 'M9'"),
        ("x: {pick: Ra40, where: x > 5 mm}", "no first size"),
        ("x: {pick: bores, where: x > 5 mm, unit: kN}", "another kind"),
        ("x: {pick: bores, from: y}\n  y: {formula: 2 * x, unit: mm}", "cycle"),
    ],
)
def test_a_faulty_pick_is_refused_at_load(steps, line, said):
    assert said in refusal(steps, line)


def test_the_working_behind_a_used_step_in_the_condition_is_printed(write, load):
    write(
        """
        given: {d: {default: 1}}
        steps:
          A: {text: Площадь, formula: d^2}
          s: {text: Напряжение, formula: 100 / A}
        """,
        name="rod.yaml",
    )
    sizes = """
    series: {S: {values: [1, 2, 4, 8]}}
    given: {most: {default: 10}}
    steps:
      d: {pick: S, where: rod.s <= most}
      rod: {use: rod, with: {d: d}, take: needed}
    """
    assert "A = d² = 4² = 16" in " ".join(load(sizes).solve().render().split())
