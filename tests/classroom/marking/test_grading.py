import datetime
import io
from dataclasses import replace

import openpyxl
import pytest

from calcgraph.classroom.marking import grading
from calcgraph.classroom.marking.collecting import HandedIn
from calcgraph.classroom.marking.feedback import marks_dict
from calcgraph.classroom.marking.key_reading import key_near
from calcgraph.classroom.marking.marks_workbook import marks_workbook
from calcgraph.classroom.record import read_record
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
    """The verdicts on the cells that are filled in."""
    papers = (paper.marks.values() for paper in marks.papers)
    return [[mark.verdict for mark in own if mark.text or mark.problem] for own in papers]


def grade(engine, table, name, **terms):
    return grading.grade(engine, [HandedIn(name, table)], None, grading.Terms(**terms))


@pytest.mark.parametrize("cell", ["не знаю", "5 кг", datetime.date(2026, 7, 5), "#DIV/0!", "=B2"])
def test_an_unreadable_cell_is_named_and_costs_only_itself(cell):
    table = xlsx(["ФИО", "Вариант", "d", "sigma"], ["А", 1, 16, cell], ["Б", 1, 16, 99.5])
    marks = grade(engine_of(BAR), table, "answers.xlsx", steps="d, sigma")
    [warning] = marks.faults
    assert str(warning).startswith("answers.xlsx:2:4: warning: А: cell D2")
    assert summary(marks) == [["right", "missing"], ["right", "right"]]
    assert "D2" in marks.papers[0].marks["sigma"].problem.cause


def test_a_bad_variant_costs_only_its_student():
    marks = graded(engine_of(BAR), "student;variant;d", "А;9;16", "Б;;16", "В;1;16")
    unknown, absent = errors(marks.faults)
    assert "А: cell B2" in unknown and "Б: the variant is not given" in absent
    assert [entry["score"] for entry in marks_dict(marks)["students"]] == [None, None, 1]


def test_other_columns_are_left_alone_and_a_misspelt_one_is_named():
    marks = graded(engine_of(ROLL), "№;ФИО;Вариант;Группа;n_nek;P, kN;n_tail", "1;А;1;Г;1;1;5,7")
    given, misspelt, lacking = map(str, marks.faults)
    assert "no column for" in lacking and "n_neck" in lacking
    assert "cell E1" in misspelt and "'n_neck'" in misspelt and "'P' is given" in given
    assert summary(marks) == [["right"]]


@pytest.mark.parametrize(
    ("header", "message"),
    [("d, kg", r"cell C1 \(d\)"), ("d;d, cm", "second column for d"), ("qq", "no column")],
)
def test_a_bad_header_is_refused(header, message):
    with pytest.raises(CalcgraphError, match=message):
        graded(engine_of(BAR), f"student;variant;{header}", "А;1;16")


def scores(marks):
    return [(paper.score, paper.out_of) for paper in marks.papers]


def test_the_score_counts_find_whatever_else_anybody_answers():
    header, own = "student;variant;A_min;d;sigma;washer", "А;1;;16;99,5;"
    others = ["Б;1;200;16;99,5;32", "В;1;7;;;"]
    assert scores(graded(engine_of(BAR), header, own)) == [(2, 3)]
    assert scores(graded(engine_of(BAR), header, own, *others)) == [(2, 3), (2, 3), (0, 3)]


def test_the_spec_or_the_lecturer_names_steps_and_points(tmp_path):
    engine = bar_with(tmp_path, "marks: {A_min: 0.5, d: 2, sigma: {tolerance: 5%}, M: 0}")
    lines = "student;variant;A_min;d;sigma", "А;1;200;16;104", "Б;1;208;20;99,5"
    assert scores(graded(engine, *lines)) == [(3.5, 3.5), (1, 3.5)]
    assert scores(graded(engine, *lines, steps="sigma=1,5; d")) == [(2.5, 2.5), (1.5, 2.5)]


def test_the_spec_may_accept_a_second_value(tmp_path):
    more = "  d_book: {formula: 20 mm, unit: mm, hide: true}\n  used:"
    engine = bar_with(tmp_path, "marks: {d: {accept: d_book}}", "  used:", more)
    marks = graded(engine, "student;variant;d;sigma", "А;1;20;63,7", "Б;1;;63,7", "В;1;19;99,5")
    assert summary(marks) == [["right", "right"], ["right"], ["wrong", "right"]]
    assert list(marks.points) == ["d", "sigma", "M", "washer"]


def test_an_answer_to_an_accepted_step_earns_the_points():
    engine, answers = engine_of("joints/rivet-assignment"), "А;3280;3,6;0,9;{};16"
    marks = graded(engine, "student;variant;d;t;b;a", answers.format(32), answers.format(50))
    assert scores(marks) == [(4, 4), (3, 4)]
    assert "marking.no_column" not in [fault.kind for fault in marks.faults]
    both = graded(engine, "student;variant;d;t;b;b_safe;a", *map(answers.format, ("32;", "32;50")))
    assert scores(both) == [(4, 4), (3, 4)]


