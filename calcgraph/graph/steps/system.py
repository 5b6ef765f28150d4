"""Planning a system of equations, and its unknowns."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.runtime import WORK, Values
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.steps.trials import single_number
from calcgraph.graph.types import AlreadyReportedError, Type
from calcgraph.messages import Message
from calcgraph.methods.linear import solve_linear
from calcgraph.spec.steps.system import System, Unknown
from calcgraph.units import ONE

_ONE = tree.Number(value=1.0, text="1")
_ZERO = tree.Number(value=0.0, text="0")


def plan_system(step: System, planner: StepPlanner) -> PlannedStep[System]:
    for name in step.unknowns:
        planner.checker.names[name] = Type.of(planner.checker.unit_of(name))
    body = planner.prepared(step.equations, ONE)[0]
    cases = body.branches if isinstance(body, tree.Cases) else [(tree.Otherwise(), body)]
    step = replace(step, equations=body)
    starts = {
        name: single_number(start, planner.checker.unit_of(name), planner)
        for name, start in step.starts.items()
    }
    try:
        solvers = [_linear(equations.args, step, planner) for _, equations in cases]
        step = replace(step, starts={})
    except CalcgraphError:
        if not starts:
            raise
        solvers = [_nonlinear(equations.args, step, starts, planner) for _, equations in cases]
    conditions = [planner.compiler.compile(planner.condition(when)) for when, _ in cases]

    def run(values: Values) -> Any:
        for applies, solver in zip(conditions, solvers, strict=True):
            if applies(values):
                return solver(values)
        raise MathError(Message("solve.no_case"))

    return PlannedStep(step, Type("number", None, is_list=True), run, None if step.starts else body)


def _linear(equations: tuple[Expr, ...], step: System, planner: StepPlanner) -> Compiled:
    rows = [list(map(planner.compiler.compile, coefficients(e, step.unknowns))) for e in equations]

    def solve(values: Values) -> tuple[float, ...]:
        numbers = [[cell(values) for cell in row] for row in rows]
        return solve_linear([row[:-1] for row in numbers], [-row[-1] for row in numbers])

    return solve


def _nonlinear(
    equations: tuple[Expr, ...], step: System, starts: dict[str, Compiled], planner: StepPlanner
) -> Compiled:
    from calcgraph.methods.nonlinear import solve_nonlinear

    for name in step.unknowns:
        if name not in starts:
            raise CalcgraphError(
                Message("solve.no_start", name=name), planner.checker.steps[name].place
            )
        if not set(step.unknowns).isdisjoint(tree.names_in(step.starts[name])):
            raise CalcgraphError(Message("solve.start_from_unknown"), step.starts[name].place)
    sides = [list(map(planner.compiler.compile, sides_of(equation))) for equation in equations]
    cost = sum(map(planner.compiler.cost, equations))
    units = [planner.checker.unit_of(name).factor for name in step.unknowns]

    def solve(values: Values) -> tuple[float, ...]:
        def evaluate(point: Sequence[float]) -> list[tuple[float, float]]:
            trial = {**values, **dict(zip(step.unknowns, point, strict=True))}
            return [(left(trial), right(trial)) for left, right in sides]

        guesses = [starts[name](values) for name in step.unknowns]
        return solve_nonlinear(evaluate, guesses, units, values[WORK], cost + len(values))

    return solve


def plan_unknown(step: Unknown, planner: StepPlanner) -> PlannedStep[Unknown]:
    system = planner.checker.steps[step.of]
    if step.of not in planner.planned:
        raise AlreadyReportedError
    position = system.sought().index(step.name)
    return PlannedStep(step, Type.of(step.unit), lambda values: values[step.of][position])


def sides_of(equation: Expr) -> tuple[Expr, ...]:
    if not isinstance(equation, tree.Compare) or equation.relations != ("==",):
        raise CalcgraphError(Message("solve.equation_expected"), equation.place)
    return equation.args


def coefficients(equation: Expr, unknowns: tuple[str, ...]) -> tuple[Expr, ...]:
    """For left - right = 0: the factor of each unknown, then the free term."""
    parts = _split(tree.Sum(sides_of(equation), signs="+-"), unknowns)
    return tuple(parts.get(name, _ZERO) for name in (*unknowns, ""))


def _split(node: Expr, unknowns: Collection[str]) -> dict[str, Expr]:
    """The factor of each unknown; the free term has an empty name."""

    def mentions(part: Expr) -> bool:
        return any(name in unknowns for name in tree.names_in(part))

    if not mentions(node):
        return {"": node}
    if isinstance(node, tree.Name):
        return {node.name: _ONE}
    if isinstance(node, tree.Sum | tree.Negate):
        terms: dict[str, list[Expr]] = {}
        for sign, arg in zip(getattr(node, "signs", "-"), node.args, strict=True):
            for name, factor in _split(arg, unknowns).items():
                terms.setdefault(name, []).append(factor if sign == "+" else tree.Negate((factor,)))
        return {name: tree.Sum((_ZERO, *t), signs="+" * (len(t) + 1)) for name, t in terms.items()}
    if isinstance(node, tree.Product):
        index, *more = (i for i, arg in enumerate(node.args) if mentions(arg))
        if not more and node.signs[index] == "*":
            before, after = node.args[:index], node.args[index + 1 :]
            return {
                name: tree.Product((*before, factor, *after), signs=node.signs)
                for name, factor in _split(node.args[index], unknowns).items()
            }
    raise CalcgraphError(Message("solve.not_linear"), node.place)
