import tomllib

import pytest

from tests.solutions import ROOT
from tests.verify.commands import cli


def test_the_version_is_the_projects():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert cli("--version")[:2] == (0, f"calcgraph {project['version']}\n")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("solve", "не хватает ASSIGNMENT"),
        ("solve a --varient 1", "возможно, нужно «--variant»"),
        ("solve a --variant", "у параметра --variant не хватает значения"),
        ("serve --port x", "для --port дано неподходящее значение"),
        ("slove a", "возможно, нужно «solve»"),
        ("new my rod.yaml", "лишние слова"),
    ],
)
def test_a_wrong_line_is_refused_in_the_systems_language(monkeypatch, line, said):
    assert "Error:" in cli(*line.split())[2]
    monkeypatch.setenv("LANGUAGE", "ru")
    status, _, errors = cli(*line.split())
    assert (status, said in errors) == (2, True), errors


def test_russian_changes_no_status(monkeypatch, write):
    assert "нет параметра --x" in cli("solve", "--x", "--lang=ru")[2]
    monkeypatch.setenv("LANGUAGE", "ru")
    assert cli("--help").status == cli("solve", "--help").status == 0
    assert cli("check", write("given: {}\nsteps: {y: {formula: z}}")).status == 2
