"""A table written inside a spec: typed with pipes, or pasted from Excel, Word or Markdown."""

from __future__ import annotations

import re
from dataclasses import replace

from calcgraph.errors import CalcgraphError
from calcgraph.files.cells import Cell, Sheet, check_cell_count, is_notes_title, tidy
from calcgraph.files.nodes import Scalar
from calcgraph.messages import Message

_PIPE, _TAB, _TABS = re.compile("[|│]"), re.compile("\t"), re.compile(r"\t\s*")
_SEPARATORS = (_PIPE, _TAB, re.compile(";"), re.compile(r"(?<=\S) {2,}(?=\S)"))
_RULE = re.compile(r"(?=.*(?:--|==|─|═|:-|-:|\|-\|))[-|:+=\s─-╬]*")
_BOLD = re.compile(r"\*\*(.+)\*\*")

_Row = tuple[Cell, ...]


def parse_grid(scalar: Scalar) -> Sheet:
    """A line for each row, of which the first is the header."""
    check_cell_count(sum(map(scalar.text.count, "|│\t;\n")), scalar.place)
    lines = [
        line
        for line in re.finditer(r"[^\n]+", scalar.text)
        if line[0].strip() and not _RULE.fullmatch(line[0])
    ]
    if not lines:
        raise CalcgraphError(Message("files.empty_grid"), scalar.place)
    separator = next((sign for sign in _SEPARATORS if sign.search(lines[0][0])), _PIPE)
    if separator is _TAB and _is_aligned_with_tabs([line[0] for line in lines]):
        separator = _TABS
    rows = [_cells(scalar, line, separator) for line in lines]
    check_cell_count(sum(map(len, rows)), scalar.place)
    header, *body = _without_borders(rows) if separator is _PIPE else _as_pasted(rows)
    for cell in header or rows[0]:
        if not cell.text:
            raise CalcgraphError(Message("files.unnamed_column"), cell.place)
    return Sheet(header, tuple(_fitted(row, header, scalar) for row in body))


def _is_aligned_with_tabs(lines: list[str]) -> bool:
    """Whether several tabs in a row only line the columns up, and hold no empty cells."""
    is_even = len({len(_TABS.findall(line.strip())) for line in lines}) == 1
    return is_even and not lines[0].startswith("\t") and any("\t\t" in line for line in lines)


def _cells(scalar: Scalar, line: re.Match[str], separator: re.Pattern[str]) -> _Row:
    cells, start = [], 0
    gaps = [gap.span() for gap in separator.finditer(line[0])]
    for end, following in (*gaps, (len(line[0]), 0)):
        piece = line[0][start:end]
        indent = len(piece) - len(piece.lstrip()) if piece.strip() else 0
        bold = _BOLD.fullmatch(text := tidy(piece))
        cells.append(
            Cell(bold[1] if bold else text, scalar.place_at(line.start() + start + indent))
        )
        start = following
    return tuple(cells)


def _without_borders(rows: list[_Row]) -> list[_Row]:
    # The header tells whether a pipe at the edge is a border or stands beside an empty cell.
    left, right = not rows[0][0].text, not rows[0][-1].text
    rows = [row[1:] if left and not row[0].text else row for row in rows]
    return [row[:-1] if right and row and not row[-1].text else row for row in rows]


def _as_pasted(rows: list[_Row]) -> list[_Row]:
    """A spreadsheet adds the empty cells beside a table, and may leave its corner empty."""
    width = max(index for index, cell in enumerate(rows[0], 1) if cell.text or index == 1)
    rows = [row if any(cell.text for cell in row[width:]) else row[:width] for row in rows]
    corner, *titles = rows[0]
    return [(replace(corner, text=corner.text or "№"), *titles), *rows[1:]]


def _fitted(row: _Row, header: _Row, scalar: Scalar) -> _Row:
    last = row[-1].place if row else scalar.place
    if len(row) == len(header) - 1 and is_notes_title(header[-1].text):
        return (*row, Cell("", last))
    if len(row) != len(header):
        cause = Message("files.uneven_row", count=len(row), named=len(header))
        raise CalcgraphError(cause, row[len(header)].place if len(row) > len(header) else last)
    return row
