"""Variant 1 of the bar: 200 mm², 15.96 mm, 16 mm, 99.47 MPa. Variant 2: 38 mm and a washer."""

import re

import pytest

from calcgraph.classroom.marking.feedback import feedback
from calcgraph.classroom.marking.tolerance import read_tolerance
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, ROLL, bar_with, engine_of, graded, written

RIGHT, FOLLOWS, WRONG, MISSING = "right", "follow-through", "wrong", "missing"
TYPED = (
    *("99.5 Mpa", "99,5мпа", "99500 KPA", "99.5 (MPa)", "9.95 e1", "9,95E +01", "9.95 x 10 ^ 1"),
    *("199/2", "99 1/2 МПа", "99.471 8", "99, 5", "99,5.", "９９．５", "99,5 ± 0,1", "около 99,5"),
    *("99.5 MPa (tension)", "9,95·10", "sigma: 99.5", "99.5 M Pa"),
    *("σ = F/A = 20000/201 = 99,5 МПа", "Ответ: 99,5", "σ 99,5", "(99,5)", "99ю5"),
)


def marked(engine, answers, variant=1, **options):
    cells = ";".join(f'"{text}"' for text in answers.values())
    steps = ",".join(re.match(r"\w+", title)[0].replace("σ_р", "sigma") for title in answers)
    lines = "student;variant;" + ";".join(answers), f"А;{variant};{cells}"
    return graded(engine, *lines, **{"steps": steps} | options)


def verdicts(engine, answers, variant=1, **options):
    [paper] = marked(engine, answers, variant, **options).papers
    return [mark.verdict for mark in paper.marks.values()]


@pytest.mark.parametrize(
    ("column", "text", "verdict"),
    [
        ("sigma", "99,5", RIGHT),
        ("sigma", "≈ 101", RIGHT),
        ("sigma", "102", WRONG),
        ("sigma", "σ_р = 99,5 МПа", RIGHT),
        ("sigma", "~99", RIGHT),
        ("sigma", "σ=-99,5", WRONG),
        *(("sigma", text, RIGHT) for text in TYPED),
        ("sigma", "99,5 мПа", WRONG),
        ("sigma", "199/0", MISSING),
        ("sigma", "99,5 или 120", MISSING),
        ("sigma", "9,9,5", MISSING),
        ("A_min, m^2", "0.000 199 9", RIGHT),
        ("sigma, Pa", "99,470,000.5", RIGHT),
        ("sigma, Pa", "99.470.000", RIGHT),
        ("sigma, Pa", "99'470'000", RIGHT),
        ("M", "(0; 20; 40) кн·м", RIGHT),
        ("thick", "Нет, не выполняется", RIGHT),
        ("d", "Ø16", RIGHT),
        ("sigma", "", MISSING),
        ("sigma", "—", MISSING),
        ("sigma, kPa", "9,95·10^4", RIGHT),
        ("sigma, kPa", "99,5", WRONG),
        ("sigma, kPa", "99,5 Н/мм2", RIGHT),
        ("SIGMA (МПа)", "99.5", RIGHT),
        ("σ_р, МПа", "99.5", RIGHT),
        ("d", "1,6 см", RIGHT),
        ("d", "16,2", WRONG),
        ("balance", "0", RIGHT),
        ("balance", "-0,03", RIGHT),
        ("balance", "0,3", WRONG),
        ("M", "0; 20; 40,1", RIGHT),
        ("M", "[0, 20000, 40000] N*m", RIGHT),
        ("M", "0; 40; 20", WRONG),
        ("M", "0; 20", WRONG),
        ("t", "50,5", RIGHT),
        ("t", "323 K", RIGHT),
        ("t", "53", WRONG),
        ("thick", "Нет", RIGHT),
        ("thick", "шайба не нужна", RIGHT),
        ("thick", "yes", WRONG),
        ("used", "Сталь", RIGHT),
        ("used", "iron", WRONG),
        ("washer", "32", WRONG),
    ],
)
def test_one_answer(column, text, verdict):
    assert verdicts(engine_of(BAR), {column: text}) == [verdict]


def spec(tmp_path, given, *steps, more=""):
    lines = ["format: 1", "title: T", "include: [common/series]", f"given: {{{given}}}", "steps:"]
    return written(tmp_path, "\n".join([*lines, *(f"  {step}" for step in steps), more]))


def column(engine, name, *texts):
    return [verdicts(engine, {name: text}, "")[0] for text in texts]


