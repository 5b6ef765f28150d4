import json
import shutil
import zipfile

import openpyxl
import pdfplumber

from calcgraph.classroom.spreadsheets.workbook import undated
from tests.classroom.classes import BAR, ROLL, records, students
from tests.classroom.moodle_reader import read_quiz

STEPS = "M_bend, n_barrel, n_neck, n_tail"


def test_from_a_roster_to_the_marks(run, tmp_path):
    (tmp_path / "group.csv").write_bytes("ФИО\r\nСтудент 1\r\nСтудент 2\r\n".encode("cp1251"))
    build = ("build", ROLL, "-o", "out", "--roster", "group.csv", "--random", "--seed", "5")
    assert run(*build)[:2] == (
        0,
        "out: tasks/, solutions/, key.xlsx, answers.xlsx for 2 students\n",
    )
    assert (tmp_path / "out/tasks/Студент 2.pdf").read_bytes().startswith(b"%PDF")

    key, book = records("out/key.xlsx"), openpyxl.load_workbook("out/answers.xlsx")
    for title, right, slipped in list(book.active.iter_cols(min_row=3))[2:-1]:
        right.value = f"{key[0][title.value]:.3g}".replace(".", ",")
        slipped.value = key[1][title.value] * (10 if title.value == "n_tail" else 1)
    book.save("out/answers.xlsx")
    filled = (tmp_path / "out/answers.xlsx").read_bytes()
    assert run(*build)[0] == 0
    assert (tmp_path / "out/answers.xlsx").read_bytes() == filled

    status, output, warnings = run("grade", ROLL, "out/answers.xlsx", "--format", "json")
    first, second = json.loads(output)["students"]
    assert (status, warnings) == (0, "")
    assert (first["student"], first["variant"]) == ("Студент 1", key[0]["Вариант"])
    assert (first["score"], second["score"], second["out_of"]) == (3, 2, 3)
    assert (second["first_wrong"], second["marks"]["n_tail"]["verdict"]) == ("n_tail", "wrong")

    shutil.copy("out/answers.xlsx", "moved.xlsx")
    status, output, message = run("grade", ROLL, "moved.xlsx")
    assert (status, output) == (2, "") and "--key" in message
    assert run("grade", ROLL, "moved.xlsx", "--key", "out/key.xlsx", "-o", "marks.xlsx")[0] == 0
    assert records("marks.xlsx")[1]["Балл"] == 2
    for own in ("moved.xlsx", "out/key.xlsx", "out/answers.xlsx"):
        status, _, message = run("grade", ROLL, "moved.xlsx", "--key", "out/key.xlsx", "-o", own)
        assert status == 2 and "your own file" in message


def test_a_bad_row_gives_status_2_and_the_rest(run, tmp_path):
    (tmp_path / "a.csv").write_text("student,variant,d\nA,1,16\nB,9,16\n")
    status, output, message = run("build", BAR, "-o", "out", "--roster", "a.csv", "--format", "md")
    assert status == 2 and "for 1 student\n" in output and message.startswith("a.csv:3:2: error: B")
    status, output, message = run("grade", BAR, "a.csv", "--lang", "en", "--tolerance", "1%")
    assert status == 2 and "A, Variant 1: 1 of 3" in output and "cell B3" in message


def test_own_words_and_language_reach_the_files(run, tmp_path):
    (tmp_path / "own/words/en").mkdir(parents=True)
    (tmp_path / "own/words/en/report.yaml").write_text("find: Wanted\nvariant: Option")
    options = ("--variants", "1", "--lang", "en", "--templates", "own")
    assert run("build", BAR, "-o", "out", "--format", "html", *options)[0] == 0
    assert "Wanted" in (tmp_path / "out/tasks/variant-1.html").read_text(encoding="utf-8")
    assert run("moodle", BAR, "-o", "quiz.xml", *options)[:2] == (0, "quiz.xml: 1 question\n")
    assert "Wanted" in read_quiz((tmp_path / "quiz.xml").read_bytes())[0].text


