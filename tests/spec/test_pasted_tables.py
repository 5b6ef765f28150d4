from textwrap import indent

import pytest

from tests.solutions import refusal, si

GIVEN = """given:
  M_torque: {symbol: M_кр, name: Крутящий момент, unit: N*m, default: 3}
  d_shaft: {symbol: d_1, unit: mm, default: 10}
  N: {default: 1}
steps: {F: {formula: 2 * N * M_torque / d_shaft, unit: kN}}
"""


@pytest.fixture
def variants(load):
    return lambda table: load(GIVEN + "variants:\n  table: |\n" + indent(table, "    ") + "\n")


def warnings(assignment, variant=None):
    return " ".join(map(str, assignment.solve(variant).to_dict()["warnings"]))


@pytest.mark.parametrize(
    "table",
    [
        "Вариант\td_shaft, мм\tM_torque\n1\t20\t100\n2\t25\t200",
        "Вариант\t\td1\tMкр\t\n1\t\t\t20\t100\n2\t25\t\t200",
        "d₁, см | Мкр (кН·м)\n2 | 0,1\n2,5 | 0,2",
        "d_shaft;M_torque\n20;100\n25;200",
        "№ п/п   d1, мм   Mкр, Н·м\n1   20   100\n2   25   200",
        "№ | Вариант | d1 | Mкр\n1 | 7 | 20 | 100\n3 | 2 | 25 | 200",
        "d1 | Mкр | № вар.\n25 | 200 | 2\n20 | 100 | 1",
        "| **No.** | d1 | Mкр |\n|:-:|:-:|--:|\n| 1 | 20 | 100 |\n|---|---|---|\n| 2 | 25 | 200 |",
        "№\tДиаметр вала d1, мм\tКрутящий момент\tПрим.\n1\t20\t100\t1 семестр\n2\t25\t200",
        "№\td1\tMкр\n\tсм\tкН·м\n1\t2\t0,1\n2\t2,5\t0,2",
        "Вариант | 1 | 2\nd1, мм | 20 | 25\nMкр, Н·м | 100 | 200",
    ],
)
def test_variants_as_people_paste_them(variants, table):
    assignment = variants(table)
    assert si(assignment, "2")["F"] == pytest.approx(16000)
    assert warnings(assignment, "2") == ""


def test_a_column_of_notes_is_printed_with_its_variant(variants):
    assignment = variants("№ | d1 | Примечание\n1 | 20 | Для заочников\n2 | 25 |")
    assert "Для заочников" in assignment.solve("1").render()
    assert "Для заочников" not in assignment.solve("2").render()


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("№ | d1 | Mkp_x\n1 | 20 | 100", "'Mkp_x' is not an input"),
        ("№ | d1 | M_torqe\n1 | 20 |", "did you mean 'M_torque'"),
        ("№ | d1 | d_shaft\n1 | 20 | 20", "stands twice"),
        ("№\td1\tMкр\n1\t20", "this row has 2 cells"),
    ],
)
def test_a_column_that_may_be_an_input_is_never_dropped(variants, table, words):
    assert words in refusal(variants, table)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Dv, мм | Mкр\n1 | 100\n2 | 200", "taken for the labels"),
        ("N | Mкр\n1 | 100\n2 | 200", "taken for the labels"),
        ("№ | Mкр | Для кого\n1 | 100 | заочники\n2 | 200 |", "left out"),
    ],
)
def test_a_doubtful_column_is_warned_of(variants, table, words):
    assignment = variants(table)
    assert si(assignment, "2")["F"] == pytest.approx(40000)
    assert words in warnings(assignment, "2")


@pytest.mark.parametrize(
    "more",
    [
        'given: {E: {default: "29,000"}}',
        'given: {E: {default: 29, max: "30,000"}}',
        "given: {E: {default: 29}}\nvariants:\n  table: |\n    No | E\n    1 | 29,000",
    ],
)
def test_a_thousands_comma_is_warned_of_in_an_english_spec(load, more):
    body = more + "\nsteps: {y: {formula: E}}"
    assert "000 marks decimals" in warnings(load(body, title="Beam"))
    assert warnings(load(body, title="Балка")) == ""


def test_a_whole_number_counts_in_the_declared_unit(formula):
    assignment = formula(
        "n * d",
        "m/s",
        n="{unit: rpm, integer: true, default: 1000}",
        d="{unit: mm, integer: true, default: 20, choices: [20, 30]}",
    )
    assert si(assignment, d="3 cm")["y"] == pytest.approx(3.14159265)
    assert "a whole number of rpm" in refusal(si, assignment, n="1000.5")
    assert "one of 20, 30" in refusal(si, assignment, d="25")


def test_a_stored_default_that_is_whole_only_in_si_still_loads(formula):
    assignment = formula("F", "N", F="{unit: kN, integer: true, default: 1.5}")
    assert si(assignment)["y"] == 1500
    assert "fractions are allowed" in warnings(assignment)
