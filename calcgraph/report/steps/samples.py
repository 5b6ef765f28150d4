"""Short tables of a function's values, which let a reader follow a numerical method."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from calcgraph.document import math as m
from calcgraph.document.blocks import Line, Table
from calcgraph.errors import CalcgraphError
from calcgraph.report.context import Context
from calcgraph.report.mathematics.numbers import MOST_DIGITS
from calcgraph.report.prose.lexicon import rounded
from calcgraph.solve.failures import FAILURES
from calcgraph.units import Unit

# An even number of intervals, as Simpson's rule takes.
_INTERVALS = 6
# Beside the largest value of its row, this much is what the method leaves of a zero.
_NEGLIGIBLE = 1e-6
_NONE = ("—",)


def nodes(low: float, high: float) -> list[float]:
    return [low + (high - low) * (at / _INTERVALS) for at in range(_INTERVALS)] + [high]


def sampled(function: Callable[[float], float], points: Sequence[float]) -> list[float | None]:
    """None where it has no value, as at a singular end."""
    values: list[float | None] = []
    for point in points:
        try:
            value = function(point)
        except (CalcgraphError, *FAILURES):
            value = math.nan
        values.append(value if math.isfinite(value) else None)
    return without_noise(values)


def without_noise(values: Sequence[float | None]) -> list[float | None]:
    sizes = sorted(abs(value) for value in values if value)
    # The second smallest sets the scale, so that a function which truly fades keeps its figures.
    least = _NEGLIGIBLE * sizes[1] if len(sizes) > 1 else 0
    return [value if value is None or abs(value) >= least else 0.0 for value in values]


def titled(context: Context, name: m.Math | str, unit: Unit) -> Line:
    return (name, f", {unit.label(context.language)}") if unit.text else (name,)


def value_cells(
    context: Context, values: Sequence[float | None], unit: Unit, digits: int = 3
) -> list[Line]:
    return [
        _NONE if value is None else (context.number(value, unit, digits=digits),)
        for value in values
    ]


def point_cells(context: Context, points: Sequence[float], unit: Unit) -> list[Line]:
    """With enough figures to tell the points apart."""
    cleaned = [point or 0.0 for point in without_noise(points)]
    for digits in range(3, MOST_DIGITS):
        texts = [rounded(point, unit, False, digits, 1) for point in cleaned]
        if len(set(texts)) == len(set(cleaned)):
            break
    return [(context.lexicon.written(text),) for text in texts]


def across(rows: Sequence[Sequence[Line]], step: str) -> Table:
    """Each row starts with its title; the first is the argument's."""
    header, *rest = map(tuple, rows)
    return Table((), header, tuple(rest), "c" * len(header), step)


def down(columns: Sequence[Sequence[Line]], step: str) -> Table:
    return across(list(zip(*columns, strict=True)), step)
