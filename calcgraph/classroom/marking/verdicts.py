"""Marking one student's answers, with credit for what follows from their own earlier values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from typing import Literal

from calcgraph.classroom.marking.answers import Answer
from calcgraph.classroom.marking.borders import detours, other_values
from calcgraph.classroom.marking.recomputing import before, following, numbers_of
from calcgraph.classroom.marking.slips import fillers, is_plausible
from calcgraph.classroom.marking.tolerance import margin
from calcgraph.errors import Fault
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Value

Verdict = Literal["right", "follow-through", "wrong", "missing"]

# Rounded operands may carry an answer this many tolerances away and leave it right.
_ROUNDING_DRIFT = 5
_LARGEST_SLIP = 12


@dataclass(frozen=True)
class Mark:
    """`expected` is None for a step that these data leave out. `is_other` is a right answer that
    is not the solution's. A wrong one may be the right one times `power_of_ten`, have the
    `wrong_sign`, or be `baseless`: no slip leads to it. `problem` is why a cell was not read."""

    verdict: Verdict
    expected: Value | None
    answer: Value | None = None
    text: str = ""
    is_other: bool = False
    power_of_ten: int = 0
    wrong_sign: bool = False
    baseless: bool = False
    follows_baseless: bool = False
    problem: Fault | None = None

    @property
    def earns(self) -> bool:
        return self.verdict in ("right", "follow-through")


def mark_answers(
    truth: Result, answers: Mapping[str, Sequence[Answer]], tolerance: float
) -> dict[str, Mark]:
    """Each step has what its cell may mean, the likeliest first."""
    marks = _Marker(truth, tolerance, frozenset()).marks(answers)
    off = {n: m.answer for n, m in marks.items() if m.verdict != "right" and m.answer is not None}
    if filled := fillers(truth, off, {name for name in off if marks[name].verdict == "wrong"}):
        return _Marker(truth, tolerance, filled).marks(answers)
    return marks


class _Marker:
    def __init__(self, truth: Result, tolerance: float, fillers: Set[str]) -> None:
        self._truth, self._tolerance, self._fillers = truth, tolerance, fillers
        self._marks: dict[str, Mark] = {}

    def marks(self, answers: Mapping[str, Sequence[Answer]]) -> dict[str, Mark]:
        for name in filter(answers.__contains__, self._truth.plan.steps):
            readings = [self._mark(name, answer) for answer in answers[name]]
            self._marks[name] = min(readings, key=lambda mark: (not mark.earns, mark.baseless))
        return self._marks

    def _mark(self, name: str, answer: Answer) -> Mark:
        truth = self._truth
        mark = Mark("right", truth.values.get(name), answer.value)
        if self._agrees(truth, name, answer):
            return mark
        if self._fits(truth, name, answer):
            return replace(mark, is_other=True)
        behind = {n: m for n, m in self._marks.items() if n in before(truth.plan, name)}
        written = {n: m.answer for n, m in behind.items() if m.answer is not None}
        sound = {n: value for n, value in written.items() if not behind[n].baseless}
        is_on_track = all(m.verdict == "right" for m in behind.values())
        own = list(self._own_solutions(name, sound))
        if name not in self._fillers:
            if any(self._fits(result, name, answer) for result in own):
                is_other = any(m.is_other for m in behind.values())
                is_near = self._agrees(truth, name, answer, _ROUNDING_DRIFT)
                if is_on_track and (is_near or is_other):
                    return replace(mark, is_other=is_other)
                return replace(mark, verdict="follow-through")
            others = detours(truth, name, self._tolerance, sound)
            if any(self._agrees(result, name, answer) for result in others):
                verdict: Verdict = "right" if is_on_track else "follow-through"
                return replace(mark, verdict=verdict, is_other=is_on_track)
        mark = replace(mark, verdict="wrong")
        built_on_junk = following(truth, name, written) if sound != written else None
        if built_on_junk and self._agrees(built_on_junk, name, answer):
            return replace(mark, baseless=True, follows_baseless=True)
        if name in self._fillers:
            return replace(mark, baseless=True)
        return self._diagnosed(mark, name, answer, (truth, *own))

    def _own_solutions(self, name: str, written: Mapping[str, Value]) -> Iterator[Result]:
        """The student went on either with their rounded values or with the calculator's."""
        unrounded = dict(written)
        for step in written:
            mark = self._marks[step]
            if mark.verdict == "right" and not mark.is_other and mark.expected is not None:
                unrounded[step] = mark.expected
        for values in (unrounded, written)[: 1 + (unrounded != written)]:
            is_own = any(value != self._truth.values.get(step) for step, value in values.items())
            if is_own and (result := following(self._truth, name, values, values is unrounded)):
                yield result

    def _diagnosed(self, mark: Mark, name: str, answer: Answer, results: Sequence[Result]) -> Mark:
        for result in results if answer.resolutions else ():
            if power := self._slip(result, name, answer):
                return replace(mark, power_of_ten=power)
            if self._agrees(result, name, self._scaled(name, answer, -1)):
                return replace(mark, wrong_sign=True)
        return replace(mark, baseless=not any(is_plausible(r, name, answer.value) for r in results))

    def _fits(self, result: Result, name: str, answer: Answer) -> bool:
        """Whether it agrees with the step's value or with another right one."""
        if self._agrees(result, name, answer):
            return True
        others = other_values(result, name, self._tolerance)
        if not answer.resolutions:
            return answer.value in others
        given = numbers_of(answer.value)
        rights = [numbers_of(value) for value in (result.values.get(name), *others)]
        rights = [numbers for numbers in rights if len(numbers) == len(given)]
        return bool(others) and all(
            any(self._is_close(result, name, number, right[index], last) for right in rights)
            for index, (number, last) in enumerate(zip(given, answer.resolutions, strict=True))
        )

    def _agrees(self, result: Result, name: str, answer: Answer, widening: float = 1) -> bool:
        expected = result.values.get(name)
        if expected is None or not answer.resolutions:
            return bool(expected == answer.value)
        wanted, given = numbers_of(expected), numbers_of(answer.value)
        return len(wanted) == len(given) and all(
            self._is_close(result, name, number, value, last, widening)
            for number, value, last in zip(given, wanted, answer.resolutions, strict=True)
        )

    def _is_close(
        self,
        result: Result,
        name: str,
        given: float,
        right: float,
        last: float,
        widening: float = 1,
    ) -> bool:
        tolerance = result.plan.spec.marking.tolerances.get(name, self._tolerance) * widening
        return abs(given - right) <= margin(result, name, right, tolerance, last)

    def _slip(self, result: Result, name: str, answer: Answer) -> int:
        """The power of ten by which the answer is too large, or 0."""
        offset = result.plan.spec.steps[name].unit.offset
        wanted, given = (
            max((abs(number - offset) for number in numbers_of(value)), default=0.0)
            for value in (result.values.get(name), answer.value)
        )
        power = round(math.log10(given) - math.log10(wanted)) if wanted and given else 0
        if not 0 < abs(power) <= _LARGEST_SLIP:
            return 0
        return power if self._agrees(result, name, self._scaled(name, answer, 10.0**-power)) else 0

    def _scaled(self, name: str, answer: Answer, factor: float) -> Answer:
        offset = self._truth.plan.spec.steps[name].unit.offset
        numbers = tuple((number - offset) * factor + offset for number in numbers_of(answer.value))
        return Answer(numbers, tuple(last * abs(factor) for last in answer.resolutions))
