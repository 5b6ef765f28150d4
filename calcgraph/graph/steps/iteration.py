"""Planning successive approximations."""

from __future__ import annotations

import math

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.failures import FAILURES
from calcgraph.graph.runtime import Values, finite, working_of
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.steps.trials import Body, Trial, single_number
from calcgraph.graph.types import Type
from calcgraph.messages import Message
from calcgraph.spec.inputs import describe
from calcgraph.spec.steps.iteration import Iteration

MOST_ROUNDS = 1000
# Changes that grow for this many rounds running will not shrink again.
_MOST_GROWING = 60
_SHOWN_ROUNDS = 4


class _Iterator:
    """Its working is the list of rounds. It is ready once `finish_iteration` has run."""

    body: Body
    following: Compiled
    until: Compiled

    def __init__(self, step: Iteration, start: Compiled) -> None:
        self.step, self.start = step, start

    def __call__(self, values: Values) -> float:
        rounds: list[Trial] = []
        seen: dict[str, Trial] = {}
        value, change, growing = finite(self.start(values)), math.inf, 0
        while len(rounds) < MOST_ROUNDS and growing < _MOST_GROWING:
            rounds.append(trial := self.body.tried(value, values))
            if seen.setdefault(f"{value:.14g}", trial) is not trial:
                raise MathError(Message("loops.cycles", rounds=self._last(rounds)))
            try:
                if self.until(trial.values):
                    values[working_of(self.step.name)] = rounds
                    return float(value)
                following = finite(self.following(trial.values))
            except FAILURES as error:
                cause = self.body.setback(trial, error).message
                message = Message("loops.round_fails", cause=cause, rounds=self._last(rounds))
                raise MathError(message) from None
            growing = growing + 1 if abs(following - value) > 1.1 * change else 0
            value, change = following, abs(following - value)
        if growing == _MOST_GROWING:
            raise MathError(Message("loops.diverges", rounds=self._last(rounds)))
        raise MathError(Message("loops.unsettled", limit=MOST_ROUNDS, rounds=self._last(rounds)))

    def _last(self, rounds: list[Trial]) -> list[Message]:
        return [
            Message("loops.round", number=number, value=describe(trial.value, self.step.unit))
            for number, trial in list(enumerate(rounds, 1))[-_SHOWN_ROUNDS:]
        ]


def plan_iteration(step: Iteration, planner: StepPlanner) -> PlannedStep[Iteration]:
    run = _Iterator(step, single_number(step.start, step.unit, planner))
    return PlannedStep(step, Type.of(step.unit), run)


def finish_iteration(step: Iteration, planner: StepPlanner) -> None:
    run = planner.planned[step.name].run
    assert isinstance(run, _Iterator)
    if set(step.sought()).isdisjoint(tree.names_in(step.until)):
        raise CalcgraphError(Message("loops.fixed_until", name=step.name), step.until.place)
    run.following = single_number(step.following, step.unit, planner)
    run.until = planner.compiler.compile(planner.condition(step.until))
    run.body = Body(step, planner)
