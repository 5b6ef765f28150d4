"""A step with `pick`: the first row of a table, or size of a series, that meets a condition."""

from __future__ import annotations

from collections.abc import Mapping as Dictionary
from dataclasses import dataclass, replace
from typing import ClassVar

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Node
from calcgraph.messages import Message
from calcgraph.spec.bindings import counted_in
from calcgraph.spec.entries import Entry, as_scalar, required
from calcgraph.spec.model import Column, Loop, Row, Series, Step, StepResult, Table
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import scalar
from calcgraph.spec.steps.kind import ELSE, RESULT, Kind
from calcgraph.spelling import suggest


@dataclass(frozen=True, eq=False, kw_only=True)
class Pick(Loop):
    """It goes through the `rows` of a `table`, by their keys, or through a `series`."""

    rank: ClassVar[int] = 0

    where: Expr | None
    first: Expr | None
    least: Expr | None
    series: Series | None = None
    table: Table | None = None
    rows: Dictionary[str, Row]

    def beginning(self) -> Expr | None:
        return self.first

    def expressions(self) -> list[Expr]:
        return [expr for expr in (self.first, self.where, self.least) if expr]

    def options(self) -> dict[str, Phrase]:
        """The label of each row."""
        labels = {
            key: row.get("label") or next(iter(row.values())) for key, row in self.rows.items()
        }
        return {
            key: label
            if isinstance(label, Phrase) and (label.text == key or "label" in self.rows[key])
            else Phrase(key, self.place)
            for key, label in labels.items()
        }


@dataclass(frozen=True, eq=False, kw_only=True)
class Property(StepResult):
    """A column of the row that a pick takes."""

    column: Column


def _read(step: Step, entry: Entry, reader: Reader) -> Pick:
    keys = entry.node.entries
    if keys.keys().isdisjoint(("from", "least")):
        required(entry.node, "where", entry.place)
    where, least = (
        reader.formula(keys[key]) if key in keys else None for key in ("where", "least")
    )
    source, start = as_scalar(keys["pick"]), keys.get("from")
    series = reader.series(source.text)
    if series is None:
        if "unit" in keys:
            raise CalcgraphError(Message("loops.row_has_no_unit"), entry.node.key_places["unit"])
        table = reader.table(source)
        rows = _by_key(table, source.place)
        first = _first_row(start, table, rows, reader) if start else None
        return step.as_kind(Pick, where=where, first=first, least=least, table=table, rows=rows)
    if series.decades and start is None:
        raise CalcgraphError(Message("loops.endless_series", name=source.text), source.place)
    unit = step.unit if step.unit.text else series.unit
    if not series.unit.text:
        series = replace(series, unit=unit)
    elif unit.dimension != series.unit.dimension:
        message = Message("loops.series_unit", name=source.text, unit=series.unit.text)
        raise CalcgraphError(message, keys["unit"].place)
    first = counted_in(unit, start, reader) if start else None
    return step.as_kind(
        Pick, unit=unit, where=where, first=first, least=least, series=series, rows={}
    )


def _by_key(table: Table, place: Place) -> dict[str, Row]:
    """A row's key is its first key cell, with as many more cells as tell all rows apart."""
    columns = list(dict.fromkeys([*(key.column for key in table.keys), *table.columns]))
    for count in range(1, len(columns) + 1):
        cells = [[row[name] for name in columns[:count]] for row in table.rows]
        keys = ["×".join(cell.text if cell else "-" for cell in row) for row in cells]
        if len(set(keys)) == len(keys):
            return dict(zip(keys, table.rows, strict=True))
    raise CalcgraphError(Message("loops.equal_rows", name=table.name), place)


def _first_row(node: Node, table: Table, rows: Dictionary[str, Row], reader: Reader) -> Expr:
    """A row's key needs no quotes; a number is compared with the first key column."""
    text = as_scalar(node).text
    if text in rows and not reader.scope.declares(text):
        return tree.Text(value=text, place=node.place)
    column = table.columns[table.keys[0].column]
    if column.is_text and text.isalnum() and not reader.scope.declares(text):
        raise CalcgraphError(Message("loops.no_row", key=text), node.place, suggest(text, rows))
    return counted_in(column.unit, node, reader)


KIND = Kind(
    ("pick",),
    {
        "pick": scalar("A table or a series: takes its first row or size for which `where` holds."),
        "where": scalar("With `pick`: the condition. It may name steps that use the pick."),
        "from": scalar("With `pick`: the size or the row to start at."),
        "least": scalar("With `pick`: of all that fit, takes that for which this is smallest."),
        **RESULT,
        **ELSE,
    },
    _read,
    has_value=True,
)
