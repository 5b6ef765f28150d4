"""The tutorial, the guide to a class and the testing page, followed word for word."""

import re
from pathlib import Path

import pytest

from tests.guides import code_blocks, follow, missing_files, pdf_text, spec_of, unknown_labels
from tests.verify.commands import cli


def test_the_tutorial_leads_from_an_empty_file_to_a_pdf(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    spec = Path("pin.yaml")
    follow("tutorial.md", spec)
    assert "strong enough" in pdf_text("solution.pdf")
    assert "42.5" in pdf_text("task.pdf")
    assert "strong enough" not in pdf_text("task.pdf")
    spec.write_text(spec.read_text(encoding="utf-8").replace("d^2", "d"), encoding="utf-8")
    assert "but the unit is MPa" in cli("check", spec).err


def test_the_guide_to_a_class_leads_from_a_roster_to_marks(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pin.yaml").write_text(spec_of("tutorial.md"), encoding="utf-8")
    follow("running-a-class.md", "pin.yaml")
    assert missing_files("running-a-class.md", "In the folder", "group") == []


@pytest.mark.parametrize("page", ["tutorial.md", "running-a-class.md"])
def test_a_guide_names_buttons_as_the_workbench_does(page):
    assert unknown_labels(page, "en") == set()


def test_the_documented_proofs_pass_and_fail_as_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (_, source), (_, failure), *_ = code_blocks("testing.md")
    spec = Path("beam.yaml")
    spec.write_text(source, encoding="utf-8")
    assert cli("check", spec)[::2] == cli("test", spec)[::2] == (0, "")
    spec.write_text(source.replace("    when: a < l / 2\n", ""), encoding="utf-8")
    # Which data the search ends on may change with the version of Hypothesis.
    figures = re.compile(r"[0-9.]+ kN| --set \S+")
    assert figures.sub("", cli("test", spec).err) == figures.sub("", failure)
