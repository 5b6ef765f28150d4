"""Answers as they come back: exports of online forms, worksheets, forms, folders and archives."""

import io
import zipfile

import openpyxl
import pytest

from calcgraph.classroom.marking import collecting
from calcgraph.classroom.marking.collecting import HandedIn, collect, unpack
from calcgraph.classroom.marking.grading import Terms, grade
from calcgraph.classroom.marking.key_reading import key_near
from calcgraph.classroom.spreadsheets.answer_form import answer_form
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, ROLL, built, engine_of, errors, graded, roster

TWO = Terms(steps="d, sigma")


def results(marks):
    return [(paper.student, paper.variant, paper.score) for paper in marks.papers]


def form(student, variant, spec=BAR, **answers):
    engine, stream = engine_of(spec), io.BytesIO()
    blank = answer_form(engine.reporter().lexicon, student, variant, engine.spec.find)
    book = openpyxl.load_workbook(io.BytesIO(blank))
    for _, tag, cell in book.active.iter_rows():
        cell.value = answers.get(str(tag.value).partition(",")[0], cell.value)
    book.save(stream)
    return stream.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (
            "Отметка времени;Адрес электронной почты;Баллы;Ваше ФИО;Номер вашего варианта;"
            "Диаметр d, мм;Напряжение σр, МПа;Напряжение σр, МПа [Отзыв]",
            "01.12.2026 10:00:00;a@example.org;0 / 2;Один Альфа;1;16;99,5;",
        ),
        (
            "ID;Время создания;Фамилия;Имя;Группа;Вариант;1. диаметр (см) *;2. напряжение в кПа",
            "17;2026-12-01 10:00:00;Один;Альфа;МО-21;1;1,6;99500",
        ),
        (
            "ID;Start time;Completion time;Email;Name;Total points;Your full name;Your variant;"
            "d [mm];Points - d [mm];Feedback - d [mm];σ_t, MPa",
            "1;12/1/26 10:00;12/1/26 10:05;anonymous;;;Один Альфа;1;16;;;99.5",
        ),
        ("ФИО;Вариант;Диаметр d, см (до 0,1 см);σ_р (three figures)", "Один Альфа;1;1,6;99,5"),
        ("Email Address;Which variant did you get?;d / mm;σ_р in MPa", "Один Альфа;1;16;99.5"),
        ("Name;Variant;Диаметр;Напряжение:", "Один Альфа;1;16;99.5"),
    ],
)
def test_the_export_of_an_online_form(header, row):
    marks = graded(engine_of(BAR), header, row, steps=TWO.steps)
    assert results(marks) == [("Один Альфа", "1", 2)] and not marks.faults


def test_a_question_in_the_lecturers_own_words_is_matched_with_a_warning():
    header = "ФИО;Вариант;Чему равен наименьший диаметр, мм?;Было ли трудно?"
    marks = graded(engine_of(BAR), header, "А;1;16;да", steps="d_min")
    assert results(marks) == [("А", "1", 1)]
    assert [fault.kind for fault in marks.faults] == ["answers.guessed", "answers.no_step"]


def test_worksheets_hold_other_groups_or_other_steps():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes for myself"])
    for rows in (
        [["ФИО", "Телефон"], ["А", "none"]],
        [["ФИО", "Вариант", "d"], ["А", 1, 16]],
        [["Группа 2"], ["sigma", "d", "student", "variant"], ["?", 38, "Б", 2]],
        [["ФИО", "sigma"], ["А", 99.5]],
    ):
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(stream)
    marks = grade(engine_of(BAR), [HandedIn("all.xlsx", stream.getvalue())], None, TWO)
    assert results(marks) == [("А", "1", 2), ("Б", "2", 1)]
    [unread] = marks.faults
    assert unread.cause.startswith("Б: cell A3")


def test_a_form_holds_no_number_but_its_variant():
    [sheet] = openpyxl.load_workbook(io.BytesIO(form("А", "2")))
    assert [row[2] for row in sheet.values if row[2] and row[2] != "Ответ"] == [
        "class-bar",
        "А",
        "2",
    ]
    assert sheet.max_row < 40 and sheet.sheet_properties.pageSetUpPr.fitToPage


