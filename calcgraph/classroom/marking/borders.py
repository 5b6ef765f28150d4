"""Other values that are right too: those across a border that lies within the tolerance, and
those that the spec accepts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache, partial

from calcgraph.classroom.marking.recomputing import (
    before,
    following,
    numbers_of,
    operands,
    with_moved,
)
from calcgraph.classroom.spreadsheets.cell_values import precision
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.graph.plan import Plan
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Value
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.pick import Pick
from calcgraph.units import ONE

# Halving the tolerance this often tells apart up to 256 sizes within it.
_HALVINGS = 8
_HAIR = 1e-7
_MOST_DETOURS = 12
_FACTOR = tree.Variable("factor", ONE)

# A step's value when what decides it is larger by a share of itself.
_Move = Callable[[float], Value | None]


@lru_cache(2048)
def other_values(result: Result, name: str, tolerance: float) -> tuple[Value, ...]:
    """The nearest come first."""
    own = result.values.get(name)
    if own is None or name not in result.plan.steps:
        return ()
    rules = result.plan.spec.marking
    found = [(0.0, result.values[n]) for n in rules.accepted.get(name, ()) if n in result.values]
    reach = rules.tolerances.get(name, tolerance)
    for move in _moves(result, name):
        for end in (reach, -reach):
            found += _between(move, (0.0, own), (end, move(end)), _HALVINGS)
    ordered = (value for _, value in sorted(found, key=lambda pair: abs(pair[0])))
    return tuple(value for value in dict.fromkeys(ordered) if value != own)


def detours(
    result: Result, name: str, tolerance: float, written: dict[str, Value]
) -> Iterator[Result]:
    """Solutions that go on from the other right value of an earlier step that is not `written`."""
    # A verdict would be right either way, and so ask nothing.
    if result.plan.checker.names[name].kind == "truth":
        return
    earlier = before(result.plan, name) - written.keys()
    forks = [
        {step: value}
        for step in reversed(list(result.plan.steps))
        if step in earlier
        for value in other_values(result, step, tolerance)[:2]
    ]
    for fork in forks[:_MOST_DETOURS]:
        if solved := following(result, name, written | fork):
            yield solved


def _between(
    move: _Move, near: tuple[float, Value | None], far: tuple[float, Value | None], halvings: int
) -> Iterator[tuple[float, Value]]:
    if near[1] == far[1]:
        return
    if halvings:
        share = (near[0] + far[0]) / 2
        middle = share, move(share)
        yield from _between(move, near, middle, halvings - 1)
        yield from _between(move, middle, far, halvings - 1)
    elif far[1] is not None:
        yield far[0], far[1]


def _moves(result: Result, name: str) -> Iterator[_Move]:
    plan, step = result.plan, result.plan.spec.steps[name]
    if not step.has_value or plan.checker.names[name].kind == "truth":
        return
    moves: list[tuple[_Move, bool]] = [
        (partial(_evaluated, result, expr), is_exact) for expr, is_exact in _roundings(plan, name)
    ]
    if not moves and precision(plan, name)[0]:
        for operand in operands(plan, name):
            is_exact = precision(plan, operand)[0]
            # A table is read at an exact value without doubt, but a pick computes from it.
            if numbers_of(result.values.get(operand)) and (isinstance(step, Pick) or not is_exact):
                moves.append((partial(with_moved, result, name, operand, 0.0), is_exact))
    for move, is_of_exact_values in moves:
        # Half of six is three: arithmetic on exact values leaves no doubt on the border itself.
        if not (is_of_exact_values and move(_HAIR) != move(-_HAIR)):
            yield move


def _evaluated(result: Result, expr: tree.Expr, share: float) -> Value | None:
    with suppress(CalcgraphError):
        value: Value = result.evaluate(expr, {_FACTOR: 1 + share})
        return value
    return None


@lru_cache(4096)
def _roundings(plan: Plan, name: str) -> list[tuple[tree.Expr, bool]]:
    """The step's formula once for each rounding in it, with a factor on what is rounded."""
    step = plan.spec.steps[name]
    if not isinstance(step, Formula):
        return []
    formula = step.formula
    plan.checker.declare((_FACTOR,))
    return [
        (_with_factor(formula, node), all(precision(plan, n)[0] for n in tree.names_in(node)))
        for node in tree.walk(formula)
        if isinstance(node, tree.Round)
        or (isinstance(node, tree.Call) and function_of(node).gives.rule == "whole")
    ]


def _with_factor(expr: tree.Expr, rounding: tree.Expr) -> tree.Expr:
    if expr is not rounding:
        return tree.rebuild(expr, lambda arg: _with_factor(arg, rounding))
    factors = (expr.args[0], tree.Local(variable=_FACTOR, place=expr.place))
    scaled = tree.Product(factors, signs="**", place=expr.place)
    return tree.rebuild(expr, lambda arg: scaled if arg is expr.args[0] else arg)
