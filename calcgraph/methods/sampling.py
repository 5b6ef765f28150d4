"""Sampling a function until its shape is known, and closing in on a crossing or a summit.

SciPy's searches do not serve here: they cannot step round points at which a function has no value,
and importing them takes longer than most solutions.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise

Function = Callable[[float], float]
# Whether a cell deserves a closer look, given the values at its ends and the doubt between them.
Matters = Callable[[float, float, float], bool]

MOST_SAMPLES = 30_000
# A formula that is tried outside its own case may meet a step that was left out.
UNDEFINED = (ArithmeticError, LookupError, ValueError)

_MISFIT = 0.02
_NARROWEST_CELL = 1e-7
_GOLDEN = 0.381966


class Probe(dict[float, float]):
    """A function's values by point, each computed once, and NaN where it has none."""

    __slots__ = ("failures", "function", "unresolved")

    def __init__(self, function: Function) -> None:
        self.function = function
        self.failures: dict[float, Exception] = {}
        # From here on the function changes too fast to be followed.
        self.unresolved = math.inf

    def __missing__(self, x: float) -> float:
        try:
            value = self.function(x)
        except UNDEFINED as failure:
            self.failures[x], value = failure, math.nan
        self[x] = value = value if math.isfinite(value) else math.nan
        return value


@cache
def _shares(cells: int) -> tuple[float, ...]:
    return tuple((i + 0.3 * math.sin(2.4 * i * i)) / cells for i in range(1, cells))


def grid(low: float, high: float, cells: int) -> list[float]:
    """Uneven steps, so that no period can hide between them."""
    return [low, *(low + (high - low) * share for share in _shares(cells)), high]


def refined(
    probe: Probe, xs: list[float], matters: Matters, *, trusts_slopes: bool = False
) -> list[float]:
    """More points wherever the parabolas on the two sides of a cell disagree about it.

    With `trusts_slopes`, four values that only rise or only fall are left as they are.
    """
    narrowest = max(_NARROWEST_CELL * (xs[-1] - xs[0]), 1e-12 * max(abs(xs[0]), abs(xs[-1])))
    while len(xs) > 3:
        ys, last, added = [probe[x] for x in xs], len(xs) - 4, []
        slopes = [(ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]) for i in range(last + 3)]
        bends = [(slopes[i + 1] - slopes[i]) / (xs[i + 2] - xs[i]) for i in range(last + 2)]
        for i in range(last + 3):
            j = 0 if i == 0 else last if i > last else i - 1
            width = xs[i + 1] - xs[i]
            doubt = abs(bends[j + 1] - bends[j]) * width * width / 4
            if width > narrowest and matters(ys[i], ys[i + 1], doubt):
                least, *_, most = ordered = sorted(window := ys[j : j + 4])
                if doubt > _MISFIT * (most - least) + 1e-11 * abs(most) + 1e-280 and not (
                    trusts_slopes and window in (ordered, ordered[::-1])
                ):
                    added.append(xs[i] + 0.447 * width)
        if not added:
            break
        if len(probe) + len(added) > MOST_SAMPLES:
            probe.unresolved = min(probe.unresolved, added[0])
            break
        xs = sorted(xs + added)
    return xs


def near_zero(first: float, second: float, doubt: float) -> bool:
    return abs(first) < 8 * doubt or abs(second) < 8 * doubt


def with_borders(probe: Probe, xs: list[float], halvings: int = 44) -> list[float]:
    """Adds the last points at which the function has a value, and a point beside each end, which
    shows a turn within the first or last cell."""
    if len(xs) < 2:
        return xs
    added = {xs[0] + 1e-4 * (xs[1] - xs[0]), xs[-1] - 1e-4 * (xs[-1] - xs[-2])}
    for a, b in pairwise(xs):
        if math.isnan(probe[a]) != math.isnan(probe[b]):
            inside, outside = (b, a) if math.isnan(probe[a]) else (a, b)
            added.add(border(lambda x: not math.isnan(probe[x]), inside, outside, halvings))
    return sorted(added.union(xs))


def border(holds: Callable[[float], bool], inside: float, outside: float, halvings: int) -> float:
    """The last point on the way from `inside` to `outside` at which the condition holds."""
    for _ in range(halvings):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def turns(probe: Probe, xs: Sequence[float]) -> Iterator[tuple[float, float, float, int, float]]:
    """Three points round each peak (+1) or dip (-1), with how far it may go beyond its sample."""
    ys = [probe[x] for x in xs]
    for i in range(1, len(xs) - 1):
        rise, fall = ys[i] - ys[i - 1], ys[i] - ys[i + 1]
        if (rise > 0 and fall >= 0) or (rise < 0 and fall <= 0):
            before, after = xs[i] - xs[i - 1], xs[i + 1] - xs[i]
            if max(abs(rise), abs(fall)) > 1e-14 * abs(ys[i]):
                reach = 2 * max(abs(rise) / before, abs(fall) / after) * max(before, after)
                yield xs[i - 1], xs[i], xs[i + 1], 1 if rise > 0 else -1, reach


def summit(probe: Probe, a: float, b: float, c: float, sign: int) -> float:
    """Where the function is greatest (+1) or least (-1), given that b outdoes a and c."""
    precision, earlier, previous = 1e-13 * (c - a), math.inf, math.inf
    while c - a > max(precision, 8 * math.ulp(b)):
        top = sign * probe[b]
        left, right = top - sign * probe[a], top - sign * probe[c]
        if left + right <= 2e-16 * abs(top):
            break
        longer = c - b if c - b > b - a else a - b
        step, weight = _GOLDEN * longer, (b - a) * right + (c - b) * left
        if weight > 0 and c - a < earlier / 2:
            step = ((c - b) ** 2 * left - (b - a) ** 2 * right) / (2 * weight)
            if abs(step) < 0.02 * abs(longer):
                step = 0.02 * longer
        x = b + step
        if x == b or not a < x < c:
            x = b + _GOLDEN * longer
        earlier, previous = previous, c - a
        if sign * probe[x] > top:
            a, b, c = (b, x, c) if x > b else (a, x, b)
        else:
            a, c = (a, x) if x > b else (x, c)
    return b


def crossing(
    probe: Probe, a: float, b: float, level: float = 0.0, precision: float = 1e-15
) -> float:
    """Where the function passes the level, or jumps past it, by Chandrupatla's method."""
    fa, fb = probe[a] - level, probe[b] - level
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    finest, share = max(1e-30 * abs(b - a), 1e-300), min(max(fa / (fa - fb), 1e-3), 0.999)
    while True:
        x = a + share * (b - a)
        fx = probe[x] - level
        if fx == 0 or math.isnan(fx):
            return x
        moved = abs(x - a)
        if moved < 1e-4 * abs(x) and abs(fx) * moved < precision * abs(x * (fx - fa)):
            return x
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best = a if abs(fa) < abs(fb) else b
        least = max(precision * abs(best), finest)
        if abs(b - a) <= 2 * least:
            return best
        along, up, share = (a - b) / (c - b), (fa - fb) / (fc - fb), 0.5
        if up * up < along and (1 - up) * (1 - up) < 1 - along:
            share = fa / (fb - fa) * (fc / (fb - fc))
            share += (c - a) / (b - a) * (fa / (fc - fa)) * (fb / (fc - fb))
        least = max(least / abs(b - a), 1e-15)
        share = min(max(share, least), 1 - least)
