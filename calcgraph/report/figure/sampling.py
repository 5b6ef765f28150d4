"""Turns a function into points, with its jumps and extremes found exactly, and picks the marks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, pairwise
from typing import TypeAlias

# A point is x + iy. A function gives None where it has no answer.
Function: TypeAlias = Callable[[float], complex | None]
Samples: TypeAlias = list[tuple[float, complex | None]]

_MAX_REFINED = 12
_MAX_MARKED_NODES = 16
# Wider than the tolerance of comparisons, so that `z < a` tells the two sides of a jump apart.
_HAIR = 1e-8
_NOISE = 1e-8


def spread(low: float, high: float, count: int, log: bool = False) -> list[float]:
    shares = [i / (count - 1) for i in range(count - 1)]
    if log and low > 0 and high > 0:
        return [*(low * (high / low) ** share for share in shares), high]
    return [*(low + (high - low) * share for share in shares), high]


def sample(function: Function, grid: Sequence[float], at: Iterable[float], jumps: bool) -> Samples:
    """The function on a rising grid and at `at`. A jump is two points at one x."""
    first, last = grid[0], grid[-1]
    hair = min(max(abs(first), abs(last)) * _HAIR, (last - first) * 1e-4)
    breaks = {t for t in at if first + 4 * hair < t < last - 4 * hair}
    plain = (t for t in grid if all(abs(t - other) > 4 * hair for other in breaks))
    samples: Samples = [(t, function(t)) for t in sorted({*plain, *breaks})]
    values = [point.imag for _, point in samples if point is not None]
    if not values:
        return samples
    size = max(map(abs, values))
    if jumps:
        # A load that stands on an end of a diagram is not part of it.
        for index, inward in ((0, hair), (-1, -hair)):
            end, point = samples[index]
            if _differ(point, inside := _limit(function, end, inward), size):
                samples[index] = end, inside
    for t in breaks:
        samples = _with_jump(samples, function, t, hair, size)
    for low, high in _steep_intervals(samples)[:_MAX_REFINED] if jumps else ():
        t = sum(_narrow(function, low, high, hair / 100)) / 2
        if first + 4 * hair < t < last - 4 * hair:
            samples = _with_jump(samples, function, t, hair, size)
    return _with_extremes(samples, function, max(values) - min(values))


def _limit(function: Function, t: float, step: float) -> complex | None:
    """The value that the function tends to at t, from the side of `step`."""
    near, far = function(t + step), function(t + 2 * step)
    return None if near is None or far is None else 2 * near - far


def _differ(one: complex | None, other: complex | None, size: float) -> bool:
    return one is not None and other is not None and abs(one.imag - other.imag) > 1e-3 * size


def _with_jump(samples: Samples, function: Function, t: float, hair: float, size: float) -> Samples:
    before, after = _limit(function, t, -hair), _limit(function, t, hair)
    if before is None or after is None or not _differ(before, after, size / 100):
        return samples
    x, low, high = (before.real + after.real) / 2, t - hair, t + hair
    jump: Samples = [(low, complex(x, before.imag)), (high, complex(x, after.imag))]
    left, right = ([s for s in samples if side * (s[0] - t) > 2 * hair] for side in (-1, 1))
    return left + jump + right


def _steep_intervals(samples: Samples) -> list[tuple[float, float]]:
    """Intervals whose slope is unlike that on both sides, the most unlike first."""
    slopes = [
        (s, t, (b.imag - a.imag) / (t - s))
        for (s, a), (t, b) in pairwise(samples)
        if a is not None and b is not None and a.real != b.real
    ]
    size = max((abs(point.imag) for _, point in samples if point is not None), default=0.0)
    found = []
    for i, (s, t, slope) in enumerate(slopes):
        changes = [slope - slopes[j][2] for j in (i - 1, i + 1) if 0 <= j < len(slopes)]
        if changes and changes[0] * changes[-1] > 0:
            found.append((min(map(abs, changes)) * (t - s), s, t))
    return [(s, t) for excess, s, t in sorted(found, reverse=True) if excess > 5e-3 * size]


def _narrow(function: Function, low: float, high: float, hair: float) -> tuple[float, float]:
    a, b = function(low), function(high)
    for _ in range(40):
        middle = (low + high) / 2
        if high - low <= hair or a is None or b is None or (c := function(middle)) is None:
            break
        if abs(c.imag - a.imag) > abs(b.imag - c.imag):
            high, b = middle, c
        else:
            low, a = middle, c
    return low, high


def _with_extremes(samples: Samples, function: Function, height: float) -> Samples:
    """A peak between two points of the grid would otherwise be marked too low."""
    peaks = []
    for i in range(1, len(samples) - 1):
        (s, a), (_, b), (t, c) = samples[i - 1 : i + 2]
        if a is None or b is None or c is None or b.real in (a.real, c.real):
            continue
        rise, fall = b.imag - a.imag, b.imag - c.imag
        if rise * fall >= 0 and abs(rise) > _NOISE * height:
            peaks.append((abs(b.imag), s, t, b, 1 if rise > 0 else -1))
    refined = list(samples)
    for _, s, t, sampled, sense in sorted(peaks, key=lambda peak: -peak[0])[:_MAX_REFINED]:
        where = _summit(function, s, t, sense)
        point = function(where)
        # Anything far beyond the samples is a pole, not a peak.
        if point is not None and 1e-12 * height < sense * (point.imag - sampled.imag) < height / 2:
            refined.append((where, point))
    return sorted(refined, key=lambda sample: sample[0])


def _summit(function: Function, low: float, high: float, sense: int) -> float:
    def height(t: float) -> float:
        point = function(t)
        return float("-inf") if point is None else sense * point.imag

    golden = (5**0.5 - 1) / 2
    a, b = high - golden * (high - low), low + golden * (high - low)
    at_a, at_b = height(a), height(b)
    for _ in range(22):
        if at_a > at_b:
            high, b, at_b = b, a, at_a
            a = high - golden * (high - low)
            at_a = height(a)
        else:
            low, a, at_a = a, b, at_b
            b = low + golden * (high - low)
            at_b = height(b)
    return a if at_a > at_b else b


def without_noise(points: Sequence[complex | None]) -> list[complex | None]:
    """Rounding error, as in the moment at a support, becomes zero."""
    known = [point for point in points if point is not None]
    wide = max((abs(point.real) for point in known), default=0.0) * _NOISE
    tall = max((abs(point.imag) for point in known), default=0.0) * _NOISE

    def clean(p: complex) -> complex:
        return complex(p.real if abs(p.real) > wide else 0, p.imag if abs(p.imag) > tall else 0)

    return [None if point is None else clean(point) for point in points]


def runs_of(points: Iterable[complex | None]) -> list[list[complex]]:
    groups = groupby(points, key=lambda point: point is not None)
    return [[point for point in run if point is not None] for known, run in groups if known]


def extremes(points: Sequence[complex]) -> list[int]:
    heights = [point.imag for point in points]
    return sorted({heights.index(max(heights)), heights.index(min(heights))})


def landmarks(points: Sequence[complex]) -> list[int]:
    """Every point of a short list; of a long one its ends, jumps and turning points."""
    if len(points) <= _MAX_MARKED_NODES:
        return list(range(len(points)))
    noise = max(abs(point.imag) for point in points) * _NOISE
    found = {0, len(points) - 1}
    for i, (a, b) in enumerate(pairwise(points)):
        if a.real == b.real:
            found |= {i, i + 1}
    moves = [(i, b.imag - a.imag) for i, (a, b) in enumerate(pairwise(points))]
    moves = [(i, move) for i, move in moves if abs(move) > noise]
    found |= {i + 1 for (i, move), (_, then) in pairwise(moves) if move * then < 0}
    if len(found) > 2 * _MAX_MARKED_NODES:
        found = {0, len(points) - 1}
    return sorted(found | set(extremes(points)))


def stretches(points: Sequence[complex], marked: Iterable[int]) -> list[tuple[complex, complex]]:
    """The ends of the level stretch that each marked point lies on; most are a single point."""
    noise = max(abs(point.imag) for point in points) * 1e-13
    found: dict[int, int] = {}
    for index in sorted(marked):
        first = last = index
        while first > 0 and abs(points[first - 1].imag - points[index].imag) <= noise:
            first -= 1
        while last < len(points) - 1 and abs(points[last + 1].imag - points[index].imag) <= noise:
            last += 1
        found[first] = last
    return [(points[first], points[last]) for first, last in found.items()]
