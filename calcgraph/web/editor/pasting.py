"""Cells copied from Excel or Word, as a table of a spec."""

from __future__ import annotations

import csv
from collections.abc import Mapping, Sequence
from io import StringIO
from itertools import dropwhile, zip_longest
from textwrap import indent
from typing import Literal

from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import match_name, split_header
from calcgraph.messages import Message
from calcgraph.units import is_number
from calcgraph.web.editor.sections import Edit, Section, is_content

Rows = list[list[str]]
# Each input, with the symbols and words that a header may call it by.
Inputs = Mapping[str, Sequence[str]]
Outcome = Literal["made", "added", "replaced"]


def as_grid(pasted: str) -> str:
    return _grid(_rows(pasted))


def with_variants(text: str, pasted: str, inputs: Inputs) -> tuple[Edit, Outcome]:
    """New variants join those of the same columns. Any other table replaces the spec's own."""
    section = Section(text, "variants")
    keys = {section.lines[e.start].partition(":")[0].strip(): e for e in section.entries()}
    place = keys.get("table") or keys.get("file")
    lines = [section.lines[i] for i in keys.get("table", ())][1:]
    old = [
        [cell.strip() for cell in line.strip().strip("|").split("|")]
        for line in lines
        if is_content(line)
    ]
    rows = _rows(pasted)
    if _named(list(next(zip(*rows, strict=True))), inputs) > _named(rows[0], inputs):
        rows = [list(column) for column in zip(*rows, strict=True)]
    if not _named(rows[0], inputs):
        if old and len(rows[0]) == len(old[0]) and any(map(is_number, rows[0][1:])):
            rows.insert(0, old[0])
        elif inputs:
            raise CalcgraphError(Message("editor.no_input_columns", names=list(inputs)[:12]))
    header, *body = rows
    if not body:
        raise CalcgraphError(Message("editor.no_rows"))
    if (
        _input_of(header[0], inputs)
        and not (old and header[0] == old[0][0])
        and not _numbers_rows(rows)
    ):
        header, body = ["", *header], [[str(n), *row] for n, row in enumerate(body, 1)]
    header = [header[0] or "variant", *(_renamed(title, inputs) for title in header[1:])]
    outcome: Outcome = "replaced" if place else "made"
    is_new = {row[0] for row in body}.isdisjoint(row[0] for row in old)
    if old and is_new and [*map(split_header, header[1:])] == [*map(split_header, old[0][1:])]:
        (header, *body), outcome = old + body, "added"
    block = "table: |\n" + indent(_grid([header, *body]), "  ")
    return section.put(place, block) if place else section.add(block), outcome


def _rows(pasted: str) -> Rows:
    """Without a title above the table, and without empty rows and columns."""
    try:
        read = list(csv.reader(StringIO(pasted, newline=None), delimiter="\t"))
    except csv.Error:
        raise CalcgraphError(Message("editor.not_a_table")) from None
    cells = ([" ".join(cell.replace("|", "¦").split()) for cell in row] for row in read)
    rows = list(
        filter(
            any, dropwhile(lambda row: sum(map(bool, row)) < 2 and not (row[1:] and row[-1]), cells)
        )
    )
    columns = [column for column in zip_longest(*rows, fillvalue="") if any(column)]
    if len(columns) < 2:
        raise CalcgraphError(Message("editor.not_a_table"))
    return [list(row) for row in zip(*columns, strict=True)]


def _numbers_rows(rows: Rows) -> bool:
    """A first column N that counts 1, 2, 3 names the variants, even if there is an input N."""
    counts = [row[0] for row in rows[1:]] == [str(n) for n in range(1, len(rows))]
    return counts and rows[0][0] in ("N", "n")


def _input_of(title: str, inputs: Inputs) -> str | None:
    written = split_header(title)[0]
    if written in inputs:
        return written
    for matches in (lambda known: written in known, lambda known: match_name(written, known)):
        if len(fitting := [name for name, known in inputs.items() if matches([name, *known])]) == 1:
            return fitting[0]
    return None


def _named(titles: list[str], inputs: Inputs) -> int:
    return sum(_input_of(title, inputs) is not None for title in titles)


def _renamed(title: str, inputs: Inputs) -> str:
    name, unit = _input_of(title, inputs), split_header(title)[1]
    return title if name is None else f"{name}, {unit}" if unit else name


def _grid(rows: Rows) -> str:
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    return "\n".join(" | ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
