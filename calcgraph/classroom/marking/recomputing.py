"""Solving a step again with some of the values before it replaced."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

import networkx as nx

from calcgraph.errors import CalcgraphError
from calcgraph.graph.plan import Plan
from calcgraph.graph.runtime import WORK
from calcgraph.methods.work import progress
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.model import Datum, Value
from calcgraph.units import Reading

_REMEMBERED = 4096
_LEAST_WORK = 5_000_000
_TIMES_THE_WORK = 2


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


def following(
    result: Result, name: str, values: Mapping[str, Value], is_patient: bool = False
) -> Result | None:
    """With `values` in place of some steps, and all that lies between computed again.
    Unless it `is_patient`, it gives up on a step that takes long."""
    plan = result.plan
    own = (step for step, value in values.items() if value != result.values.get(step))
    changed = frozenset().union(*(after(plan, step) for step in own)) & _needed(plan, name, values)
    # What no answer leads to is not computed again: it may hold a slow integral.
    kept = {n: result.values[n] for n in before(plan, name) - changed if n in result.values}
    slow = _slow_steps(result, is_patient)
    for step, earlier in slow.items():
        if step in changed - {name, *values} and _behind(plan, step, values) in earlier:
            kept[step] = earlier[_behind(plan, step, values)]
            if kept[step] is None:
                return None
    meter = _Meter(result, is_patient)
    solved = _solved(result, name, result.given, {**kept, **values}, meter)
    for step in meter.slow_steps:
        if step == meter.stopped or (solved and plan.steps[step].step.has_value):
            value = solved.values[step] if solved else None
            slow.setdefault(step, {})[_behind(plan, step, values)] = value
    return solved


def _needed(plan: Plan, name: str, values: Mapping[str, Value]) -> set[str]:
    """What leads to the step other than through one of `values`, or decides if that applies."""
    needed: set[str] = set()
    waiting = [name, *plan.spec.marking.accepted.get(name, ())]
    while waiting:
        for other in set(plan.graph.predecessors(waiting.pop())) - needed:
            needed.add(other)
            waiting += [other] * (other not in values or plan.spec.steps[other].when is not None)
    return needed


@lru_cache(64)
def _slow_steps(result: Result, is_patient: bool) -> dict[str, dict[object, Value | None]]:
    """What a slow step gave for the answers behind it, or None if it was stopped."""
    return {}


def _behind(plan: Plan, name: str, values: Mapping[str, Value]) -> object:
    return frozenset(pair for pair in values.items() if pair[0] in before(plan, name))


class _Meter:
    """A wild answer may send a numerical method searching far longer than the solution took."""

    def __init__(self, result: Result, is_patient: bool = False) -> None:
        self._most = is_patient * (_LEAST_WORK + _TIMES_THE_WORK * result.values[WORK].done)
        self.slow_steps: set[str] = set()
        self.stopped = ""

    def __call__(self, step: str, operations: int) -> None:
        self.slow_steps.add(step)
        if operations > self._most:
            self.stopped = step
            raise _TooSlowError


class _TooSlowError(Exception):
    pass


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
    solved = _solved(result, name, given, kept, _Meter(result))
    return solved.values.get(name) if solved else None


def _solved(
    result: Result,
    name: str,
    given: Mapping[str, Datum],
    overrides: Mapping[str, Value],
    meter: _Meter,
) -> Result | None:
    plan, wanted = _unguarded(result.plan), [name, *result.plan.spec.marking.accepted.get(name, ())]
    listening = progress.set(meter)
    try:
        solved = solve(plan, result.variant, given, only=wanted, overrides=overrides)
    except (CalcgraphError, _TooSlowError):
        return None
    finally:
        progress.reset(listening)
    return replace(solved, plan=result.plan)


@lru_cache(16)
def _unguarded(plan: Plan) -> Plan:
    """A student's slip may break a `require`, and their later working still counts."""
    return replace(plan, guards={})