def test_marks_never_replace_a_workbook_that_was_edited(run, tmp_path):
    (tmp_path / "a.csv").write_text("student,variant,d\nA,1,16\n")
    grade, path = ("grade", BAR, "a.csv", "-o", "marks.xlsx"), tmp_path / "marks.xlsx"
    assert run(*grade)[0] == run(*grade, "--steps", "d=5")[0] == 0
    assert records(path)[0]["Балл"] == 5
    book = openpyxl.load_workbook(path)
    del book[book.sheetnames[2]]
    book.save(path)
    edited = path.read_bytes()
    status, _, message = run(*grade)
    assert status == 2 and "edited by hand" in message and path.read_bytes() == edited
    # The first release wrote these two worksheets, with no dates.
    path.write_bytes(undated(edited))
    assert run(*grade)[0] == 0


def test_feedback_replaces_only_its_own_unchanged_sheets(run, tmp_path):
    (tmp_path / "a.csv").write_text("student,variant,d\nA,1,16\n../B,1,16\n")
    grade = "grade", BAR, "a.csv", "--feedback", "back"
    assert run(*grade)[0] == 0
    own, other = sorted((tmp_path / "back").iterdir())
    own.write_bytes(own.read_bytes() + b"% a note")
    noted, earlier = own.read_bytes(), other.read_bytes()
    status, _, message = run(*grade, "--steps", "d")
    assert status == 2 and "A.pdf is your own file" in message
    assert own.read_bytes() == noted and other.read_bytes() != earlier


def test_random_questions_need_their_seed(run, tmp_path):
    assert "--seed" in run("moodle", BAR, "-o", "quiz.xml", "--random")[2]
    assert run("moodle", BAR, "-o", "quiz.xml", "--random", "--seed", "1")[0] == 0
    assert all(
        "R-" in question.name for question in read_quiz((tmp_path / "quiz.xml").read_bytes())
    )


def test_a_class_of_thirty_from_forms_to_feedback(run, tmp_path):
    names = students(30)
    (tmp_path / "group.csv").write_text("\n".join(["ФИО", *names]), encoding="utf-8")
    options = "--roster", "group.csv", "--random", "--seed", "1", "--format", "text", "--forms"
    assert run("build", ROLL, "-o", "out", *options)[0] == 0

    # The first slips in the moment and goes on from it, and the last hands in nothing.
    slip = {"M_bend": 2, "sigma_barrel": 2, "n_barrel": 0.5}
    with zipfile.ZipFile("out/all.zip", "w") as archive:
        for number, row in enumerate(records("out/key.xlsx")[:-1]):
            book = openpyxl.load_workbook(f"out/forms/{row['Студент']}.xlsx")
            for _, tag, cell in book.active.iter_rows(min_row=5):
                if isinstance(value := row.get(tag.value), float | int):
                    value *= 1 if number else slip.get(tag.value.partition(",")[0], 1)
                    cell.value = f"{value:.4g}".replace(".", ",")
            book.save("filled.xlsx")
            archive.write("filled.xlsx", f"{row['Студент']}_{number}_assignsubmission_file/a.xlsx")

    status, output, warnings = run(
        "grade", ROLL, "out/all.zip", "-o", "marks.xlsx", "--feedback", "back", "--steps", STEPS
    )
    assert (status, warnings) == (0, "") and "handed in nothing: Студент 30" in output
    scores = {row["Студент"]: row["Балл"] for row in records("marks.xlsx")[:29]}
    assert scores == {name: 4 - (name == names[0]) for name in names[:-1]}
    _, _, hardest, absent, *_ = openpyxl.load_workbook("marks.xlsx")
    assert (hardest["B3"].value, absent["A3"].value) == ("M_bend", "Студент 30")
    assert {path.stem for path in (tmp_path / "back").iterdir()} == set(names[:-1])
    slipped, clean = (pdf_text(f"back/{name}.pdf") for name in names[:2])
    assert "Первая ошибка" in slipped and "Верное решение" in slipped and "3 из 4" in slipped
    assert slipped.partition("Верное решение")[2].count("=") >= 3
    assert "Все ответы верны" in clean and "Верное решение" not in clean


def pdf_text(path):
    with pdfplumber.open(path) as document:
        return " ".join(" ".join(page.extract_text() for page in document.pages).split())