@pytest.mark.parametrize(
    ("rules", "steps", "message"),
    [
        ("{d: -1}", None, "not a number of points"),
        ("{d: 0}", None, "no step earns"),
        ("{d: {tolerance: 80%}}", None, "not a percentage"),
        ("{d: {accept: sigma}}", None, "same kind"),
        ("{F: 1}", None, "not a step with a value"),
        ("{d: 1}", "sigm=2", "did you mean 'sigma'"),
        ("{d: 1}", "d=much", "not a number of points"),
    ],
)
def test_rules_that_make_no_sense_are_refused(tmp_path, rules, steps, message):
    with pytest.raises(CalcgraphError, match=message):
        graded(bar_with(tmp_path, f"marks: {rules}"), "student;variant;d", "А;1;16", steps=steps)


def test_another_variants_answers_are_pointed_out_and_not_punished():
    lines = ["А;1;38;79,4", "Б;1;16;99,5", "В;1;21;140"]
    marks = graded(engine_of(BAR), "student;variant;d;sigma", *lines, steps="d sigma")
    assert [str(fault) for fault in marks.faults] == [
        "warning: А, variant 1: the answers fit variant 2"
    ]
    assert not any("вариант" in line for line in marks_dict(marks)["students"][0]["feedback"])


def test_shared_slips_are_pointed_out_and_cost_nothing():
    header, first = "student;variant;A_min;d", "А;1;437;24"
    alone = graded(engine_of(BAR), header, first)
    marks = graded(engine_of(BAR), header, first, "Б;1;437;24", "В;1;2000;16", "Г;1;2000;16")
    assert scores(marks)[:2] == scores(alone) * 2 == [(1, 3)] * 2
    assert [[n.fields["students"] for n in paper.notices] for paper in marks.papers] == [
        [("Б",)], [("А",)], [], [],
    ]  # fmt: skip


@pytest.fixture(scope="module")
def random_class(tmp_path_factory):
    """Its key as `grade` reads it, and each student's code and right stress."""
    folder = tmp_path_factory.mktemp("class")
    built(engine_of(BAR), folder, roster=roster("А;2", "Б", "В", "В"), seed="1", key_only=True)
    rows = {r["Студент"]: (r["Вариант"], r["A_min, mm^2"]) for r in records(folder / "key.xlsx")}
    return key_near(engine_of(BAR).spec, folder / "answers.xlsx"), rows


def test_random_data_are_found_by_code_or_by_name(random_class):
    key, rows = random_class
    lines = [f"А;2;{rows['А'][1]}", f"б;;{rows['Б'][1]}", "В;{};{}".format(*rows["В (2)"])]
    marks = graded(engine_of(BAR), "student;variant;A_min", *lines, key=key, steps="A_min")
    assert summary(marks) == [["right"]] * 3 and not marks.faults


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("Г;1", "does not list this name"),
        ("В;", "two students of this name"),
        ("Г;R-000000", "this key does not hold them"),
    ],
)
def test_random_data_never_fall_back_on_a_variant(random_class, line, message):
    with pytest.raises(CalcgraphError, match=message):
        graded(engine_of(BAR), "student;variant;d", f"{line};16", key=random_class[0])


def test_random_data_without_their_key_are_refused(random_class):
    with pytest.raises(CalcgraphError, match=r"there is no key(.|\n)*--key"):
        graded(engine_of(BAR), "student;variant;d", f"Б;{random_class[1]['Б'][0]};16")


def test_a_changed_spec_is_marked_on_the_data_and_questions_handed_out(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А;1"), key_only=True)
    text = BAR.read_text(encoding="utf-8").replace("| 20    |", "| 30    |")
    engine = written(tmp_path, text.replace("find: [d, sigma, M, washer]", "find: [A_min]"))
    key = key_near(engine.spec, tmp_path / "answers.csv")
    marks = graded(engine, "student;d;sigma;M", 'А;16;99,5;"0; 20; 40"', key=key)
    assert scores(marks) == [(3, 3)]
    assert {fault.kind for fault in marks.faults} == {"marking.asked_changed", "key.data_changed"}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Альфа Первый", "Первый Альфа Бетович"),
        ("первый а.б.", "Первый Альфа Бетович"),
        ("Второй Гамма Дельтович", "Второй Гамма"),
        ("Альфа", "Альфа"),
        ("Третий А.", "Третий А."),
    ],
)
def test_a_name_is_matched_where_only_one_student_fits(tmp_path, typed, meant):
    names = "Первый Альфа Бетович", "Второй Гамма", "Третий Альфа", "Третий Аз"
    built(engine_of(BAR), tmp_path, roster=roster(*(f"{n};1" for n in names)), key_only=True)
    key = key_near(engine_of(BAR).spec, tmp_path / "answers.csv")
    marks = graded(engine_of(BAR), "student;variant;d", f"{typed};1;16", key=key)
    assert marks.papers[0].student == meant
    assert [handout.student for handout in marks.absent] == [n for n in names if n != meant]


