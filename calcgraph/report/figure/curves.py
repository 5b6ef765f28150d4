"""The points of a plot's curves: from lists, from a formula, or by solving again and again."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from calcgraph.document.blocks import Line
from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Name, Variable, free_variables
from calcgraph.graph.runtime import WORK
from calcgraph.messages import Message
from calcgraph.methods.work import Work, progress
from calcgraph.report.figure.sampling import Function, sample, spread, without_noise
from calcgraph.report.figure.values import (
    Budget,
    chosen_amount,
    equals,
    joined,
    label_of,
    number,
    numbers,
)
from calcgraph.spec.figure.kinds import MAX_CURVES
from calcgraph.spec.figure.parts import Change, Figure, Over, Trace
from calcgraph.spec.model import Value
from calcgraph.units import ONE, Unit

if TYPE_CHECKING:
    from calcgraph.report.context import Context

MAX_EVALUATIONS = 30_000
MAX_SOLUTIONS = 600
MAX_OPERATIONS = 100
_FEW_POINTS = 50


@dataclass(frozen=True)
class Member:
    """One curve of a family: its changed inputs, and the value of its `each` variable."""

    changes: Mapping[str, Value]
    variables: Mapping[Variable, float]
    label: Line


@dataclass(frozen=True)
class Points:
    """Points in SI, None where there is no answer. `asked` holds the x of the trace's `at`."""

    points: list[complex | None]
    asked: list[float]
    listed: bool = False


