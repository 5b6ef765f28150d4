"""Integrals, roots and extrema of a function of one variable."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from itertools import pairwise

from calcgraph.errors import MathError
from calcgraph.methods.quadrature import Function, integral

__all__ = ["extremum", "integral", "root"]

ROOT_CELLS = 32
EXTREMUM_CELLS = 24
_PEAKS_REFINED = 4


def root(sides: Callable[[float], tuple[float, float]], low: float, high: float) -> float:
    """The x between the limits at which the two sides of an equation are equal."""
    low, high = _interval(low, high)

    @cache
    def gap(x: float) -> float:
        left, right = sides(x)
        if not math.isfinite(left - right):
            raise MathError(f"a side of the equation has no finite value at {x:.6g}")
        closeness = 1e-12 if x in (low, high) else 1e-15
        return 0.0 if abs(left - right) <= closeness * max(abs(left), abs(right)) else left - right

    for end in (low, high):
        if gap(end) == 0:
            return end
    leap = None
    for cells in (1, ROOT_CELLS):
        for start, end in pairwise(_grid(low, high, cells)):
            if gap(end) == 0 or (gap(start) < 0) != (gap(end) < 0):
                x = _brent(gap, start, end)
                if _vanishes(gap, x, low, high):
                    return x
                leap = x
    # Against a side that is 0, as in sin(x) = 0 at π, only the slope can tell noise from a gap.
    for end, inward in ((low, high - low), (high, low - high)):
        if abs(gap(end)) <= 1e-6 * abs(gap(end + 1e-9 * inward)):
            return end
    cause = f"the equation has no root between {low:.6g} and {high:.6g}"
    if leap is not None:
        raise MathError(f"{cause}: at {leap:.6g} its sides jump past each other without meeting")
    larger = "left" if gap(low) > 0 else "right"
    raise MathError(f"{cause}: its {larger} side is the larger at every point tried")


def _brent(gap: Function, start: float, end: float) -> float:
    from scipy.optimize import brentq

    precision = max(1e-30 * (end - start), 1e-300)
    return float(brentq(gap, start, end, xtol=precision, rtol=1e-14, maxiter=500, disp=False))


def _vanishes(gap: Function, x: float, low: float, high: float) -> bool:
    """Towards a root the gap shrinks; towards a jump it stays, and towards a pole it grows."""
    if gap(x) == 0:
        return True
    step = min(1e-6 * max(abs(x), 1e-6 * (high - low)), 1e-2 * (high - low))
    return all(4 * abs(gap(x)) <= abs(gap(y)) for y in (x - step, x + step) if low <= y <= high)


def extremum(f: Function, low: float, high: float, sign: int) -> tuple[float, float]:
    """Where `f` is greatest (sign +1) or least (sign -1), and its value there."""
    low, high = _interval(low, high)

    @cache
    def height(x: float) -> float:
        value = f(x)
        if not math.isfinite(value):
            raise MathError(f"the function has no finite value at {x:.6g}")
        return sign * value

    grid = _grid(low, high, EXTREMUM_CELLS)
    around = zip([low, *grid], grid, [*grid[1:], high], strict=False)
    peaks = [(a, x, b) for a, x, b in around if height(x) >= max(height(a), height(b))]
    peaks.sort(key=lambda peak: -height(peak[1]))
    best = max((_climb(height, *peak) for peak in peaks[:_PEAKS_REFINED]), key=height)
    return best, sign * height(best)


def _climb(height: Function, start: float, peak: float, end: float) -> float:
    from scipy.optimize import minimize_scalar

    width = end - start

    def at(share: float) -> float:
        return min(max(peak + float(share) * width, start), end)

    if width == 0:
        return peak
    found = minimize_scalar(
        lambda share: -height(at(share)),
        bounds=((start - peak) / width, (end - peak) / width),
        method="bounded",
        options={"xatol": 1e-9},
    )
    is_higher = height(at(found.x)) - height(peak) > 1e-15 * abs(height(peak))
    top = float(found.x) if is_higher else 0.0
    # Towards a summit the gains shrink; towards a pole they grow.
    for side in (-1, 1):
        way_up = [height(at(top + side * share)) for share in (1e-2, 1e-4, 1e-6, 0)]
        first, second, last = (abs(after - before) for before, after in pairwise(way_up))
        keeps_growing = second > first / 2 and last > max(first / 2, second / 10)
        if keeps_growing and first > 1e-6 * abs(way_up[0]):
            cause = f"the function has no extreme value: it is unbounded near {at(top):.6g}"
            raise MathError(cause)
    return at(top)


def _interval(low: float, high: float) -> tuple[float, float]:
    if not math.isfinite(high - low):
        raise MathError("the limits of the search must be finite")
    return float(min(low, high)), float(max(low, high))


def _grid(low: float, high: float, cells: int) -> list[float]:
    """Even steps, and even ratios too where the interval spans several orders of magnitude."""
    inner = {low + (high - low) * i / cells for i in range(1, cells)}
    if 0 < 100 * low < high:
        inner |= {low ** (1 - i / cells) * high ** (i / cells) for i in range(1, cells)}
    return sorted({low, high, *inner})
