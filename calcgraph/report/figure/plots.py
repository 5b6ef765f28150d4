"""A plot's axes, series and marks, and the key values that stand for it in plain text."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.linear import linear_line
from calcgraph.drawing import model
from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Name, Variable
from calcgraph.messages import Message
from calcgraph.report.figure.curves import Points, Tracer
from calcgraph.report.figure.sampling import extremes, landmarks, runs_of, stretches
from calcgraph.report.figure.values import (
    Budget,
    chosen_amount,
    common_length,
    equals,
    holds,
    is_round,
    joined,
    label_of,
    number,
    numbers,
    states_a_value,
)
from calcgraph.spec.figure.parts import Axis, Figure, Panel, Trace, name_of
from calcgraph.units import Unit

if TYPE_CHECKING:
    from calcgraph.report.context import Context

MAX_MARKS = 400
_MAX_DOTS = 25


@dataclass(frozen=True)
class _Quantity:
    """What an axis shows."""

    symbol: m.Math | None
    words: Line
    unit: Unit

    @property
    def name(self) -> Line:
        return joined([self.words, () if self.symbol is None else (self.symbol,)], " ")


class Plotter:
    def __init__(self, figure: Figure, context: Context, key_values: list[Line]) -> None:
        self.figure, self.context, self.key_values = figure, context, key_values
        self.tracer = Tracer(figure, context)
        self.words = context.words("figures")
        self._marks = Budget(MAX_MARKS, Message("figure.counted_marks"))
        subject, default = figure.x_subject, None
        if isinstance(subject, Variable) and figure.over and figure.over.symbol:
            default = context.symbol_math(figure.over.symbol)
        elif subject and isinstance(subject, str):
            default = context.symbol(subject)
        self.x = self._quantity(figure.x, default, self.tracer.x_unit)

    def x_axis(self) -> model.Axis:
        return self._axis(self.figure.x, self.x)

    def plot(self, panel: Panel, title: Line) -> model.Plot:
        context, names = self.context, panel.y_names
        default = context.symbol(names[0]) if len(names) == 1 and names[0] else None
        y = self._quantity(panel.y, default, panel.y_unit(context.unit_of))
        series: list[model.Series] = []
        levels: list[model.Level] = []
        points: list[model.Note] = []
        for trace in (trace for trace in panel.traces if holds(context, trace.when)):
            if not trace.is_series:
                self._add_marks(trace, y, levels, points)
                continue
            name = name_of(trace.ys)
            symbol: Line = (context.symbol(name),) if name else ()
            for member in self.tracer.family(trace):
                found = self.tracer.points(trace, member, y.unit)
                unnamed = len(names) > 1 and not trace.labels
                label = joined([symbol if unnamed else (), member.label], ", ")
                series.append(self._series(trace, found, label, y, panel.y.log))
                subject = joined(
                    [() if len(names) > 1 and label else y.name or symbol, label], ", "
                )
                self.key_values.append(joined([subject, self._listing(trace, found, y)], ": "))
        axis = self._axis(panel.y, y)
        return model.Plot(axis, tuple(series), tuple(levels), tuple(points), title, panel.height)

    def _quantity(self, axis: Axis, default: m.Math | None, unit: Unit) -> _Quantity:
        symbol = self.context.symbol_math(axis.symbol) if axis.symbol else default
        bare = symbol.body if isinstance(symbol, m.Named) else symbol
        # A ratio such as P/Q needs its brackets in a formula, and not on an axis.
        if isinstance(bare, m.Fenced) and bare.left == "(":
            symbol = bare.body
        return _Quantity(symbol, self.context.line(axis.label) if axis.label else (), unit)

    def _axis(self, axis: Axis, shown: _Quantity) -> model.Axis:
        unit = shown.unit
        low, high = (
            None if limit is None else unit.from_si(number(self.context, limit, unit))
            for limit in (axis.low, axis.high)
        )
        for limit, value in ((axis.low, low), (axis.high, high)):
            if limit is not None and value is not None and axis.log and value <= 0:
                raise CalcgraphError(Message("figure.log_not_positive"), limit.place)
        if axis.high is not None and low is not None and high is not None and low >= high:
            raise CalcgraphError(Message("figure.backwards"), axis.high.place)
        unit_line: Line = (self.context.unit_math(unit),) if unit.text else ()
        if unit.label(self.context.language) == "°":
            unit_line = (self.words["degrees"],)
        return model.Axis(joined([shown.name, unit_line], ", "), low, high, axis.log, axis.flip)

    def _shown(self, point: complex, y_unit: Unit) -> complex:
        return complex(self.x.unit.from_si(point.real), y_unit.from_si(point.imag))

    def _series(
        self, trace: Trace, found: Points, label: Line, y: _Quantity, log: bool
    ) -> model.Series:
        hatched = trace.kind != "curve"
        notes = [
            model.Note(
                self._shown((a + b) / 2, y.unit),
                (self.context.number(a.imag, y.unit),),
                level=a != b,
                lean=_lean(a, found),
            )
            for a, b in _marked(found, trace.mark or ("all" if hatched else "none"))
            if a.imag or not hatched
        ]
        self._marks.spend(len(notes), trace.place)
        shown = (None if point is None else self._shown(point, y.unit) for point in found.points)
        runs = runs_of(
            None if p is None or (log and p.imag <= 0) or (self.figure.x.log and p.real <= 0) else p
            for p in shown
        )
        few = found.listed and len(found.points) <= _MAX_DOTS and not hatched
        dots = trace.style == "points" or (few and not trace.style)
        return model.Series(
            tuple(map(tuple, runs)), label, trace.style, hatched, dots, tuple(notes)
        )

    def _listing(self, trace: Trace, found: Points, y: _Quantity) -> Line:
        """The marked ordinates of a diagram; the ends and extremes of a curve."""
        marks = _marked(found, "all" if trace.kind != "curve" or trace.mark == "all" else "ends")
        lines = [self._ordinate(start, end, y.unit) for start, end in marks]
        if gaps := sum(point is None for point in found.points):
            lines.append((f"{self.words['gaps']}: {gaps}",))
        return joined(lines, "; ")

    def _ordinate(self, start: complex, end: complex, y_unit: Unit) -> Line:
        where = chosen_amount(self.context, end.real, self.x.unit)
        if start.real != end.real:
            first = self.context.number(
                start.real, self.x.unit, exact=is_round(start.real, self.x.unit)
            )
            where = m.row(first, m.Operator("…"), where)
        if self.x.symbol is not None:
            where = equals(self.x.symbol, where)
        return (self.context.amount(start.imag, y_unit), f" {self.words['at']} ", where)

    def _add_marks(
        self, trace: Trace, y: _Quantity, levels: list[model.Level], points: list[model.Note]
    ) -> None:
        context, y_unit = self.context, y.unit
        xs = numbers(context, trace.xs, self.x.unit) if trace.xs else [0.0]
        ys = numbers(context, trace.ys, y_unit) if trace.ys else [0.0]
        count = common_length([xs, ys], trace.place)
        self._marks.spend(count, trace.place)
        for index in range(count):
            at = complex(xs[index % len(xs)], ys[index % len(ys)])
            label = label_of(context, trace.labels, index, count)
            shown = self._shown(at, y_unit)
            if trace.kind == "point":
                points.append(model.Note(shown, label))
                value_at = self._ordinate(at, at, y_unit)
                if linear_line(label).endswith(linear_line(value_at[:1])):
                    self.key_values.append((*label, *value_at[1:]))
                else:
                    self.key_values.append(joined([label, value_at], ": "))
                continue
            upright = trace.kind == "vertical"
            name = name_of(trace.xs or trace.ys)
            value, unit = (at.real, self.x.unit) if upright else (at.imag, y_unit)
            amount = chosen_amount(context, value, unit)
            if not label and count == 1 and isinstance((trace.xs or trace.ys)[0], Name):
                label = (context.stated(name),)
            elif not label:
                symbol = context.symbol(name) if name else (self.x if upright else y).symbol
                label = (amount if symbol is None else equals(symbol, amount),)
            levels.append(model.Level(shown.real if upright else shown.imag, label, upright))
            valued = states_a_value(label)
            self.key_values.append(label if valued else joined([label, (amount,)], ": "))


def _lean(point: complex, found: Points) -> int:
    """For an end of a jump, the way along x to the rest of its own stretch."""
    if point not in found.points:
        return 0
    index = found.points.index(point)
    around = found.points[max(0, index - 1) : index + 2]
    ways = [other.real - point.real for other in around if other is not None and other != point]
    return (sum(ways) > 0) - (sum(ways) < 0) if 0 in ways else 0


def _marked(found: Points, which: str) -> list[tuple[complex, complex]]:
    """The marked ordinates from left to right, each as the two ends of its level stretch."""
    points = [point for point in found.points if point is not None]
    if which == "all":
        chosen = landmarks(points)
    else:
        chosen = [] if which == "none" else extremes(points)
        chosen += [0, len(points) - 1] if which == "ends" else []
    near = (max(p.real for p in points) - min(p.real for p in points)) * 1e-7
    chosen += [i for i, p in enumerate(points) if any(abs(p.real - x) <= near for x in found.asked)]
    marks = stretches(points, chosen)
    between = [x for x in found.asked if all(abs(p.real - x) > near for p in points)]
    for a, b in pairwise(points if found.listed else []):
        for x in (x for x in between if min(a.real, b.real) < x < max(a.real, b.real)):
            point = a + (b - a) * (x - a.real) / (b.real - a.real)
            marks = sorted([*marks, (point, point)], key=lambda mark: mark[0].real)
    return marks
