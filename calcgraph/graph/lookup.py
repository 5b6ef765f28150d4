"""Reading a value from a table, with a record of the rows that gave it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcgraph.errors import MathError, OutsideTableError
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.methods.lists import between
from calcgraph.spec.inputs import describe, typed
from calcgraph.spec.model import Key, Row, Table
from calcgraph.units import Reading


@dataclass(frozen=True)
class Found:
    """`held` names the keys that lay outside the table, so that its edge row was taken."""

    value: float | str
    row: Row
    held: tuple[str, ...] = ()


@dataclass(frozen=True)
class Interpolated:
    """Between two results that differ in the key at `position`."""

    value: float
    position: int
    keys: tuple[Reading, Reading]
    ends: tuple[Found | Interpolated, Found | Interpolated]


def whole_column(table: Table, column: str) -> tuple[float | str, ...]:
    return tuple(_cell(table, row, column) for row in table.rows)


def look_up(table: Table, column: str, keys: Sequence[float | str]) -> Found | Interpolated:
    def narrow(rows: list[Row], position: int, held: tuple[str, ...]) -> Found | Interpolated:
        if position == len(keys):
            if len(rows) > 1:
                raise MathError(Message("formulas.several_rows", table=table.name))
            return Found(_cell(table, rows[0], column), rows[0], held)
        key, wanted = table.keys[position], keys[position]
        specific = [row for row in rows if row[key.column] is not None]
        if key.match == "exact" or not specific:
            fitting = [row for row in specific if _equals(row, key, wanted)]
            fitting = fitting or [row for row in rows if row[key.column] is None]
            if not fitting:
                shown = describe(wanted, table.columns[key.column].unit)
                raise MathError(
                    Message("formulas.no_row", table=table.name, key=key.column, value=shown)
                )
            return narrow(fitting, position + 1, held)
        assert not isinstance(wanted, str)
        blocks: dict[float, list[Row]] = {}
        for row in specific:
            blocks.setdefault(_reading(row, key).si, []).append(row)
        nodes = [_reading(blocks[si][0], key) for si in sorted(blocks)]
        taken, is_held = _neighbours(table, key, nodes, wanted)
        held += (key.column,) * is_held
        ends = [narrow(blocks[node.si], position + 1, held) for node in taken]
        if len(ends) == 1:
            return ends[0]
        low, high = ends
        value = between(wanted, taken[0].si, taken[1].si, float(low.value), float(high.value))
        return Interpolated(value, position, (taken[0], taken[1]), (low, high))

    return narrow(list(table.rows), 0, ())


def _neighbours(
    table: Table, key: Key, nodes: list[Reading], x: float
) -> tuple[list[Reading], bool]:
    below = [node for node in nodes if holds(node.si, "<=", x)][-1:]
    above = [node for node in nodes if holds(node.si, ">=", x)][:1]
    if below == above or (above and key.match == "up_to"):
        return above, False
    if below and key.match == "from":
        return below, False
    if below and above:
        return below + above, False
    if key.hold_above if below else key.hold_below:
        return below + above, True
    raise OutsideTableError(
        Message(
            "formulas.outside_table",
            key=key.column,
            value=describe(x, table.columns[key.column].unit),
            table=table.name,
            low=typed(nodes[0]),
            high=typed(nodes[-1]),
        )
    )


def _reading(row: Row, key: Key) -> Reading:
    cell = row[key.column]
    assert isinstance(cell, Reading)
    return cell


def _equals(row: Row, key: Key, wanted: float | str) -> bool:
    cell = row[key.column]
    assert cell is not None
    if isinstance(wanted, str):
        return cell.text == wanted
    return isinstance(cell, Reading) and holds(cell.si, "==", wanted)


def _cell(table: Table, row: Row, column: str) -> float | str:
    cell = row[column]
    if cell is None:
        first = row[table.keys[0].column]
        raise OutsideTableError(
            Message(
                "formulas.empty_cell",
                table=table.name,
                column=column,
                row=first.text if first else "-",
            )
        )
    return cell.si if isinstance(cell, Reading) else cell.text
