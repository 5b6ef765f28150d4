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
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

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
from calcgraph.messages import Message

MAX_UNPACKED_BYTES = 32 * 2**20
MAX_SCANNED_CELLS = 5_000_000

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]+[0-9]+:[A-Z]+[0-9]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].')


class MergedRange(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


@dataclass
class Worksheet:
    """The filled cells of one worksheet, by row and column, both counted from 1.

    Of a merged range only the top left cell is filled. `unusable` holds the cells with an error
    or with a formula that has no value.
    """

    file: str
    title: str
    is_visible: bool
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merged: list[MergedRange] = field(default_factory=list)
    unusable: dict[tuple[int, int], Fault] = field(default_factory=dict)

    def cell(self, row: int, column: int) -> Cell:
        return self.rows.get(row, {}).get(column) or Cell("", Place(self.file, row, column))

    def find_header(self, is_header: HeaderTest) -> int | None:
        for row in sorted(self.rows)[: MAX_ROWS_ABOVE_HEADER + 1]:
            if is_header([cell.text for cell in self.rows[row].values()]):
                return row
        return None

    def table(self, header_row: int, faults: list[Fault] | None = None) -> Sheet:
        """The rows under a header, with a merged value in every cell that it covers."""
        header = self.rows[header_row]
        columns = sorted(header)
        for (row, column), fault in sorted(self.unusable.items()):
            if row > header_row and column in header:
                refuse_cell(fault, faults)
        rows = [
            row
            for row, cells in sorted(self.rows.items())
            if row > header_row and not cells.keys().isdisjoint(header)
        ]
        check_cell_count(len(rows) * len(columns), Place(self.file))
        covered = self._covered(header_row, rows, columns)
        body = tuple(
            tuple(covered.get((row, column)) or self.cell(row, column) for column in columns)
            for row in rows
        )
        check_thousands(body, expects_points=False, faults=faults)
        return Sheet(tuple(header[column] for column in columns), body)

    def _covered(
        self, header_row: int, rows: list[int], columns: list[int]
    ) -> dict[tuple[int, int], Cell]:
        covered, count = {}, 0
        for left, top, right, bottom in self.merged:
            if top <= header_row:
                continue
            shown, spanned = self.cell(top, left), _between(columns, left, right)
            for row in _between(rows, top, bottom):
                count += len(spanned) or 1
                check_cell_count(count, shown.place)
                for column in spanned:
                    covered[row, column] = replace(shown, place=Place(self.file, row, column))
        return covered


def parse_workbook(
    data: bytes, name: str, is_header: HeaderTest, faults: list[Fault] | None = None
) -> Sheet:
    is_empty = True
    for worksheet in worksheets(data, name):
        is_empty = is_empty and not worksheet.rows
        if row := worksheet.find_header(is_header):
            return worksheet.table(row, faults)
    raise no_header(name, is_empty)


def worksheets(data: bytes, name: str) -> Iterator[Worksheet]:
    """The visible worksheets and then the hidden ones, each read when it is asked for."""
    with _refusing_damage(name):
        _check_archive(data, name)
        reader = _open(data, data_only=True)
        parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
        sources = sorted(reader.wb.worksheets, key=lambda source: source.sheet_state != "visible")
    formulas = None
    for source in sources:
        with _refusing_damage(name):
            worksheet = _read_values(source, name)
            # The read-only mode does not list merged ranges.
            markup = reader.archive.read(parts[source.title])
            worksheet.merged = list(map(_merged_range, _MERGED.findall(markup)))
            if _FORMULA.search(markup):
                formulas = formulas or _open(data, data_only=False).wb
                _mark_uncomputed(worksheet, source, formulas[source.title])
        yield worksheet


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
        raise CalcgraphError(Message("files.damaged_workbook"), Place(name)) from error


def _check_archive(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            cause = Message("files.large_workbook", limit=MAX_UNPACKED_BYTES // 2**20)
            raise CalcgraphError(cause, Place(name))


def _open(data: bytes, data_only: bool) -> Any:
    from openpyxl.reader.excel import ExcelReader

    # Only the read-only mode leaves a merged range of a billion cells unexpanded.
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False)
    reader.read()
    return reader


def _stored_cells(source: Any, name: str) -> Iterator[Any]:
    from openpyxl.cell.read_only import EMPTY_CELL

    # Some programs declare a smaller size than they fill.
    source.reset_dimensions()
    scanned = 0
    for row in source.iter_rows():
        scanned += len(row) + 1
        if scanned > MAX_SCANNED_CELLS:
            raise CalcgraphError(
                Message("files.wide_worksheet", limit=MAX_SCANNED_CELLS), Place(name)
            )
        yield from (cell for cell in row if cell is not EMPTY_CELL)


def _read_values(source: Any, name: str) -> Worksheet:
    worksheet, count = Worksheet(name, source.title, source.sheet_state == "visible"), 0
    for stored in _stored_cells(source, name):
        if stored.value is None or not (cell := _convert(stored, name)).text:
            continue
        count += 1
        check_cell_count(count, cell.place)
        worksheet.rows.setdefault(stored.row, {})[stored.column] = cell
        if stored.data_type == "e":
            problem = Message("files.error_in_cell", cell=cell.address, error=cell.text)
            worksheet.unusable[stored.row, stored.column] = Fault(problem, cell.place)
    return worksheet


def _merged_range(reference: bytes) -> MergedRange:
    from openpyxl.utils.cell import range_boundaries

    return MergedRange(*(edge or 0 for edge in range_boundaries(reference.decode())))


def _mark_uncomputed(worksheet: Worksheet, values: Any, formulas: Any) -> None:
    name = worksheet.file
    pairs = zip(_stored_cells(values, name), _stored_cells(formulas, name), strict=True)
    for value, formula in pairs:
        # A formula that gave an empty text has the type "str".
        if formula.data_type == "f" and value.value is None and value.data_type != "str":
            cell = worksheet.cell(value.row, value.column)
            problem = Message("files.uncomputed_cell", cell=cell.address)
            worksheet.unusable[value.row, value.column] = Fault(problem, cell.place)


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


def _between(ordered: list[int], first: int, last: int) -> list[int]:
    return ordered[bisect_left(ordered, first) : bisect_right(ordered, last)]
