"""Random data for one student, which meet every condition of the spec."""

from __future__ import annotations

import hashlib
import re
import time
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from random import Random

from calcgraph.classroom.dealing.roster import identity
from calcgraph.classroom.dealing.round_values import source_of
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.graph.plan import Plan, make_guard
from calcgraph.messages import Message
from calcgraph.solve.data import variant_data
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.model import Datum, Spec, value_of
from calcgraph.spelling import fold

MOST_DRAWS = 5000
# A slow assignment gives up sooner. The clock never changes which data a student gets.
MOST_SECONDS = 60

_CODE = re.compile("r-[0-9a-f]{6}")


def data_code(data: Mapping[str, Datum]) -> str:
    """Names a set of random data. It stands wherever a variant's label would."""
    parts = []
    for name in sorted(data):
        value = value_of(data[name])
        items = value if isinstance(value, tuple) else (value,)
        parts += [name, *(item if isinstance(item, str) else f"{item:.9g}" for item in items)]
    return "R-" + hashlib.sha256(" ".join(parts).encode()).hexdigest()[:6].upper()


def is_data_code(text: str) -> bool:
    return _CODE.fullmatch(fold(text)) is not None


def stream(seed: str, student: str, name: str) -> Random:
    text = "\n".join((seed, identity(student), name))
    return Random(int.from_bytes(hashlib.sha256(text.encode("utf-8", "replace")).digest()))


def varied_inputs(spec: Spec) -> list[str]:
    ranged = [name for name, definition in spec.inputs.items() if definition.range]
    names = spec.random.vary or [name for name in ranged if name in spec.variants.columns] or ranged
    if not names:
        message = Message("random.nothing_to_draw", assignment=spec.id)
        raise CalcgraphError(message, Place(str(spec.path)))
    return [name for name in spec.inputs if name in names]


class FreshData:
    """The draw of a plain `random` section. A seed and a name must always give the same data."""

    def __init__(self, plan: Plan, seed: str, language: str | None = None) -> None:
        spec = plan.spec
        self._plan, self._seed, self._language = with_random_rules(plan), seed, language
        self._sources = {name: source_of(spec, spec.inputs[name]) for name in varied_inputs(spec)}

    def draw(self, student: str, variant: str | None) -> Result:
        """`variant`, or else the defaults, supply the inputs that are not drawn."""
        spec = self._plan.spec
        row = {} if variant is None else variant_data(spec, variant)
        # Each input has its own stream, so that one more input leaves the others' draws alone.
        streams = {name: stream(self._seed, student, name) for name in self._sources}
        refusals = Refusals(self._plan, self._sources)
        for _ in refusals.draws(MOST_DRAWS):
            given = {
                name: source(streams[name], row.get(name, spec.inputs[name].default))
                for name, source in self._sources.items()
            }
            try:
                return solve(self._plan, variant, given, language=self._language)
            except CalcgraphError as error:
                refusals.add(error)
        raise refusals.error()


class Refusals:
    """Why draws were refused, in case that none is accepted."""

    def __init__(self, plan: Plan, drawn: Collection[str]) -> None:
        self._plan, self._drawn = plan, drawn
        self._draws = self._refused = 0
        self._counts: Counter[Place | None] = Counter()
        self._examples: dict[Place | None, Fault] = {}

    def draws(self, most: int) -> Iterator[None]:
        deadline = time.monotonic() + MOST_SECONDS
        # The clock counts only until a draw is accepted.
        while self._draws < most and (self._refused < self._draws or time.monotonic() < deadline):
            self._draws += 1
            yield

    def add(self, error: CalcgraphError) -> None:
        self._refused += 1
        self._counts.update(fault.place for fault in error.faults)
        self._examples.update((fault.place, fault) for fault in error.faults)

    def error(self) -> CalcgraphError:
        """The last obstacle that any draw reached is the one that none got past."""
        plan = self._plan
        stages: dict[Place | None, float] = {}
        written: dict[Place | None, str] = {}
        for stage, name in enumerate(("", *plan.steps)):
            if planned := plan.steps.get(name):
                stages[(planned.step.expr or planned.step).place] = stage
            for guard in plan.guards.get(name, ()):
                stages[guard.requirement.place] = stage + 0.5
                written[guard.requirement.place] = guard.requirement.written
        last = len(plan.steps) + 1
        checks = {plan.spec.steps[name].place: index for index, name in enumerate(plan.steps)}
        for place, fault in self._examples.items():
            # Only a finished solution is judged on its warnings, and then on its checks.
            if fault.is_warning:
                stages[place] = last
            elif fault.kind in ("random.check_fails", "random.none_fails"):
                stages[place] = last + 1 + checks.get(place, last) if place else 3 * last
        place = max(self._counts, key=lambda place: (stages.get(place, -1), self._counts[place]))
        example, draws = self._examples[place], self._draws
        inputs = [name for name in example.inputs if name in self._drawn]
        ranges = Message("random.ranges_of", names=inputs) if inputs else Message("random.ranges")
        cause = Message("random.cause", parts=[*example.subjects, example.message])
        if place in written:
            condition = written[place]
            message = Message(
                "random.blocked", draws=draws, condition=condition, cause=cause, ranges=ranges
            )
        else:
            message = Message("random.not_found", draws=draws, cause=cause, ranges=ranges)
        advice = example.advice if example.kind == "random.check_fails" else None
        return CalcgraphError(message, place, advice, inputs)


def with_random_rules(plan: Plan) -> Plan:
    """The author's conditions join `require`, so that a bad draw is dropped as soon as it shows."""
    guards = {name: list(group) for name, group in plan.guards.items()}
    for requirement in plan.spec.random.requirements:
        guard = make_guard(requirement, plan.planner)
        last = next((name for name in reversed(list(plan.steps)) if name in guard.names), "")
        guards.setdefault(last, []).append(guard)
    return replace(plan, guards=guards)
