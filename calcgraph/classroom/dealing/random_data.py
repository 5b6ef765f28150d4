"""Random data for one student, which meet every condition of the spec."""

from __future__ import annotations

import hashlib
import re
import time
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from random import Random

from calcgraph.classroom.dealing.roster import identity
from calcgraph.classroom.dealing.round_values import source_of
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.graph.plan import Plan, make_guard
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


def varied_inputs(spec: Spec) -> list[str]:
    ranged = [name for name, definition in spec.inputs.items() if definition.range]
    names = spec.random.vary or [name for name in ranged if name in spec.variants.columns] or ranged
    if not names:
        raise CalcgraphError(
            f"no input of {spec.id} has a range to draw from",
            Place(str(spec.path)),
            "give the inputs that should differ a `range`, such as 3000 .. 9000",
        )
    return [name for name in spec.inputs if name in names]


class FreshData:
    def __init__(self, plan: Plan, seed: str, language: str | None = None) -> None:
        spec = plan.spec
        self._plan, self._seed, self._language = _with_random_rules(plan), seed, language
        self._sources = {name: source_of(spec, spec.inputs[name]) for name in varied_inputs(spec)}

    def draw(self, student: str, variant: str | None) -> Result:
        """`variant`, or else the defaults, supply the inputs that are not drawn."""
        spec = self._plan.spec
        row = {} if variant is None else variant_data(spec, variant)
        # Each input has its own stream, so that one more input leaves the others' draws alone.
        streams = {name: self._stream(student, name) for name in self._sources}
        refusals: Counter[Place | None] = Counter()
        examples: dict[Place | None, Fault] = {}
        draws, deadline = 0, time.monotonic() + MOST_SECONDS
        while draws < MOST_DRAWS and time.monotonic() < deadline:
            draws += 1
            given = {
                name: source(streams[name], row.get(name, spec.inputs[name].default))
                for name, source in self._sources.items()
            }
            try:
                return solve(self._plan, variant, given, language=self._language)
            except CalcgraphError as error:
                refusals.update(fault.place for fault in error.faults)
                examples.update((fault.place, fault) for fault in error.faults)
        raise self._blocked(draws, refusals, examples)

    def _stream(self, student: str, name: str) -> Random:
        text = "\n".join((self._seed, identity(student), name))
        return Random(int.from_bytes(hashlib.sha256(text.encode("utf-8", "replace")).digest()))

    def _blocked(
        self, draws: int, refusals: Counter[Place | None], examples: Mapping[Place | None, Fault]
    ) -> CalcgraphError:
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
        place = max(refusals, key=lambda place: (stages.get(place, -1), refusals[place]))
        blocked = f"no random data were found in {draws} draws"
        if place in written:
            cause = f"{blocked}; the condition that blocks is {written[place]}"
            fix = "relax that condition, or change the ranges"
        else:
            cause, fix = blocked, "change the ranges"
        inputs = [name for name in examples[place].inputs if name in self._sources]
        fix += f" of {', '.join(inputs)}" if inputs else " or `random.vary`"
        return CalcgraphError(f"{cause}. For example: {examples[place].cause}", place, fix, inputs)


def _with_random_rules(plan: Plan) -> Plan:
    """The author's conditions join `require`, so that a bad draw is dropped as soon as it shows."""
    guards = {name: list(group) for name, group in plan.guards.items()}
    for requirement in plan.spec.random.requirements:
        guard = make_guard(requirement, plan.planner)
        last = next((name for name in reversed(list(plan.steps)) if name in guard.names), "")
        guards.setdefault(last, []).append(guard)
    return replace(plan, guards=guards)