def test_a_small_value_beside_a_large_operand_is_no_zero(tmp_path):
    steps = "Re: {formula: 3e5 * k}", "f: {formula: 0.3164 / Re^0.25}", "tiny: {formula: 1 / Re^2}"
    engine = spec(tmp_path, "k: {default: 1}", *steps)
    assert column(engine, "f", "0.0135", "0", "0.135", "1000") == [RIGHT, WRONG, WRONG, WRONG]
    assert column(engine, "tiny", "1.11e-11", "0", "1e-10") == [RIGHT, WRONG, WRONG]


def test_a_small_element_of_a_list_is_no_zero(tmp_path):
    engine = spec(tmp_path, "a: {default: [1e-5, 1e6]}", "p: {formula: 1.1 * a}")
    assert column(engine, "p", "1.1e-5; 1.1e6", "0; 1.1e6", "100; 1.1e6") == [RIGHT, WRONG, WRONG]


def test_a_zero_is_judged_by_the_terms_that_cancel(tmp_path):
    steps = (
        "Re: {formula: 3e5 * k}",
        "z: {formula: 1 / Re - k / 3e5}",
        "twice: {formula: 2 * z}",
        'noise: {formula: "integral(sin(k * x), x, 0, 2 * pi * k)"}',
        "none: {formula: 0 * Re}",
    )
    engine = spec(tmp_path, "k: {default: 1}", *steps)
    assert column(engine, "z", "0", "1e-8", "1e-6", "1") == [RIGHT, RIGHT, WRONG, WRONG]
    assert column(engine, "twice", "2e-8", "2e-6") == [RIGHT, WRONG]
    assert column(engine, "none", "0", "1") == column(engine, "noise", "0", "1") == [RIGHT, WRONG]


@pytest.mark.parametrize(
    ("formula", "x", "rights", "wrongs"),
    [
        ("round_up(need, Ra40)", 11.51, ["12", "11.5"], ["11", "13", "11.8"]),
        ("round_up(need, Ra40)", 11.49, ["12", "11.5"], ["11", "13"]),
        ("round_up(need, Ra40)", 12.5, ["13"], ["12", "14"]),
        ("round_up(sqrt(x * 1 mm), Ra40)", 132.5, ["12", "11.5"], ["11", "13"]),
        ("round_down(need, 5 mm)", 49.8, ["45", "50"], ["40", "55"]),
        ("round_up(need, 5 mm) + 3 mm", 20.1, ["28", "23"], ["18", "33"]),
        ("ceil(need / 1 mm) * 1 mm", 4.02, ["4", "5"], ["3", "6"]),
        ("round_up(x / 2, 1 mm)", 6, ["3"], ["2", "4"]),
    ],
)
def test_either_side_of_a_border_within_tolerance_is_right(tmp_path, formula, x, rights, wrongs):
    steps = "need: {formula: 1.0001 * x, unit: mm}", f'd: {{formula: "{formula}", unit: mm}}'
    engine = spec(tmp_path, f"x: {{unit: mm, default: {x}}}", *steps)
    assert column(engine, "d", *rights, *wrongs) == [RIGHT] * len(rights) + [WRONG] * len(wrongs)


MOTORS = """
tables:
  motors:
    table: |
      type | P, kW
      M1   | 4
      M2   | 5.5
      M3   | 7.5
"""


@pytest.mark.parametrize(
    ("power", "expected"),
    [("5", [WRONG, RIGHT, WRONG]), ("4.05", [RIGHT, RIGHT, WRONG]), ("4", [RIGHT, WRONG, WRONG])],
)
def test_a_picked_row_is_a_choice_with_borders(tmp_path, power, expected):
    steps = "motor: {pick: motors, where: load <= 1}", "load: {formula: P / motor.P}"
    engine = spec(tmp_path, f"P: {{unit: kW, default: {power}}}", *steps, more=MOTORS)
    assert column(engine, "motor", "м1", "M2", "M3") == expected
    assert verdicts(engine, {"motor": "M3", "load": float(power) / 7.5}, "") == [WRONG, FOLLOWS]


def test_a_picked_size_follows_from_the_students_own_values(tmp_path):
    steps = (
        "F: {formula: 2 * G, unit: kN}",
        "d: {pick: Ra40, from: 5, where: sigma <= 160 MPa, unit: mm}",
        "sigma: {formula: 4 * F / (pi * d^2), unit: MPa}",
    )
    engine = spec(tmp_path, "G: {unit: kN, default: 8.33}", *steps)
    assert column(engine, "d", "12", "11.5", "11", "13") == [RIGHT, RIGHT, WRONG, WRONG]
    assert verdicts(engine, {"F": "35", "d": "17", "sigma": "154"}, "") == [WRONG, FOLLOWS, FOLLOWS]


