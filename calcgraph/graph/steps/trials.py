"""Running the body of a loop for one trial value."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from calcgraph.errors import CalcgraphError, OutsideTableError
from calcgraph.expression.tree import Expr
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.failures import FAILURES, cause_of
from calcgraph.graph.runtime import WORK, Values, finite
from calcgraph.graph.steps.planner import StepPlanner
from calcgraph.graph.types import AlreadyReportedError
from calcgraph.messages import Message
from calcgraph.methods.work import MOST_OPERATIONS
from calcgraph.spec.model import Loop, Step
from calcgraph.units import Unit


@dataclass(frozen=True, eq=False)
class Setback:
    """A step of the body that has no value in a trial."""

    step: Step
    error: Exception

    @property
    def is_foreseen(self) -> bool:
        """Whether the spec has declared that this may happen, by a table's edge or an `else`."""
        return isinstance(self.error, OutsideTableError) or self.step.refusal is not None

    @property
    def message(self) -> Message:
        subject = self.step.name.removesuffix("()")
        return Message(
            "solve.not_computable", subject=subject, cause=cause_of(self.error), operands=""
        )


@dataclass(frozen=True, eq=False)
class Trial:
    """The solution's values as they would be if the loop took `value`."""

    value: Any
    values: Values
    setback: Setback | None


class Body:
    def __init__(self, loop: Loop, planner: StepPlanner) -> None:
        members = set(loop.body)
        if not members <= planner.planned.keys():
            raise AlreadyReportedError
        self.loop = loop
        self.steps = [planned for name, planned in planner.planned.items() if name in members]
        trees = (
            expr for step in (loop, *(p.step for p in self.steps)) for expr in step.expressions()
        )
        self.cost = sum(map(planner.compiler.cost, trees))

    def tried(self, value: Any, values: Values) -> Trial:
        """A step that fails is left out, since the loop's condition may do without it."""
        work, setback = values[WORK], None
        work.spend(self.cost + len(values))
        trial = {**values, self.loop.name: value}
        for planned in self.steps:
            try:
                if planned.run and (planned.when is None or planned.when(trial)):
                    trial[planned.step.name] = finite(planned.run(trial))
            except FAILURES as error:
                if work.done > MOST_OPERATIONS:
                    raise
                setback = setback or Setback(planned.step, error)
        return Trial(value, trial, setback)

    def setback(self, trial: Trial, error: Exception) -> Setback:
        """Why one of the loop's own formulas raised `error` in the trial."""
        if trial.values[WORK].done > MOST_OPERATIONS:
            raise error
        return (trial.setback if isinstance(error, KeyError) else None) or Setback(self.loop, error)


def single_number(expr: Expr, unit: Unit, planner: StepPlanner) -> Compiled:
    if planner.checker.expect(expr, unit).is_list:
        raise CalcgraphError(Message("loops.single_number"), expr.place)
    return planner.compiler.compile(planner.prepared(expr, unit)[0])
