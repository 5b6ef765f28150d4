"""XLSX workbooks: what a cell shows, and what the spreadsheet made of what was typed."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.cells import (
    MAX_ROWS_ABOVE_HEADER,
    Cell,
    HeaderTest,
    Sheet,
    check_cell_count,
    check_thousands,
    no_header,
    refuse_cell,
    tidy,
)

MAX_UNPACKED_BYTES = 32 * 2**20
MAX_SCANNED_CELLS = 5_000_000

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]+[0-9]+:[A-Z]+[0-9]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].')


class _Worksheet:
    """The filled cells of one worksheet, by row and column."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rows: dict[int, dict[int, Cell]] = {}
        self.unusable: dict[tuple[int, int], tuple[str, str]] = {}
        self.merged: list[tuple[int, int, int, int]] = []

    def cell(self, row: int, column: int) -> Cell:
        return self.rows.get(row, {}).get(column) or Cell("", Place(self.name, row, column))


def parse_workbook(
    data: bytes, name: str, is_header: HeaderTest, faults: list[Fault] | None = None
) -> Sheet:
    with _refusing_damage(name):
        _check_archive(data, name)
        values = _open(data, data_only=True)
        sources = sorted(values.worksheets, key=lambda source: source.sheet_state != "visible")
    is_empty = True
    for source in sources:
        with _refusing_damage(name):
            worksheet, has_formulas = _read_values(source, name)
        is_empty = is_empty and not worksheet.rows
        for row in sorted(worksheet.rows)[: MAX_ROWS_ABOVE_HEADER + 1]:
            if is_header([cell.text for cell in worksheet.rows[row].values()]):
                if has_formulas:
                    with _refusing_damage(name):
                        formulas = _open(data, data_only=False)
                        _mark_uncomputed(worksheet, source, formulas[source.title])
                return _table(worksheet, row, faults)
    raise no_header(name, is_empty)


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            # openpyxl warns of every feature of Excel that it skips.
            warnings.simplefilter("ignore")
            yield
    except CalcgraphError:
        raise
    except Exception as error:  # A damaged workbook fails in openpyxl with any type of error.
        raise CalcgraphError(
            "this is not an XLSX workbook, or it is damaged",
            Place(name),
            "open it in Excel or LibreOffice and save it as .xlsx or .csv",
        ) from error


def _check_archive(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise CalcgraphError(
                f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB",
                Place(name),
                "copy only the table to a new workbook",
            )


def _open(data: bytes, data_only: bool) -> Any:
    import openpyxl

    # Only the read-only mode leaves a merged range of a billion cells unexpanded.
    return openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )


def _stored_cells(source: Any, name: str) -> Iterator[Any]:
    from openpyxl.cell.read_only import EMPTY_CELL

    # Some programs declare a smaller size than they fill.
    source.reset_dimensions()
    scanned = 0
    for row in source.iter_rows():
        scanned += len(row) + 1
        if scanned > MAX_SCANNED_CELLS:
            cause = f"the worksheet spreads over more than {MAX_SCANNED_CELLS} cells"
            raise CalcgraphError(cause, Place(name), "copy only the table to a new workbook")
        yield from (cell for cell in row if cell is not EMPTY_CELL)


def _read_values(source: Any, name: str) -> tuple[_Worksheet, bool]:
    from openpyxl.utils.cell import range_boundaries

    worksheet, count = _Worksheet(name), 0
    for stored in _stored_cells(source, name):
        if stored.value is None or not (cell := _convert(stored, name)).text:
            continue
        count += 1
        check_cell_count(count, cell.place)
        worksheet.rows.setdefault(stored.row, {})[stored.column] = cell
        if stored.data_type == "e":
            problem = (f"holds the error {cell.text}", "correct its formula, or type the value")
            worksheet.unusable[stored.row, stored.column] = problem
    # The read-only mode has no public way to list merged ranges.
    with source._get_source() as stream:
        markup = stream.read()
    for reference in _MERGED.findall(markup):
        left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference.decode()))
        worksheet.merged.append((left, top, right, bottom))
    return worksheet, _FORMULA.search(markup) is not None


def _mark_uncomputed(worksheet: _Worksheet, values: Any, formulas: Any) -> None:
    name = worksheet.name
    pairs = zip(_stored_cells(values, name), _stored_cells(formulas, name), strict=True)
    for value, formula in pairs:
        # A formula that gave an empty text has the type "str".
        if formula.data_type == "f" and value.value is None and value.data_type != "str":
            worksheet.unusable[value.row, value.column] = (
                "holds a formula that was never calculated",
                "open the workbook in Excel or LibreOffice and save it again",
            )


def _convert(stored: Any, name: str) -> Cell:
    value, place = stored.value, Place(name, stored.row, stored.column)
    if isinstance(value, bool):
        return Cell(str(value).lower(), place)
    if isinstance(value, int | float):
        return Cell(_number_text(value, stored.number_format or ""), place, "number")
    if isinstance(value, datetime.date):
        date = datetime.date(value.year, value.month, value.day)
        return Cell(f"{date.day:02}.{date.month:02}.{date.year}", place, "date", date)
    if isinstance(value, datetime.time):
        seconds = f":{value.second:02}" if value.second else ""
        return Cell(f"{value.hour}:{value.minute:02}{seconds}", place, "date")
    if isinstance(value, datetime.timedelta):
        hours, minutes = divmod(round(value.total_seconds() / 60), 60)
        return Cell(f"{hours}:{minutes:02}", place, "date")
    return Cell(tidy(str(value)), place)


def _number_text(value: float, number_format: str) -> str:
    # Excel keeps 15 significant digits; the rest is binary noise.
    if "%" in _LITERAL_IN_FORMAT.sub("", number_format):
        return f"{value * 100:.15g} %"
    text = f"{value:.15g}"
    if text.isdigit() and re.fullmatch("0+", number_format):
        return text.zfill(len(number_format))
    return text


def _table(worksheet: _Worksheet, header_row: int, faults: list[Fault] | None) -> Sheet:
    columns = sorted(worksheet.rows[header_row])
    for (row, column), (cause, fix) in sorted(worksheet.unusable.items()):
        if row > header_row and column in worksheet.rows[header_row]:
            cell = worksheet.cell(row, column)
            refuse_cell(Fault(f"cell {cell.address} {cause}", cell.place, fix), faults)
    rows = [
        row
        for row, cells in sorted(worksheet.rows.items())
        if row > header_row and not cells.keys().isdisjoint(worksheet.rows[header_row])
    ]
    check_cell_count(len(rows) * len(columns), Place(worksheet.name))
    _fill_merged(worksheet, header_row, rows, columns)
    body = tuple(tuple(worksheet.cell(row, column) for column in columns) for row in rows)
    check_thousands(body, expects_points=False, faults=faults)
    return Sheet(tuple(worksheet.cell(header_row, column) for column in columns), body)


def _fill_merged(
    worksheet: _Worksheet, header_row: int, rows: list[int], columns: list[int]
) -> None:
    filled = 0
    for left, top, right, bottom in worksheet.merged:
        if top <= header_row:
            continue
        shown = worksheet.cell(top, left)
        for row in _between(rows, top, bottom):
            covered = _between(columns, left, right)
            filled += len(covered) or 1
            check_cell_count(filled, shown.place)
            for column in covered:
                place = Place(worksheet.name, row, column)
                worksheet.rows[row][column] = replace(shown, place=place)


def _between(ordered: list[int], first: int, last: int) -> list[int]:
    return ordered[bisect_left(ordered, first) : bisect_right(ordered, last)]
