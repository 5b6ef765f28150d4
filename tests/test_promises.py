"""Programs written against format 1 keep working, and what it stored opens whole.

`fixtures/format-1.zip` must never be renewed. It holds specs and templates as commit 8282bae
shipped them, and what it made: a class with filled answers, its marks, and solutions as JSON.
"""

import inspect
import json
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
import typer.main

import calcgraph
from calcgraph import cli

RELEASED_OPTIONS = {
    "list": "--lang",
    "solve": "--format --lang --output -o --set --task --templates --variant",
    "check": "",
    "test": "",
    "new": "",
    "audit": "--format --lang --output -o",
    "explain": "--lang --output -o --set --variant",
    "build": "--format --key-only --lang --merge --output -o --random --roster --seed --templates"
    " --variants",
    "grade": "--format --key --lang --output -o --tolerance",
    "moodle": "--lang --output -o --templates --tolerance --variants",
    "serve": "--port",
}


@pytest.fixture
def stored(tmp_path, monkeypatch):
    with zipfile.ZipFile(Path(__file__).parent / "fixtures" / "format-1.zip") as archive:
        archive.extractall(tmp_path)
    monkeypatch.chdir(tmp_path)
    return lambda name: json.loads(Path(name).read_text(encoding="utf-8"))


@pytest.fixture
def run(monkeypatch, capsys):
    def run(command):
        monkeypatch.setattr(sys, "argv", ["calcgraph", *command.split()])
        with pytest.raises(SystemExit) as stopped:
            cli.main()
        assert not stopped.value.code
        return capsys.readouterr().out

    return run


def assert_holds(now, then, path=""):
    """Later releases may add keys, but change none."""
    if isinstance(then, dict):
        for key in then:
            assert_holds(now[key], then[key], f"{path}/{key}")
    elif isinstance(then, list):
        for pair in zip(now, then, strict=True):
            assert_holds(*pair, path)
    else:
        assert now == (pytest.approx(then, abs=1e-9) if isinstance(then, float) else then), path


@pytest.mark.parametrize("command", RELEASED_OPTIONS)
def test_a_command_keeps_its_options(command):
    parameters = typer.main.get_command(cli.app).commands[command].params
    assert set(RELEASED_OPTIONS[command].split()) <= {o for p in parameters for o in p.opts}


def test_the_api_takes_the_released_arguments(stored):
    assignment = calcgraph.load(assignment="bar.yaml")
    assert (assignment.title, list(assignment.variants)) == ("Растяжение стержня", ["1", "2", "3"])
    solution = assignment.solve(variant="2", inputs={"F": "10 kN", "x": [0, 1]})
    assert isinstance(solution, calcgraph.Solution)
    assert solution.to_dict()["values"]["M"]["value"] == [0, 10]
    page = solution.render(format="text", lang="ru", task=True, templates=None)
    assert "F = 10 кН" in page
    assert issubclass(calcgraph.CalcgraphError, Exception)
    assert inspect.isclass(calcgraph.Assignment)


def test_stored_specs_give_the_json_that_they_gave(stored):
    for path, then in stored("solutions.json").items():
        now = calcgraph.load(path).solve(then["variant"]).to_dict()
        if path != "bar.yaml":  # These include bundled parts, whose references may be corrected.
            for value in then["values"].values():
                del value["ref"]
        assert_holds(now, {key: then[key] for key in ("format", "variant", "values")}, path)


def test_bundled_ids_names_and_variant_labels_stay(stored):
    for path, then in stored("solutions.json").items():
        if path.startswith("specs/"):
            bundled = calcgraph.load(path.removeprefix("specs/").removesuffix(".yaml"))
            assert set(calcgraph.load(path).variants) <= set(bundled.variants)
            assert set(then["values"]) <= set(bundled.solve(then["variant"]).to_dict()["values"])


@pytest.mark.parametrize("format", ["text", "md", "html", "tex", "pdf", "docx"])
def test_stored_templates_still_make_a_whole_page(stored, format):
    page = calcgraph.load("bar.yaml").solve("2").render(format, templates="templates")
    if isinstance(page, str):
        assert "Нужна шайба" in page
    else:
        assert page.startswith(b"%PDF" if format == "pdf" else b"PK")


def test_stored_answers_get_the_marks_that_they_got(stored, run):
    now = json.loads(run("grade bar.yaml class/answers.xlsx --format json"))
    assert [student["first_wrong"] for student in now["students"]] == [None, "sigma", None]
    for student, then in zip(now["students"], stored("marks.json")["students"], strict=True):
        assert student.keys() >= then.keys()
        assert_holds(student["marks"], then["marks"])


def test_a_stored_class_is_rebuilt_with_its_data_and_answers(stored, run):
    def dealt():
        rows = openpyxl.load_workbook("class/key.xlsx")["Данные"].iter_rows(min_row=4, max_col=4)
        return [[cell.value for cell in row] for row in rows]

    data, answers = dealt(), Path("class/answers.xlsx").read_bytes()
    run("build bar.yaml --roster roster.csv --random --seed autumn --format text -o class")
    assert dealt() == data
    assert Path("class/answers.xlsx").read_bytes() == answers
