"""Running a plan."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph import ordering
from calcgraph.graph.plan import Guard, Plan
from calcgraph.graph.runtime import WORK, Values, finite, working_of
from calcgraph.messages import Message
from calcgraph.methods.work import Work
from calcgraph.solve.data import complete_data, input_warnings, typing_warnings
from calcgraph.solve.failures import FAILURES, failure, method_warning, refusal
from calcgraph.spec.model import Datum, Value, value_of

_NOTHING: Mapping[Any, Any] = MappingProxyType({})


@dataclass(frozen=True, eq=False)
class Result:
    """`values` has every input and evaluated step in SI. `given` is what was set over the variant.
    `warnings` are those of the numerical methods."""

    plan: Plan
    variant: str | None
    given: Mapping[str, Datum]
    data: Mapping[str, Datum]
    values: Values
    warnings: tuple[Fault, ...]

    def all_warnings(self) -> list[Fault]:
        """Of the spec, of the data and of the methods."""
        spec = self.plan.spec
        of_data = [*typing_warnings(spec, self.given), *input_warnings(spec, self.data)]
        return [*self.plan.warnings, *of_data, *self.warnings]

    def working(self, step: str) -> Any:
        """How a step came by its value, where its kind keeps a record of that."""
        return self.values.get(working_of(step))

    def evaluate(self, expr: Expr, variables: Mapping[Variable, float] = _NOTHING) -> Any:
        """The value of any checked tree of the spec."""
        compiled = self.plan.compiled(expr, tuple(variables))
        try:
            return finite(compiled(self.values, *variables.values()))
        except FAILURES as error:
            names = tree.names_in(expr)
            raise failure(
                self.plan, error, Message("solve.this"), expr.place, names, self.values
            ) from None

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
                if name in overrides:
                    values[name] = overrides[name]
                else:
                    values[name] = finite(planned.run(values)) if planned.run else None
        except FAILURES as error:
            step = planned.step
            place = step.expr.place if step.expr else step.place
            raise failure(
                plan, error, name, place, ordering.needs(step), values, step.refusal, language
            ) from None
        if name in plan.guards:
            judge(plan.guards[name])
    warnings = tuple(method_warning(plan, name, message) for name, message in work.warnings)
    return Result(plan, variant, given, data, values, warnings)


def _judge(plan: Plan, guard: Guard, values: Values, language: str | None) -> tuple[Fault, ...]:
    try:
        return () if guard.holds(values) else refusal(plan, guard, values, language).faults
    except KeyError:
        # What a `when` has left out cannot break a requirement.
        return ()
    except FAILURES as error:
        place = guard.requirement.place
        return failure(
            plan, error, Message("solve.this_condition"), place, list(guard.names), values
        ).faults
