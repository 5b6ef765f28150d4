"""Checks a figure's formulas against its axes, before any number is known."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError, Fault, gathering
from calcgraph.expression.tree import Expr, Name, Text, Variable, free_variables
from calcgraph.graph.dimensions import KINDS, described
from calcgraph.graph.types import Type
from calcgraph.messages import Message
from calcgraph.spec.figure.parts import Change, Figure, Over, Panel, Shape, Trace, is_bare, name_of
from calcgraph.spec.model import Input
from calcgraph.spelling import suggest
from calcgraph.units import DIMENSIONLESS, ONE, Dimension, Unit, parse_unit

if TYPE_CHECKING:
    from calcgraph.graph.checker import Checker


def check_figure(figure: Figure, checker: Checker) -> None:
    check = _FigureCheck(figure, checker)
    check.run()
    if check.faults:
        raise CalcgraphError.of(check.faults)


class _FigureCheck:
    def __init__(self, figure: Figure, checker: Checker) -> None:
        self.figure, self.checker = figure, checker
        self.faults: list[Fault] = []
        self.x_unit = figure.x_unit(checker.unit_of)
        self.has_plot = any(panel.traces for panel in figure.panels)
        # Sketches and plots share one scale, and so one dimension of their coordinates.
        self.size: Dimension | None = self.x_unit.dimension if self.has_plot else None

    def run(self) -> None:
        figure = self.figure
        with gathering(self.faults):
            if figure.over:
                if isinstance(figure.over.subject, Variable):
                    self.checker.declare([figure.over.subject])
                self._over(figure.over)
            for limit in filter(None, (figure.x.low, figure.x.high)):
                self._on_axis(limit, self.x_unit, "x", single=True)
            for expr in figure.x.values:
                self._on_axis(expr, self.x_unit, "x")
            if figure.x.log and any(panel.shapes for panel in figure.panels):
                raise CalcgraphError(Message("figure_checks.logarithmic"), figure.place)
        for panel in figure.panels:
            with gathering(self.faults):
                self._panel(panel)

    def _panel(self, panel: Panel) -> None:
        y_unit = panel.y_unit(self.checker.unit_of)
        self._condition(panel.when)
        for limit in filter(None, (panel.y.low, panel.y.high)):
            self._on_axis(limit, y_unit, "y", single=True)
        for shape in panel.shapes:
            with gathering(self.faults):
                self._shape(shape)
        for trace in panel.traces:
            with gathering(self.faults):
                self._trace(trace, y_unit)

    def _condition(self, when: Expr | None, lists: bool = False) -> None:
        if when is None:
            return
        found = self.checker.type_of(when)
        if found.kind != "truth":
            raise CalcgraphError(Message("figure_checks.condition"), when.place)
        if found.is_list and not lists:
            raise CalcgraphError(Message("figure_checks.one_condition"), when.place)
        self.checker.expect_truth(when)

    def _number(
        self, expr: Expr, variables: Mapping[Variable, Type] | None = None, single: bool = False
    ) -> Type:
        found = self.checker.type_of(expr, variables or {})
        if found.kind != "number":
            raise CalcgraphError(
                Message("figure_checks.number", found=KINDS[found.kind]), expr.place
            )
        if single and found.is_list:
            raise CalcgraphError(Message("figure_checks.one_number"), expr.place)
        return found

    def _in_unit(self, expr: Expr, unit: Unit, what: Message, fix: Message, found: Type) -> None:
        """A bare number counts in the unit."""
        if is_bare(expr):
            return
        if found.dimension not in (None, unit.dimension):
            wanted = Message("formulas.in_unit", unit=unit.text) if unit.text else described(None)
            cause = Message(
                "figure_checks.unit", found=described(found.dimension), what=what, wanted=wanted
            )
            raise CalcgraphError(cause, expr.place, fix)
        self.checker.expect(expr, unit)

    def _on_axis(
        self,
        expr: Expr,
        unit: Unit,
        axis: str,
        variables: Mapping[Variable, Type] | None = None,
        single: bool = False,
    ) -> Type:
        found = self._number(expr, variables, single)
        what, fix = (
            Message("figure_checks.axis", axis=axis),
            Message("figure_checks.axis_fix", axis=axis),
        )
        self._in_unit(expr, unit, what, fix, found)
        return found

    def _along(self, expr: Expr, over: Over, single: bool = True) -> None:
        what = Message("figure_checks.swept", name=over.subject.name)
        fix = Message("figure_checks.over_fix")
        unit = over.unit(self.checker.unit_of)
        self._in_unit(expr, unit, what, fix, self._number(expr, single=single))

    def _input(self, name: Name) -> Input:
        spec = self.checker.spec
        found = spec.input_of(name.name)
        if found is None:
            raise CalcgraphError(Message("figure_checks.computed", name=name.name), name.place)
        return found

    def _over(self, over: Over) -> None:
        if isinstance(over.subject, Name):
            swept = self._input(over.subject)
            if swept.is_list or swept.is_choice:
                cause = Message("figure_checks.cannot_run", name=over.subject.name)
                raise CalcgraphError(cause, over.subject.place)
        self._along(over.low, over)
        self._along(over.high, over)
        if isinstance(over.subject, Variable) and not over.unit(self.checker.unit_of).text:
            self.checker.run_between(over.subject, DIMENSIONLESS, (over.low, over.high))

    def _trace(self, trace: Trace, y_unit: Unit) -> None:
        over = self.figure.over
        self._condition(trace.when)
        variables = self._variables(trace)
        xs = [self._on_axis(expr, self.x_unit, "x", variables) for expr in trace.xs]
        ys = [self._on_axis(expr, y_unit, "y", variables) for expr in trace.ys]
        for change in trace.changes:
            self._change(change)
        if not trace.is_series:
            return
        if len(ys) > 1 or ys[0].is_list or trace.kind == "steps":
            self._lists(trace)
        elif over is None:
            raise CalcgraphError(Message("figure_checks.no_curve"), trace.ys[0].place)
        elif len(xs) > 1 or (xs and xs[0].is_list):
            raise CalcgraphError(Message("figure_checks.x_is_list"), trace.xs[0].place)
        else:
            for expr in filter(None, (trace.low, trace.high)):
                self._along(expr, over)
            for expr in trace.at:
                self._along(expr, over, single=False)
            unit = over.unit(self.checker.unit_of)
            if not xs and unit.dimension != self.x_unit.dimension:
                cause = Message("figure_checks.unfit_for_x", name=over.subject.name)
                raise CalcgraphError(cause, trace.place)

    def _lists(self, trace: Trace) -> None:
        over = self.figure.over
        if not trace.xs and not self.figure.x.values:
            raise CalcgraphError(Message("figure_checks.no_x"), trace.place)
        for expr in (*trace.xs, *trace.ys):
            if over and over.subject in free_variables(expr):
                cause = Message("figure_checks.list_at_each", name=over.subject.name)
                raise CalcgraphError(cause, expr.place)
        for expr in filter(None, (trace.low, trace.high)):
            raise CalcgraphError(Message("figure_checks.drawn_whole"), expr.place)
        for expr in trace.at:
            self._on_axis(expr, self.x_unit, "x")

    def _variables(self, trace: Trace) -> dict[Variable, Type]:
        if (each := trace.each) is None:
            return {}
        unit = each.variable.unit or ONE
        what, fix = (
            Message("figure_checks.named", name=each.variable.name),
            Message("figure_checks.each_fix"),
        )
        for expr in each.values:
            self._in_unit(expr, unit, what, fix, self._number(expr))
        if not unit.text and each.values:
            self.checker.run_between(each.variable, DIMENSIONLESS, each.values)
            return {}
        return {each.variable: Type.of(unit)}

    def _change(self, change: Change) -> None:
        target, over = self._input(change.input), self.figure.over
        if over and isinstance(over.subject, Name) and over.subject.name == change.input.name:
            cause = Message("figure_checks.already_runs", name=change.input.name)
            raise CalcgraphError(cause, change.input.place)
        for expr, word in zip(change.values, change.words, strict=True):
            if target.is_choice:
                if word not in target.choices:
                    cause = Message("figure_checks.no_choice", name=change.input.name, word=word)
                    raise CalcgraphError(cause, expr.place, suggest(word, target.choices))
            elif isinstance(expr, Text):
                raise CalcgraphError(Message("figure_checks.unknown_word", word=word), expr.place)
            else:
                what, fix = (
                    Message("figure_checks.named", name=change.input.name),
                    Message("figure_checks.formula_fix"),
                )
                self._in_unit(expr, target.unit, what, fix, self._number(expr))

    def _shape(self, shape: Shape) -> None:
        self._condition(shape.when, lists=not shape.joined)
        for expr in (*shape.xs, *shape.ys, *filter(None, [shape.diameter])):
            self._coordinate(expr)
        direction = () if isinstance(shape.direction, str) else (shape.direction,)
        for expr in (*shape.angles, *direction):
            what, fix = Message("figure_checks.angle"), Message("figure_checks.angle_fix")
            self._in_unit(expr, parse_unit("deg"), what, fix, self._number(expr))
        if shape.sign is not None:
            self._number(shape.sign)
            self.checker.judge(shape.sign)
        name = name_of(shape.values)
        unit = shape.unit or (self.checker.unit_of(name) if name else ONE)
        for expr in shape.values:
            what, fix = Message("figure_checks.diagram"), Message("figure_checks.diagram_fix")
            self._in_unit(expr, unit, what, fix, self._number(expr))
        measured = shape.kind == "dimension" and shape.unit is not None
        if measured and self.size not in (None, unit.dimension):
            raise CalcgraphError(Message("figure_checks.not_lengths", unit=unit.text), shape.place)

    def _coordinate(self, expr: Expr) -> None:
        dimension = self._number(expr).dimension
        self.size = self.size or dimension
        if dimension is not None and self.size is not None and dimension != self.size:
            found, wanted = described(dimension), described(self.size)
            cause = Message("figure_checks.earlier", found=found, wanted=wanted)
            if self.has_plot:
                axis = Message("figure_checks.axis", axis="x")
                cause = Message("figure_checks.unit", found=found, what=axis, wanted=wanted)
            raise CalcgraphError(cause, expr.place, Message("figure_checks.coordinate_fix"))
        self.checker.judge(expr)