def test_a_rise_of_temperature_has_no_offset(tmp_path):
    given = "a: {unit: degC, default: 20}, b: {unit: degC, default: 80}"
    steps = (
        "rise: {formula: b - a, unit: degC}",
        "T: {formula: b, unit: K}",
        "dT: {formula: b - a, unit: K}",
    )
    engine = spec(tmp_path, given, *steps)
    assert column(engine, "rise", "60 °C", "60", "60 K", "333 K") == [RIGHT, RIGHT, RIGHT, WRONG]
    assert column(engine, "rise, °C", "60") == column(engine, "dT", "60 °C") == [RIGHT]
    assert column(engine, "T", "80 °C", "353", "353 °C") == [RIGHT, RIGHT, WRONG]


def test_what_follows_from_the_other_size_is_right_too():
    assert verdicts(engine_of(BAR), {"d": "17", "sigma": "88,1"}) == [RIGHT, RIGHT]
    assert verdicts(engine_of(BAR), {"sigma": "88,1"}) == [RIGHT]
    assert verdicts(engine_of(BAR), {"d": "16", "sigma": "88,1"}) == [RIGHT, WRONG]
    assert verdicts(engine_of(BAR), {"d": "17"}, tolerance=0.001) == [WRONG]


@pytest.mark.parametrize(
    ("row", "earned"),
    [
        ("5 15 7.5 7.5", 3),
        ("17.76 53.28 26.64 26.64", 3),
        ("4440 13320 6660 6660", 3),
        ("-4.44 -13.32 -6.66 1", 3),
        ("1 1 1 1", 0),
        ("7 7 7 7", 0),
        ("0 0 0 1", 0),
        ("1 3 1.5 1.5", 0),
        ("999 2997 1498.5 1498.5", 0),
        ("5 999 7.5 7.5", 2),
    ],
)
def test_only_a_plausible_slip_is_followed_through(tmp_path, row, earned):
    steps = "a: {formula: F * 0.37}", "b: {formula: a * 3}", "c: {formula: b / 2}"
    engine = spec(tmp_path, "F: {default: 12}", *steps, 'e: {formula: "max(c, 1)"}')
    [paper] = marked(engine, dict(zip("abce", row.split(), strict=True)), "").papers
    assert (paper.score, paper.out_of) == (earned, 4)


def test_what_the_solution_prints_is_right_at_any_tolerance():
    answers = {"d_min": "15,9", "sigma": "99,5"}
    assert verdicts(engine_of(BAR), answers, tolerance=0) == [WRONG, RIGHT]


def test_a_step_that_the_data_leave_out_is_not_asked():
    assert verdicts(engine_of(BAR), {"d": "16", "washer": "-"}) == [RIGHT]
    assert verdicts(engine_of(BAR), {"d": "38", "washer": "-"}, 2) == [RIGHT, MISSING]


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        # 4 MN·m in place of 3.3 gives 65.1 MPa and a safety factor of 10.7.
        ({"M_bend": "4", "sigma_barrel": "65,1", "n_barrel": "10,7"}, [WRONG, FOLLOWS, FOLLOWS]),
        ({"n_barrel": "10,7", "M_bend": "4"}, [WRONG, FOLLOWS]),
        ({"M_bend": "4", "sigma_barrel": "", "n_barrel": "10,7"}, [WRONG, MISSING, FOLLOWS]),
        ({"M_bend": "4", "sigma_barrel": "70", "n_barrel": "10"}, [WRONG, WRONG, FOLLOWS]),
        ({"M_bend": "4", "sigma_barrel": "70", "n_barrel": "10,7"}, [WRONG, WRONG, WRONG]),
        ({"M_bend": "4", "sigma_barrel": "53,7", "n_barrel": "13"}, [WRONG, RIGHT, RIGHT]),
        ({"M_bend": "4", "sigma_barrel": "53,7", "n_barrel": "10,7"}, [WRONG, RIGHT, WRONG]),
        ({"tau_tail": "120", "n_barrel": "10,7"}, [WRONG, WRONG]),
        ({"tau_tail": "120", "strength_ok": "нет"}, [WRONG, FOLLOWS]),
        ({"sigma_barrel": "0", "n_barrel": "1", "n_tail": "5,7"}, [WRONG, WRONG, RIGHT]),
    ],
)
def test_follow_through(answers, expected):
    assert verdicts(engine_of(ROLL), answers) == expected


