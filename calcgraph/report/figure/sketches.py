"""A sketch's parts, evaluated and repeated for each element of their lists."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from calcgraph.document.blocks import Line
from calcgraph.document.linear import linear_line
from calcgraph.drawing import model
from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Expr, names_in
from calcgraph.messages import Message
from calcgraph.report.figure.sampling import extremes, landmarks, stretches, without_noise
from calcgraph.report.figure.values import (
    Budget,
    chosen_amount,
    common_length,
    holds,
    joined,
    label_of,
    numbers,
    states_a_value,
)
from calcgraph.spec.figure.kinds import MAX_NODES
from calcgraph.spec.figure.parts import Panel, Shape, name_of
from calcgraph.units import ONE, Unit

if TYPE_CHECKING:
    from calcgraph.report.context import Context

MAX_SHAPES = 1000
MAX_VERTICES = 10_000
MAX_LETTERS = 5000
_DEGREES = Unit("deg", math.pi / 180)
_DIRECTIONS = {"down": -1j, "up": 1j, "left": -1 + 0j, "right": 1 + 0j}


class Sketcher:
    """`unit` is that of the figure's x axis, which its sketches share."""

    def __init__(self, context: Context, unit: Unit, key_values: list[Line]) -> None:
        self.context, self.unit, self.key_values = context, unit, key_values
        self._shapes = Budget(MAX_SHAPES, Message("figure.counted_parts"))
        self._vertices = Budget(MAX_VERTICES, Message("figure.counted_vertices"))
        self._units_told: set[Unit] = set()
        self._letters = Budget(MAX_LETTERS, Message("figure.counted_letters"))

    def sketch(self, panel: Panel, title: Line) -> model.Sketch:
        shapes: list[model.Shape] = []
        frames: list[model.Frame] = []
        for shape in panel.shapes:
            shown = self._shown(shape)
            if not any(shown):
                continue
            if shape.kind != "frame":
                shapes += self._repeats(shape, shown)
            elif not self.context.is_task:
                frames.append(self._frame(shape))
        valued = {linear_line(s.label): s.label for s in shapes if states_a_value(s.label)}
        if valued:
            self.key_values.append(joined(list(valued.values()), "; "))
        return model.Sketch(tuple(shapes), tuple(frames), title, panel.height)

    def _shown(self, shape: Shape) -> list[float]:
        if not holds(self.context, None, shape.only):
            return []
        value = True if shape.when is None else self.context.value(shape.when)
        return [float(item) for item in (value if isinstance(value, tuple) else [value])]

    def _column(self, expr: Expr | None, default: float, unit: Unit | None = None) -> list[float]:
        return [default] if expr is None else numbers(self.context, (expr,), unit)

    def _nodes(self, shape: Shape) -> list[complex]:
        xs, ys = numbers(self.context, shape.xs), numbers(self.context, shape.ys)
        count = common_length([xs, ys], shape.place)
        if not 2 <= count <= MAX_NODES:
            raise CalcgraphError(
                Message("figure.point_count", kind=shape.kind, count=count, limit=MAX_NODES),
                shape.place,
            )
        self._vertices.spend(count, shape.place)
        return [complex(xs[i % len(xs)], ys[i % len(ys)]) / self.unit.factor for i in range(count)]

    def _repeats(self, shape: Shape, shown: list[float]) -> Iterator[model.Shape]:
        direction = None if isinstance(shape.direction, str) else shape.direction
        start, end = shape.angles or (None, None)
        columns = [
            shown,
            self._column(shape.sign, 1.0),
            self._column(shape.diameter, 0.0),
            self._column(direction, 0.0, _DEGREES),
            self._column(start, 0.0, _DEGREES),
            self._column(end, 0.0, _DEGREES),
            *(self._column(expr, 0.0) for expr in (() if shape.joined else shape.xs + shape.ys)),
        ]
        count = common_length(columns, shape.place)
        self._shapes.spend(count, shape.place)
        self._vertices.spend(count * len(shape.xs), shape.place)
        for index in range(count):
            row = [column[index % len(column)] for column in columns]
            is_shown, sign, diameter, angle, first, last, *coordinates = row
            if not is_shown or not sign:
                continue
            radius = abs(diameter) / 2 / self.unit.factor
            points = self._points(shape, coordinates, radius)
            way = _DIRECTIONS[shape.direction] if isinstance(shape.direction, str) else None
            drawn = model.Shape(
                "rect" if shape.kind == "shaft" else shape.kind,
                tuple(points),
                label_of(self.context, shape.labels, index, count),
                _style(shape, sign),
                shape.fill,
                shape.side,
                radius,
                (first, last),
                (way or cmath.rect(1, angle)) * math.copysign(1, sign),
                shape.offset,
            )
            self._letters.spend(len(linear_line(drawn.label)), shape.place)
            if shape.kind != "dimension":
                yield drawn
            elif dimension := self._dimension(shape, drawn):
                yield dimension

    def _points(self, shape: Shape, coordinates: list[float], radius: float) -> list[complex]:
        scaled = [value / self.unit.factor for value in coordinates]
        if shape.kind == "shaft":
            return [complex(scaled[0], -radius), complex(scaled[1], radius)]
        count = len(shape.xs)
        points = list(map(complex, scaled[:count], scaled[count:])) or self._nodes(shape)
        return points + [point.conjugate() for point in reversed(points) if shape.mirror]

    def _dimension(self, shape: Shape, drawn: model.Shape) -> model.Shape | None:
        span = drawn.points[1] - drawn.points[0]
        side = shape.side or ("below" if abs(span.real) >= abs(span.imag) else "right")
        lengths = {"inside": abs(span), "above": abs(span.real), "below": abs(span.real)}
        length = lengths.get(side, abs(span.imag))
        if length <= 1e-9 * max(map(abs, drawn.points)):
            return None
        label = drawn.label
        names = (name for expr in shape.xs + shape.ys for name in names_in(expr))
        if shape.unit and (not self.context.is_task or all(map(self.context.is_input, names))):
            amount = chosen_amount(self.context, length * self.unit.factor, shape.unit)
            label = joined([label, (amount,)], " = ")
        return replace(drawn, side=side, label=label)

    def _frame(self, shape: Shape) -> model.Frame:
        context, nodes, name = self.context, self._nodes(shape), name_of(shape.values)
        unit = shape.unit or (context.unit_of(name) if name else ONE)
        values = numbers(context, shape.values, unit)
        if len(values) != len(nodes):
            raise CalcgraphError(
                Message("figure.frame_values", count=len(nodes), count2=len(values)), shape.place
            )
        cleaned = without_noise([complex(i, value) for i, value in enumerate(values)])
        ordinates = [point for point in cleaned if point is not None]
        choose = {"": landmarks, "all": landmarks, "extremes": extremes}.get(shape.mark)
        marked = set(choose(ordinates) if choose else ())
        marked |= _corners(nodes) if choose is landmarks else set()
        labels = [
            (context.number(point.imag, unit),) if i in marked and point.imag else ()
            for i, point in enumerate(ordinates)
        ]
        subject = label_of(context, shape.labels, 0, 1) or ((context.symbol(name),) if name else ())
        title = joined([subject, (context.unit_math(unit),) if unit.text else ()], ", ")
        listed: list[Line] = [
            (context.number(first.imag, unit), self._where(int(first.real) + 1, int(last.real) + 1))
            for first, last in stretches(ordinates, marked or extremes(ordinates))
        ]
        self.key_values.append(joined([title, joined(listed, "; ")], ": "))
        # A unit with no name before it is worth saying only once.
        if not subject and unit in self._units_told:
            title = ()
        self._units_told.add(unit)
        order = [*range(len(nodes)), *([0] if shape.closed else [])]
        return model.Frame(
            tuple(nodes[i] for i in order),
            tuple(ordinates[i].imag * (-1 if shape.flip else 1) for i in order),
            tuple(labels[i] for i in order),
            title,
        )

    def _where(self, first: int, last: int) -> str:
        words = self.context.words("figures")
        return f" {words['node']} {first}" if first == last else f" {words['nodes']} {first}–{last}"


def _style(shape: Shape, sign: float) -> str:
    if shape.kind not in ("moment", "torque") or sign > 0:
        return shape.style
    return "clockwise" if shape.style == "counterclockwise" else "counterclockwise"


def _corners(nodes: list[complex]) -> set[int]:
    """The nodes where the way turns by more than a curved bar's pieces do."""
    turns = (
        (i, nodes[i] - nodes[i - 1], nodes[i + 1] - nodes[i]) for i in range(1, len(nodes) - 1)
    )
    return {i for i, a, b in turns if not a or not b or abs(cmath.phase(b / a)) >= model.CORNER}
