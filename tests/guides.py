"""Following a page of the docs word for word, in the current folder."""

import re
import shlex
from pathlib import Path

import openpyxl
import pdfplumber
import yaml

from tests.solutions import ROOT
from tests.verify.commands import cli

DOCS = ROOT / "docs"
_CODE = r"^```(\w+)\n(.*?)^```"
# A table that the reader types into Excel stands under a comment with the name of its file.
_WORKBOOK = r"^<!-- (\S+\.xlsx) -->\n(.*?)\n\n"


def read(page):
    return (DOCS / page).read_text(encoding="utf-8")


def code_blocks(page):
    return re.findall(_CODE, read(page), re.S | re.M)


def cells(table):
    rows = [line.strip("|").split("|") for line in table.splitlines() if "---" not in line]
    return [[cell.strip() for cell in row] for row in rows]


def table_under(page, header):
    """The rows of the table whose first line starts so."""
    return cells(re.search(rf"^\| {header}.*?\n(.*?)(\n\n|\Z)", read(page), re.S | re.M)[1])


def spec_of(page):
    return "".join(text for kind, text in code_blocks(page) if kind == "yaml")


def run(command):
    program, *arguments = shlex.split(command)
    assert program == "calcgraph"
    done = cli(*arguments)
    assert done.status == 0, f"{command}\n{done.err}"
    assert not re.search("warning|предупреждение", done.err), f"{command}\n{done.err}"
    return done.out


def follow(page, spec=None):
    """YAML is added to `spec`, commands are run, and each quoted line must be in their output."""
    for code, text, workbook, table in re.findall(f"{_CODE}|{_WORKBOOK}", read(page), re.S | re.M):
        if workbook:
            book = openpyxl.Workbook()
            for row in cells(table):
                book.active.append(row)
            book.save(workbook)
        elif code == "yaml":
            with Path(spec).open("a", encoding="utf-8", newline="\r\n") as file:
                file.write(text)
        elif code == "console":
            output = [run(command) for command in text.splitlines()][-1]
        elif code == "text":
            assert [line for line in text.splitlines() if line not in output] == [], output
        else:
            assert code == "bat" and "calcgraph" not in text


def unknown_labels(page, language):
    """Bold type is kept for the words of the workbench."""
    labels = set()
    for name in ("web", "editor", "class_set", "marks_page"):
        words = ROOT / "templates" / "words" / language / f"{name}.yaml"
        labels.update(yaml.safe_load(words.read_text(encoding="utf-8")).values())
    return set(re.findall(r"\*\*(.+?)\*\*", " ".join(read(page).split()))) - labels


def missing_files(page, header, folder):
    names = [name for row in table_under(page, header) for name in re.findall("`(.+?)`", row[0])]
    assert names
    return [name for name in names if not Path(folder, name).exists()]


def pdf_text(name):
    with pdfplumber.open(name) as pdf:
        return " ".join(page.extract_text() for page in pdf.pages)
