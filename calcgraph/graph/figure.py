"""Checks a figure's formulas against its axes, before any number is known."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError, Fault, gathering
from calcgraph.expression.tree import Expr, Name, Text, Variable, free_variables
from calcgraph.graph.conversions import check_conversions
from calcgraph.graph.types import Type
from calcgraph.spec.figure.parts import Change, Figure, Over, Panel, Shape, Trace, is_bare, name_of
from calcgraph.spec.model import Input
from calcgraph.spelling import suggest
from calcgraph.units import DIMENSIONLESS, ONE, Dimension, Unit, parse_unit, si_unit

if TYPE_CHECKING:
    from calcgraph.graph.checker import Checker


def check_figure(figure: Figure, checker: Checker) -> None:
    check = _FigureCheck(figure, checker)
    check.run()
    if check.faults:
        raise CalcgraphError.of(check.faults)


def _described(dimension: Dimension) -> str:
    return "a plain number" if dimension == DIMENSIONLESS else f"in {si_unit(dimension)}"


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
                self._over(figure.over)
            for limit in filter(None, (figure.x.low, figure.x.high)):
                self._on_axis(limit, self.x_unit, "x", single=True)
            for expr in figure.x.values:
                self._on_axis(expr, self.x_unit, "x")
            if figure.x.log and any(panel.shapes for panel in figure.panels):
                cause = "a sketch cannot stand on a logarithmic axis"
                raise CalcgraphError(cause, figure.place, "remove `log`")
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
        if found.kind != "truth" or (found.is_list and not lists):
            cause = "`when` takes " + ("a condition" if lists else "one condition")
            raise CalcgraphError(cause, when.place, "write a comparison, such as n > 1")

    def _number(
        self, expr: Expr, variables: Mapping[Variable, Type] | None = None, single: bool = False
    ) -> Type:
        found = self.checker.type_of(expr, variables or {})
        if found.kind != "number":
            cause = f"a number is expected here, and this is a {found.kind}"
            raise CalcgraphError(cause.replace("truth", "condition"), expr.place, "give a formula")
        if single and found.is_list:
            cause = "one number is expected here, and this is a list"
            raise CalcgraphError(cause, expr.place, "take one element, or its min or max")
        return found

    def _in_unit(self, expr: Expr, unit: Unit, what: str, fix: str, found: Type) -> None:
        if not is_bare(expr) and found.dimension not in (None, unit.dimension):
            assert found.dimension is not None
            wanted = f"in {unit}" if unit.text else "a plain number"
            cause = f"this is {_described(found.dimension)}, and {what} is {wanted}"
            raise CalcgraphError(cause, expr.place, fix)

    def _on_axis(
        self,
        expr: Expr,
        unit: Unit,
        axis: str,
        variables: Mapping[Variable, Type] | None = None,
        single: bool = False,
    ) -> Type:
        found = self._number(expr, variables, single)
        fix = f"correct the formula, or state the axis's unit as {axis}: {{unit: …}}"
        self._in_unit(expr, unit, f"the {axis} axis", fix, found)
        return found

    def _along(self, expr: Expr, over: Over, single: bool = True) -> None:
        what = f"{over.subject.name!r}, which the figure runs over,"
        fix = "correct the formula, or the `unit` under `over`"
        unit = over.unit(self.checker.unit_of)
        self._in_unit(expr, unit, what, fix, self._number(expr, single=single))

    def _input(self, name: Name) -> Input:
        spec = self.checker.spec
        found = spec.input_of(name.name)
        if found is None:
            cause = f"{name.name!r} is computed, and only an input can be changed"
            raise CalcgraphError(cause, name.place, "name an entry of `given`")
        return found

    def _over(self, over: Over) -> None:
        if isinstance(over.subject, Name):
            swept = self._input(over.subject)
            if swept.is_list or swept.is_choice:
                cause = f"{over.subject.name!r} is not a single number, so it cannot run along x"
                raise CalcgraphError(cause, over.subject.place, "change it under a curve's `with`")
        self._along(over.low, over)
        self._along(over.high, over)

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
            cause = "this is one number, so it makes no curve"
            fix = "give a list, or say what it runs over: over: {variable: …, from: …, to: …}"
            raise CalcgraphError(cause, trace.ys[0].place, fix)
        elif len(xs) > 1 or (xs and xs[0].is_list):
            cause = "`x` is a list, and the curve is not"
            raise CalcgraphError(cause, trace.xs[0].place, "make both lists, or neither")
        else:
            for expr in filter(None, (trace.low, trace.high)):
                self._along(expr, over)
            for expr in trace.at:
                self._along(expr, over, single=False)
            unit = over.unit(self.checker.unit_of)
            if not xs and unit.dimension != self.x_unit.dimension:
                cause = f"this runs over {over.subject.name!r}, which does not suit the x axis"
                raise CalcgraphError(cause, trace.place, "correct the unit under `x`, or `over`")

    def _lists(self, trace: Trace) -> None:
        over = self.figure.over
        if not trace.xs and not self.figure.x.values:
            cause = "this is a list, and nothing says at which x its values lie"
            raise CalcgraphError(cause, trace.place, "add `x` with a list")
        for expr in (*trace.xs, *trace.ys):
            if over and over.subject in free_variables(expr):
                cause = f"this gives a list at each value of {over.subject.name!r}"
                raise CalcgraphError(cause, expr.place, "use `each` for a family of curves")
        for expr in filter(None, (trace.low, trace.high)):
            raise CalcgraphError("a list is drawn whole", expr.place, "remove `from` and `to`")
        for expr in trace.at:
            self._on_axis(expr, self.x_unit, "x")

    def _variables(self, trace: Trace) -> dict[Variable, Type]:
        over, each = self.figure.over, trace.each
        subjects = [over.subject if over else None, each.variable if each else None]
        for expr in each.values if each else ():
            assert each is not None
            what, fix = repr(each.variable.name), "state its `unit` under `each`"
            self._in_unit(expr, each.variable.unit or ONE, what, fix, self._number(expr))
        return {s: Type.of(s.unit or ONE) for s in subjects if isinstance(s, Variable)}

    def _change(self, change: Change) -> None:
        target, over = self._input(change.input), self.figure.over
        if over and isinstance(over.subject, Name) and over.subject.name == change.input.name:
            cause = f"the figure already runs over {change.input.name!r}"
            raise CalcgraphError(cause, change.input.place, "remove it from `with`")
        for expr, word in zip(change.values, change.words, strict=True):
            if target.is_choice:
                if word not in target.choices:
                    cause = f"{change.input.name!r} has no choice {word!r}"
                    raise CalcgraphError(cause, expr.place, suggest(word, target.choices))
            elif isinstance(expr, Text):
                cause = f"{word!r} is neither a number nor a known name"
                raise CalcgraphError(cause, expr.place, "give a number or a formula")
            else:
                what, fix = repr(change.input.name), "correct the formula"
                self._in_unit(expr, target.unit, what, fix, self._number(expr))

    def _shape(self, shape: Shape) -> None:
        self._condition(shape.when, lists=not shape.joined)
        for expr in (*shape.xs, *shape.ys, *filter(None, [shape.diameter])):
            self._coordinate(expr)
        direction = () if isinstance(shape.direction, str) else (shape.direction,)
        for expr in (*shape.angles, *direction):
            self._in_unit(expr, ONE, "an angle", "write it as 30 deg", self._number(expr))
            if not is_bare(expr):
                check_conversions(expr, parse_unit("deg"), self.checker)
        if shape.sign is not None:
            self._number(shape.sign)
        name = name_of(shape.values)
        unit = shape.unit or (self.checker.unit_of(name) if name else ONE)
        for expr in shape.values:
            self._in_unit(expr, unit, "the diagram", "state its `unit`", self._number(expr))
        measured = shape.kind == "dimension" and shape.unit is not None
        if measured and self.size not in (None, unit.dimension):
            cause = f"the sketch is not drawn in lengths that convert to {unit}"
            raise CalcgraphError(cause, shape.place, "remove `unit` and give a `label`")

    def _coordinate(self, expr: Expr) -> None:
        dimension = self._number(expr).dimension
        self.size = self.size or dimension
        if dimension is not None and self.size is not None and dimension != self.size:
            others = "the x axis is" if self.has_plot else "the coordinates before it are"
            raise CalcgraphError(
                f"this is {_described(dimension)}, and {others} {_described(self.size)}",
                expr.place,
                "give every coordinate a unit, as in 5 mm, or give none of them one",
            )
