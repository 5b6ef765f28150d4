"""How a value answers to a change of each input."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from statistics import fmean
from typing import Literal

from calcgraph.errors import CalcgraphError
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.inputs import datum_of
from calcgraph.spec.model import Value

PERCENT = 0.01
_SMALL = 0.1
# Slopes that differ by this share, and by more than the noise of a numerical method, differ.
_UNLIKE, _NOISE = 0.1, 2e-3
_HALVINGS = 10


@dataclass(frozen=True)
class Response:
    """The value with an input lowered and raised by a step, or None where there is no solution.
    `elasticity` is the per cent of change for each per cent, where that has a meaning."""

    step: Literal["percent", "one", "kelvin", "zero"]
    lowered: Value | None = None
    raised: Value | None = None
    elasticity: float | None = None
    oddity: Literal["", "jump", "kink"] = ""


class Sensitivity:
    """Of a list, it follows the element of largest size, which is at `position`."""

    def __init__(self, result: Result, name: str) -> None:
        self.result, self.name = result, name
        value = result.values[name]
        is_list = isinstance(value, tuple) and value and isinstance(value[0], float)
        self.position = value.index(max(value, key=abs)) if is_list else None
        self.value = value if self.position is None else value[self.position]
        is_celsius = result.plan.checker.unit_of(name).offset
        self.has_percent = isinstance(self.value, float) and bool(self.value) and not is_celsius

    def with_value(self, source: str, value: Value) -> Value | None:
        result, plan = self.result, self.result.plan
        try:
            given = {**result.given, source: datum_of(plan.spec.inputs[source], value)}
            found = solve(plan, result.variant, given, only=[self.name]).values.get(self.name)
        except CalcgraphError:
            return None
        if self.position is not None and found is not None:
            found = found[self.position] if len(found) == len(result.values[self.name]) else None
        return found

    def to(self, source: str) -> Response:
        """All the elements of a list change together."""
        definition, own = self.result.plan.spec.inputs[source], self.result.values[source]
        is_additive = definition.integer or bool(definition.unit.offset)

        @cache
        def at(steps: float) -> Value | None:
            def moved(x: float) -> float:
                return x + steps if is_additive else x * (1 + PERCENT * steps)

            return self.with_value(
                source, tuple(map(moved, own)) if isinstance(own, tuple) else moved(own)
            )

        if is_additive:
            return Response("one" if definition.integer else "kelvin", at(-1), at(1))
        if not any(own if isinstance(own, tuple) else (own,)):
            return Response("zero")
        if not self.has_percent:
            return Response("percent", at(-1), at(1))

        def change(steps: float) -> float | None:
            value = at(steps) if steps else self.value
            return (value / self.value - 1) / PERCENT if isinstance(value, float) else None

        def slopes(size: float) -> list[float]:
            return [found / s for s in (-size, size) if (found := change(s)) is not None]

        wide, response = slopes(1), Response("percent", at(-1), at(1))
        if len(wide) == 2 and not _unlike(*wide):
            return replace(response, elasticity=fmean(wide))
        near = slopes(_SMALL)
        if near and _unlike(*near, *wide) and any(_jumps(change, end) for end in (-1, 1)):
            return replace(response, oddity="jump")
        # On a smooth curve the two sides' slopes close up as the step shrinks; at a kink they stay.
        if len(near) == len(wide) == 2 and abs(near[1] - near[0]) > abs(wide[1] - wide[0]) / 2:
            return replace(response, oddity="kink")
        return replace(response, elasticity=fmean(near) if near else None)


def _unlike(*slopes: float) -> bool:
    return max(slopes) - min(slopes) > max(_UNLIKE * max(map(abs, slopes)), _NOISE)


def _jumps(change: Callable[[float], float | None], end: float) -> bool:
    """Whether a good part of the change stays in one spot however the interval is halved."""
    whole = change(end)
    if whole is None or abs(whole) < _NOISE:
        return False
    ends = [(0.0, 0.0), (end, whole)]
    for _ in range(_HALVINGS):
        middle = (ends[0][0] + ends[1][0]) / 2
        if (there := change(middle)) is None:
            return False
        ends[abs(there - ends[0][1]) > abs(there - ends[1][1])] = middle, there
    return abs(ends[1][1] - ends[0][1]) > _UNLIKE * abs(whole)
