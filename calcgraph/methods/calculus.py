"""Integrals, roots and extrema of a function of one variable."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import NOISE
from calcgraph.methods.extrema import highest
from calcgraph.methods.points import Point
from calcgraph.methods.quadrature import integrate, smooth_area
from calcgraph.methods.roots import Record, Sides, first_root
from calcgraph.methods.sampling import Function
from calcgraph.methods.survey import Gauge, Reader, Survey


@dataclass
class Memory:
    """Shared by the integrals of one integrand between different limits."""

    survey: Survey | None = None
    integrand: Function | None = None
    last: list[tuple[float, float, float]] = field(default_factory=list)  # limits and result

    def noted(self, low: float, high: float, total: float) -> float:
        self.last = [(low, high, total), *self.last[:7]]
        return total

    def extended(
        self, f: Function, low: float, high: float, stated: Sequence[float]
    ) -> float | None:
        """A search for a limit moves it by less and less, and the rest is known."""
        known = [(end, total) for start, end, total in self.last if start == low]
        if not known or not self.survey or not self.survey.low <= high <= self.survey.high:
            return None
        end, total = min(known, key=lambda pair: abs(pair[0] - high))
        a, b = sorted((end, high))
        if a < self.survey.low or b > self.survey.high or a <= low <= b:
            return None
        if any(a <= x <= b for x in (*self.survey.breaks, *stated)):
            return None
        area = smooth_area(f, a, b) if b - a < 0.2 * abs(high - low) else None
        area = integrate(f, [(a, 0.0), (b, 0.0)]) if area is None else area
        return total + (area if end < high else -area) if abs(area) < abs(total) / 2 else None


class Insight(NamedTuple):
    """What is known of the function's formula, and who hears of doubts."""

    gauges: Sequence[Gauge] = ()
    readers: Sequence[Reader] = ()
    is_costly: bool = False
    warn: Callable[[Message], None] = lambda _: None
    record: Record | None = None
    memory: Memory | None = None


_BLIND = Insight()
_MANY_EDGES = 24
_REMEMBERED = 4096


def integral(
    f: Function, low: float, high: float, breaks: Sequence[float] = (), insight: Insight = _BLIND
) -> float:
    """The integral of `f`, which may have cusps, jumps or integrable poles at `breaks`."""
    if not math.isfinite(high - low):
        raise MathError(Message("methods.integral_limits"))
    memory = insight.memory
    survey = memory.survey.within(low, high) if memory and memory.survey else None
    if survey is None:
        survey = _survey(low, high, insight)
        survey.drop_false_poles(f)
        if survey.has_lost_breaks:
            insight.warn(Message("methods.unresolved", x=Point(survey.unresolved)))
        for pole in survey.poles.intersection(survey.breaks):
            # Closer than this, the distance to the pole is taken for rounding noise.
            survey.breaks[pole] = 4 * NOISE * abs(pole)
        survey.breaks = dict.fromkeys(survey.cuts, 0.0) | survey.breaks
        if memory:
            memory.survey = survey
    if memory:
        f = memory.integrand = memory.integrand or lru_cache(_REMEMBERED)(f)
        if (total := memory.extended(f, low, high, breaks)) is not None:
            return memory.noted(low, high, total)
    edges = survey.edges(breaks)
    is_plain = len(edges) > _MANY_EDGES or (
        survey.is_algebraic and len(edges) > 2 and insight.gauges
    )
    total = integrate(f, edges, is_tame=bool(is_plain) and not survey.has_spikes)
    total = total if low <= high else 0.0 - total
    return memory.noted(low, high, total) if memory else total


def landmarks(low: float, high: float, insight: Insight) -> list[float]:
    """The points between the limits at which the function may break or spike, rising."""
    survey = _survey(low, high, insight)
    if survey.has_lost_breaks:
        insight.warn(Message("methods.unresolved", x=Point(survey.unresolved)))
    return sorted(survey.cuts.union(survey.breaks))


def root(sides: Sides, low: float, high: float, insight: Insight = _BLIND) -> float:
    """The least x between the limits at which the two sides of an equation are equal."""
    survey = _survey(low, high, insight)
    return first_root(sides, survey, insight.warn, insight.is_costly, insight.record or Record())


def extremum(
    f: Function, low: float, high: float, sign: int, insight: Insight = _BLIND
) -> tuple[float, float]:
    """Where `f` is greatest (sign +1) or least (sign -1), and its value there."""
    survey = _survey(low, high, insight)
    x, height = highest(lambda x: sign * f(x), survey, insight.warn, insight.is_costly)
    return x, sign * height


def _survey(low: float, high: float, insight: Insight) -> Survey:
    if not math.isfinite(high - low):
        raise MathError(Message("methods.search_limits"))
    survey = Survey(float(min(low, high)), float(max(low, high)))
    return survey.follow(insight.gauges, insight.readers)
