import io
import json
import math
import zipfile
from collections import Counter

import openpyxl
import pdfplumber
import pikepdf
import pytest

from calcgraph.classroom.building.folder import MANIFEST
from calcgraph.document.edition import read_edition
from calcgraph.drawing.picture import DrawnPicture
from calcgraph.errors import CalcgraphError
from calcgraph.render import FORMATS
from tests.classroom.classes import (
    BAR,
    CODES,
    PLAIN,
    ROLL,
    bar_with,
    built,
    contents,
    engine_of,
    errors,
    records,
    roster,
    students,
    written,
)

SKETCH = """f: {figure: {caption: Bar, task: true,
  sketch: [{dimension: [[0, 0], [a, 0]], label: "{a=}"}]}}"""


def test_the_key_holds_unrounded_numbers_under_headers_with_units(tmp_path):
    built(engine_of(BAR), tmp_path)
    first, second, _ = records(tmp_path / "key.xlsx")
    assert (first["Вариант"], first["d, mm"], second["d, mm"]) == ("1", 16, 38)
    assert first["sigma, MPa"] == pytest.approx(20_000 / (math.pi * 8**2), rel=1e-12)
    assert (first["washer, mm"], second["washer, mm"]) == ("—", 76)
    assert (first["M, kN*m"], first["thick"], second["used"]) == ("0; 20,0; 40,0", "нет", "чугун")
    sheet = openpyxl.load_workbook(tmp_path / "key.xlsx").active
    assert (sheet["C2"].value, sheet["C4"].number_format) == ("Напряжение σр, МПа", "0.0")
    assert (sheet.print_title_rows, sheet.page_setup.paperSize) == ("$1:$3", 9)


def test_a_task_sheet_has_the_students_data_and_no_answer(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("Студент 1;2"))
    task, solution = (
        (tmp_path / kind / "Студент 1.txt").read_text(encoding="utf-8")
        for kind in ("tasks", "solutions")
    )
    assert all(text in task for text in ("Студент 1", "Вариант 2", "90 кН"))
    assert "38 мм" in solution and "38" not in task


@pytest.mark.parametrize("format", FORMATS)
def test_a_second_build_gives_the_same_bytes_in_every_format(tmp_path, format):
    made = built(engine_of(ROLL), tmp_path / "a", variants="2", format=format)
    built(engine_of(ROLL), tmp_path / "b", variants="2", format=format)
    name = f"variant-2{FORMATS[format]}"
    assert made.files == [f"tasks/{name}", f"solutions/{name}", "key.xlsx", "answers.xlsx"]
    assert contents(tmp_path / "a") == contents(tmp_path / "b")


def test_office_files_do_not_hold_the_time_of_the_build(tmp_path):
    for name in built(engine_of(BAR), tmp_path, variants="1", format="docx").files:
        with zipfile.ZipFile(tmp_path / name) as archive:
            assert {member.date_time[0] for member in archive.infolist()} == {2000}
            assert b"W3CDTF" not in archive.read("docProps/core.xml")


def test_merged_pdfs_follow_the_roster(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("Студент 2", "Студент 1"), merge=True)
    built(engine_of(BAR), tmp_path / "a", roster=roster("Студент 2"), format="pdf")
    with pdfplumber.open(io.BytesIO((tmp_path / "tasks.pdf").read_bytes())) as pdf:
        first, second = (page.extract_text() for page in pdf.pages)
    assert "Студент 2" in first and "Студент 1" in second and "Решение" not in first
    with pdfplumber.open(io.BytesIO((tmp_path / "solutions.pdf").read_bytes())) as pdf:
        assert "Решение" in pdf.pages[0].extract_text()
    with (
        pikepdf.open(tmp_path / "solutions.pdf") as whole,
        pikepdf.open(tmp_path / "a/solutions/Студент 2.pdf") as alone,
    ):
        first, second = whole.open_outline().root
        titles = [bookmark.title for bookmark in alone.open_outline().root]
        assert (first.title, second.title) == ("Студент 2", "Студент 1")
        assert [bookmark.title for bookmark in second.children] == titles != []
        for bookmark in (second, second.children[0]):
            assert whole.pages.index(pikepdf.Page(bookmark.destination[0])) == len(alone.pages)


def test_the_title_page_names_the_student_and_the_code_of_their_data(tmp_path):
    edition = read_edition("gost", {"group": "МО-21"}, False)
    made = built(engine_of(BAR), tmp_path, roster=roster("Студент А;2"), seed="1", edition=edition)
    cover = (tmp_path / "solutions/Студент А.txt").read_text("utf-8").partition("20___")[0]
    assert all(text in cover for text in ("Студент А", "МО-21", made.handouts[0].code))
    assert cover.count("Вариант") == 1


