"""Solving a step again with some of the values before it replaced."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

import networkx as nx

from calcgraph.errors import CalcgraphError
from calcgraph.graph.plan import Plan
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.model import Datum, Value
from calcgraph.units import Reading

_REMEMBERED = 4096


@lru_cache(_REMEMBERED)
def before(plan: Plan, name: str) -> frozenset[str]:
    """All that a step depends on, without the body of its own loop."""
    return frozenset(nx.ancestors(plan.graph, name)) - after(plan, name)


@lru_cache(_REMEMBERED)
def after(plan: Plan, name: str) -> frozenset[str]:
    return frozenset(nx.descendants(plan.graph, name))


@lru_cache(_REMEMBERED)
def operands(plan: Plan, name: str) -> tuple[str, ...]:
    """The values that a step takes, itself or through a function, a system or a loop's body."""
    found: list[str] = []
    seen, waiting = {name}, [name]
    while waiting:
        for other in plan.graph.predecessors(waiting.pop()):
            if other not in seen:
                seen.add(other)
                is_value = other in plan.spec.inputs or plan.steps[other].step.has_value
                (found if is_value and other not in after(plan, name) else waiting).append(other)
    return tuple(found)


def numbers_of(value: object) -> tuple[float, ...]:
    """Those of a number or a list of numbers. Anything else has none."""
    items = value if isinstance(value, tuple) else (value,)
    return tuple(x for x in items if isinstance(x, int | float) and not isinstance(x, bool))


def following(result: Result, name: str, values: Mapping[str, Value]) -> Result | None:
    """With `values` in place of some steps, and all that lies between computed again."""
    plan = result.plan
    changed = frozenset().union(*(after(plan, step) for step in values))
    # What no answer leads to is not computed again: it may hold a slow integral.
    kept = {n: result.values[n] for n in before(plan, name) - changed if n in result.values}
    return _solved(result, name, result.given, {**kept, **values})


def with_moved(result: Result, name: str, operand: str, step: float, share: float) -> Value | None:
    """The step's value when each number of one operand grows by `step` and `share` of itself."""
    plan, given = result.plan, dict(result.given)
    offset = plan.spec.definition(operand).unit.offset

    def moved(number: float) -> float:
        return number + step + share * abs(number - offset)

    kept = {
        other: result.values[other]
        for other in before(plan, name)
        if other in result.values and other in plan.steps and plan.steps[other].step.has_value
    }
    datum = result.data.get(operand)
    if isinstance(datum, Reading):
        given[operand] = replace(datum, si=moved(datum.si))
    elif isinstance(datum, tuple):
        given[operand] = tuple(replace(reading, si=moved(reading.si)) for reading in datum)
    else:
        old = kept[operand]
        kept[operand] = tuple(map(moved, old)) if isinstance(old, tuple) else moved(old)
    solved = _solved(result, name, given, kept)
    return solved.values.get(name) if solved else None


def _solved(
    result: Result, name: str, given: Mapping[str, Datum], overrides: Mapping[str, Value]
) -> Result | None:
    wanted = [name, *result.plan.spec.marking.accepted.get(name, ())]
    try:
        plan = _unguarded(result.plan)
        solved = solve(plan, result.variant, given, only=wanted, overrides=overrides)
    except CalcgraphError:
        return None
    return replace(solved, plan=result.plan)


@lru_cache(16)
def _unguarded(plan: Plan) -> Plan:
    """A student's slip may break a `require`, and their later working still counts."""
    return replace(plan, guards={})
