"""The Russian pages, followed word for word and compared with the product."""

import json
import re
from pathlib import Path

import pytest
import yaml

from calcgraph.expression.functions import BUILTINS, METHODS, ROUNDINGS
from calcgraph.spec.steps import DEFINING_KEYS
from tests.guides import (
    DOCS,
    code_blocks,
    follow,
    missing_files,
    pdf_text,
    read,
    run,
    spec_of,
    table_under,
    unknown_labels,
)
from tests.solutions import ROOT
from tests.verify.commands import cli

PAGES = [f"ru/{page.name}" for page in sorted(DOCS.glob("ru/*.md"))]
REFERENCE = "ru/format.md"


@pytest.fixture(autouse=True)
def russian_desk(english_messages, monkeypatch, tmp_path):
    """An empty folder on a Russian system, where the workbench starts and at once stops."""
    monkeypatch.setenv("LANGUAGE", "ru")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("calcgraph.web.server.user_documents_path", lambda: tmp_path)
    monkeypatch.setattr("calcgraph.web.server.USUAL_PORT", 0)
    monkeypatch.setattr("waitress.serve", lambda *arguments, **options: None)


def shaft(old="", new=""):
    source = spec_of("ru/tutorial.md")
    assert old in source
    Path("val.yaml").write_text(source.replace(old, new), encoding="utf-8")
    return "val.yaml"


def named_in(header):
    return {
        name for row in table_under(REFERENCE, header) for name in re.findall("`(.+?)`", row[0])
    }


def test_getting_started():
    follow("ru/start.md")
    assert Path("valok.docx").exists()
    assert "900 тс" in run('calcgraph solve rolling-mill/sheet-roll --set "P=900 тс"')


def test_the_tutorial_leads_to_a_sheet_and_a_solution():
    follow("ru/tutorial.md", "val.yaml")
    sheet = pdf_text("zadanie.pdf")
    assert "Контрольные вопросы" in sheet and "Ra40" in sheet
    assert "438" not in sheet and "Призматические" not in sheet
    assert "Прочность вала обеспечена" in pdf_text("otchet.pdf")


def test_the_tutorial_is_right_about_slips_and_limits():
    assert "а указана единица МПа" in cli("check", shaft("d^3", "d^2")).err
    assert cli("check", shaft("16 * T", "32 * T")).status == 0
    unusual = cli("solve", shaft(), "--set", "P=500", "--set", "n=1000", "--set", "tau_allow=40")
    assert unusual.status == 0 and "предупреждение" in unusual.err
    assert cli("solve", "val.yaml", "--set", "P=0").status == 2
    for beyond_the_table in ("P=0.3", "P=150"):
        assert "shponki" in cli("solve", "val.yaml", "--set", beyond_the_table).err
    stated = shaft("shponki.b(d)\n", "shponki.b(d)\n    instruction: true\n")
    assert "Призматические шпонки" in cli("solve", stated, "--task").out


def test_a_class_from_the_roster_to_the_marks():
    follow("ru/class.md", shaft())
    assert missing_files("ru/class.md", "В папке", "gruppa") == []
    assert "R-" in pdf_text("gruppa-2/tasks/Студент А.pdf")
    marks = json.loads(run("calcgraph grade val.yaml gruppa/otvety.xlsx --format json"))
    assert f"на {marks['tolerance'] * 100:g} %" in read("ru/class.md")
    verdicts = [mark["verdict"] for mark in marks["students"][2]["marks"].values()]
    assert verdicts == ["wrong", *["follow-through"] * 3]


def test_the_specs_of_the_reference_solve():
    for kind, text in code_blocks(REFERENCE):
        if kind == "yaml":
            Path("spec.yaml").write_text(text, encoding="utf-8")
            solution = run("calcgraph solve spec.yaml")
        else:
            assert text.strip() in solution


def test_each_function_gives_the_quoted_result(load):
    rows = table_under(REFERENCE, "Функции")
    steps, quoted = "", {}
    for index, (_, _, example, result) in enumerate(rows):
        numbers, unit = re.fullmatch(r"([−\d,; ]+)(.*)", result).groups()
        steps += f"  y{index}:\n    formula: {example.strip('`')}\n"
        steps += f"    unit: {unit}\n" * bool(unit)
        quoted[f"y{index}"] = numbers.replace("−", "-").replace(",", ".").split(";")
    values = load("given: {}\nsteps:\n" + steps).solve().to_dict()["values"]
    for name, numbers in quoted.items():
        value = values[name]["value"]
        computed = value if isinstance(value, list) else [value]
        assert computed == pytest.approx([float(number) for number in numbers], abs=5e-4), name


def test_each_unit_is_known(load):
    units = [u for row in table_under(REFERENCE, "Величина") for u in re.findall("`(.+?)`", row[1])]
    given = "".join(f'  x{n}: {{unit: "{unit}", default: 1}}\n' for n, unit in enumerate(units))
    solution = load(f"given:\n{given}steps:\n  y: {{formula: x0, unit: м}}\n").solve()
    assert solution.to_dict()["values"]["y"]["si"] == pytest.approx(1e-6)


def test_the_reference_names_every_key_kind_of_step_and_function():
    schema = json.loads(read("spec.schema.json"))
    assert named_in(r"Ключ \| Что это") == set(schema["properties"])
    assert named_in(r"Ключ \| Что делает шаг") == {*DEFINING_KEYS, "include", "text"}
    assert named_in("Функции") >= {*BUILTINS, *METHODS, *ROUNDINGS}
    helped = yaml.safe_load((ROOT / "templates/words/ru/function-help.yaml").read_text("utf-8"))
    names = [signature.partition("(")[0] for signature in helped]
    assert [name for name in names if f"`{name}`" not in read(REFERENCE)] == []


@pytest.mark.parametrize("page", PAGES)
def test_buttons_are_named_as_in_the_workbench(page):
    assert unknown_labels(page, "ru") == set()


@pytest.mark.parametrize("page", PAGES)
def test_a_command_in_a_sentence_is_one_that_the_tests_run(page):
    commands = set(re.findall(r"`[^`\n]*?(calcgraph [^`\n]+)`", read(page)))
    assert commands <= {"calcgraph serve"}


@pytest.mark.parametrize("page", [*PAGES, "tutorial.md", "running-a-class.md"])
def test_links_lead_to_a_file_and_its_heading(page):
    for name, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", read(page)):
        target = (DOCS / page).parent / name if name else DOCS / page
        assert target.is_file(), name
        if anchor:
            headings = re.findall("^#+ (.+)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