def test_follow_through_takes_the_students_own_size_and_branch():
    answers = {"A_min": "2000", "d": "51", "thick": "да", "washer": "102"}
    assert verdicts(engine_of(BAR), answers) == [WRONG, FOLLOWS, FOLLOWS, FOLLOWS]
    assert verdicts(engine_of(BAR), {"A_min": "2000", "d": "53"}) == [WRONG, WRONG]


def test_follow_through_goes_on_past_a_broken_requirement():
    assert verdicts(engine_of(BAR), {"d_min": "1596", "d": "1596"}) == [WRONG, FOLLOWS]


def test_rounding_by_hand_is_not_held_against_later_steps():
    # 100 − 99.5 is 5 % below the exact 0.528.
    assert verdicts(engine_of(BAR), {"sigma": "99,5", "reserve": "0,5"}) == [RIGHT, RIGHT]
    assert verdicts(engine_of(BAR), {"reserve": "0,5"}) == [WRONG]
    assert verdicts(engine_of(BAR), {"d_min": "16,1", "d": "17"}) == [RIGHT, RIGHT]


def test_a_table_value_may_be_rounded_but_not_swapped(tmp_path):
    engine = bar_with(tmp_path, old="t_0 + 30 K, unit: degC", new="2.645")
    found = [verdicts(engine, {"t": text})[0] for text in ("2,645", "2,65", "2,66", "2,6")]
    assert found == [RIGHT, RIGHT, WRONG, WRONG]


@pytest.mark.parametrize(
    ("answers", "power"),
    [
        ({"sigma": "99500"}, 3),
        ({"sigma": "9,95"}, -1),
        ({"sigma": "1200"}, 0),
        ({"M": "0; 0,2; 0,4"}, -2),
        ({"d": "20", "sigma": "637"}, 1),
    ],
)
def test_a_slip_of_a_power_of_ten(answers, power):
    *_, last = marked(engine_of(BAR), answers).papers[0].marks.values()
    assert (last.verdict, last.power_of_ten) == (WRONG, power)


def test_feedback_names_the_first_wrong_step_and_each_slip():
    answers = {"sigma": "-99,5", "A_min": "20", "d_min": "5,05", "t": "", "thick": "нет"}
    marks = marked(engine_of(BAR), answers | {"d": "16"})
    assert feedback(marks, marks.papers[0]) == [
        "Первая ошибка: Наименьшая площадь A_min.",
        "Наименьшая площадь A_min: ответ «20 мм²» неверен. Он в 10 раз меньше нужного: "
        "проверьте единицы и степени десяти. Верный ответ: 200 мм².",
        "Наименьший диаметр d_min: ответ «5,05 мм» следует из ваших предыдущих значений и "
        "засчитан. Верный ответ: 16,0 мм.",
        "Напряжение σ_р: ответ «−99,5 МПа» неверен. Проверьте знак. Верный ответ: 99,5 МПа.",
        "Нет ответа: Температура t.",
    ]


def test_a_step_that_fails_on_a_slip_costs_nothing_after_the_next_answer(tmp_path):
    steps = (
        "a: {formula: 2 * x}",
        "r: {formula: sqrt(a)}",
        "b: {formula: r + 1}",
        "c: {formula: 2 * b}",
    )
    engine = spec(tmp_path, "x: {default: 2}", *steps)
    assert verdicts(engine, {"a": "-4", "b": "5", "c": "10"}, "") == [WRONG, WRONG, FOLLOWS]


def test_reading_a_tolerance():
    assert [read_tolerance(text) for text in ("1", "0,5 %", "0")] == [0.01, 0.005, 0]
    for text in ("0.02", "-1", "200", "much"):
        with pytest.raises(CalcgraphError, match="tolerance"):
            read_tolerance(text)


def test_follow_through_reaches_functions_and_equations(tmp_path):
    engine = written(
        tmp_path,
        """
format: 1
title: T
given: {a: {default: 2}}
steps:
  k: {formula: 3 * a}
  f(x): {formula: k * x}
  area: {formula: "integral(f(x), x, 0, 2)"}
  pair: {equations: [p + q == area, p == 2 * q], unknowns: {p: {name: p}, q: {name: q}}}
  rest: {formula: p - a}
""",
    )
    marks = graded(engine, "student;k;q;rest", "A;6;4;6", "B;9;6;10", "C;9;6;11")
    assert [[paper.marks[n].verdict for n in ("k", "q", "rest")] for paper in marks.papers] == [
        [RIGHT, RIGHT, RIGHT],
        [WRONG, FOLLOWS, FOLLOWS],
        [WRONG, FOLLOWS, WRONG],
    ]
