"""The students of a class, from a CSV or XLSX list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcgraph.classroom.spreadsheets.columns import STUDENT, VARIANT, column_of, has_title
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Cell, Sheet, parse_sheet
from calcgraph.spelling import fold, nearest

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
    found = False

    def is_header(texts: list[str]) -> bool:
        nonlocal found
        found = found or has_title(texts, STUDENT)
        return has_title(texts, STUDENT)

    try:
        return parse_sheet(data, name, is_header, faults)
    except CalcgraphError as error:
        if found or "column names" not in error.faults[0].cause:
            raise
        fix = "put `student`, «ФИО» or «Студент» above the names"
        raise CalcgraphError("the table has no student column", Place(name), fix) from None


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


def students(sheet: Sheet, faults: list[Fault]) -> list[Person]:
    """Everyone on a roster. A second student of the same name becomes `Name (2)`."""
    _check_variant_title(sheet.header)
    everyone = people(sheet)
    listed = {identity(person.name) for person in everyone}
    counts: dict[str, int] = {}
    named = []
    for person in everyone:
        if not person.name:
            if cell := person.variant:
                cause = f"cell {cell.address} gives a variant to nobody, so its row is left out"
                faults.append(Fault(cause, cell.place, "fill in the name", is_warning=True))
            continue
        key = identity(person.name)
        counts[key] = counts.get(key, 0) + 1
        if counts[key] > 1:
            while identity(f"{person.name} ({counts[key]})") in listed:
                counts[key] += 1
            person = replace(person, name=f"{person.name} ({counts[key]})")
        named.append(person)
    if not named:
        place = sheet.header[0].place
        raise CalcgraphError("the roster lists nobody", place, "put a name in each row below")
    return named


def _check_variant_title(header: Sequence[Cell]) -> None:
    """Otherwise a misspelt title would have everyone dealt another variant."""
    if column_of(header, VARIANT) is None:
        for cell in header:
            if nearest(cell.text, VARIANT[:2]):
                cause = f"cell {cell.address} holds '{cell.text}', which may mean the variant"
                fix = "name the column `variant` or «Вариант», or remove it"
                raise CalcgraphError(cause, cell.place, fix)
