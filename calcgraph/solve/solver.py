"""Running a plan."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from types import MappingProxyType
from typing import Any

from calcgraph.errors import CalcgraphError, Fault, MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph import ordering
from calcgraph.graph.plan import Guard, Plan
from calcgraph.graph.runtime import WORK, Values
from calcgraph.graph.steps import PlannedStep
from calcgraph.methods.tabulation import tabulate
from calcgraph.methods.work import Work
from calcgraph.solve.data import complete_data
from calcgraph.solve.failures import FAILURES, failure, refusal
from calcgraph.solve.implicit import design_size, system_unknowns
from calcgraph.spec.inputs import check_limits
from calcgraph.spec.model import Datum, Value, value_of

_NOTHING: Mapping[Any, Any] = MappingProxyType({})
_REMEMBERED_CALLS = 4096


@dataclass(frozen=True, eq=False)
class Result:
    """`values` has every input and evaluated step in SI. `given` is what was set over the variant.
    `designs` has, for each `solve` step, the root's formula and its relation to the size."""

    plan: Plan
    variant: str | None
    given: Mapping[str, Datum]
    data: Mapping[str, Datum]
    values: Values
    designs: Mapping[str, tuple[Expr, str]]

    def evaluate(self, expr: Expr, variables: Mapping[Variable, float] = _NOTHING) -> Any:
        """The value of any checked tree of the spec."""
        compiled = self.plan.compiled(expr, tuple(variables))
        try:
            return _finite(compiled(self.values, *variables.values()))
        except FAILURES as error:
            names = tree.names_in(expr)
            raise failure(self.plan, error, "this", expr.place, names, self.values) from None

    def named_values(self) -> dict[str, Value]:
        """Every input and every evaluated step that has a value."""
        steps = (name for name, planned in self.plan.steps.items() if planned.step.has_value)
        return {name: self.values[name] for name in (*self.data, *steps) if name in self.values}


def solve(
    plan: Plan,
    variant: str | None = None,
    given: Mapping[str, Datum] = _NOTHING,
    *,
    only: Iterable[str] | None = None,
    overrides: Mapping[str, Value] = _NOTHING,
    language: str | None = None,
) -> Result:
    """`variant` is spelt as in the spec. `only` limits the work to what those names need.
    `overrides` put other values in place of steps. `language` is that of a spec's refusals."""
    data = complete_data(plan.spec, variant, given)
    values: Values = {name: value_of(datum) for name, datum in data.items()}
    work = values[WORK] = Work()
    wanted = None if only is None else ordering.with_ancestors(plan.graph, only) | data.keys()
    designs: dict[str, tuple[Expr, str]] = {}

    def judge(guards: Iterable[Guard]) -> None:
        faults: list[Fault] = []
        for guard in guards:
            if wanted is None or wanted.issuperset(guard.names):
                faults += _judge(plan, guard, values, language)
        if faults:
            raise CalcgraphError.of(faults)

    judge(plan.guards.get("", ()))
    for name, planned in plan.steps.items():
        if wanted is not None and name not in wanted:
            continue
        work.step = name
        try:
            if planned.when is None or planned.when(values):
                values[name] = (
                    overrides[name] if name in overrides else _run(planned, values, designs)
                )
        except FAILURES as error:
            step = planned.step
            place = step.expr.place if step.expr else step.place
            raise failure(
                plan, error, name, place, ordering.needs(step), values, step.refusal, language
            ) from None
        if name in plan.guards:
            judge(plan.guards[name])
    return Result(plan, variant, given, data, values, designs)


def _judge(plan: Plan, guard: Guard, values: Values, language: str | None) -> tuple[Fault, ...]:
    try:
        return () if guard.holds(values) else refusal(plan, guard, values, language).faults
    except KeyError:
        # What a `when` has left out cannot break a requirement.
        return ()
    except FAILURES as error:
        place = guard.requirement.place
        return failure(plan, error, "this condition", place, list(guard.names), values).faults


def _run(planned: PlannedStep, values: Values, designs: dict[str, tuple[Expr, str]]) -> Any:
    step = planned.step
    if planned.design:
        size, expr, relation = design_size(step.name, planned.design, values)
        designs[step.name] = expr, relation
        return _finite(size)
    if planned.equations:
        return _finite(system_unknowns(planned, values))
    if planned.run is None:
        return None
    if step.parameters or step.march:
        return _function(planned, partial(planned.run, values), values)
    value = _finite(planned.run(values))
    if step.labels and (not isinstance(value, tuple) or len(value) != len(step.labels)):
        raise MathError(
            f"it has {len(step.labels)} `labels`, so it must be a list of as many values"
        )
    if step.input:
        check_limits(step.input, value, step.place)
    return value


def _function(planned: PlannedStep, function: Callable[..., float], values: Values) -> Any:
    if planned.tabulate:
        return tabulate(function, *planned.tabulate(values))
    # Within one solution, formulas often ask a costly function for the same point.
    return lru_cache(_REMEMBERED_CALLS)(function) if planned.costly else function


def _finite(value: Any) -> Any:
    if isinstance(value, float):
        if not math.isfinite(value):
            raise OverflowError
        return value + 0.0  # -0.0 becomes 0.0
    return tuple(map(_finite, value)) if isinstance(value, tuple) else value
