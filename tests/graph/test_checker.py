import math

import pytest

from tests.solutions import refusal, si, text

RPM, KW, M = "{unit: rpm, default: 60}", "{unit: kW, default: 3}", "{unit: m, default: 2}"
COLD, HOT = "{unit: degC, default: 20}", "{unit: degC, default: 80}"


def test_a_mismatch_points_at_the_formula_and_shows_both_units(formula):
    message = refusal(formula, "F / d", "MPa", F="{unit: kN, default: 1}", d=M)
    assert "spec.yaml:6:14:" in message
    assert "N/m" in message
    assert "MPa" in message


def test_a_branch_that_the_data_never_take_is_checked_too(load):
    message = refusal(
        load,
        """
        given: {d: {unit: m, default: 1}}
        steps:
          y: {unit: m, cases: [{when: d > 0, formula: d}, {formula: d^2}]}
        """,
    )
    assert "m^2" in message


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("d + 1", "differ in dimension"),
        ("sin(d)", "plain number"),
        ("d^k", "fixed exponent"),
        ("d", "add `unit: m`"),
        ("k + (d > 0)", "a condition stands"),
        ("sum(k)", "a list is expected"),
        ("14 * sqrt(d)", "units:"),
    ],
)
def test_a_wrong_formula_is_refused_at_load(formula, written, said):
    assert said in refusal(formula, written, d=M, k=2)


def test_exponents_are_exact_fractions(formula):
    assert si(formula("x^0.1 * x^0.2 / x^0.3", x=M))["y"] == pytest.approx(1)


def test_an_empirical_formula_must_list_every_dimensional_name(formula):
    assert "`units` does not list it" in refusal(formula, "a / b", "cm", "units: {a: mm}", a=M, b=M)


@pytest.mark.parametrize(
    ("written", "unit"),
    [
        ("pi*n/30", "rad/s"),
        ("2*pi*n", "rad/s"),
        ("9550*N/n", "N*m"),
        ("pi*D*n/60", "m/s"),
        ("pi*D*n", "m/s"),
        ("0.105*n*D", "m/s"),
        ("1/n", "s"),
    ],
)
def test_revolutions_are_not_converted_twice(formula, written, unit):
    assert "units: {n: rpm}" in refusal(formula, written, unit, n=RPM, N=KW, D=M)


def test_a_speed_in_rpm_is_an_angular_speed(formula):
    assert si(formula("N/n", "N*m", N=KW, n=RPM))["y"] == pytest.approx(3000 / math.tau)
    assert si(formula("2*pi/n", "s", n=RPM))["y"] == pytest.approx(1)
    textbook = formula("9550*N/n", "N*m", "units: {N: kW, n: rpm}", N=KW, n=RPM)
    assert si(textbook)["y"] == pytest.approx(477.5)
    assert "frequency" in refusal(formula, "n/2", "1/min", n=RPM)


@pytest.mark.parametrize("typed", ["60 1/min", "60 мин⁻¹", "1 Hz", "60 об/мин"])
def test_an_input_in_rpm_counts_revolutions(formula, typed):
    assert "y = n = 60 об/мин" in text(formula("n", "rpm", n=RPM), n=typed)


def test_celsius_means_and_differences(formula):
    assert "= 50,0 °C" in text(formula("(t1 + t2)/2", "degC", t1=COLD, t2=HOT))
    for unit, label in (("K", "К"), ("degC", "°C")):
        assert f"80 °C − 20 °C = 60,0 {label}" in text(formula("t2 - t1", unit, t1=COLD, t2=HOT))


@pytest.mark.parametrize("written", ["t1 + t2", "2 * t1", "t1 * t1 / t2"])
def test_arithmetic_that_depends_on_the_zero_of_celsius_is_refused(formula, written):
    assert "kelvin(t)" in refusal(formula, written, "degC", t1=COLD, t2=HOT)


def test_absolute_and_negative_temperatures(formula):
    assert "293,15 К" in text(formula("2 * kelvin(t)", "K", t=COLD))
    assert si(formula("t - -5 degC", "K", t=COLD))["y"] == pytest.approx(25)


def test_an_angle_is_shown_in_its_own_unit(formula):
    assert "arctg(1) = 45,0°" in text(formula("atan(x)", "deg", x=1))


def test_a_misspelt_choice_is_refused_at_load(formula):
    choice = "{choices: [steel, iron]}"
    assert "did you mean 'steel'" in refusal(formula, 'm == "stel"', m=choice)
    assert 'in quotes: "steel"' in refusal(formula, "m == steel", m=choice)


