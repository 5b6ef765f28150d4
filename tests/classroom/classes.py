"""Small assignments, rosters and tables for the classroom tests."""

import functools
import io
from pathlib import Path

import openpyxl

from calcgraph.classroom.building.class_set import Order, build
from calcgraph.classroom.dealing.class_list import read_class_list
from calcgraph.classroom.marking.collecting import HandedIn
from calcgraph.classroom.marking.grading import Terms, grade
from calcgraph.engine import Engine

FIXTURES = Path(__file__).parents[1] / "fixtures"
ROLL, BAR = FIXTURES / "roll-check.yaml", FIXTURES / "class-bar.yaml"
CODES = """
format: 1
title: Codes
given: {a: {}, b: {}, c: {}}
steps: {s: {formula: 100 * a + 10 * b + c + 0.5}}
variants:
  code: [a, b, c]
  table: |
    digit | a | b | c
""" + "".join(f"    {n} | {n} | {n} | {n}\n" for n in range(10))
PLAIN = """
format: 1
title: Plain
given: {a: {default: 2, range: 1 .. 9}, b: {default: 3, range: 100 .. 900}}
steps: {s: {formula: a * b}}
"""

engine_of = functools.cache(Engine.load)


def written(folder, text):
    path = folder / "spec.yaml"
    path.write_text(text, encoding="utf-8")
    return Engine.load(path)


def bar_with(folder, more="", old="", new=""):
    return written(folder, BAR.read_text(encoding="utf-8").replace(old, new) + more)


def roster(*lines, header="student;variant"):
    return read_class_list("\n".join([header, *lines]).encode(), "roster.csv")


def students(count):
    return [f"Студент {number}" for number in range(1, count + 1)]


def built(engine, folder, **order):
    return build(engine, folder, Order(**{"format": "text"} | order))


def graded(engine, *lines, key=None, **terms):
    return grade(engine, [HandedIn("answers.csv", "\n".join(lines).encode())], key, Terms(**terms))


def xlsx(*rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def records(path, sheet=0):
    """The rows of one of calcgraph's class tables, by column name."""
    _, _, header, *rows = openpyxl.load_workbook(path).worksheets[sheet].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def errors(faults):
    return [str(fault) for fault in faults if not fault.is_warning]


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
