import math

import pytest

from tests.solutions import refusal, si


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("2 ‰", "", 0.002),
        ("0.5 in + 1 ft", "mm", 0.3175),
        ("2 lbf/in", "N/m", 350.2536705),
        ("1 kip-ft", "N*m", 1355.817948),
        ("4.19 kJ/(kg*K) * 2 kg", "J/K", 8380),
        ("12e-6 1/K", "1/K", 12e-6),
        ("760 мм рт. ст.", "Pa", 101325.0144),
        ("2 л.с. + 1 кВт", "W", 2470.9975),
        ("2 кН м + 1 кН⋅м + 1 кН.м", "N*m", 4000),
        ("10 mH * 100 rad/s + 5 Ω", "ohm", 6),
        ("-40 °F", "degC", 233.15),
        ("20 ℃", "K", 293.15),
        ("sin(20°30′) + sin(20°30') + sin(9° 30' 0\")", "", 0.8654624),
        ("30′", "deg", math.pi / 360),
        ("4 [мм^0,5]", "m^0.5", 4 * 1e-3**0.5),
        ("1 furlong", "m", 201.1684023),
        ("7 – 2 — 1 ⋅ 4 ÷ 2 + 1e−1", "", 3.1),
    ],
)
def test_a_formula_takes_any_unit_and_the_signs_of_word(formula, text, unit, value):
    assert si(formula(text, unit))["y"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 m*a", 6),
        ("6 m/c", 2),
        ("2 m*d²", 18),
        ("2 m*F/T", 2),
        ("9 m/(h*s)", 1),
        ("2 m*pi", math.tau),
        ("2 m×h", 6),
        ("2 m*min(a, 5)", 6),
        ("2 m*sqrt(4)", 4),
    ],
)
def test_a_name_after_a_unit_stays_a_name(formula, text, value):
    assignment = formula(text, "m", a=3, c=3, d=3, F=3, T=3, h=3, s=3)
    assert si(assignment)["y"] == pytest.approx(value)


def test_a_column_after_a_unit_stays_a_column(load):
    assignment = load("""
        given: {}
        tables: {rod: {table: "k | d\\n1 | 4"}}
        steps: {y: {formula: 2 m*rod.d(1), unit: m}}
    """)
    assert si(assignment)["y"] == 8


@pytest.mark.parametrize(
    "condition",
    [
        "a + 1 in [4, 5]",
        "2 in in [1 in, 2 in]",
        "s == «left»",
        "s <> ‘right’",
        "s == “left”",
        "a ⩾ 3",
    ],
)
def test_conditions(load, condition):
    assignment = load(f"""
        given: {{a: {{default: 3}}, s: {{choices: [left, right]}}}}
        steps:
          y:
            cases:
              - when: {condition}
                formula: 1
              - formula: 0
    """)
    assert si(assignment)["y"] == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("9.81 m/s^2", "both a unit and a name"),
        ("2 F", "both a unit and a name"),
        ("2a", "write * between factors"),
        ("3 dB", "logarithmic"),
        ("√a", "sqrt(x)"),
        ("max(a; s)", "put a comma"),
        ("integral(0,5 * x, x, 0, 1)", "decimal comma"),
        ("20°75′", "below 60"),
    ],
)
def test_refusals(formula, text, words):
    assert words in refusal(formula, text, a=1, s=1, F=1)
