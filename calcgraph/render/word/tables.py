"""Tables of data, and the unruled ones that hold an equation beside its number."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from docx.oxml.ns import qn

from calcgraph.document.blocks import Equation, Line, Table
from calcgraph.document.math import Digits, Operator
from calcgraph.document.rows import flatten
from calcgraph.render.breaking import break_equation
from calcgraph.render.columns import BLANK_ROW_MM, TablePart, blank_rows, page_parts
from calcgraph.render.fitting import (
    CELL_PADDING_EM,
    MM_PER_POINT,
    TEXT_WIDTH_MM,
    column_widths_mm,
    wrap_math,
)
from calcgraph.render.widths import text_width, width
from calcgraph.render.word.markup import Element, element, text_run, twips
from calcgraph.render.word.omml import display_math
from calcgraph.render.word.paragraphs import paragraph, runs

_ALIGN = {"l": "left", "c": "center", "r": "right"}
_LONGEST_KEPT_EQUATION = 6
_LONGEST_KEPT_TABLE = 12
_WIDEST_TAG_MM = 40.0


def equation(block: Equation, font_pt: float) -> list[Element]:
    # Beside a tab and a number Word would set the equation in its small, inline manner.
    em_mm = font_pt * MM_PER_POINT
    tag_mm = min((text_width(block.tag) + 1) * em_mm, _WIDEST_TAG_MM) if block.tag else 0
    lines = break_equation(block.math, (TEXT_WIDTH_MM - tag_mm) / em_mm)
    kept = min(len(lines), _LONGEST_KEPT_EQUATION) - (not block.keep_with_next)
    paragraphs = [
        paragraph("Equation", [display_math(line)], keep=index < kept)
        for index, line in enumerate(lines)
    ]
    if not block.tag:
        return paragraphs
    if max(map(width, lines)) * em_mm < TEXT_WIDTH_MM - 2 * tag_mm:
        for each in paragraphs:
            each.pPr.append(element("w:ind", left=twips(tag_mm)))
    widths = (TEXT_WIDTH_MM - tag_mm, tag_mm)
    tags = [paragraph("EquationNumber", keep=index < kept) for index in range(len(lines))]
    tags[-1].append(text_run(block.tag))
    rows = [_row(cells, widths) for cells in zip(paragraphs, tags, strict=True)]
    return [_table("TableNormal", widths, 0, rows)]


def data_table(table: Table, font_pt: float, continued: str) -> Iterator[Element]:
    for part in page_parts(table, TEXT_WIDTH_MM / (font_pt * MM_PER_POINT), continued):
        if part.table.caption:
            yield paragraph("TableCaption", runs(part.table.caption))
        else:
            # Word joins tables that touch, and an equation's table may stand above.
            yield paragraph("TableGap", keep=True)
        grid = _grid(part, font_pt * part.scale * MM_PER_POINT)
        if part.scale != 1:
            _resize(grid, font_pt * part.scale)
        yield grid
        yield paragraph("TableGap")


def _grid(part: TablePart, em_mm: float) -> Element:
    table, widths = part.table, column_widths_mm(part)
    rooms_em = [each / em_mm - 2 * CELL_PADDING_EM for each in widths]

    def cells(lines: Sequence[Line], aligns: str, keep: bool) -> Iterator[Element]:
        for line, room_em, align in zip(lines, rooms_em, aligns, strict=True):
            content = _cell_content(wrap_math(line, room_em), _ALIGN[align])
            yield paragraph("TableText", content, keep=keep, align=_ALIGN[align])

    rows = []
    if table.header:
        rows.append(_row(cells(table.header, "c" * len(widths), True), widths, is_header=True))
    count, blank = len(table.rows), blank_rows(table)
    for index, lines in enumerate(table.rows):
        keep = index < count - 1 and (count <= _LONGEST_KEPT_TABLE or index in (0, count - 2))
        rows.append(_row(cells(lines, table.align, keep), widths))
        if index in blank:
            rows[-1].trPr.append(element("w:trHeight", val=twips(BLANK_ROW_MM), hRule="atLeast"))
    return _table("TableGrid", widths, CELL_PADDING_EM * em_mm, rows)


def _cell_content(line: Line, align: str) -> list[Element]:
    if len(line) != 1 or isinstance(line[0], str):
        return runs(line)
    # A bare number is text, so that a column can be copied into a spreadsheet.
    match flatten(line[0]):
        case [Digits(number)]:
            return [text_run(number)]
        case [Operator("−"), Digits(number)]:
            return [text_run(f"−{number}")]
    # Word centres an equation that is alone in its paragraph, unless it is told otherwise.
    return [display_math(line[0], align)]


def _resize(table: Element, font_pt: float) -> None:
    for run in list(table.iter(qn("w:r"), qn("m:r"))):
        properties = run.find(qn("w:rPr"))
        if properties is None:
            properties = element("w:rPr")
            run[-1].addprevious(properties)
        properties.append(element("w:sz", val=int(2 * font_pt)))


def _row(
    paragraphs: Iterable[Element], widths_mm: Sequence[float], *, is_header: bool = False
) -> Element:
    properties = element("w:trPr", element("w:cantSplit"))
    if is_header:
        properties.append(element("w:tblHeader"))
    cells = [
        element(
            "w:tc",
            element("w:tcPr", _width("w:tcW", width_mm), element("w:vAlign", val="center")),
            content,
        )
        for content, width_mm in zip(paragraphs, widths_mm, strict=True)
    ]
    return element("w:tr", properties, *cells)


def _table(
    style: str, widths_mm: Sequence[float], padding_mm: float, rows: Sequence[Element]
) -> Element:
    properties = element(
        "w:tblPr",
        element("w:tblStyle", val=style),
        _width("w:tblW", sum(widths_mm)),
        element("w:tblLayout", type="fixed"),
        element("w:tblCellMar", _width("w:left", padding_mm), _width("w:right", padding_mm)),
    )
    grid = element("w:tblGrid", *(element("w:gridCol", w=twips(each)) for each in widths_mm))
    return element("w:tbl", properties, grid, *rows)


def _width(tag: str, millimetres: float) -> Element:
    return element(tag, w=twips(millimetres), type="dxa")
