"""Fitting tables and inline mathematics to the page, where a format needs widths in advance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcgraph.document.blocks import Inline, Line, Table
from calcgraph.render.breaking import break_equation
from calcgraph.render.widths import text_width, width

TEXT_WIDTH_MM = 165.0
CELL_PADDING_MM = 1.5
MM_PER_POINT = 25.4 / 72

_SMALL_TYPE = 10 / 12
# A column need not be wider than this for the sake of one word or formula: those can be broken.
_WIDEST_UNBROKEN_EM = 14.0
_LEAST_ROOM_EM = 1.5
_SLACK_EM = 0.1


@dataclass(frozen=True, slots=True)
class TablePart:
    """As many of a table's columns as fit side by side."""

    header: tuple[Line, ...]
    rows: tuple[tuple[Line, ...], ...]
    align: str
    widths_mm: tuple[float, ...]
    font_pt: float

    def room_em(self, column: int) -> float:
        return (self.widths_mm[column] - 2 * CELL_PADDING_MM) / (self.font_pt * MM_PER_POINT)


def line_width(line: Line) -> float:
    return sum(text_width(item) if isinstance(item, str) else width(item) for item in line)


def wrap_math(line: Line, room_em: float) -> Line:
    """The line with a space wherever a formula must break to stay within `room_em`."""
    wrapped: list[Inline] = []
    for item in line:
        parts: Sequence[Inline] = [item] if isinstance(item, str) else break_equation(item, room_em)
        wrapped += [each for part in parts for each in (" ", part)][1:]
    return tuple(wrapped)


def fit_table(table: Table, font_pt: float) -> list[TablePart]:
    """A table that is too wide gets smaller type, then parts that repeat its first column."""
    lines = [cells for cells in (table.header, *table.rows) if cells]
    columns = list(zip(*lines, strict=True))
    if not columns:
        return []
    least = [max(_LEAST_ROOM_EM, *map(_unbroken_width, column)) for column in columns]
    most = [max(_LEAST_ROOM_EM, *map(line_width, column)) for column in columns]
    if sum(_millimetres(em, font_pt) for em in least) > TEXT_WIDTH_MM:
        font_pt = round(font_pt * _SMALL_TYPE)
    least_mm = [_millimetres(em, font_pt) for em in least]
    most_mm = [_millimetres(em, font_pt) for em in most]
    return [
        TablePart(
            header=tuple(table.header[index] for index in group if table.header),
            rows=tuple(tuple(cells[index] for index in group) for cells in table.rows),
            align="".join(table.align[index] for index in group),
            widths_mm=_share([least_mm[i] for i in group], [most_mm[i] for i in group]),
            font_pt=font_pt,
        )
        for group in _groups(least_mm)
    ]


def _millimetres(em: float, font_pt: float) -> float:
    return (em + _SLACK_EM) * font_pt * MM_PER_POINT + 2 * CELL_PADDING_MM


def _unbroken_width(line: Line) -> float:
    words = [0.0]
    for item in line:
        first, *rest = map(text_width, item.split(" ")) if isinstance(item, str) else [width(item)]
        words[-1] += first
        words += rest
    return min(max(words), _WIDEST_UNBROKEN_EM)


def _groups(widths: list[float]) -> list[list[int]]:
    """The fewest groups of columns that fit, as even as their widths allow."""
    groups = _filled(widths, len(widths))
    even = (_filled(widths, longest) for longest in range(2, len(widths)))
    return next((each for each in even if len(each) == len(groups)), groups)


def _filled(widths: list[float], longest: int) -> list[list[int]]:
    groups = [[0]]
    for index in range(1, len(widths)):
        used = sum(widths[each] for each in groups[-1])
        if len(groups[-1]) >= longest or used + widths[index] > TEXT_WIDTH_MM:
            groups.append([0])
        groups[-1].append(index)
    return groups


def _share(least: list[float], most: list[float]) -> tuple[float, ...]:
    """Fill the page's width, the most modest columns first, so that the fewest cells wrap."""
    widths = list(least)
    order = sorted(range(len(least)), key=lambda index: most[index] - least[index])
    for done, index in enumerate(order):
        fair_share = (TEXT_WIDTH_MM - sum(widths)) / (len(order) - done)
        widths[index] += min(most[index] - least[index], fair_share)
    scale = TEXT_WIDTH_MM / sum(widths)
    return tuple(each * scale for each in widths)
