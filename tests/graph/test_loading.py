import pytest

from tests.solutions import refusal, si, text

LEVER = """
given: {F: {unit: H, default: 200}, l: {unit: m, default: 2}}
steps: {M: {formula: (F + 50 H) * l, unit: Н*м}}
"""
COILS = """
given: {L_1: {unit: H, default: 2}, omega: {unit: rad/s, default: 10}}
steps: {L: {formula: 2 * L_1, unit: H}%s}
"""


@pytest.mark.parametrize("title", ["Рычаг", "A lever"])
def test_a_latin_h_that_can_only_be_a_newton_still_loads_with_a_warning(load, title):
    lever = load(LEVER, title=title)
    assert si(lever)["M"] == 500
    (warning,) = lever.solve().to_dict()["warnings"]
    assert "'H'" in warning and "'Н'" in warning


def test_a_latin_h_is_a_henry_wherever_that_makes_sense_and_a_newton_does_not(load):
    coil = load(COILS % ", X: {formula: omega * L, unit: Ом}")
    assert "L₁ = 2 Гн" in text(coil) and coil.solve().to_dict()["warnings"] == []
    assert load(COILS % "", title="Coils").solve().to_dict()["warnings"] == []


def test_a_spec_that_fits_neither_reading_is_refused(load):
    assert "error" in refusal(load, LEVER.replace("Н*м", "Па"))


def test_a_thousands_comma_typed_over_an_english_spec_is_warned_of(load):
    spec = load(
        "given: {E: {unit: ksi, default: 1}}\nsteps: {y: {formula: E, unit: ksi}}", title="E"
    )
    assert "read as 29" in spec.solve(inputs={"E": "29,000"}).to_dict()["warnings"][0]


@pytest.mark.parametrize("name", ["B", "B_gear", "H"])
def test_a_name_in_a_bound_formula_is_no_look_alike(load, write, name):
    write("given: {x: {default: 1}}\nsteps: {y: {formula: x}}", name="inner.yaml")
    outer = (
        f"given: {{{name}: {{default: 2}}}}\nsteps: {{a: {{use: inner, with: {{x: 3 * {name}}}}}}}"
    )
    assert load(outer).solve().to_dict()["warnings"] == []
