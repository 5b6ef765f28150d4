"""The numbers and labels that a figure takes from a solution."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcgraph.document import math as m
from calcgraph.document.blocks import Inline, Line
from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression.tree import Expr, Variable
from calcgraph.messages import Message
from calcgraph.report.prose import lexicon
from calcgraph.spec.figure.parts import Values, is_bare
from calcgraph.spec.phrases import Phrase
from calcgraph.units import Unit

if TYPE_CHECKING:
    from calcgraph.report.context import Context

LARGEST = 1e100


@dataclass
class Budget:
    """Counts work of one kind, so that no spec can make a figure endless."""

    most: int
    what: Message
    used: int = 0

    @property
    def is_spent(self) -> bool:
        return self.used > self.most

    def spend(self, count: int, place: Place) -> None:
        self.used += count
        if self.is_spent:
            raise CalcgraphError(Message("figure.too_much", most=self.most, what=self.what), place)


def drawable(value: object, expr: Expr) -> float:
    if not isinstance(value, int | float) or not abs(value) < LARGEST:
        raise CalcgraphError(Message("figure.not_drawable", value=value), expr.place)
    return float(value)


def numbers(
    context: Context,
    values: Values,
    bare_unit: Unit | None = None,
    variables: Mapping[Variable, float] | None = None,
) -> list[float]:
    """All the numbers and lists as one list, in SI."""
    found: list[float] = []
    for expr in values:
        value = context.value(expr, variables or {})
        items = [drawable(item, expr) for item in (value if isinstance(value, tuple) else [value])]
        found += map(bare_unit.to_si, items) if bare_unit and is_bare(expr) else items
    return found


def number(context: Context, expr: Expr, bare_unit: Unit | None = None) -> float:
    return numbers(context, (expr,), bare_unit)[0]


def holds(context: Context, when: Expr | None, only: str = "") -> bool:
    if only == ("solution" if context.is_task else "task"):
        return False
    return when is None or bool(context.value(when))


def common_length(columns: list[list[float]], place: Place) -> int:
    """The length of the lists among the columns; a single number goes with any."""
    lengths = {len(column) for column in columns} - {1}
    if len(lengths) > 1:
        listed = " and ".join(map(str, sorted(lengths)))
        raise CalcgraphError(Message("figure.list_lengths", listed=listed), place)
    return lengths.pop() if lengths else 1


def label_of(context: Context, labels: tuple[Phrase, ...], index: int, count: int) -> Line:
    """The label of one of `count` repeats. A list that it mentions gives its own element."""
    if not labels:
        return ()
    if len(labels) not in (1, count):
        raise CalcgraphError(
            Message("figure.label_count", count=len(labels), count2=count), labels[0].place
        )
    phrase = labels[index if len(labels) > 1 else 0]
    lists = {}
    for mention in phrase.mentions.values():
        # A solution with changed inputs computes a step only when it is asked for it.
        with suppress(CalcgraphError):
            if isinstance(value := context.value(mention), tuple) and len(value) == count:
                lists[context.lexicon.source_of(mention.name)] = mention.name
    return tuple(_element(context, part, lists, index, count) for part in context.line(phrase))


def _element(
    context: Context, part: Inline, lists: Mapping[str, str], index: int, count: int
) -> Inline:
    first = part.items[0] if isinstance(part, m.Row) else part
    if not isinstance(first, m.Named) or first.name not in lists:
        return part
    symbol = context.symbol(first.name, str(index + 1) if count > 1 else "")
    if first is part:
        return symbol
    return equals(symbol, context.shown(lists[first.name], position=index))


def is_round(value: float, unit: Unit) -> bool:
    """Whether four figures hold it whole, so that it needs neither rounding nor padding."""
    shown = unit.from_si(value)
    return abs(float(f"{shown:.4g}") - shown) <= 1e-12 * abs(shown)


def chosen_amount(context: Context, value: float, unit: Unit) -> m.Math:
    """A position or a parameter, which is often a round number and not a result."""
    return context.amount(value, unit, exact=is_round(value, unit))


def equals(symbol: m.Math, amount: m.Math) -> m.Math:
    return m.row(symbol, m.Operator("="), amount)


def states_a_value(line: Line) -> bool:
    return any(isinstance(part, m.Row | m.Amount) for part in line)


def joined(lines: list[Line], separator: str) -> Line:
    """Those lines that are not empty."""
    return lexicon.joined([line for line in lines if line], separator)
