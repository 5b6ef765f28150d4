"""Planning a step that has a formula: a value, a function, a check or a bound input."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.graph.runtime import Values, finite
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.types import TRUTH, Type, input_type
from calcgraph.methods.tabulation import tabulate
from calcgraph.spec.inputs import check_limits
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.use import Binding
from calcgraph.units import ONE

_REMEMBERED_CALLS = 4096


def plan_formula(step: Formula, planner: StepPlanner) -> PlannedStep[Formula]:
    checker = planner.checker
    checker.declare(step.parameters)
    found = checker.type_of(step.formula)
    if found.kind == "number" or step.unit.text:
        found = replace(checker.expect(step.formula, step.unit), dimension=step.unit.dimension)
    expr, unit = planner.prepared(step.formula, step.unit)
    step = replace(step, formula=expr, unit=unit)
    return _function(step, found, planner) if step.parameters else _value(step, found, planner)


def plan_check(step: Check, planner: StepPlanner) -> PlannedStep[Formula]:
    return _value(replace(step, formula=planner.condition(step.formula)), TRUTH, planner)


def plan_binding(step: Binding, planner: StepPlanner) -> PlannedStep[Formula]:
    checker, target = planner.checker, step.input
    if target.is_choice:
        checker.expect_choice(step.formula, target.choices)
    else:
        checker.expect(step.formula, step.unit)
    expr, unit = planner.prepared(step.formula, step.unit)
    if checker.type_of(expr).is_list != target.is_list:
        wanted = "a list" if target.is_list else "a single value"
        raise CalcgraphError(f"{step.name} takes {wanted}", expr.place, f"give it {wanted}")
    if unit != step.unit:
        cause = f"{step.name} is a temperature in °C, and this is a difference"
        raise CalcgraphError(cause, expr.place, "give it a temperature")
    compiled = planner.compiler.compile(expr)

    def run(values: Values) -> Any:
        value = finite(compiled(values))
        check_limits(target, value, step.place)
        return value

    exact = step.integer or planner.is_exact(expr)
    return PlannedStep(replace(step, formula=expr), input_type(target), run, expr, exact=exact)


def _value(step: Formula, found: Type, planner: StepPlanner) -> PlannedStep[Formula]:
    compiled = planner.compiler.compile(step.formula)

    def labelled(values: Values) -> Any:
        value = compiled(values)
        if not isinstance(value, tuple) or len(value) != len(step.labels):
            raise MathError(
                f"it has {len(step.labels)} `labels`, so it must be a list of as many values"
            )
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
        raise CalcgraphError(
            "a function gives one value, and this gives a list", expr.place, "use sum, min or max"
        )
    ends = None
    if step.tabulate:
        for end in step.tabulate:
            planner.checker.expect(end, step.parameters[0].unit or ONE)
        ends = compiler.compile(tree.ListOf(step.tabulate, place=step.place))
    else:
        compiler.function_costs[step.name] = compiler.cost(expr)
    compiled = compiler.compile(expr, step.parameters)
    costly = not ends and planner.is_costly(expr)

    def run(values: Values) -> Callable[..., Any]:
        function = partial(compiled, values)
        if ends:
            return tabulate(function, *ends(values))
        return remembering(function) if costly else function

    exact = step.integer or planner.is_exact(expr)
    return PlannedStep(step, found, run, expr, exact=exact, costly=costly)


def remembering(function: Callable[..., Any]) -> Callable[..., Any]:
    """Within one solution, formulas often ask a costly function for the same point."""
    return lru_cache(_REMEMBERED_CALLS)(function)
