"""A student who has only the task sheet and the manual reaches the key."""

from functools import cache
from math import ceil, log, pi, sqrt

import pytest

import calcgraph


@cache
def loaded(name):
    return calcgraph.load(f"rolling-mill/{name}")


def solved(name, variant, **inputs):
    solution = loaded(name).solve(variant, inputs)
    return solution, {key: value["value"] for key, value in solution.to_dict()["values"].items()}


def test_the_cup_of_variant_9_gets_a_thicker_membrane():
    force, pivot, bore, thickness = 5.6, 0.14, 0.2, 0.065
    n_bend = 450 / (0.43 * force / thickness**2 * log(bore / pivot))
    n_shear = 0.7 * 450 / (force / (pi * pivot * thickness))
    _, key = solved("breaker-cup", "9")
    assert (key["n_bend"], key["n_shear"]) == pytest.approx((n_bend, n_shear))
    assert key["s_final"] == pytest.approx(ceil(65 * max(sqrt(2 / n_bend), 2 / n_shear)))


def test_the_pass_of_variant_3_7_gets_a_larger_motor():
    h0, h1, width, mu, radius = 0.12, 0.1, 1.524, 0.7, 0.9
    draft = h0 - h1
    arc, strain = sqrt(radius * draft), draft / h0
    shape = arc / ((h0 + h1) / 2)
    n_width = (1 + (3 * width - arc) / (6 * width) * mu * shape) / (1 + mu * shape / 2)
    force = 1.15 * n_width * (1 + 0.5 * shape / 2) * 88.69e3 * 0.87 * 0.925**2 * width * arc
    m = 0.58 * shape
    torque = 2 * force * arc * (1 - strain * (1 + m) / (2 + m)) / (2 - strain)
    static = (torque + force * 1.2 * 0.0035) / 0.99
    dynamic = 80 * pi / 30 * (16 + 2100 * 1.8**2) / 4 / 1000
    speed, empty, ramp = pi * 50 / 30 * radius, 0.667 * 50 / 80, 0.333 * 50 / 80
    steady = (2100 / (2780 * h1 * width) - 1.667 * speed * ramp) / speed
    times = [empty, ramp, steady, ramp, empty, 20 / 20 + 20 / 25]
    torques = [20 + dynamic, static + dynamic, static, static - dynamic, 20 - dynamic, 20]
    rms = sqrt(sum(each**2 * time for each, time in zip(torques, times, strict=True)) / sum(times))
    _, key = solved("rolling-load", "3.7")
    answers = [key[name] for name in ("P", "M_roll", "t_cycle", "M_rms", "M_motor")]
    assert answers == pytest.approx([force, torque, sum(times), rms, 1600])


@pytest.mark.parametrize("variant", range(1, 12))
def test_the_enlarged_grooved_roll_passes(variant):
    _, key = solved("grooved-roll", str(variant))
    sizes = {"D_groove": "D_final", "d_neck": "d_neck_final", "d_tail": "d_tail_final"}
    _, again = solved("grooved-roll", str(variant), **{k: key[final] for k, final in sizes.items()})
    assert again["strength_ok"] and again["fatigue_ok"]
    assert again["d_tail"] <= again["d_neck"] < min(again["D_groove"])


def test_only_the_lecturer_reads_of_the_housings_full_span():
    solution, _ = solved("closed-housing", "4")
    assert "7,26" not in solution.render()
    assert "7,26" in solution.render(teacher=True)


@pytest.mark.parametrize("name", ["pass-geometry", "rolling-load"])
def test_a_solution_does_not_list_the_other_passes(name):
    solution, _ = solved(name, "3.6")
    assert not [line for line in solution.render().splitlines() if line.split()[:1] == ["3.5"]]
