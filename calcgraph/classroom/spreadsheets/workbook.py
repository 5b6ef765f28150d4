"""Writing XLSX tables that are ready to print. Text always stays text."""

from __future__ import annotations

import io
import math
import re
import textwrap
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, groupby
from typing import Any, NamedTuple

from calcgraph.document import math as m
from calcgraph.document.blocks import Inline, Line
from calcgraph.document.linear import linear, linear_line
from calcgraph.render.escaping import plain_text

TEXT = "@"

# Widths count characters, and heights points.
_PORTRAIT_WIDTH = 90
_PAGE_WIDTH = 190
_LINE_HEIGHT = 13.5
_GREATEST_HEIGHT = 409
_FONT, _FONT_SIZE = "Arial", 10
_DATE = (2000, 1, 1, 0, 0, 0)
_FONT_PROPERTIES = re.compile(rb"<(font|rPr)>((?:<\w+[^<>]*/>)+)</\1>")
_FONT_ORDER = (
    b"b i strike condense extend outline shadow u "
    b"vertAlign sz color name rFont family charset scheme"
).split()
_TIME_STAMP = re.compile(rb"<dcterms:(created|modified)\b[^<]*</dcterms:\1>")


class Look(NamedTuple):
    number_format: str = "General"
    align: str = "center"
    fill: str = ""
    bold: bool = False
    framed: bool = True
    wraps: bool = False


class Entry(NamedTuple):
    value: str | float | Line | None
    look: Look = Look()


HEADING = Look(TEXT, fill="EDEDED", wraps=True)
PROSE = Look(TEXT, "left", wraps=True)
WORD = Look(TEXT)


@dataclass(frozen=True)
class Worksheet:
    """The title, the `heading` rows and the first `fixed_columns` repeat on every page."""

    name: str
    title: str
    widths: Sequence[float]
    heading: Sequence[Sequence[Entry]]
    rows: Iterable[Sequence[Entry]]
    fixed_columns: int = 0
    is_hidden: bool = False


