import pytest

from tests.solutions import refusal, si, text

LOADS = {"F": "{unit: kN, default: [1, 2, 4]}", "x": "{unit: m, default: [0.5, 1, 3]}"}


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("sum(F*x)", "N*m", 14500),
        ("F*x", "N*m", [500, 2000, 12000]),
        ("x/sum(x)", "", [1 / 9, 2 / 9, 6 / 9]),
        ("max(x - 1 m, 0)", "m", [0, 0, 2]),
        ("max(x) - min(x) + x[-1]", "m", 5.5),
        ("x[position(F == max(F))]", "m", 3),
        ("running_sum(x)", "m", [0.5, 1.5, 4.5]),
        ("differences(sort(join(0, x, 2 m)))", "m", [0.5, 0.5, 1, 1]),
        ("slice(x, 2, -1)", "m", [1, 3]),
        ("interpolate(x, F, 2 m)", "N", 3000),
        ("interpolate(x, F, points(1 m, 3 m, 3))", "N", [2000, 3000, 4000]),
        ("area(x, F)", "N*m", 6750),
        ("count(range(0, 0.3, 0.1))", "", 4),
        ("root(z^2 == x * 1 m, z, 0, 5 m)", "m", [0.5**0.5, 1, 3**0.5]),
        ("integral(sum(F) * z, z, 0, 2)", "N", 14000),
    ],
)
def test_a_list_formula_is_computed_and_printed(formula, written, unit, expected):
    spec = formula(written, unit, **LOADS)
    assert si(spec)["y"] == pytest.approx(expected)
    assert "Решение" in text(spec)


def test_a_short_sum_is_written_term_by_term(formula):
    assert "1 кН·0,5 м + 2 кН·1 м + 4 кН·3 м = 14,5 кН·м" in text(
        formula("sum(F*x)", "kN*m", **LOADS)
    )


def test_a_function_of_a_list_keeps_its_own_sum(load):
    spec = load("""
        given: {F: {default: [1, 2]}, x: {default: [3, 5]}}
        steps:
          M(z): {formula: "sum(F * max(z - x, 0))"}
          M: {formula: M(x + 1)}
    """)
    assert si(spec)["M"] == [1, 5]
    assert "M₂ = 5 + 1 − 3 + 2·(5 + 1 − 5) = 5,00" in text(spec)
    assert "M₁ = 3 + 1 − 3 = 1,00" in text(spec)


def test_a_long_list_becomes_an_example_and_a_table(formula):
    page = text(formula("k * range(1, 20, 1)", k=3))
    assert "Например" in page
    assert "Таблица 1" in page
    assert "20 60,0" in page


def test_cases_go_element_by_element(load):
    spec = load("""
        given: {d: {default: [0, 2]}}
        steps:
          y: {cases: [{when: d == 0, formula: 0}, {formula: 1 / d}]}
    """)
    assert si(spec)["y"] == [0, 0.5]
    assert "y₂ = 1/2 = 0,500" in text(spec)


def test_open_cases_show_only_the_branches_that_a_choice_leaves(load):
    spec = load("""
        given: {d: {default: [0, 2]}, law: {name: закон, choices: [log, linear]}}
        steps:
          y:
            cases:
              - {when: d == 0, formula: 0}
              - {when: law == "log" and d > 1, formula: ln(d)}
              - {formula: 7 * d}
    """)
    assert "ln" not in text(spec, law="linear").replace("linear", "")
    assert "(закон — log)" in text(spec)


def test_a_sum_inside_a_long_list_is_computed_once(formula):
    assert sum(si(formula("range(1, 9000, 1) / sum(range(1, 9000, 1))"))["y"]) == pytest.approx(1)


def test_labels_name_the_values_of_a_list(formula):
    assert "y_B = 2·1 м = 2,00 м" in text(formula("2 * x", "m", "labels: [A, B, C]", **LOADS))
    assert "2 `labels`" in refusal(formula("2 * x", "m", "labels: [A, B]", **LOADS).solve)