class Tracer:
    def __init__(self, figure: Figure, context: Context) -> None:
        self.figure, self.context = figure, context
        self.x_unit = figure.x_unit(context.unit_of)
        self._evaluations = Budget(MAX_EVALUATIONS, Message("figure.counted_points"))
        self._solutions = Budget(MAX_SOLUTIONS, Message("figure.counted_solutions"))
        self._operations = Budget(MAX_OPERATIONS, Message("figure.counted_operations"))
        self._solved: dict[tuple[tuple[str, Value], ...], Context] = {(): context}

    def family(self, trace: Trace) -> Iterator[Member]:
        context, each = self.context, trace.each
        options = {change.input.name: self._options(change) for change in trace.changes}
        each_unit = each.variable.unit or ONE if each else ONE
        values = numbers(context, each.values, each_unit) if each else [0.0]
        counts = {len(values), *map(len, options.values())} - {1}
        if len(counts) > 1 or max(counts, default=1) > MAX_CURVES:
            raise CalcgraphError(
                Message(
                    "figure.family_lengths",
                    counts=" and ".join(map(str, sorted(counts))),
                    limit=MAX_CURVES,
                ),
                trace.place,
            )
        count = max(counts, default=1)
        mentioned = {name.name for label in trace.labels for name in label.mentions.values()}
        for index in range(count):
            changes = {name: listed[index % len(listed)] for name, listed in options.items()}
            value = values[index % len(values)]
            told: list[Line] = []
            if not trace.labels or len(trace.labels) < count:
                told = [
                    self._told(name, changed)
                    for name, changed in changes.items()
                    if name not in mentioned and (len(options[name]) > 1 or not trace.labels)
                ]
                if each:
                    amount = chosen_amount(context, value, each_unit)
                    told.append((equals(context.symbol_math(each.symbol), amount),))
            solved = self._resolved(changes, trace) if mentioned else context
            label = joined([label_of(solved, trace.labels, index, count), *told], ", ")
            yield Member(changes, {each.variable: value} if each else {}, label)

    def _options(self, change: Change) -> list[Value]:
        present = self.context.value(change.input)
        if isinstance(present, str):
            return list(change.words)
        values = numbers(self.context, change.values, self.context.unit_of(change.input.name))
        return [tuple(values)] if isinstance(present, tuple) else list(values)

    def _told(self, name: str, value: Value) -> Line:
        if isinstance(value, str):
            return (self.context.choice(name, value),)
        if isinstance(value, tuple):
            return ()
        amount = chosen_amount(self.context, value, self.context.unit_of(name))
        return (equals(self.context.symbol(name), amount),)

    def _resolved(self, changes: Mapping[str, Value], trace: Trace) -> Context:
        """Curves that sweep the same inputs share their solutions."""
        key = tuple(sorted(changes.items()))
        if key not in self._solved:
            self._solutions.spend(1, trace.place)
            self._solved[key] = self.context.resolved(changes)
        return self._solved[key]

    @contextmanager
    def _metered(self, trace: Trace) -> Iterator[None]:
        """All the solutions of a sweep count against one limit, and running out is no mere gap."""
        listener = progress.get()

        def count(step: str, done: int) -> None:
            self._operations.spend(1, trace.place)
            if listener:
                listener(step, done)

        # Each rendering starts afresh, however often the same solution is rendered.
        self.context.result.values[WORK] = Work()
        token = progress.set(count)
        try:
            yield
        finally:
            progress.reset(token)

    def points(self, trace: Trace, member: Member, y_unit: Unit) -> Points:
        over = self.figure.over
        with self._metered(trace):
            if over is None or self._is_listed(trace, member, over):
                found = self._listed(trace, member, y_unit)
            else:
                found = self._sampled(trace, member, over, y_unit)
        if self.figure.x.log:
            return found
        return Points(without_noise(found.points), found.asked, found.listed)

    def _is_listed(self, trace: Trace, member: Member, over: Over) -> bool:
        if len(trace.ys) > 1 or trace.kind == "steps":
            return True
        if over.subject in free_variables(trace.ys[0]):
            return False
        try:
            return isinstance(self.context.value(trace.ys[0], member.variables), tuple)
        except CalcgraphError:
            # Other inputs may still give it an answer; if none do, sampling says why.
            return False

    def _listed(self, trace: Trace, member: Member, y_unit: Unit) -> Points:
        solved = self._resolved(member.changes, trace)
        xs = numbers(solved, trace.xs or self.figure.x.values, self.x_unit, member.variables)
        ys = numbers(solved, trace.ys, y_unit, member.variables)
        self._evaluations.spend(len(ys), trace.place)
        needed = len(ys) + (trace.kind == "steps")
        if len(xs) != needed or not ys:
            message = Message("figure.values_and_x", values=len(ys), xs=len(xs), needed=needed)
            fix = Message("figure.give_interval_ends", needed=needed)
            raise CalcgraphError(message, trace.place, fix if trace.kind == "steps" else None)
        if trace.kind == "steps":
            xs = [x for interval in pairwise(xs) for x in interval]
            ys = [y for y in ys for _ in range(2)]
        asked = numbers(solved, trace.at, self.x_unit)
        return Points(list(map(complex, xs, ys)), asked, listed=True)

    def _sampled(self, trace: Trace, member: Member, over: Over, y_unit: Unit) -> Points:
        sweeps = isinstance(over.subject, Name)
        base = self.context if sweeps else self._resolved(member.changes, trace)
        unit = over.unit(self.context.unit_of)
        ends = (trace.low or over.low, trace.high or over.high)
        low, high = sorted(number(base, end, unit) for end in ends)
        at = [t for t in numbers(base, trace.at, unit) if low <= t <= high]
        grid = spread(low, high, over.points, self.figure.x.log and not trace.xs)
        if isinstance(over.subject, Name) and self._is_whole(over.subject.name):
            grid = [float(round(t)) for t in grid]
        refusals: list[CalcgraphError] = []
        function = self._function(trace, member, over, y_unit, refusals)
        # Few points are asked of a costly formula, and the search for its peaks would double them.
        is_rough = over.points < _FEW_POINTS and trace.kind == "curve" and not trace.mark
        if sweeps or is_rough or low == high:
            points = [function(t) for t in sorted({*grid, *at})]
        else:
            points = [point for _, point in sample(function, grid, at, trace.kind == "diagram")]
        if all(point is None for point in points):
            raise refusals[0]
        asked = [point.real for point in map(function, at) if point is not None]
        return Points(points, asked)

    def _is_whole(self, name: str) -> bool:
        spec = self.context.spec
        swept = spec.input_of(name)
        return swept is not None and swept.integer

    def _function(
        self, trace: Trace, member: Member, over: Over, y_unit: Unit, refusals: list[CalcgraphError]
    ) -> Function:
        subject = over.subject

        def point_at(t: float) -> complex | None:
            self._evaluations.spend(1, trace.place)
            changes, variables = member.changes, member.variables
            if isinstance(subject, Name):
                changes = {**changes, subject.name: t}
            else:
                variables = {**variables, subject: t}
            try:
                solved = self._resolved(changes, trace)
                x = numbers(solved, trace.xs, self.x_unit, variables)[0] if trace.xs else t
                return complex(x, numbers(solved, trace.ys, y_unit, variables)[0])
            except CalcgraphError as refusal:
                if self._solutions.is_spent or self._operations.is_spent:
                    raise
                refusals.append(refusal)
                return None

        return point_at