def workbook(worksheets: Iterable[Worksheet]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.creator = "calcgraph"
    for worksheet in worksheets:
        _Writer(book, worksheet).write()
    draft = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    return undated(draft.getvalue())


def undated(archive: bytes) -> bytes:
    """An Office file without the time of its making, so that a rebuild can tell it is the same."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = _TIME_STAMP.sub(b"", content)
            elif name.startswith("xl/") and name.endswith(".xml"):
                content = _FONT_PROPERTIES.sub(_in_schema_order, content)
            target.writestr(zipfile.ZipInfo(name, _DATE), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _in_schema_order(font: re.Match[bytes]) -> bytes:
    """openpyxl writes a font's properties in an order of its own."""
    parts = sorted(re.findall(rb"<(\w+)([^>]*)>", font[2]), key=lambda p: _FONT_ORDER.index(p[0]))
    return b"<%s>%s</%s>" % (font[1], b"".join(b"<%s%s>" % part for part in parts), font[1])


def fitting_width(texts: Iterable[str], least: float, most: float) -> float:
    return max(least, min(most, 1.1 * max(map(len, texts), default=0) + 2))


class _Writer:
    def __init__(self, book: Any, worksheet: Worksheet) -> None:
        self._worksheet = worksheet
        # Excel refuses some signs in a name, and more than 31 characters.
        name = "".join(sign for sign in worksheet.name if sign.isalnum() or sign == " ")
        self._sheet = book.create_sheet(name[:28] or None)
        self._sheet.sheet_state = "hidden" if worksheet.is_hidden else "visible"
        self._cells: dict[tuple[int, Look], Any] = {}

    def write(self) -> None:
        worksheet = self._worksheet
        self._set_up_pages()
        self._append([Entry(worksheet.title, Look(TEXT, "left", bold=True, framed=False))])
        for number, row in enumerate(chain(worksheet.heading, worksheet.rows), 2):
            # Not every spreadsheet program fits a row to its text on opening.
            pairs = zip(row, worksheet.widths, strict=False)
            lines = max((_line_count(e, width) for e, width in pairs if e.look.wraps), default=1)
            if lines > 1:
                height = min(lines * _LINE_HEIGHT + 4, _GREATEST_HEIGHT)
                self._sheet.row_dimensions[number].height = height
            self._append(row)

    def _set_up_pages(self) -> None:
        from openpyxl.utils import get_column_letter
        from openpyxl.worksheet.page import PageMargins
        from openpyxl.worksheet.properties import PageSetupProperties

        sheet, worksheet = self._sheet, self._worksheet
        for column, width in enumerate(worksheet.widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        top, fixed = len(worksheet.heading) + 1, worksheet.fixed_columns
        sheet.freeze_panes = f"{get_column_letter(fixed + 1)}{top + 1}"
        sheet.print_title_rows = f"1:{top}"
        repeated, total = sum(worksheet.widths[:fixed]), sum(worksheet.widths)
        pages = max(1, math.ceil((total - repeated) / (_PAGE_WIDTH - repeated)))
        if fixed and pages > 1:
            sheet.print_title_cols = f"A:{get_column_letter(fixed)}"
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize = 9  # A4
        sheet.page_setup.orientation = "landscape" if total > _PORTRAIT_WIDTH else "portrait"
        sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = pages, 0
        sheet.page_margins = PageMargins(left=0.6, right=0.5, top=0.6, bottom=0.7, footer=0.35)
        sheet.oddFooter.center.text = "&A – &P"

    def _append(self, row: Sequence[Entry]) -> None:
        cells = []
        for column, (value, look) in enumerate(row):
            # Styling a cell is slow, and a row is written at once, so one cell serves all rows.
            cell = self._cells.get((column, look))
            if cell is None:
                cell = self._cells[column, look] = self._styled(look)
            if isinstance(value, str):
                cell.value = "\n".join(map(plain_text, value.split("\n"))) or None
                cell.data_type = "s" if value else "n"
            else:
                cell.value = _rich_text(value) if isinstance(value, tuple) else value
            cells.append(cell)
        self._sheet.append(cells)

    def _styled(self, look: Look) -> Any:
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

        cell = WriteOnlyCell(self._sheet)
        cell.number_format = look.number_format
        cell.font = Font(name=_FONT, size=_FONT_SIZE, bold=look.bold)
        cell.alignment = Alignment(look.align, "center", wrap_text=look.wraps)
        if look.fill:
            cell.fill = PatternFill("solid", fgColor=look.fill)
        if look.framed:
            side = Side("thin", "999999")
            cell.border = Border(side, side, side, side)
        return cell


def _line_count(entry: Entry, width: float) -> int:
    text = linear_line(entry.value) if isinstance(entry.value, tuple) else str(entry.value or "")
    room = max(1, int(width / 1.1) - 1)
    return sum(len(textwrap.wrap(line, room)) or 1 for line in text.split("\n"))


def _rich_text(line: Line) -> Any:
    """A line whose symbols have real subscripts."""
    from openpyxl.cell.rich_text import CellRichText, TextBlock
    from openpyxl.cell.text import InlineFont

    blocks = []
    runs = (run for part in line for run in _runs(part))
    for is_lowered, group in groupby(runs, key=lambda run: run[1]):
        font = InlineFont(_FONT, sz=_FONT_SIZE, vertAlign="subscript" if is_lowered else None)
        blocks.append(TextBlock(font, plain_text("".join(text for text, _ in group))))
    return CellRichText(*blocks) if blocks else None


def _runs(part: Inline) -> Iterator[tuple[str, bool]]:
    match part:
        case str():
            yield part, False
        case m.Named():
            yield from _runs(part.body)
        case m.Fenced() if not isinstance(part.body, m.Row):
            yield from ((part.left, False), *_runs(part.body), (part.right, False))
        case m.Scripts() if part.sub is not None and part.sup is None:
            yield from (*_runs(part.base), (linear(part.sub), True))
        case _:
            yield linear(part), False
