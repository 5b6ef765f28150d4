import pytest

from tests.solutions import text

METRES = "{unit: m, default: 0.6}"


@pytest.mark.parametrize(
    ("written", "given", "line"),
    [
        ("2*(a^2 + b)", {"a": 3, "b": 1}, "2·(a² + b) = 2·(3² + 1) = 20,0"),
        ("x^2", {"x": -3}, "(−3)² = 9,00"),
        ("5 - x", {"x": -3}, "5 − (−3) = 8,00"),
        ("-x^2", {"x": 3}, "−3² = −9,00"),
        ("-(a + b)", {"a": 3, "b": 1}, "−(3 + 1) = −4,00"),
        ("a/(b*c)", {"a": 8, "b": 2, "c": 4}, "8/(2·4) = 1,00"),
        ("a - (b - c)", {"a": 8, "b": 2, "c": 4}, "8 − (2 − 4) = 10,0"),
        ("(a^b)^c", {"a": 2, "b": 2, "c": 3}, "(2²)³ = 64,0"),
        ("a^b^c", {"a": 2, "b": 2, "c": 3}, "= 256"),
        ("a/100000", {"a": 1.2}, "= 1,20·10⁻⁵"),
        ("a^2", {"a": "2e5"}, "(2·10⁵)² = 4,00·10¹⁰"),
        ("a - 3*b", {"a": 0.3, "b": 0.1}, "0,3 − 3·0,1 = 0 "),
        ("a + b - a*b", {"a": 0.15, "b": 0.41}, "= 0,499"),
        ("2*a", {"a": "2,645"}, "2·2,645 = 5,29"),
        ("tan(a) + atan(a)", {"a": 1}, "tg a + arctg a"),
    ],
)
def test_a_line_keeps_its_meaning(formula, written, given, line):
    assert line in text(formula(written, **given))


def test_a_unit_is_raised_with_its_number(formula):
    assert "(0,6 м)³ = 0,216 м³" in text(formula("d^3", "m^3", d=METRES))


def test_an_input_keeps_the_unit_that_it_was_typed_in(formula):
    assert "2·600 мм = 1,20 м" in text(formula("2*d", "m", d=METRES), d="600 mm")


def test_close_operands_get_enough_figures(load):
    spec = load("""
        given: {x: {default: 500.2}, z: {default: 500.05}}
        steps: {a: {formula: 2*x}, b: {formula: 2*z}, c: {formula: a - b}}
    """)
    assert "1000,4 − 1000,1 = 0,300" in text(spec)


def test_a_near_miss_shows_its_verdict(load):
    spec = load("""
        given: {x: {default: 2.499}}
        steps: {n: {formula: 2*x}, ok: {check: n >= 5}}
    """)
    assert "n = 4,998 < 5" in text(spec)
    assert "n = 5,00 ≥ 5" in text(spec, x=2.5)


def test_a_standard_size_is_shown_as_it_is_and_its_source_tells_why(load):
    spec = load("""
        include: [common/series]
        given: {x: {unit: mm, default: 8.505}}
        steps:
          b_min: {formula: 2*x, unit: mm}
          b: {formula: "round_up(b_min, Ra40)", unit: mm}
    """)
    assert "b_min = 17,01 мм ⇒ b = 18 мм" in text(spec)
    assert "b_min = 17,0 мм ⇒ b = 17 мм" in text(spec, x=8.5)


def test_an_angle_is_in_radians_where_the_arithmetic_needs_them(formula):
    angle = "{unit: deg, default: 30}"
    assert "sin(30°)" in text(formula("d*sin(a)", "m", d=METRES, a=angle))
    assert "0,6 м·0,524 = 0,314 м" in text(formula("d*a", "m", d=METRES, a=angle))
    assert "30°/2 = 15,0°" in text(formula("a/2", "deg", a=angle))


def test_a_speed_is_in_radians_where_the_arithmetic_needs_them(formula):
    speed, power = "{unit: rpm, default: 60}", "{unit: kW, default: 3}"
    assert "рад/с" in text(formula("N/n", "N*m", N=power, n=speed))
    assert "рад/с" not in text(formula("n/2", "rpm", n=speed))


def test_an_empirical_formula_takes_bare_numbers(formula):
    spec = formula("14*sqrt(P)", "cm", "units: {P: MN}", P="{unit: kN, default: 4000}")
    assert "Подставляем P в МН" in text(spec)
    assert "= 28,0 см" in text(spec)


def test_english_has_a_point_and_international_units(formula):
    assert "(0.6 m)³ = 0.216 m³" in text(formula("d^3", "m^3", d=METRES), lang="en")