def test_a_form_for_each_student_holds_no_answer(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А;1", "Б;2"), forms=True)
    one, other = (
        [
            cell
            for sheet in openpyxl.load_workbook(tmp_path / name)
            for row in sheet.values
            for cell in row
        ]
        for name in ("forms/А.xlsx", "forms/Б.xlsx")
    )
    assert [pair for pair in zip(one, other, strict=True) if pair[0] != pair[1]] == [
        ("А", "Б"),
        ("1", "2"),
    ]
    assert "sigma, MPa" in one


def test_a_bad_variant_is_named_and_the_rest_are_written(tmp_path):
    engine = bar_with(tmp_path, old="d_min < 500 mm", new="d_min < 30 mm")
    made = built(engine, tmp_path / "out", roster=roster("А;1", "Б;2", "В;7", "Г;3"))
    unknown, refused = errors(made.faults)
    assert "roster.csv:4:2" in unknown and "В: cell B4" in unknown
    assert "Б, variant 2: стержень слишком толстый" in refused
    assert [row["Студент"] for row in records(tmp_path / "out/key.xlsx")] == ["А", "Г"]
    assert sorted(path.name for path in (tmp_path / "out/tasks").iterdir()) == ["А.txt", "Г.txt"]


def test_nothing_is_touched_when_every_variant_fails(tmp_path):
    built(engine_of(BAR), tmp_path / "out")
    before = contents(tmp_path / "out")
    with pytest.raises(CalcgraphError, match="variant 3"):
        built(bar_with(tmp_path, old="500 mm", new="1 mm"), tmp_path / "out")
    assert contents(tmp_path / "out") == before


def test_dealing_is_even_and_survives_a_late_joiner(tmp_path):
    def variants(*lines):
        made = built(engine_of(BAR), tmp_path, roster=roster(*lines), key_only=True)
        return {handout.student: handout.variant for handout in made.handouts}

    lines = ["А;1", "Б;1", *students(6)]
    before = variants(*lines)
    after = variants("Новый", *reversed(lines))
    assert sorted(Counter(before.values()).values()) == [2, 3, 3]
    assert after.items() >= before.items()
    assert Counter(after.values()) == {"1": 3, "2": 3, "3": 3}


def test_digit_codes_need_a_list_except_for_the_key(tmp_path):
    engine = written(tmp_path, CODES)
    with pytest.raises(CalcgraphError, match=r"1000 variant codes(.|\n)*--variants 000-009"):
        built(engine, tmp_path / "out")
    made = built(engine, tmp_path / "out", key_only=True)
    rows = records(tmp_path / "out/key.xlsx")
    assert made.files == ["key.xlsx"]
    assert [(row["Variant"], row["s"]) for row in rows] == [
        (f"{n:03}", n + 0.5) for n in range(1000)
    ]


def test_an_assignment_without_variants_gives_one_sheet(tmp_path):
    made = built(written(tmp_path, PLAIN), tmp_path / "out")
    assert made.files[0] == "tasks/spec.txt"
    assert records(tmp_path / "out/key.xlsx")[0]["s"] == 6


def test_odd_names_stay_text_and_stay_inside(tmp_path):
    names = ["=1+1", "../x", "..\\..\\y", "/z", "@SUM(1)", "#N/A", "CON", "Студент 1", "СТУДЕНТ 1"]
    folder = tmp_path / "a" / "b"
    built(engine_of(BAR), folder, roster=roster(*names), seed="=2+2")
    assert all(name.startswith("a/b/") for name in contents(tmp_path))
    assert len({path.name.casefold() for path in (folder / "tasks").iterdir()}) == len(names)
    for file in ("key.xlsx", "answers.xlsx"):
        for sheet in openpyxl.load_workbook(folder / file).worksheets[:2]:
            assert [cell.value for cell in sheet["A"][3:]] == [*names[:-1], "СТУДЕНТ 1 (2)"]
            assert {cell.data_type for row in sheet for cell in row}.isdisjoint("fe")


def test_a_long_assignment_lists_its_steps_apart(tmp_path):
    steps = ", ".join(f"s{n}: {{formula: s{n - 1} + 1}}" for n in range(1, 31))
    engine = written(
        tmp_path, f"format: 1\ntitle: T\ngiven: {{s0: {{default: 1}}}}\nsteps: {{{steps}}}"
    )
    built(engine, tmp_path, roster=roster("A"))
    assert list(records(tmp_path / "answers.xlsx")[0]) == ["Student", "Variant", "s30"]
    assert openpyxl.load_workbook(tmp_path / "answers.xlsx")["Steps"].max_row == 2 + 30


def test_a_rebuild_removes_only_its_own_unchanged_files(tmp_path):
    built(engine_of(BAR), tmp_path)
    own = ["answers.xlsx", "tasks/variant-1.txt", "tasks/variant-2.txt", "tasks/notes.txt"]
    for name in own:
        (tmp_path / name).write_bytes(b"mine")
    made = built(engine_of(BAR), tmp_path, variants="1")
    found = contents(tmp_path)
    assert set(found) == {*own, "solutions/variant-1.txt", "key.xlsx", MANIFEST}
    assert all(found[name] == b"mine" for name in own)
    assert len(made.faults) == 4 and not errors(made.faults)
    assert made.faults[-1].cause.endswith("removed: tasks/variant-3.txt")
    assert len(records(tmp_path / "key.xlsx")) == 1


def test_a_file_that_is_in_the_way_is_kept_and_reported(tmp_path):
    (tmp_path / "key.xlsx").write_bytes(b"mine")
    with pytest.raises(CalcgraphError, match=r"key\.xlsx was not written by calcgraph"):
        built(engine_of(BAR), tmp_path)
    assert contents(tmp_path) == {"key.xlsx": b"mine"}


def test_a_changed_sheet_that_is_out_of_date_is_an_error(tmp_path):
    built(engine_of(BAR), tmp_path, roster=roster("А;1"))
    (tmp_path / "tasks/А.txt").write_bytes(b"mine")
    [error] = errors(built(engine_of(BAR), tmp_path, roster=roster("А;2")).faults)
    assert "А.txt has been changed" in error


def test_a_name_respelt_in_another_case_leaves_one_file(tmp_path):
    for name in ("студент", "Студент"):
        assert not built(engine_of(BAR), tmp_path, roster=roster(name)).faults
    assert [path.name for path in (tmp_path / "tasks").iterdir()] == ["Студент.txt"]


def test_the_key_alone_leaves_the_sheets_and_says_when_they_differ(tmp_path):
    built(engine_of(BAR), tmp_path)
    before = contents(tmp_path)
    assert not built(engine_of(BAR), tmp_path, key_only=True).faults
    assert contents(tmp_path) == before
    [warning] = built(engine_of(BAR), tmp_path, key_only=True, seed="1").faults
    assert "another key" in warning.cause and contents(tmp_path).keys() == before.keys()


def test_a_manifest_cannot_name_a_file_outside(tmp_path):
    folder = tmp_path / "out"
    built(engine_of(BAR), folder)
    outside = tmp_path / "key.xlsx"
    outside.write_bytes((folder / "key.xlsx").read_bytes())
    manifest = json.loads((folder / MANIFEST).read_bytes())
    for name in ("../key.xlsx", "tasks/../../key.xlsx", str(outside)):
        manifest["files"][name] = manifest["files"]["key.xlsx"]
    (folder / MANIFEST).write_text(json.dumps(manifest))
    built(engine_of(BAR), folder)
    assert outside.exists()


def test_a_lost_manifest_costs_nothing(tmp_path):
    built(engine_of(BAR), tmp_path)
    before = contents(tmp_path)
    (tmp_path / MANIFEST).write_text("[1")
    assert not built(engine_of(BAR), tmp_path).faults
    assert contents(tmp_path) == before


def test_a_rebuild_says_which_task_sheets_no_longer_hold(tmp_path):
    def causes(*names, **order):
        made = built(engine_of(BAR), tmp_path, roster=roster(*names), **order)
        assert not errors(made.faults)
        return [fault.cause.partition(" were ")[2] for fault in made.faults]

    assert causes("А", seed="1") == causes("А", "Б", seed="1") == []
    assert causes("А", seed="2", redeal=True) == [
        "replaced by different ones: tasks/А.txt",
        "removed: tasks/Б.txt",
    ]


def test_a_sketch_on_both_the_sheet_and_the_solution_is_painted_once(tmp_path, monkeypatch):
    painted, usual = [], DrawnPicture.svg
    monkeypatch.setattr(DrawnPicture, "svg", lambda self: painted.append(self) or usual(self))
    built(written(tmp_path, PLAIN.replace("a * b}", f"a * b}}, {SKETCH}")), tmp_path, format="html")
    pages = (tmp_path / kind / "spec.html" for kind in ("tasks", "solutions"))
    assert [page.read_text("utf-8").count("<figure") for page in pages] == [1, 1]
    assert len(painted) == 1
