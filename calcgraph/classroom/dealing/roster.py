"""A student in a table, and how names are compared."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.classroom.spreadsheets.columns import STUDENT, VARIANT, column_of
from calcgraph.files.sheets import Cell, Sheet
from calcgraph.spelling import fold

DASHES = ("-", "–", "—", "−")


@dataclass(frozen=True)
class Person:
    """A row of a roster or of a key. `variant` is None where it is not filled in."""

    name: str
    variant: Cell | None
    cells: tuple[Cell, ...]


def identity(name: str) -> str:
    """The same for every spelling of a name: case, spaces, dots and ё do not count."""
    return fold(name)


def people(sheet: Sheet) -> list[Person]:
    """The rows of one of the key's tables."""
    names, variants = column_of(sheet.header, STUDENT), column_of(sheet.header, VARIANT)
    # A step may be called `name`, and stands after the variant.
    names = None if variants == 0 else names
    found = []
    for row in sheet.rows:
        variant = None if variants is None else row[variants]
        is_filled = variant is not None and variant.text not in ("", *DASHES)
        name = "" if names is None else row[names].text
        found.append(Person(name, variant if is_filled else None, row))
    return found
