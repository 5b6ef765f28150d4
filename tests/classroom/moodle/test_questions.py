import html

import pytest

from calcgraph.classroom.moodle.questions import moodle_quiz
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, CODES, bar_with, engine_of, errors, written
from tests.classroom.moodle_reader import read_quiz


def questions(engine, **options):
    return read_quiz(moodle_quiz(engine, **options).xml.encode())


def test_a_question_for_each_variant_in_a_category():
    first, second, _ = questions(engine_of(BAR))
    assert first.category == ["$course$", "top", "Задачник (Н/мм)", "Растяжение стержня"]
    assert second.name == "Растяжение стержня. Вариант 2"
    assert first.grade(["16", "99.5", "0", "20", "40.5"]) == [1] * 5
    assert second.grade(["38", "79.4", "0", "90", "180", "76"]) == [1] * 6
    assert first.grade(["16.1", "102", "1", "20000", "-40"]) == [0] * 5
    assert "99{,}5" in first.feedback and "99{,}5" not in first.text
    assert first.text.count("Определить") == 1 and "} МПа" in first.text


def test_the_tolerance_can_be_changed():
    [question] = questions(engine_of(BAR), variants="1", tolerance=0.05)
    assert question.grade(["16.5", "104", "0", "20", "43"]) == [0, 1, 1, 1, 0]


@pytest.mark.parametrize("number", ["-1.234e-7", "5.678e21", "0"])
def test_small_large_and_negative_keys(tmp_path, number):
    text = (
        f"format: 1\ntitle: T\ngiven: {{a: {{default: {number}}}}}\nsteps: {{s: {{formula: 2*a}}}}"
    )
    [question] = questions(written(tmp_path, text))
    assert question.grade([str(2.02 * float(number))]) == [1]
    assert question.grade([str(2.1 * float(number) or 0.001)]) == [0]


def test_the_sketch_is_in_the_question_and_in_the_feedback():
    [question] = questions(engine_of("rolling-mill/sheet-roll"), variants="1")
    assert "@@PLUGINFILE@@" in question.text and "@@PLUGINFILE@@" in question.feedback
    assert r"\ge" in question.feedback


def test_a_specs_text_stays_text(tmp_path):
    odd = r"<b>x</b> ]]> {1:NM:=5} {#1} \(a\) $$b$$ & @@PLUGINFILE@@/y"
    text = BAR.read_text(encoding="utf-8").replace("symbol: σ_р", "symbol: 'σ_{1:NM:=5}<'")
    text = text.replace("title: Растяжение стержня", "title: A <&> ]]> B")
    text = text.replace("Стержень растянут силой {F}. Подобрать диаметр.", f"'{odd}'")
    [question] = questions(written(tmp_path, text), variants="1")
    assert len(question.gaps) == 5 and question.name.startswith("A <&> ]]> B")
    assert odd in html.unescape(question.text).replace("\u2060", "")


def test_a_bad_variant_is_left_out_by_name(tmp_path):
    quiz = moodle_quiz(bar_with(tmp_path, old="500 mm", new="30 mm"))
    assert [question.name[-1] for question in read_quiz(quiz.xml.encode())] == ["1", "3"]
    assert "variant 2" in errors(quiz.faults)[0]


def test_what_is_not_a_number_gets_no_gap(tmp_path):
    quiz = moodle_quiz(bar_with(tmp_path, old="d, sigma, M, washer", new="d, thick"))
    assert ["thick is not a number" in fault.cause for fault in quiz.faults] == [True]
    with pytest.raises(CalcgraphError, match="no number to ask for"):
        moodle_quiz(bar_with(tmp_path, old="d, sigma, M, washer", new="thick"))


def test_digit_codes_are_those_given(tmp_path):
    engine = written(tmp_path, CODES)
    assert questions(engine, variants="017")[0].grade(["17.5"]) == [1]
    with pytest.raises(CalcgraphError, match="--variants"):
        moodle_quiz(engine)


@pytest.mark.parametrize(
    ("old", "new"),
    [("{1:NUM", "{1.5:NUM"), (":=16:0}", ":=16:1%}"), (":=16:0}", ":=−16}"), (r"\gt ", ">")],
)
def test_the_reader_refuses_what_moodle_would(old, new):
    xml = moodle_quiz(engine_of(BAR), "2,1").xml
    assert old in xml
    with pytest.raises((AssertionError, AttributeError)):
        read_quiz(xml.replace(old, new).encode())
