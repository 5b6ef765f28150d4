"""Marking one student's answers, with credit for what follows from their own earlier values."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from calcgraph.classroom.marking.answers import Answer
from calcgraph.classroom.marking.tolerance import margin
from calcgraph.errors import CalcgraphError
from calcgraph.graph.ordering import with_ancestors
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.model import Value

Verdict = Literal["right", "follow-through", "wrong", "missing"]

# Rounded operands may carry an answer this many tolerances away and leave it right.
_ROUNDING_DRIFT = 5
_LARGEST_SLIP = 12


@dataclass(frozen=True)
class Mark:
    """`expected` is None for a step that these data leave out. A wrong answer may be the right
    one times `power_of_ten`, or have the `wrong_sign`. `problem` is why a cell was not read."""

    verdict: Verdict
    expected: Value | None
    answer: Value | None = None
    text: str = ""
    power_of_ten: int = 0
    wrong_sign: bool = False
    problem: str = ""


class Marker:
    """Takes one student's answers in the order of the solution."""

    def __init__(self, truth: Result, tolerance: float) -> None:
        self._truth, self._tolerance = truth, tolerance
        # A student's slip may break a `require`, and their later working still counts.
        self._plan = replace(truth.plan, guards={})
        self._written: dict[str, Value] = {}
        self._right: dict[str, Value] = {}

    def mark(self, name: str, answer: Answer, text: str) -> Mark:
        expected = self._truth.values.get(name)
        mark = Mark("right", expected, answer.value, text)
        if not self._agrees(self._truth, name, answer):
            mark = self._second_look(name, answer, mark)
        self._written[name] = answer.value
        if mark.verdict == "right" and expected is not None:
            self._right[name] = expected
        return mark

    def _second_look(self, name: str, answer: Answer, mark: Mark) -> Mark:
        behind = with_ancestors(self._plan.graph, [name]) & self._written.keys()
        # The student went on either with the rounded values or with the calculator's.
        choices = (self._written, self._written | self._right) if behind else ()
        own = [result for values in choices if (result := self._rerun(name, values))]
        if any(self._agrees(result, name, answer) for result in own):
            is_near = self._agrees(self._truth, name, answer, _ROUNDING_DRIFT)
            is_only_rounding = is_near and behind <= self._right.keys()
            return mark if is_only_rounding else replace(mark, verdict="follow-through")
        mark = replace(mark, verdict="wrong")
        for result in (self._truth, *own):
            if power := self._slip(result, name, answer):
                return replace(mark, power_of_ten=power)
            if answer.resolutions and self._agrees(result, name, self._scaled(name, answer, -1)):
                return replace(mark, wrong_sign=True)
        return mark

    def _rerun(self, name: str, values: Mapping[str, Value]) -> Result | None:
        truth, changed = self._truth, set(values)
        for step in self._plan.steps:
            if not changed.isdisjoint(self._plan.graph.predecessors(step)):
                changed.add(step)
        # What no answer leads to is not computed again: it may hold a slow integral.
        kept = {n: truth.values[n] for n in self._plan.steps.keys() - changed if n in truth.values}
        overrides = {**kept, **values}
        try:
            return solve(self._plan, truth.variant, truth.given, only=[name], overrides=overrides)
        except CalcgraphError:
            return None

    def _agrees(self, result: Result, name: str, answer: Answer, widening: float = 1) -> bool:
        expected = result.values.get(name)
        if expected is None or not answer.resolutions:
            return bool(expected == answer.value)
        wanted, given = _numbers(expected), _numbers(answer.value)
        return len(wanted) == len(given) and all(
            abs(number - value) <= margin(result, name, value, self._tolerance * widening, last)
            for number, value, last in zip(given, wanted, answer.resolutions, strict=True)
        )

    def _slip(self, result: Result, name: str, answer: Answer) -> int:
        """The power of ten by which the answer is too large, or 0."""
        if name not in result.values or not answer.resolutions:
            return 0
        offset = self._plan.spec.steps[name].unit.offset
        wanted, given = (
            max((abs(number - offset) for number in _numbers(value)), default=0.0)
            for value in (result.values[name], answer.value)
        )
        power = round(math.log10(given) - math.log10(wanted)) if wanted and given else 0
        if not 0 < abs(power) <= _LARGEST_SLIP:
            return 0
        return power if self._agrees(result, name, self._scaled(name, answer, 10.0**-power)) else 0

    def _scaled(self, name: str, answer: Answer, factor: float) -> Answer:
        offset = self._plan.spec.steps[name].unit.offset
        numbers = tuple((number - offset) * factor + offset for number in _numbers(answer.value))
        return Answer(numbers, tuple(last * abs(factor) for last in answer.resolutions))


def _numbers(value: Value) -> tuple[float, ...]:
    return tuple(map(float, value)) if isinstance(value, tuple) else (float(value),)