def test_marking_against_the_defaults_says_so(tmp_path):
    marks = graded(written(tmp_path, PLAIN), "student;s", "A;6")
    assert summary(marks) == [["right"]] and "default data" in marks.faults[0].cause


def test_the_key_supplies_dealt_variants_but_not_another_assignments(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А", "Б"), key_only=True)
    key = key_near(engine_of(BAR).spec, tmp_path / "answers.csv")
    lines = "student;variant;d", "Б;;38", "А;2;38"
    marks = graded(engine_of(BAR), *lines, key=key, steps="d")
    assert summary(marks) == [["right"], ["wrong"]]
    assert "А names variant 2, but was given 1" in marks.faults[0].cause
    # A key of the first release has no fingerprint, and yields to the table.
    marks = graded(engine_of(BAR), *lines, key=replace(key, fingerprint=""), steps="d")
    assert summary(marks) == [["right"], ["right"]]
    assert "А is marked on variant 2; the key has 1" in marks.faults[0].cause
    assert key_near(engine_of(ROLL).spec, tmp_path / "answers.csv") is None


def test_the_workbook_has_colours_scores_and_feedback_and_no_formula():
    lines = ["=1+1;1;200;16;99,5", "Б;1;2000;51;=2+2", "В;9;1;1;1"]
    marks = graded(engine_of(BAR), "student;variant;A_min;d;sigma", *lines, steps="A_min d sigma")
    table, comments, hardest = openpyxl.load_workbook(io.BytesIO(marks_workbook(marks)))
    assert [row[1:3] for row in hardest.values][2:] == [("A_min", 0.5), ("sigma", 0.5), ("d", 0)]
    assert [cell.value for cell in table[4]] == ["=1+1", "1", 3, 3, None, 200, 16, 99.5]
    assert [cell.value for cell in table[5]] == ["Б", "1", 1, 3, "A_min", 2000, 51, "=2+2 ?"]
    assert len({table[cell].fill.fgColor.rgb for cell in ("F4", "F5", "G5", "H5")}) == 4
    assert comments["D4"].value.startswith("Первая ошибка: Наименьшая площадь")
    assert comments.row_dimensions[4].height > 3 * 13
    assert "не проверена" in comments["D5"].value
    assert all(c.data_type != "f" for sheet in (table, comments) for row in sheet for c in row)


@pytest.mark.parametrize("topic", ["classroom", "forms", "marks_page"])
def test_both_languages_have_the_same_words(topic):
    assert words("ru", topic).keys() == words("en", topic).keys()


def test_a_key_that_cannot_be_read_is_not_passed_over(tmp_path):
    (tmp_path / "key.xlsx").write_bytes(b"PK\x03\x04 damaged")
    with pytest.raises(CalcgraphError, match="move it away"):
        key_near(engine_of(BAR).spec, tmp_path / "answers.csv")


def test_a_row_of_units_belongs_to_the_header():
    lines = ["student;variant;d;sigma;thick", ";;(см);кПа;-", "А;1;1,6;99500;нет", "Итого;;1;1;1"]
    marks = graded(engine_of(BAR), *lines, steps="d")
    assert summary(marks) == [["right"] * 3] and not marks.faults


def test_a_header_split_at_its_comma_is_refused():
    with pytest.raises(CalcgraphError, match='write "d, mm" in one cell'):
        graded(engine_of(BAR), "student,variant,d, mm,sigma, MPa", "A,1,16,99.5")


def test_students_may_differ_in_their_decimal_signs():
    marks = graded(engine_of(BAR), "student;variant;d", "А;1;16,0", "Б;1;16.0", "В;1;16,000")
    assert summary(marks) == [["right"]] * 3


def test_a_comma_parts_thousands_unless_the_student_writes_decimal_commas():
    lines = ["А;2;1,125;79.4", "Б;2;1,125;79,4", "В;2;1,125;", "Г;2;1.125;", "Д;2;1.125;79,4"]
    marks = graded(engine_of(BAR), "student;variant;A_min;sigma", *lines, steps="A_min")
    assert [row[0] for row in summary(marks)] == ["right", "wrong", "right", "wrong", "right"]
    [doubt] = [fault for fault in marks.faults if fault.kind == "answers.as_thousands"]
    assert doubt.place.line == 4


def test_a_row_of_zeros_earns_nothing_by_following_from_itself():
    header = "student;variant;M_bend;sigma_barrel;n_tail;strength_ok"
    marks = graded(engine_of(ROLL), header, "А;1;0;0;0;0", "Б;1;0;0;5,7;")
    assert summary(marks) == [["wrong"] * 4, ["wrong", "wrong", "right"]]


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
        read_record(engine_of(BAR).spec, (tmp_path / "answers.xlsx").read_bytes(), "answers.xlsx")
