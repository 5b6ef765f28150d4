"""The tutorial and the testing page, followed word for word."""

import re
import shlex
from pathlib import Path

import pdfplumber

from tests.solutions import ROOT
from tests.verify.commands import cli


def code_blocks(page):
    source = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"^```(\w+)\n(.*?)^```", source, re.S | re.M)


def pdf_text(name):
    with pdfplumber.open(name) as pdf:
        return " ".join(page.extract_text() for page in pdf.pages)


def test_the_tutorial_leads_from_an_empty_file_to_a_pdf(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (_, opening), *blocks = code_blocks("tutorial.md")
    spec = Path(opening.removeprefix("notepad").strip())
    for kind, text in blocks:
        if kind == "yaml":
            with spec.open("a", encoding="utf-8", newline="\r\n") as file:
                file.write(text)
        elif kind == "console":
            for line in text.splitlines():
                done = cli(*shlex.split(line.removeprefix("calcgraph")))
                assert (done.status, done.err) == (0, ""), line
        else:
            assert text.strip() in done.out
    assert "Прочность пальца обеспечена" in pdf_text("solution.pdf")
    assert "42,5" in pdf_text("task.pdf")
    assert "обеспечена" not in pdf_text("task.pdf")
    spec.write_text(spec.read_text(encoding="utf-8").replace("d^2", "d"), encoding="utf-8")
    assert "but the unit is MPa" in cli("check", spec).err


def test_the_documented_proofs_pass_and_fail_as_shown(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (_, source), (_, failure) = code_blocks("testing.md")
    spec = Path("beam.yaml")
    spec.write_text(source, encoding="utf-8")
    assert cli("check", spec)[::2] == cli("test", spec)[::2] == (0, "")
    spec.write_text(source.replace("    when: a < l / 2\n", ""), encoding="utf-8")
    # Which data the search ends on may change with the version of Hypothesis.
    figures = re.compile(r"[0-9.]+ kN| --set \S+")
    assert figures.sub("", cli("test", spec).err) == figures.sub("", failure)
