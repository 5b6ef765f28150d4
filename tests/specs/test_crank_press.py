from functools import cache
from math import pi, radians, sin, sqrt

import pytest

import calcgraph

VARIANTS = ["2", "6", "22"]
# Each assignment's chapter in the project, and the values that the two must share.
CHAPTERS = {
    "shaft-sizing": {"d_0": "d_0", "l_k": "l_k"},
    "kinematics": {"stroke": "stroke", "lam": "lam"},
    "stroke-adjustment": {"stroke_max": "stroke"},
    "main-shaft": {"P_shaft_nom": "P_shaft_nom"},
    "gear-drive": {"M_gear": "M_gear", "M_nom": "M_nom"},
    "clutch": {"M_clutch": "M_clutch", "K_wear": "clutch.K_wear"},
    "brake": {"q_brake": "brake.q_brake"},
    "energy-and-flywheel": {"N_rated": "N_rated", "J_flywheel": "J_flywheel"},
    "drive-layout": {"z_wheel": "z_wheel"},
    "counterbalance": {"D_cyl": "D_cyl"},
    "connecting-rod": {"sigma_rod": "sigma_rod", "tau_thread": "rod.tau_thread"},
    "rod-bolts-and-pin": {"sigma_bolt": "pin.sigma_bolt", "sigma_pin": "sigma_pin"},
    "slide": {"p_max": "p_max"},
    "overload-protection": {"h_cup": "cup.h_cup"},
    "pinion-shaft": {"d_seat": "pinion.d_seat", "C_required": "pinion.C_required"},
    "drive-shaft": {"R_left": "pinion.R_left", "d_shaft": "pinion.d_seat"},
    "open-frame": {"sigma_tens": "sigma_tens"},
    "foundation": {"p_soil": "p_soil", "d1_min": "base.d1_min"},
}


@cache
def assignment(name):
    return calcgraph.load(f"crank-press/{name}")


@cache
def solved(name, variant, form="si"):
    values = assignment(name).solve(variant=variant).to_dict()["values"]
    return {key: value[form] for key, value in values.items()}


def sheet(name, variant):
    return " ".join(assignment(name).solve(variant=variant).render(task=True).split())


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_variant_is_one_press_throughout(name):
    for variant in VARIANTS:
        part, project = solved(name, variant), solved("press-design", variant)
        for here, there in CHAPTERS[name].items():
            # The tables of the separate assignments hold rounded sizes.
            assert part[here] == pytest.approx(project[there], rel=0.02), (variant, here)


def test_a_heavier_press_takes_the_next_sizes():
    solution = assignment("press-design").solve(variant="1", inputs={"P_nom": "1600 kN"})
    values = {key: value["value"] for key, value in solution.to_dict()["values"].items()}
    assert values["gear.module"] == pytest.approx(14)
    assert values["clutch.R_clutch"] == pytest.approx(330)
    assert (values["screw"], values["N_rated"]) == ("S180×18", pytest.approx(18.5))
    assert values["ok_design"] is True


def test_the_gear_sheet_leads_to_the_key():
    assert "сталь по стали 670" in sheet("gear-drive", "6")
    # Newtons and millimetres, from the data on the sheet.
    arm = 50 * (sin(radians(20)) + 0.05 * sin(radians(40))) + 0.06 * (1.1 * 75 + 0.1 * 51 + 55)
    plastic = (1000 / 670) ** 2 * 90**2 * 10**2 * 110 / (1.3 * 1.1 * 1.1 * (90 / 20 + 1))
    bending = 0.144 * 10**2 * 90 * 110 * 220 / (0.34 * 1.1 * 1.1 * 0.8 * 1.2 * 1.5 * 2)
    key = solved("gear-drive", "6", "value")
    worked = [630e3 * arm, plastic, bending, min(plastic, bending)]
    names = ["M_wheel", "M_plastic", "M_tooth", "M_gear"]
    assert [key[name] * 1e6 for name in names] == pytest.approx(worked)


def test_the_tie_rod_sheet_leads_to_the_key():
    assert "Подставляем P_н в кН" in sheet("tie-rod-frame", "1")
    preload, lengths, areas = 1.3e6, [300, 1100, 300], [600e2, 380e2, 520e2]
    posts = sum(length / area for length, area in zip(lengths, areas, strict=True)) / 2
    shortening = preload / 120e3 * (posts + 700 / 1800e2 + 600 / 2000e2)

    def turn(d):
        return 360 * (preload / (pi * d**2) * 3075 / 210e3 + shortening) / 6

    key = solved("tie-rod-frame", "1", "value")
    worked = [0.21 * sqrt(1000), preload / (2 * 380e2), turn(2.1 * sqrt(1000)), 67, 80, turn(67)]
    names = ["d_tie", "sigma_post", "angle_nut", "d_neck", "d_thread", "angle_final"]
    assert [key[name] for name in names] == pytest.approx(worked)


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_blade_beam_of_a_variant_is_an_angle(variant):
    values = solved("shears", variant)
    web, flange = (y + h / 2 for y, h in zip(values["y_beam"], values["h_beam"], strict=True))
    assert flange == pytest.approx(web)
