import re

from tests.solutions import text


def page(spec, **inputs):
    return re.sub(r"(?<= )-+ ", "", text(spec, **inputs))


def test_a_root_shows_trials_on_both_sides_and_its_check(formula):
    said = page(formula("root(t^2 == a, t, 0, 10)", a=20))
    assert "t 4 4,4 4,5 5 Левая часть 16,0 19,4 20,3 25,0" in said
    assert "y = 4,47 Проверка: левая часть равна 20,0" in said


def test_trials_stay_inside_the_interval_and_in_the_unit_of_the_root(formula):
    said = page(
        formula("root(t^2 - a == 0, t, 42 mm, 47 mm)", "mm", a="{unit: mm^2, default: 2000}")
    )
    assert "t, мм 44 44,7 44,8 45 Левая часть, мм² −64,0 −1,91 7,04 25,0" in said
    assert "равна 0 мм², правая — 0 мм²" in said


def test_an_integral_shows_its_nodes_even_with_a_singular_end(formula):
    said = page(formula("2 * integral(1 / sqrt(t), t, 0, a)", a=6))
    assert "t 0 1 2 3 4 5 6 1/√t — 1,00 0,707 0,577 0,500 0,447 0,408" in said
    assert "dt = 4,90" in said


def test_a_call_shows_its_substitution_once(load):
    said = page(
        load("""
        given: {a: {default: 3}}
        steps:
          f(u): {formula: u^2 + a}
          g(u): {formula: "a * integral(t, t, 0, u)"}
          y: {formula: f(2) + g(6)}
          z: {formula: 2 * f(2)}
    """)
    )
    assert said.count("f(2) = 2² + 3 = 7,00") == 1
    assert "g(6) = 3·18,0 = 54,0" in said
    assert "t 0 1 2 3 4 5 6" in said


def test_a_tabulated_function_shows_a_short_table(load):
    spec = load("""
        given: {a: {default: 2}}
        steps:
          f(u): {formula: a * u^2, tabulate: [0, 6]}
          y: {formula: "integral(f(t), t, 0, 3)"}
    """)
    assert "u 0 1 2 3 4 5 6 f(u) 0 2,00 8,00 18,0 32,0 50,0 72,0" in page(spec)
