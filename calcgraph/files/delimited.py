"""CSV and TSV files, as Excel and LibreOffice save them in any locale."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.cells import (
    MAX_ROWS_ABOVE_HEADER,
    Cell,
    HeaderTest,
    Sheet,
    check_cell_count,
    check_thousands,
    no_header,
    tidy,
)
from calcgraph.messages import Message

# The comma is last: it also stands in `D, m` and in `0,85`.
_DELIMITERS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t ]*', re.IGNORECASE)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
# Read as a last row of its own unless an open quote swallows it.
_END = "\uffff"


@dataclass(frozen=True, slots=True)
class _Row:
    line: int
    texts: list[str]


def parse_delimited(
    text: str, name: str, is_header: HeaderTest, faults: list[Fault] | None = None
) -> Sheet:
    lines = text.split("\n")
    check_cell_count(len(lines) // 4, Place(name))
    delimiters = _DELIMITERS
    if declared := _DECLARED.fullmatch(lines[0]):
        delimiters, lines[0] = declared[1].replace('"', _DELIMITERS), ""
    delimiter, header = _find_header(lines, name, delimiters, is_header)
    columns = [index for index, title in enumerate(header.texts) if title]
    rows: list[_Row] = []
    for row in _rows(lines, name, delimiter):
        if row.line > header.line:
            rows.append(row)
            check_cell_count(len(rows) * len(columns), Place(name, row.line))
    _check_lengths(header, rows, name, delimiter)
    padded = (_cells(row, columns, name) for row in rows)
    body = [cells for cells in padded if any(cell.text for cell in cells)]
    check_thousands(body, expects_points=delimiter == ",", faults=faults)
    return Sheet(_cells(header, columns, name), tuple(body))


def _rows(lines: list[str], name: str, delimiter: str) -> Iterator[_Row]:
    ended = (line + "\n" for line in [*lines, _END])
    reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=delimiter != " ")
    line = 1
    try:
        for fields in reader:
            if reader.line_num > len(lines):
                if fields == [_END]:
                    return
                break
            check_cell_count(len(fields), Place(name, line))
            texts = [tidy(field) for field in fields]
            if any(texts):
                yield _Row(line, texts)
            line = reader.line_num + 1
    except csv.Error:
        cause = Message("files.long_cell")
    else:
        cause = Message("files.open_quote")
    raise CalcgraphError(cause, Place(name, line))


def _find_header(
    lines: list[str], name: str, delimiters: str, is_header: HeaderTest
) -> tuple[str, _Row]:
    found: dict[str, _Row] = {}
    unreadable = None
    for delimiter in delimiters:
        try:
            for row in islice(_rows(lines, name, delimiter), MAX_ROWS_ABOVE_HEADER + 1):
                if is_header([text for text in row.texts if text]):
                    found[delimiter] = row
                    break
        except CalcgraphError as error:
            unreadable = error
    if not found:
        raise unreadable or no_header(name, is_empty=not any(map(str.strip, lines)))
    if len(found) > 1 and "," in found and _is_one_column(lines, found[","]):
        del found[","]
    return min(found.items(), key=lambda pair: (len(pair[1].texts) == 1, pair[1].line))


def _is_one_column(lines: list[str], header: _Row) -> bool:
    """Whether the commas are those of a header `D, m` above values such as `0,85`."""
    title = lines[header.line - 1]
    return (
        title.count(",") == 1
        and ", " in title
        and all(re.fullmatch(r"[^,]*|[-−0-9 ]+,[0-9]+ *", line) for line in lines[header.line :])
    )


def _check_lengths(header: _Row, rows: list[_Row], name: str, delimiter: str) -> None:
    named = max(index for index, title in enumerate(header.texts, 1) if title)
    shortest = min((len(row.texts) for row in rows), default=0)
    for row in rows:
        if delimiter == ",":
            # An unquoted decimal comma shifts the cells after it, even when the last is empty.
            too_long = any(row.texts[named:]) or len(row.texts) > max(len(header.texts), shortest)

        else:
            too_long = any(row.texts[len(header.texts) :])
        if too_long:
            cause = Message("files.extra_cell", count=len(row.texts), named=named)
            fix = Message("files.comma_splits_cell") if delimiter == "," else None
            raise CalcgraphError(cause, Place(name, row.line, named + 1), fix)


def _cells(row: _Row, columns: list[int], name: str) -> tuple[Cell, ...]:
    cells = []
    for index in columns:
        text = row.texts[index] if index < len(row.texts) else ""
        protected = _TEXT_FORMULA.fullmatch(text)
        cells.append(Cell(protected[1] if protected else text, Place(name, row.line, index + 1)))
    return tuple(cells)
