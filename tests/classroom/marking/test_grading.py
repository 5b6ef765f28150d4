import datetime
import io

import openpyxl
import pytest

from calcgraph.classroom.marking.feedback import marks_dict
from calcgraph.classroom.marking.grading import grade, key_beside
from calcgraph.classroom.marking.key_reading import read_key
from calcgraph.classroom.marking.marks_workbook import marks_workbook
from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import (
    BAR,
    PLAIN,
    ROLL,
    bar_with,
    built,
    engine_of,
    errors,
    graded,
    records,
    roster,
    written,
    xlsx,
)


def summary(marks):
    return [[mark.verdict for mark in paper.marks.values()] for paper in marks.papers]


@pytest.mark.parametrize("cell", ["не знаю", "5 кг", datetime.date(2026, 7, 5), "#DIV/0!", "=B2"])
def test_an_unreadable_cell_is_named_and_costs_only_itself(cell):
    table = xlsx(["ФИО", "Вариант", "d", "sigma"], ["А", 1, 16, cell], ["Б", 1, 16, 99.5])
    marks = grade(engine_of(BAR), table, "answers.xlsx")
    [warning] = marks.faults
    assert str(warning).startswith("answers.xlsx:2:4: warning: А: cell D2")
    assert summary(marks) == [["right", "missing"], ["right", "right"]]
    assert "D2" in marks.papers[0].marks["sigma"].problem


def test_a_bad_variant_costs_only_its_student():
    marks = graded(engine_of(BAR), "student;variant;d", "А;9;16", "Б;;16", "В;1;16")
    unknown, absent = errors(marks.faults)
    assert "А: cell B2" in unknown and "Б: the variant is not given" in absent
    assert [entry["score"] for entry in marks_dict(marks)["students"]] == [None, None, 1]


def test_other_columns_are_left_alone_and_a_misspelt_one_is_named():
    marks = graded(engine_of(ROLL), "№;ФИО;Вариант;Группа;n_nek;P, kN;n_tail", "1;А;1;Г;1;1;5,7")
    misspelt, given = map(str, marks.faults)
    assert "cell E1" in misspelt and "'n_neck'" in misspelt and "'P' is given" in given
    assert summary(marks) == [["right"]]


@pytest.mark.parametrize(
    ("header", "message"),
    [("d, kg", r"cell C1 \(d\)"), ("d;d, cm", "second column for d"), ("qq", "no column")],
)
def test_a_bad_header_is_refused(header, message):
    with pytest.raises(CalcgraphError, match=message):
        graded(engine_of(BAR), f"student;variant;{header}", "А;1;16")


def test_a_column_that_nobody_filled_counts_only_if_it_is_to_be_found():
    marks = graded(engine_of(BAR), "student;variant;A_min;d_min;d;sigma", "А;1;;16;16;", "Б;1;;;;")
    assert [(paper.score, marks.out_of(paper)) for paper in marks.papers] == [(2, 3), (0, 3)]


@pytest.fixture(scope="module")
def random_class(tmp_path_factory):
    """Its key as `grade` reads it, and each student's code and right stress."""
    folder = tmp_path_factory.mktemp("class")
    built(engine_of(BAR), folder, roster=roster("А;2", "Б", "В", "В"), seed="1", key_only=True)
    rows = {r["Студент"]: (r["Вариант"], r["A_min, mm^2"]) for r in records(folder / "key.xlsx")}
    return key_beside(engine_of(BAR).spec, folder / "answers.xlsx"), rows


def test_random_data_are_found_by_code_or_by_name(random_class):
    key, rows = random_class
    lines = [f"А;2;{rows['А'][1]}", f"б;;{rows['Б'][1]}", "В;{};{}".format(*rows["В (2)"])]
    marks = graded(engine_of(BAR), "student;variant;A_min", *lines, key=key)
    assert summary(marks) == [["right"]] * 3 and not marks.faults


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("Б;1", "the key has the random data"),
        ("Г;1", "does not list this name"),
        ("В;", "two students of this name"),
        ("Б;R-000000", "this key does not hold them"),
    ],
)
def test_random_data_never_fall_back_on_a_variant(random_class, line, message):
    with pytest.raises(CalcgraphError, match=message):
        graded(engine_of(BAR), "student;variant;d", f"{line};16", key=random_class[0])


def test_random_data_without_their_key_are_refused(random_class):
    with pytest.raises(CalcgraphError, match=r"there is no key(.|\n)*--key"):
        graded(engine_of(BAR), "student;variant;d", f"Б;{random_class[1]['Б'][0]};16")


def test_a_spec_changed_since_the_build_is_noticed(random_class, tmp_path):
    engine = bar_with(tmp_path, old="degC, default: 20", new="degC, default: 25")
    [warning] = graded(engine, "student;t", "Б;50", key=random_class[0]).faults
    assert "have changed since" in warning.cause