TEXTBOOK = {
    "n": RPM,
    "N": KW,
    "D": M,
    "v": "{unit: m/s, default: 2}",
    "w": "{unit: rad/s, default: 150}",
    "f": "{unit: 1/min, default: 1450}",
    "V": "{unit: cm^3, default: 32}",
    "q": "{unit: cm^3/rev, default: 32}",
    "T": "{unit: h, default: 2}",
    "a": "{unit: deg, default: 30}",
    "eta": '{unit: "%", default: 80}',
    "t": COLD,
    "dt": "{unit: K, default: 60}",
}


@pytest.mark.parametrize(
    ("written", "unit"),
    [
        ("30*w/pi", "rpm"),
        ("v/(pi*D)", "rpm"),
        ("pi*abs(n)/30", "rad/s"),
        ("pi*f/30", "rad/s"),
        ("N/f", "N*m"),
        ("V*n", "L/min"),
        ("D*n", "mm/min"),
        ("n*T", ""),
        ("v/v*100", '"%"'),
        ("D*eta/100", "m"),
        ("100 - eta", '"%"'),
        ("eta <= 5", ""),
        ("D/D*180/pi", "deg"),
        ("90 - a", "deg"),
        ("sin(30)", ""),
        ("sin(180/20)", ""),
        ("eta <= 1", ""),
        ("1/T", "rpm"),
        ("1 MPa * V*n", "kW"),
        ("f*D/2", "m/s"),
        ("t > 0", ""),
        ("dt <= 50 degC", ""),
        ("t + 273 K", "K"),
        ("round_up(t, 5 K)", "degC"),
    ],
)
def test_a_conversion_by_hand_is_refused(formula, written, unit):
    message = refusal(formula, written, unit, **TEXTBOOK)
    assert "spec.yaml:6:" in message
    assert "dimension" not in message


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("2*v/D", "rpm", 2),
        ("cos(n*T)", "", 1),
        ("n/30", "rpm", math.tau / 30),
        ("2*pi*f", "rpm", math.tau * 1450 / 60),
        ("pi*D*f", "m/s", math.tau * 1450 / 60),
        ("q*n", "L/min", 32e-6),
        ("n*T/(2*pi)", "", 7200),
        ("n^2*D/(9.81 m/s^2)", "", math.tau**2 * 2 / 9.81),
        ("1 - eta", '"%"', 0.2),
        ("360 deg/12 - a/2", "deg", math.pi / 12),
        ("t + dt", "degC", 353.15),
    ],
)
def test_the_plain_forms_are_accepted(formula, written, unit, expected):
    assert si(formula(written, unit, **TEXTBOOK))["y"] == pytest.approx(expected)


def test_a_difference_of_absolute_temperatures_has_no_offset(formula):
    assert "= 60,0 °C" in text(formula("kelvin(t2) - kelvin(t1)", "degC", t1=COLD, t2=HOT))


def test_a_line_in_radians_says_that_its_result_is_converted(formula):
    assert "из радиан в обороты" in text(formula("2*v/D", "rpm", **TEXTBOOK))
    assert "из радиан" not in text(formula("n/2", "rpm", **TEXTBOOK))


@pytest.mark.parametrize(
    ("written", "unit", "units"),
    [
        ("pi*n/30", "rad/s", "n: 1/min"),
        ("D*cos(a)", "mm", "D: mm, a: deg"),
        ("D + a", "mm", "D: mm"),
        ("atan(D)", "deg", "D: m"),
        ("1.3*dt", "W", "dt: degC"),
    ],
)
def test_fixed_units_must_be_of_the_kind_of_their_names(formula, written, unit, units):
    assert "spec.yaml:6:" in refusal(formula, written, unit, f"units: {{{units}}}", **TEXTBOOK)


def test_a_difference_cannot_stand_for_a_celsius_argument(load):
    body = f"""
        given: {{t1: {COLD}, t2: {HOT}}}
        steps:
          f(t): {{args: {{t: degC}}, formula: t - 20 degC, unit: K}}
          y: {{formula: f(ARGUMENT), unit: K}}
    """
    assert si(load(body.replace("ARGUMENT", "t2")))["y"] == pytest.approx(60)
    assert "zero of its scale" in refusal(load, body.replace("ARGUMENT", "t2 - t1"))


def test_celsius_typed_for_kelvins_gets_a_warning(formula):
    solution = formula("dt", "K", dt=TEXTBOOK["dt"]).solve(inputs={"dt": "30 °C"})
    assert "303.15 K" in solution.to_dict()["warnings"][0]
