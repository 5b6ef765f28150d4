"""The students of a class, from a CSV or XLSX list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calcgraph.classroom.spreadsheets.columns import STUDENT, VARIANT, column_of, has_title
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Cell, Sheet, parse_sheet
from calcgraph.messages import Message
from calcgraph.spelling import fold

DASHES = ("-", "–", "—", "−")

_SUMMARY = re.compile(
    r"(итого|всего|среднее|средний балл|total|average)\b[^a-zа-я]*(чел\w*\.?)?", re.I
)


@dataclass(frozen=True)
class Person:
    """A row of a roster or of an answers table. `variant` is None where it is not filled in."""

    name: str
    variant: Cell | None
    cells: tuple[Cell, ...]


def identity(name: str) -> str:
    """The same for every spelling of a name: case, spaces, dots and ё do not count."""
    return fold(name)


def read_roster(data: bytes, name: str, faults: list[Fault] | None = None) -> Sheet:
    """The table under the header that has a student column."""
    try:
        return parse_sheet(data, name, lambda texts: has_title(texts, STUDENT), faults)
    except CalcgraphError as error:
        if error.faults[0].kind != "files.no_header":
            raise
        raise CalcgraphError(Message("roster.no_student_column"), Place(name)) from None


def name_columns(header: Sequence[Cell]) -> list[int]:
    """One column, or the surname, given name and patronymic where each has its own."""
    first = column_of(header, STUDENT)
    if first is not None and first == column_of(header, ["фамилия"]):
        parts = (column_of(header, [title]) for title in ("фамилия", "имя", "отчество"))
        return [column for column in parts if column is not None]
    return [] if first is None else [first]


def people(sheet: Sheet) -> list[Person]:
    names, variants = name_columns(sheet.header), column_of(sheet.header, VARIANT)
    found = []
    for row in sheet.rows:
        # A long list may repeat its header on each page.
        if all(cell.text == title.text for cell, title in zip(row, sheet.header, strict=True)):
            continue
        name = " ".join(row[column].text for column in names if row[column].text)
        if _SUMMARY.fullmatch(name):
            continue
        name = name if any(map(str.isalnum, name)) else ""
        variant = None if variants is None else row[variants]
        is_filled = variant is not None and variant.text not in ("", *DASHES)
        found.append(Person(name, variant if is_filled else None, row))
    return found