def test_marking_against_the_defaults_says_so(tmp_path):
    marks = graded(written(tmp_path, PLAIN), "student;s", "A;6")
    assert summary(marks) == [["right"]] and "default data" in marks.faults[0].cause


def test_the_key_supplies_dealt_variants_but_not_another_assignments(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А", "Б"), key_only=True)
    key = key_beside(engine_of(BAR).spec, tmp_path / "answers.csv")
    marks = graded(engine_of(BAR), "student;variant;d", "Б;;38", "А;2;38", key=key)
    assert summary(marks) == [["right"], ["right"]]
    assert "А is marked on variant 2; the key has 1" in marks.faults[0].cause
    assert key_beside(engine_of(ROLL).spec, tmp_path / "answers.csv") is None


def test_the_workbook_has_colours_scores_and_feedback_and_no_formula():
    lines = ["=1+1;1;200;16;99,5", "Б;1;2000;51;=2+2", "В;9;1;1;1"]
    marks = graded(engine_of(BAR), "student;variant;A_min;d;sigma", *lines)
    table, comments = openpyxl.load_workbook(io.BytesIO(marks_workbook(marks)))
    assert [cell.value for cell in table[4]] == ["=1+1", "1", 3, 3, None, 200, 16, 99.5]
    assert [cell.value for cell in table[5]] == ["Б", "1", 1, 3, "A_min", 2000, 51, "=2+2 ?"]
    assert len({table[cell].fill.fgColor.rgb for cell in ("F4", "F5", "G5", "H5")}) == 4
    assert comments["D4"].value.startswith("Первая ошибка: Наименьшая площадь")
    assert comments.row_dimensions[4].height > 3 * 13
    assert "не проверена" in comments["D5"].value
    assert all(c.data_type != "f" for sheet in (table, comments) for row in sheet for c in row)


def test_both_languages_have_the_same_words():
    assert words("ru", "classroom").keys() == words("en", "classroom").keys()


def test_a_key_that_cannot_be_read_is_not_passed_over(tmp_path):
    (tmp_path / "key.xlsx").write_bytes(b"PK\x03\x04 damaged")
    with pytest.raises(CalcgraphError, match="move it away"):
        key_beside(engine_of(BAR).spec, tmp_path / "answers.csv")


def test_a_row_of_units_belongs_to_the_header():
    lines = ["student;variant;d;sigma;thick", ";;(см);кПа;-", "А;1;1,6;99500;нет", "Итого;;1;1;1"]
    marks = graded(engine_of(BAR), *lines)
    assert summary(marks) == [["right"] * 3] and not marks.faults


def test_a_header_split_at_its_comma_is_refused():
    with pytest.raises(CalcgraphError, match='write "d, mm" in one cell'):
        graded(engine_of(BAR), "student,variant,d, mm,sigma, MPa", "A,1,16,99.5")


def test_students_may_differ_in_their_decimal_signs():
    marks = graded(engine_of(BAR), "student;variant;d", "А;1;16,0", "Б;1;16.0", "В;1;16,000")
    assert summary(marks) == [["right"]] * 3


def test_the_advice_on_doubtful_thousands_is_not_doubtful_itself():
    marks = graded(engine_of(ROLL), "student;variant;M_bend", "А;1;3.300", "Б;1;3,000")
    assert [fault.fix for fault in marks.faults] == ["write 3,3 or 3300", "write 3 or 3000"]


def test_a_row_of_zeros_earns_nothing_by_following_from_itself():
    header = "student;variant;M_bend;sigma_barrel;n_tail;strength_ok"
    marks = graded(engine_of(ROLL), header, "А;1;0;0;0;0", "Б;1;0;0;5,7;")
    assert summary(marks) == [["wrong"] * 4, ["wrong", "follow-through", "right", "missing"]]


def test_a_variant_may_be_written_with_its_word():
    rows = [
        f"А{n};{text};56,6" for n, text in enumerate(["Вариант 2", "№2", "вар. № 2", "variant 2"])
    ]
    marks = graded(engine_of(ROLL), "student;variant;sigma_barrel", *rows)
    assert summary(marks) == [["right"]] * 4


def test_a_formula_with_no_value_is_not_quoted_as_empty():
    table = xlsx(["ФИО", "Вариант", "d", "sigma"], ["А", 1, 16, "=B2"])
    [student] = marks_dict(grade(engine_of(BAR), table, "answers.xlsx"))["students"]
    assert "«…»" in student["feedback"][0]


def test_the_blank_table_of_a_random_class_is_not_taken_for_its_key(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А;"), seed="1")
    with pytest.raises(CalcgraphError, match="not a key"):
        read_key(engine_of(BAR).spec, (tmp_path / "answers.xlsx").read_bytes(), "answers.xlsx")