def test_a_folder_of_forms_with_the_usual_mishaps(tmp_path):
    engine = engine_of(BAR)
    built(engine, tmp_path, roster=roster("А;1", "Б;2", "В;3", "Г;1", "Д;1"), key_only=True)
    files = {
        "a.xlsx": form("А", "1", d=16, sigma="99,5"),
        "late/b.xlsx": form("Б", "1", d=38, sigma=99.5),
        "a (1).xlsx": form("А", "1", d=16, sigma="99,5"),
        "key - copy.xlsx": (tmp_path / "key.xlsx").read_bytes(),
        "roster.csv": "ФИО;Вариант\nА;1".encode(),
        "blank.xlsx": form("В", "3"),
        "other.xlsx": form("Г", "1", ROLL, n_tail=5.7),
        "broken.xlsx": b"PK\x03\x04 damaged",
        "photo.jpg": b"",
        "~$a.xlsx": b"lock",
    }
    for name, content in files.items():
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_bytes(content)
    found = []
    files = collect(tmp_path / "in", found)
    marks = grade(engine, files, key_near(engine.spec, tmp_path / "in"), TWO, found)
    assert results(marks) == [("А", "1", 2), ("Б", "2", 1), ("В", "3", 0)]
    assert [handout.student for handout in marks.absent] == ["В", "Г", "Д"]
    broken, foreign = errors(marks.faults)
    assert "broken.xlsx" in broken and "other.xlsx" in foreign and "roll-check" in foreign
    assert "photo.jpg" in marks.faults[0].cause


def test_a_key_alone_in_a_folder_is_nobodys_answers(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А;1"), key_only=True)
    with pytest.raises(CalcgraphError, match="lists nobody"):
        grade(engine_of(BAR), collect(tmp_path, []))
    [paper] = grade(engine_of(BAR), collect(tmp_path / "key.xlsx", [])).papers
    assert paper.score == paper.out_of == 3


def test_moodle_says_whose_form_it_is(tmp_path):
    engine = engine_of(BAR)
    built(engine, tmp_path, roster=roster("Один Альфа;1", "Два Бета;2"), key_only=True)
    first = form("Один Альфа", "1", d=16, sigma=99.5)
    archive = zipped(
        {
            "Альфа Один_11_assignsubmission_file_/form.xlsx": first,
            "Бета Два_12_assignsubmission_file_form.xlsx": first,
            "Гамма Три_13_assignsubmission_file/form.xlsx": form("", "2", d=38),
            "__MACOSX/._form.xlsx": b"",
        }
    )
    marks = grade(engine, unpack(archive, "all.zip", []), key_near(engine.spec, tmp_path), TWO)
    assert results(marks) == [("Один Альфа", "1", 2), ("Два Бета", "2", 0), ("Гамма Три", "2", 1)]
    assert [fault.kind for fault in marks.faults] == ["marking.others_form", "marking.fits_variant"]


@pytest.mark.parametrize(
    ("archive", "kind"),
    [
        (lambda: zipped({"../a.xlsx": b""}), "unsafe_path"),
        (lambda: zipped({"a\\..\\..\\a.xlsx": b""}), "unsafe_path"),
        (lambda: zipped({"/a.xlsx": b""}), "unsafe_path"),
        (lambda: zipped({"C:a.xlsx": b""}), "unsafe_path"),
        (lambda: zipped({"a.csv": bytes(17 * 2**20)}), "too_large"),
        (lambda: zipped({f"{n}.csv": b"" for n in range(41)}), "many_files"),
        (lambda: zipped({"a.csv": b"student"}, zipfile.ZIP_BZIP2), "damaged_archive"),
        (lambda: zipped({"a.csv": b"student"})[:-9], "damaged_archive"),
        (lambda: zipped({"a.zip": zipped({"a.csv": b"student"})}), "no_files"),
    ],
)
def test_a_hostile_archive_is_refused_unread(archive, kind, monkeypatch):
    monkeypatch.setattr(collecting, "MOST_FILES", 20)
    with pytest.raises(CalcgraphError) as refusal:
        unpack(archive(), "all.zip", [])
    assert refusal.value.faults[-1].kind == f"answers.{kind}"


def test_one_swollen_workbook_costs_only_its_student():
    swollen, found = zipped({"[Content_Types].xml": bytes(5 * 2**20)}), []
    files = unpack(zipped({"a.xlsx": form("А", "1", d=16), "b.xlsx": swollen}), "all.zip", found)
    assert [file.name for file in files] == ["all.zip/a.xlsx"]
    assert errors(found)[0].startswith("all.zip/b.xlsx")
