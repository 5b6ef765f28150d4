"""The joints and spindle sheets, worked by a student's method, apart from the engine."""

import json
from math import pi, radians, sqrt, tan

import pytest
from numpy import interp

import calcgraph
from tests.verify.commands import cli

KGF = 9.80665
RA40 = [
    *(1, 1.05, 1.1, 1.15, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.1, 2.2, 2.4, 2.5),
    *(2.6, 2.8, 3, 3.2, 3.4, 3.6, 3.8, 4, 4.2, 4.5, 4.8, 5, 5.3, 5.6, 6, 6.3, 6.7, 7.1, 7.5),
    *(8, 8.5, 9, 9.5),
]  # fmt: skip
YIELD = {
    **{"St3": 230, "St4": 240, "St5": 280, "20": 220, "35": 270, "45": 320},
    **{"20KhN": 600, "40N": 400, "40Kh": 800, "40KhN": 750},
}


def up(size):
    return min(s * 10**k for s in RA40 for k in range(-1, 4) if s * 10**k >= size * (1 - 1e-9))


def keys(assignment, variants=None):
    loaded = calcgraph.load(assignment)
    for variant in variants or loaded.variants:
        solved = loaded.solve(variant).to_dict()
        assert solved["warnings"] == []
        yield {name: each["value"] for name, each in solved["values"].items()}


def test_bolts():
    for key in keys("joints/bolt-head"):
        force, allowed = key["F"] * 1e3, YIELD[key["material"]] / key["n_safety"]
        shank = sqrt(4 * force / (pi * allowed))
        height = force / (pi * shank * 0.6 * allowed)
        head = sqrt(up(shank) ** 2 + 4 * force / (pi * 2 * allowed))
        found = [key["d_shank"], key["h_head"], key["d_head_safe"]]
        assert found == pytest.approx([up(shank), up(height), up(head)])


def test_rivets():
    for key in keys("joints/rivet-assignment", ["3280", "0050", "0060", "3457", "9991"]):
        force, strength = key["F"] * 1e3, YIELD[key["material"]]
        rivets, holes = (3, 3) if key["scheme"] == "17.1" else (2, 1)
        allowed = strength / key["n_safety"]
        d = sqrt(4 * force / (pi * rivets * 0.3 * strength))
        t = force / (rivets * d * 0.9 * strength)
        b = max(holes * d + force / (t * allowed), holes * up(d) + force / (up(t) * allowed))
        a = force / (2 * t * 0.3 * strength)
        found = [key[name] for name in ("d", "t", "b_safe", "a")]
        assert found == pytest.approx([up(d), up(t), up(b), up(a)])
        assert key["ok_tension_safe"]


@pytest.mark.parametrize(("width", "score"), [(32, 4), (30, 4), (28, 3), (36, 3)])
def test_marking_accepts_the_safe_width_and_the_manuals(tmp_path, width, score):
    answers = tmp_path / "answers.csv"
    answers.write_text(f"ФИО;Вариант;d;t;b_safe;a\nСтудент 1;3280;3,6;0,9;{width};16\n", "utf-8")
    done = cli("grade", "joints/rivet-assignment", answers, "--format", "json")
    assert json.loads(done.out)["students"][0]["score"] == score


def test_preloaded_supports():
    for key in keys("spindle-bearings/support-stiffness"):
        load, d = key["P"], key["d_bore"]
        approach = 0.4e-3 / d * load
        factor = interp(
            key["clearance"] / approach,
            [-1, -0.8, -0.6, -0.4, -0.2, 0],
            [0.5, 0.542, 0.633, 0.748, 0.873, 1],
        )
        seats = 4 * load * key["K2"] / (pi * d * key["width"]) * (1 + d / key["D_outer"])
        assert key["j_support"] == pytest.approx(load * KGF / 1e3 / (factor * approach + seats))


def test_the_life_of_tapered_bearings():
    tapered = [k for k in keys("spindle-bearings/bearing-life") if k["designation"][0] == "7"]
    assert tapered
    for key in tapered:
        slope = tan(radians(key["contact_angle"]))
        assert key["F_a"] / key["F_r"] > 1.5 * slope
        load = (0.4 * key["F_r"] + 0.4 / slope * key["F_a"]) * key["K_safety"]
        assert key["L_h"] == pytest.approx(1e6 * (key["C"] / load) ** (10 / 3) / (60 * key["n"]))


def test_runout_follows_the_class():
    tolerances = {
        5: [(80, 5), (120, 6), (150, 8)],
        4: [(80, 4), (120, 5), (150, 6)],
        2: [(150, 2.5)],
    }
    machines = {"N": (0, 8), "P": (1, 6), "V": (2, 5), "A": (4, 4), "S": (4, 3)}

    def support(grade, bore, count):
        return next(runout for top, runout in tolerances[grade] if bore <= top) / sqrt(count)

    for key in keys("spindle-bearings/runout"):
        first, limit = machines[key["machine_class"]]
        for classes in [(5, 5), (4, 5), (4, 4), (2, 4), (2, 2)][first:]:
            front = support(classes[0], key["d_bore"], key["m_front"])
            rear = support(classes[1], key["d_rear"], key["m_rear"])
            nose = front + key["a_nose"] / key["l_span"] * (front + rear)
            if nose <= limit:
                break
        assert key["chosen"] == "{}{}".format(*classes)
        assert key["runout_nose"] == pytest.approx(nose)
