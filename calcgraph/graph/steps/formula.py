"""Planning a step that has a formula: a value, a function, a check or a bound input."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.functions.elementary import ON_CELSIUS_SCALE
from calcgraph.expression.tree import Expr
from calcgraph.graph.calculus import landmarks
from calcgraph.graph.measures.probe import ZERO
from calcgraph.graph.measures.sources import step_measure
from calcgraph.graph.runtime import Values, finite
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.types import TRUTH, Type, input_type
from calcgraph.messages import Message
from calcgraph.methods.tabulation import tabulate
from calcgraph.spec.inputs import check_limits
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.use import Binding
from calcgraph.units import ONE, Unit

_REMEMBERED_CALLS = 4096


def plan_formula(step: Formula, planner: StepPlanner) -> PlannedStep[Formula]:
    checker = planner.checker
    checker.declare(step.parameters)
    found = checker.type_of(step.formula)
    if found.kind != "number" and not step.unit.text:
        step = replace(step, formula=planner.prepared(step.formula, step.unit)[0])
    else:
        step = replace(step, unit=checker.shown_unit(step.formula, step.unit, step))
        found = checker.expect(step.formula, step.unit)
        measure = step_measure(found.measure, step)
        expr = _on_its_scale(planner.ready(step.formula), found, step.unit)
        found = replace(found, dimension=step.unit.dimension, measure=measure)
        step = replace(step, formula=expr)
    return _function(step, found, planner) if step.parameters else _value(step, found, planner)


def _on_its_scale(expr: Expr, found: Type, unit: Unit) -> Expr:
    """Arithmetic in kelvins ends with - 273.15 where its result is shown in °C."""
    is_arithmetic = isinstance(expr, tree.Sum | tree.Product | tree.Power | tree.Name | tree.Call)
    if is_arithmetic and unit.offset and unit.factor == 1 and found.measure.level == ZERO:
        return tree.Call((expr,), function=ON_CELSIUS_SCALE.name, place=expr.place)
    return expr


def plan_check(step: Check, planner: StepPlanner) -> PlannedStep[Formula]:
    return _value(replace(step, formula=planner.condition(step.formula)), TRUTH, planner)


def plan_binding(step: Binding, planner: StepPlanner) -> PlannedStep[Formula]:
    checker, target = planner.checker, step.input
    if target.is_choice:
        checker.expect_choice(step.formula, target.choices)
    else:
        checker.expect(step.formula, step.unit)
    expr = planner.ready(step.formula)
    if checker.type_of(expr).is_list != target.is_list:
        if target.is_list:
            raise CalcgraphError(Message("formulas.takes_list", name=step.name), expr.place)
        raise CalcgraphError(Message("formulas.takes_single", name=step.name), expr.place)
    compiled = planner.compiler.compile(expr)

    def run(values: Values) -> Any:
        value = finite(compiled(values))
        check_limits(target, value, step.place)
        return value

    exact = step.integer or planner.is_exact(expr)
    found = input_type(target)
    if not target.is_choice:
        found = replace(found, measure=step_measure(checker.type_of(expr).measure, step))
    return PlannedStep(replace(step, formula=expr), found, run, expr, exact=exact)


def _value(step: Formula, found: Type, planner: StepPlanner) -> PlannedStep[Formula]:
    compiled = planner.compiler.compile(step.formula)

    def labelled(values: Values) -> Any:
        value = compiled(values)
        if not isinstance(value, tuple) or len(value) != len(step.labels):
            raise MathError(Message("formulas.labels", count=len(step.labels)))
        return value

    return PlannedStep(
        step,
        found,
        labelled if step.labels else compiled,
        step.formula,
        exact=step.integer or planner.is_exact(step.formula),
        costly=planner.is_costly(step.formula),
    )


def _function(step: Formula, found: Type, planner: StepPlanner) -> PlannedStep[Formula]:
    expr, compiler = step.formula, planner.compiler
    if found.is_list:
        raise CalcgraphError(Message("formulas.function_of_list"), expr.place)
    ends = turning_points = None
    if step.tabulate:
        for end in step.tabulate:
            planner.checker.expect(end, step.parameters[0].unit or ONE)
        ends = compiler.compile(tree.ListOf(step.tabulate, place=step.place))
        turning_points = landmarks(expr, step.parameters[0], step.tabulate, compiler)
    else:
        compiler.function_costs[step.name] = compiler.cost(expr)
    compiled = compiler.compile(expr, step.parameters)
    costly = not ends and planner.is_costly(expr)

    def run(values: Values) -> Callable[..., Any]:
        function = partial(compiled, values)
        if ends and turning_points:
            low, high = ends(values)
            return tabulate(function, low, high, turning_points(values))
        return remembering(function) if costly else function

    exact = step.integer or planner.is_exact(expr)
    return PlannedStep(step, found, run, expr, exact=exact, costly=costly)


def remembering(function: Callable[..., Any]) -> Callable[..., Any]:
    """Within one solution, formulas often ask a costly function for the same point."""
    return lru_cache(_REMEMBERED_CALLS)(function)
