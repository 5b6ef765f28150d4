"""Fitting a table between the margins: wrap its cells, then shrink its type, then split it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calcgraph.document.blocks import Line, Table
from calcgraph.document.math import Math
from calcgraph.document.rows import flatten
from calcgraph.render.widths import text_width, width

BLANK_ROW_MM = 9
_BLANK_COLUMN_EM = 4.5
_SCALES = (1.0, 0.9, 0.8, 0.7)
_PADDING_EM = 0.9
# Shorter mathematics is kept on one line of its cell; longer words may be cut.
_UNBROKEN_EM = 12.0
_SPACE = re.compile("( +)")

Extent = tuple[float, float]
"""The least width that a cell can wrap to, and its width on one line."""


@dataclass(frozen=True, slots=True)
class TablePart:
    """Columns that fit side by side. `widths` leave out the padding, and are in scaled units."""

    table: Table
    widths: tuple[float, ...]
    scale: float = 1.0


def page_parts(table: Table, width_em: float, continued: str) -> list[TablePart]:
    """For a page `width_em` wide. `continued` is the caption of the parts after the first."""
    extents = column_extents(table, _extent_em)
    for column in _blank_columns(table):
        least, full = extents[column]
        extents[column] = max(least, _BLANK_COLUMN_EM), max(full, 2 * _BLANK_COLUMN_EM)
    needed = sum(least + _PADDING_EM for least, _ in extents)
    scale = next((scale for scale in _SCALES if needed * scale <= width_em), 0.8)
    parts = split_table(table, extents, width_em / scale, _PADDING_EM, continued)
    return [replace(part, scale=scale) for part in parts]


def blank_rows(table: Table) -> set[int]:
    """The rows of a form, which need room for handwriting. A stray empty cell makes no form."""
    is_form = bool(_blank_columns(table))
    return {
        index
        for index, row in enumerate(table.rows)
        if is_form or not any(map(any, row[1:] or row))
    }


def _blank_columns(table: Table) -> list[int]:
    columns = enumerate(zip(*table.rows, strict=True))
    return [index for index, cells in columns if not any(map(any, cells))]


def column_extents(table: Table, measure: Callable[[Line], Extent]) -> list[Extent]:
    rows = (table.header, *table.rows) if table.header else table.rows
    extents = []
    for column in zip(*rows, strict=True):
        least, full = zip(*map(measure, column), strict=True)
        extents.append((max(1.0, *least), max(1.0, *full)))
    return extents


def split_table(
    table: Table, extents: Sequence[Extent], total: float, padding: float, continued: str
) -> list[TablePart]:
    """Each part repeats the first column, which names the rows."""
    parts: list[TablePart] = []
    for columns in _groups([least + padding for least, _ in extents], total):
        part = replace(
            table,
            caption=(table.continued or continued,) if parts else table.caption,
            header=tuple(table.header[column] for column in columns if table.header),
            rows=tuple(tuple(row[column] for column in columns) for row in table.rows),
            align="".join(table.align[column] for column in columns),
        )
        room = total - padding * len(columns)
        parts.append(TablePart(part, _shares([extents[column] for column in columns], room)))
    return parts


def _groups(widths: Sequence[float], total: float) -> list[list[int]]:
    """The fewest groups of columns, as even as they can be."""
    if not widths:
        return []
    groups = _filled(widths, total)
    if len(groups) == 1:
        return groups
    trials = (_filled(widths, total * share / 20) for share in range(10, 21))
    return next((trial for trial in trials if len(trial) == len(groups)), groups)


def _filled(widths: Sequence[float], total: float) -> list[list[int]]:
    groups = [[0]]
    for column in range(1, len(widths)):
        if (
            len(groups[-1]) > 1
            and sum(widths[kept] for kept in groups[-1]) + widths[column] > total
        ):
            groups.append([0])
        groups[-1].append(column)
    return groups


def _shares(extents: Sequence[Extent], room: float) -> tuple[float, ...]:
    """Columns that are nearly whole at their least width are made whole first."""
    widths = [least for least, _ in extents]
    spare = room - sum(widths)
    if spare < 0:
        return tuple(least * room / sum(widths) for least in widths)
    wanted = [full - least for least, full in extents]
    by_need = sorted(range(len(widths)), key=wanted.__getitem__)
    for served, column in enumerate(by_need):
        weights = [wanted[other] ** 0.5 for other in by_need[served:]]
        extra = min(wanted[column], spare * weights[0] / (sum(weights) or 1.0))
        widths[column] += extra
        spare -= extra
    return tuple(widths)


def _extent_em(line: Line) -> Extent:
    least = full = word = 0.0
    for part in line:
        for chunk in _SPACE.split(part) if isinstance(part, str) else (part,):
            if isinstance(chunk, str):
                full += text_width(chunk)
                word = 0.0 if chunk[:1] == " " else word + min(text_width(chunk), _UNBROKEN_EM)
            else:
                full += width(chunk)
                word += _least_width(chunk)
            least = max(least, word)
    return least, full


def _least_width(math: Math) -> float:
    if width(math) <= _UNBROKEN_EM:
        return width(math)
    widest = max(map(width, flatten(math))) + 3.5
    return min(width(math), max(_UNBROKEN_EM, widest), 1.5 * _UNBROKEN_EM)
