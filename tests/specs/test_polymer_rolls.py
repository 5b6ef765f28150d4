from functools import cache

import pytest

import calcgraph
from calcgraph.engine import Engine
from calcgraph.solve.data import complete_data

VARIANTS = [str(number) for number in range(1, 31)]
MILL = "R L h0 U f K n"
PROCESS = {
    "similarity-scale-up": "f rho",
    "plastic-nip": "R L",
    "newtonian-nip": "R L h0 U",
    "power-law-nip": "R L h0 U K n",
    "friction-nip": MILL,
    "viscoelastic-nip": "R h0 U f",
    "nonisothermal-nip": "R L h0 U K n rho c_mat",
    "continuous-milling": MILL,
    "continuous-design": "R L U f K n",
    "continuous-mill": "U f K n rho",
    "separating-force": "R L h0 U f n",
    "dissipation-power": "R L h0 U f n",
    "output": "L f rho k_load t_cycle k_use",
    "heat-balance": "L c_mat T_mat",
    "roll-sizing": "rho k_load t_cycle k_use",
    "calender-gaps": "R K n",
}


@cache
def load(name):
    return calcgraph.load(f"polymer-rolls/{name}")


@cache
def spec(name):
    return Engine.load(f"polymer-rolls/{name}").spec


def given(name, variant, key):
    datum = complete_data(spec(name), variant, {})[key]
    return [item.si for item in datum] if isinstance(datum, tuple) else datum.si


def solved(name, variant):
    values = load(name).solve(variant).to_dict()["values"]
    return {key: value["si"] for key, value in values.items()}


@pytest.mark.parametrize("name", PROCESS)
def test_a_process_variant_is_one_mill(name):
    for variant in VARIANTS:
        for key in PROCESS[name].split():
            assert given(name, variant, key) == pytest.approx(given("batch-mill", variant, key))


def test_sizing_chooses_the_mill_of_the_variant():
    for variant in VARIANTS:
        assert solved("roll-sizing", variant)["G_mill"] == pytest.approx(
            solved("batch-mill", variant)["G_mat"]
        )


@pytest.mark.parametrize(
    ("frame", "key", "roll"),
    [
        ("mill-frame", "P", "mill-roll"),
        ("lab-mill-frame", "P", "mill-roll"),
        ("calender-frame", "P_h", "calender-roll"),
    ],
)
def test_a_frame_bears_half_the_force_on_its_roll(frame, key, roll):
    for variant in VARIANTS:
        assert 2 * given(frame, variant, key) == pytest.approx(given(roll, variant, "P_roll"))


def test_the_stepped_roll_is_the_roll_of_the_mill():
    for variant in VARIANTS:
        sizes = [given("mill-roll", variant, key) for key in ("D_end", "D_neck", "D_barrel")]
        assert given("stepped-roll", variant, "D_step")[:3] == pytest.approx(sizes)


@pytest.mark.parametrize(
    ("name", "parts"),
    [("lab-mill-frame", ("post", "base", "trav")), ("calender-frame", ("post", "beam"))],
)
def test_the_adopted_sections_pass_when_given_as_data(name, parts):
    enlarged = 0
    for variant in VARIANTS:
        first = solved(name, variant)
        if first["strength_ok"] and first["stiffness_ok"]:
            assert first["H_post_new"] == pytest.approx(first["H_post"])
            continue
        enlarged += 1
        depths = {f"H_{part}": f"{first[f'H_{part}_new']} m" for part in parts}
        again = load(name).solve(variant, depths).to_dict()["values"]
        assert again["strength_ok"]["si"] and again["stiffness_ok"]["si"]
    assert enlarged
