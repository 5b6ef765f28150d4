"""The greatest or least value of a function between two limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import pairwise

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods import sampling
from calcgraph.methods.points import Point
from calcgraph.methods.sampling import Function, Probe
from calcgraph.methods.survey import Survey

CELLS = 32
COSTLY_CELLS = 16

_TIE = 1e-13


def highest(
    f: Function, survey: Survey, warn: Callable[[Message], None], is_costly: bool = False
) -> tuple[float, float]:
    """The first point at which `f` is greatest, and its value there."""
    low, high, height = survey.low, survey.high, Probe(f)
    survey.drop_false_poles(f)
    if 0 < 100 * low < high:
        survey.marks.update(low * (high / low) ** (i / CELLS) for i in range(1, CELLS))
    stretches = list(survey.stretches(COSTLY_CELLS if is_costly else CELLS))
    edges = survey.edges()
    for xs in [xs[1:-1] for xs in stretches] or [[low]]:
        _require_values(height, xs)

    def known(xs: list[float]) -> list[float]:
        return [x for x in xs if not math.isnan(height[x])]

    points = known([x for x, _ in edges] + [x for xs in stretches for x in xs])
    best = max(height[x] for x in points)
    peaks = []
    for xs in stretches:
        xs = sampling.refined(height, known(xs) or [low], lambda a, b, d: max(a, b) + 8 * d >= best)
        xs = known(sampling.with_borders(height, xs))
        points += xs
        peaks += [turn for turn in sampling.turns(height, xs) if turn[3] > 0]
    record = max(height[x] for x in points)
    for a, b, c, _, reach in sorted(peaks, key=lambda peak: -height[peak[1]]):
        if height[b] + reach >= record:
            points.append(top := _tidied(height, sampling.summit(height, a, b, c, 1), a, c))
            record = max(record, height[top])
    x = min(x for x in points if height[x] >= record - _TIE * abs(record))
    for limit in (low, high):
        if abs(x - limit) <= 1e-3 * (high - low):
            _require_values(height, [limit])
    _require_bound(height, x, low, high)
    if (unresolved := min(survey.unresolved, height.unresolved)) < high:
        warn(Message("methods.unresolved", x=Point(unresolved)))
    for edge, margin in edges:
        if abs(x - edge) <= 2 * max(margin, 1e-12 * abs(edge), 1e-15 * (high - low)):
            if height[edge] >= record - _TIE * abs(record):
                return edge, height[edge]
            return edge, _approached(height, edge, x)
    return x, height[x]


def _require_values(height: Probe, xs: list[float]) -> None:
    """A single point without a value, as 0 is for sin(x)/x, does no harm."""
    for a, b in pairwise(xs * 2 if len(xs) == 1 else xs):
        if math.isnan(height[a]) and math.isnan(height[b]):
            raise height.failures.get(a) or MathError(Message("methods.infinite", x=Point(a)))


def _tidied(height: Probe, x: float, low: float, high: float) -> float:
    """A summit is flat to half the digits, so a round point as high as x is as good."""
    for tidy in (0.0, float(f"{x:.6g}")):
        if low <= tidy <= high and height[tidy] >= height[x] - 4e-16 * abs(height[x]):
            return tidy
    return x


def _approached(height: Probe, edge: float, beside: float) -> float:
    """The value that the function tends to at a jump."""
    change = height[beside] - height[2 * beside - edge]
    limit = height[beside] + (0.0 if math.isnan(change) else change)
    return 0.0 if abs(limit) <= 1e-3 * abs(height[beside]) else limit


def _require_bound(height: Probe, x: float, low: float, high: float) -> None:
    """Towards a summit the gains shrink; towards a pole they do not."""
    scale = min(max(abs(x), 1e-3 * (high - low)), 1e3 * (high - low))
    for side in (-scale, scale):
        if low <= x + 1e-5 * side <= high:
            way_up = [height[x + share * side] for share in (1e-5, 1e-6, 1e-7, 1e-8, 0)]
            first, second, third, last = (abs(after - before) for before, after in pairwise(way_up))
            is_growing = second > 0.8 * first and third > 0.8 * second and last > 0.3 * third
            if is_growing and first > 1e-9 * abs(way_up[0]):
                raise MathError(Message("methods.unbounded", x=Point(x)))
