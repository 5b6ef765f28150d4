"""The first root of an equation between two limits."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import groupby, pairwise

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods import sampling
from calcgraph.methods.points import Point
from calcgraph.methods.sampling import Probe
from calcgraph.methods.survey import Survey

Sides = Callable[[float], tuple[float, float]]

CELLS = 16
COSTLY_CELLS = 3
PLAIN_SCANS = 8


class Record:
    """How often in a row one equation, solved again and again with other parameters, has only
    risen or only fallen. After enough such scans a coarse one serves, until it shows a turn."""

    __slots__ = ("plain_scans",)

    def __init__(self) -> None:
        self.plain_scans = 0


def first_root(
    sides: Sides, survey: Survey, warn: Callable[[Message], None], is_costly: bool, record: Record
) -> float:
    if record.plain_scans >= PLAIN_SCANS and not is_costly:
        with suppress(*sampling.UNDEFINED):
            if (x := _plain_root(sides, survey)) is not None:
                return x
    search = _Search(sides, survey, is_costly)
    is_plain = _is_monotonic([search.gap[x] for x in search.points])
    record.plain_scans = record.plain_scans + 1 if is_plain else 0
    roots = search.roots()
    first = next(roots, None)
    unresolved = min(survey.unresolved, search.gap.unresolved)
    if first is None and is_costly:
        roots = search.rescanned(survey).roots()
        first = next(roots, None)
    if first is None:
        raise search.failure(unresolved)
    apart = 1e-7 * max(abs(first), 1e-3 * (survey.high - survey.low))
    # Rounding spreads a multiple root over a short stretch.
    near = first + 1e-3 * (survey.high - survey.low)
    others = (x for x in roots if x - first > apart and (x > near or search.gap[(first + x) / 2]))
    second = next(others, None)
    if second is not None:
        warn(Message("methods.several_roots", first=Point(first), second=Point(second)))
    elif unresolved < survey.high:
        warn(Message("methods.unresolved", x=Point(unresolved)))
    if blank := [x for x in search.blank() if x < first]:
        warn(Message("methods.partly_undefined", low=Point(blank[0]), high=Point(blank[-1])))
    return first


def _is_monotonic(values: list[float]) -> bool:
    return all(a <= b for a, b in pairwise(values)) or all(a >= b for a, b in pairwise(values))


def _plain_root(sides: Sides, survey: Survey) -> float | None:
    """None at the least sign of a second root, a jump or a pole."""
    if survey.marks or survey.poles or survey.unresolved < survey.high:
        return None

    def difference(x: float) -> float:
        left, right = sides(x)
        return left - right

    gap = Probe(difference)
    cells = max(2, COSTLY_CELLS - len(survey.breaks))
    xs = sorted({*sampling.grid(survey.low, survey.high, cells), *survey.breaks})
    if not gap[xs[0]] * gap[xs[-1]] < 0 or any(survey.breaks.values()):
        return None
    a, b = next(((a, b) for a, b in pairwise(xs) if gap[a] * gap[b] <= 0), xs[:2])
    x = sampling.crossing(gap, a, b, precision=1e-14) if gap[a] * gap[b] < 0 else a
    is_root = abs(gap[x]) < 1e-8 * min(abs(gap[a]), abs(gap[b]))
    tried = sorted(y for y in {*xs, *gap} if abs(y - x) > 1e-9 * (b - a))
    return x if is_root and _is_monotonic([gap[y] for y in tried]) else None


class _Search:
    def __init__(self, sides: Sides, survey: Survey, is_costly: bool) -> None:
        self.low, self.high, self.is_costly = survey.low, survey.high, is_costly
        self.leap: float | None = None

        def gap(x: float) -> float:
            left, right = sides(x)
            closeness = 1e-12 if x in (survey.low, survey.high) else 1e-15
            is_noise = abs(left - right) < closeness * max(abs(left), abs(right))
            return 0.0 if is_noise else left - right

        self.gap = Probe(gap)
        for end in (self.low, self.high):
            # Each further try of a failing method would take long.
            if is_costly and math.isnan(self.gap[end]):
                raise self._undefined(end)
        for end in (self.low, self.high) if is_costly else ():
            survey.breaks.pop(end, None)
        survey.drop_false_poles(gap)
        self.breaks = [x for x, _ in survey.edges()]
        self.points = self._scan(survey, *((COSTLY_CELLS, 1) if is_costly else (CELLS, 4)))

    def rescanned(self, survey: Survey) -> _Search:
        self.points = self._scan(survey, 2 * CELLS, 1)
        return self

    def _scan(self, survey: Survey, cells: int, fewest: int) -> list[float]:
        gap, points = self.gap, set(self.breaks)
        if cells > COSTLY_CELLS and 0 < 100 * self.low < self.high:
            ratio = self.high / self.low
            survey.marks.update(self.low * ratio ** (i / CELLS) for i in range(1, CELLS))
        for xs in survey.stretches(cells, fewest):
            xs = sampling.refined(gap, xs, sampling.near_zero, trusts_slopes=self.is_costly)
            if not self.is_costly or any(math.isnan(gap[x]) for x in xs):
                xs = sampling.with_borders(gap, xs, 10 if self.is_costly else 44)
            points.update(xs)
        return self._with_dips(sorted(points))

    def _with_dips(self, xs: list[float]) -> list[float]:
        """Where the sides approach and part again, they may touch or cross twice."""
        gap, dips = self.gap, []
        for a, b, c, sign, reach in sampling.turns(gap, xs):
            if 0 < -sign * gap[b] <= reach:
                dips.append(x := sampling.summit(gap, a, b, c, sign))
                if sign * gap[x] < 0 and self._shrinks(x, 1e-5, 1e4):
                    gap[x] = 0.0
        return sorted({*xs, *dips})

    def roots(self) -> Iterator[float]:
        if self.gap[self.low] and self._just_misses(self.low, self.high):
            yield self.low
        yield from self._among(self.points, looks_closer=not self.is_costly)
        if self.gap[self.high] and self._just_misses(self.high, self.low):
            yield self.high

    def _among(self, xs: list[float], looks_closer: bool) -> Iterator[float]:
        gap, index = self.gap, 0
        while index < len(xs):
            a, after = xs[index], index + 1
            if gap[a] == 0:
                while after < len(xs) and gap[xs[after]] == 0:
                    after += 1
                outside = xs[max(index - 1, 0)], xs[min(after, len(xs) - 1)]
                yield from self._level_stretch(xs[index:after], *outside)
            elif after < len(xs) and (gap[a] < 0 < gap[xs[after]] or gap[xs[after]] < 0 < gap[a]):
                yield from self._within(a, xs[after], looks_closer)
            index = after

    def _within(self, a: float, b: float, looks_closer: bool) -> Iterator[float]:
        gap = self.gap
        x = sampling.crossing(gap, a, b, precision=1e-10 if self.is_costly else 1e-15)
        is_plain = abs(gap[x]) <= 1e-8 * min(abs(gap[a]), abs(gap[b]))
        if not (is_plain or self._shrinks(x, 1e-6, 4)):
            self.leap = x if self.leap is None else self.leap
            return
        if looks_closer:
            step = 1e-5 * (b - a if x - a < b - x else a - b)
            if abs(gap[x + step]) < 0.3e-5 * abs(gap[b] - gap[a]):
                # The sides cross at a shallow angle, as they do where roots crowd together.
                near = {x + (end - x) * 0.7**k for end in (a, b) for k in range(1, 30)}
                # So close to a flat root, zeros are rounding.
                xs = sorted({a, b, *filter(gap.__getitem__, near)})
                found = list(self._among(self._with_dips(xs), looks_closer=False))
                yield from found if len(found) > 1 else [x]
                return
        yield x

    def _level_stretch(self, zeros: list[float], before: float, after: float) -> Iterator[float]:
        """Roots among points at which the sides are equal. They may be so only because both have
        underflowed, or because one has crept up to the other within rounding."""
        gap, width = self.gap, self.high - self.low
        ends = [(zeros[0], before), (zeros[-1], after)]
        if len(zeros) == 1 and all(gap[x + 1e-4 * (y - x)] for x, y in ends if x != y):
            yield zeros[0]
            return
        start, end = (sampling.border(lambda x: gap[x] == 0, *pair, 50) for pair in ends)
        stated = [x for x in zeros if x in self.breaks]
        is_crossed = gap[before] < 0 < gap[after] or gap[after] < 0 < gap[before]
        if end - start <= 1e-3 * width and (is_crossed or self._is_sharp(ends, (start, end))):
            yield stated[0] if stated else (start + end) / 2
        elif self._is_sharp(ends, (start, end)):
            yield next((x for x in stated if x - start <= 1e-7 * abs(x)), start)
            yield end

    def _is_sharp(self, ends: list[tuple[float, float]], edges: tuple[float, float]) -> bool:
        """Whether the sides part like a power of the distance, and do not fade into each other."""
        for (inside, outside), edge in zip(ends, edges, strict=True):
            if inside != outside:
                step = math.copysign(1e-3 * (self.high - self.low), outside - inside)
                near = min(max(edge + step, self.low), self.high)
                sizes = [abs(self.gap[x]) for x in self.points if not math.isnan(self.gap[x])]
                is_break = any(
                    abs(edge - x) <= 1e-7 * abs(x) + 1e-9 * abs(step) for x in self.breaks
                )
                if not is_break and abs(self.gap[near]) <= 1e-10 * max(sizes):
                    closest = abs(self.gap[edge + (near - edge) * 1e-3])
                    if closest < 1e-200 or abs(self.gap[near]) < 100 * closest:
                        return False
        return True

    def _shrinks(self, x: float, share: float, times: float) -> bool:
        """Towards a root the gap shrinks; towards a jump it stays, and towards a pole it grows."""
        width = self.high - self.low
        step = min(share * max(abs(x), 1e-6 * width), 1e-2 * width)
        beside = [self.gap[y] for y in (x - step, x + step) if self.low <= y <= self.high]
        known = [abs(value) for value in beside if not math.isnan(value)]
        return bool(known) and times * abs(self.gap[x]) <= min(known)

    def _just_misses(self, end: float, other: float) -> bool:
        """Against a side that is 0, as in sin(x) = 0 at π, only the slope tells noise apart."""
        gap = self.gap
        neighbour = self.points[
            min(1, len(self.points) - 1) if end < other else -2 % len(self.points)
        ]
        if gap[end] * gap[neighbour] < 0 or not abs(gap[end]) <= 1e-3 * abs(gap[neighbour]):
            return False
        return abs(gap[end]) <= 1e-6 * abs(gap[end + 1e-9 * (other - end)])

    def blank(self) -> list[float]:
        """The points of the first stretch on which the equation has no value."""
        for is_blank, run in groupby(self.points, lambda x: math.isnan(self.gap[x])):
            xs = list(run)
            if is_blank and xs[-1] - xs[0] > 1e-6 * (self.high - self.low):
                return xs
        return []

    def _undefined(self, x: float) -> Exception:
        return self.gap.failures.get(x) or MathError(Message("methods.side_infinite", x=Point(x)))

    def failure(self, unresolved: float) -> Exception:
        known = [self.gap[x] for x in self.points if abs(self.gap[x]) > 0]
        if blank := self.blank() or ([] if known else self.points):
            return self._undefined(blank[-1] if blank[-1] == self.high else blank[0])
        low, high = Point(self.low), Point(self.high)
        if unresolved < self.high:
            return MathError(Message("methods.unresolved", x=Point(unresolved)))
        if self.leap is None and min(known) < 0 < max(known):
            self.leap = next((x for x in self.points if math.isnan(self.gap[x])), self.low)
        if self.leap is not None:
            return MathError(Message("methods.root_jump", low=low, high=high, x=Point(self.leap)))
        if known[0] > 0:
            return MathError(Message("methods.left_larger", low=low, high=high))
        return MathError(Message("methods.right_larger", low=low, high=high))
