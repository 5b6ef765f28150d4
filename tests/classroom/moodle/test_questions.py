import html
import re

import pytest

from calcgraph.classroom.moodle import parts
from calcgraph.classroom.moodle.questions import moodle_quiz
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, CODES, PLAIN, bar_with, engine_of, errors, written
from tests.classroom.moodle_reader import read_quiz


def questions(engine, **options):
    return [q for part in moodle_quiz(engine, **options).parts for q in read_quiz(part.encode())]


def test_a_question_for_each_variant_in_a_category():
    first, second, _ = questions(engine_of(BAR))
    assert first.category == ["$course$", "top", "Задачник (Н/мм)", "Растяжение стержня"]
    assert second.name == "Растяжение стержня. Вариант 2"
    assert first.grade(["16", "99.5", "0", "20", "40.5"]) == [1] * 5
    assert second.grade(["38", "79.4", "0", "90", "180", "76"]) == [1] * 6
    assert first.grade(["16.1", "102", "1", "20000", "-40"]) == [0] * 5
    assert "99{,}472" in first.feedback and "99{,}" not in first.text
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
    assert [question.name[-1] for question in read_quiz(quiz.parts[0].encode())] == ["1", "3"]
    assert "variant 2" in errors(quiz.faults)[0]


def test_a_verdict_or_a_choice_is_a_drop_down(tmp_path):
    odd = "=a~b#c} <i> & d\\"
    text = BAR.read_text(encoding="utf-8").replace("d, sigma, M, washer", "thick, used")
    first, second, _ = questions(written(tmp_path, text.replace("чугун", f"'{odd}'")))
    assert first.grade(["нет", "сталь"]) == second.grade(["да", odd]) == [1, 1]
    assert first.grade(["да", odd]) == second.grade(["нет", "сталь"]) == [0, 0]


def test_a_long_list_gets_no_gap(tmp_path):
    text = BAR.read_text(encoding="utf-8").replace("[0, 1, 2]", str([1] * 21))
    quiz = moodle_quiz(written(tmp_path, text), "1")
    assert [fault.kind for fault in quiz.faults] == ["moodle.no_gap"]
    with pytest.raises(CalcgraphError, match="nothing that a gap can ask"):
        moodle_quiz(written(tmp_path, text.replace("d, sigma, M, washer", "M")), "1")


def test_gaps_follow_the_rules_of_marking(tmp_path):
    [question] = questions(bar_with(tmp_path, "marks: {d: 1.5, sigma: 1}"), variants="1")
    assert "{3:NUMERICAL:=16:0~=17:0}" in question.text
    assert "{2:NUMERICAL:=99.5:2.02~=88.1:1.78}" in question.text


def test_a_small_key_beside_a_large_operand_has_a_small_tolerance(tmp_path):
    text = "format: 1\ntitle: T\ngiven: {Re: {default: 3e5}}\nsteps: {f: {formula: 0.3164/Re^0.25}}"
    [question] = questions(written(tmp_path, text))
    assert [question.grade([reply])[0] for reply in ("0.0135", "0", "0.0139")] == [1, 0, 0]


def test_random_data_are_those_of_the_seed(tmp_path):
    engine = written(tmp_path, PLAIN)
    first = questions(engine, variants="1-3", seed="a")
    assert first == questions(engine, variants="1-3", seed="a") != questions(engine, seed="b")[:3]
    assert len({question.name for question in first}) == 3
    for question in first:
        a, b = (re.search(rf"{name} ?= ?([0-9.]+)", question.text)[1] for name in "ab")
        assert question.grade([str(float(a) * float(b))]) == [1]


def test_a_large_quiz_is_split_and_old_parts_go(tmp_path, monkeypatch):
    whole = moodle_quiz(engine_of(BAR)).parts
    monkeypatch.setattr(parts, "LARGEST_FILE", len(whole[0].encode()) // 2)
    quiz, output = moodle_quiz(engine_of(BAR)), tmp_path / "quiz.xml"
    paths = parts.write_parts(output, quiz.parts, [])
    assert [path.name for path in paths] == ["quiz.xml", "quiz-2.xml", "quiz-3.xml"]
    assert all(path.stat().st_size <= parts.LARGEST_FILE for path in paths)
    assert [q for path in paths for q in read_quiz(path.read_bytes())] == read_quiz(
        whole[0].encode()
    )
    paths[2].write_text("mine")
    with pytest.raises(CalcgraphError, match="your own"):
        parts.write_parts(output, quiz.parts, [])
    parts.write_parts(output, whole, [])
    assert sorted(path.name for path in tmp_path.glob("*.xml")) == ["quiz-3.xml", "quiz.xml"]


def test_digit_codes_are_those_given(tmp_path):
    engine = written(tmp_path, CODES)
    assert questions(engine, variants="017")[0].grade(["17.5"]) == [1]
    with pytest.raises(CalcgraphError, match="--variants"):
        moodle_quiz(engine)


@pytest.mark.parametrize(
    ("old", "new"),
    [("{1:NUM", "{1.5:NUM"), (":=16:0~", ":=16:1%~"), (":=16:0~", ":=−16~"), (r"\gt ", ">")],
)
def test_the_reader_refuses_what_moodle_would(old, new):
    xml = moodle_quiz(engine_of(BAR), "2,1").parts[0]
    assert old in xml
    with pytest.raises((AssertionError, AttributeError)):
        read_quiz(xml.replace(old, new).encode())
