"""Planning a system of equations, and its unknowns."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.runtime import Values
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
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
    compile_ = planner.compiler.compile
    options = [
        (
            compile_(planner.condition(condition)),
            [list(map(compile_, coefficients(row, step.unknowns))) for row in equations.args],
        )
        for condition, equations in cases
    ]

    def run(values: Values) -> tuple[float, ...]:
        for applies, rows in options:
            if applies(values):
                numbers = [[cell(values) for cell in row] for row in rows]
                return solve_linear([row[:-1] for row in numbers], [-row[-1] for row in numbers])
        raise MathError(Message("solve.no_case"))

    found = Type("number", None, is_list=True)
    return PlannedStep(replace(step, equations=body), found, run, body)


def plan_unknown(step: Unknown, planner: StepPlanner) -> PlannedStep[Unknown]:
    system = planner.checker.steps[step.of]
    if step.of not in planner.planned:
        raise AlreadyReportedError
    position = system.sought().index(step.name)
    return PlannedStep(step, Type.of(step.unit), lambda values: values[step.of][position])


def coefficients(equation: Expr, unknowns: tuple[str, ...]) -> tuple[Expr, ...]:
    """For left - right = 0: the factor of each unknown, then the free term."""
    if not isinstance(equation, tree.Compare) or equation.relations != ("==",):
        raise CalcgraphError(Message("solve.equation_expected"), equation.place)
    parts = _split(tree.Sum(equation.args, signs="+-"), unknowns)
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
