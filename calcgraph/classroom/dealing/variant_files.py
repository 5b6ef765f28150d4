"""A table of variants as a spec reads it: inline, or from a CSV or XLSX file."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from calcgraph.classroom.dealing.variant_tables import VariantTable
from calcgraph.spec.model import Datum, Input

Grid = list[list[str | float]]


def grid(tables: Sequence[VariantTable]) -> Grid:
    """A column for each input of any of the tables, under a header."""
    owners = {name: t for t in reversed(tables) for name in next(iter(t.rows.values()))}
    names = dict.fromkeys(name for table in tables for name in next(iter(table.rows.values())))
    inputs = [owners[name].spec.inputs[name] for name in names]
    rows: Grid = [["variant", *(f"{i.name}, {i.unit.text}".removesuffix(", ") for i in inputs)]]
    for label in tables[0].rows:
        rows.append([label, *(_cell(i, owners[i.name].rows[label][i.name]) for i in inputs)])
    return rows


def _cell(definition: Input, datum: Datum) -> str | float:
    if isinstance(datum, str):
        return datum
    if isinstance(datum, tuple):
        return "[" + "; ".join(_text(_cell(definition, item)) for item in datum) + "]"
    return float(f"{definition.unit.from_si(datum.si):.12g}")


def _text(cell: str | float, point: str = ".") -> str:
    return cell if isinstance(cell, str) else f"{cell:.12g}".replace(".", point)


def as_yaml(rows: Grid) -> str:
    texts = [list(map(_text, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    lines = (" | ".join(map(str.ljust, row, widths)).rstrip() for row in texts)
    return "variants:\n  table: |\n" + "".join(f"    {line}\n" for line in lines)


def as_csv(rows: Grid, language: str) -> bytes:
    """As Excel in that language opens it."""
    delimiter, point = (";", ",") if language == "ru" else (",", ".")
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows([_text(c, point) for c in r] for r in rows)
    return stream.getvalue().encode("utf-8-sig")


def as_xlsx(rows: Grid, title: str) -> bytes:
    from calcgraph.classroom.spreadsheets import workbook as book

    header, *body = rows
    widths = [book.fitting_width(map(_text, column), 9, 40) for column in zip(*rows, strict=True)]
    heading = [[book.Entry(cell, book.HEADING) for cell in header]]
    entries = (
        [book.Entry(cell, book.WORD if isinstance(cell, str) else book.Look()) for cell in row]
        for row in body
    )
    return book.workbook([book.Worksheet("variants", title, widths, heading, entries, 1)])
