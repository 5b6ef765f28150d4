"""Where a formula breaks, peaks or swings, found from its inner parts.

A patch or a spike may be too narrow for any scan to hit, but the part that makes it (a comparison,
an exponent, a divisor) changes slowly and is easy to follow. Such a part is a gauge.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from copy import copy
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from calcgraph.methods import sampling
from calcgraph.methods.arithmetic import TOLERANCE
from calcgraph.methods.sampling import UNDEFINED, Function, Probe

MOST_BREAKS = 4000
MOST_MARKS = 12_000

# A gauge reads a pair for each element of its lists. The second number is, by kind:
#   switch  what the first is compared with     levels  the sorted values at which a table breaks
#   steps   the step of a rounding              halves  the same, with breaks halfway
#   power   the exponent, -1 for a divisor      growth  the base of which the first is an exponent
#   mesh    the steps of a solver, if any       phase, zero  nothing
Kind = Literal["switch", "levels", "steps", "halves", "power", "growth", "phase", "mesh", "zero"]
Rows = Sequence[tuple[float, Any]]
Reader = Callable[[float], Rows]

_CELLS = 8
_BROAD = 1 / 32
_STEEP_POWER = 8


class Gauge(NamedTuple):
    """`degree` is that of a polynomial in the variable. A `fuzzy` switch takes close values as
    equal. A `costly` gauge holds a numerical method. A `soft` one is smoothed by an inner method,
    so it makes no jump. A power that `divides` has poles, whatever the sign of its exponent."""

    kind: Kind
    degree: float = math.inf
    is_fuzzy: bool = False
    is_costly: bool = False
    is_soft: bool = False
    divides: bool = False


class Survey:
    """`breaks` gives each jump, kink or pole a margin, within which it is unsure which side a point
    is on. `marks` are points that a search must try, and `cuts` those at which an integral is
    split as well. Beyond `unresolved` there were too many of them to list."""

    def __init__(self, low: float, high: float) -> None:
        self.low, self.high = low, high
        self.breaks: dict[float, float] = {}
        self.poles: set[float] = set()
        self.marks: set[float] = set()
        self.cuts: set[float] = set()
        self.unresolved = math.inf
        self.has_lost_breaks = False
        self.has_spikes = False
        self.is_algebraic = True

    def follow(self, gauges: Iterable[Gauge], readers: Iterable[Reader]) -> Survey:
        """Inner parts come first: what they show is needed to follow the outer ones."""
        if self.low < self.high:
            for gauge, reader in zip(gauges, readers, strict=True):
                self.is_algebraic &= gauge.kind not in ("growth", "phase", "mesh", "zero")
                if gauge.degree > 2 or not self._settle(gauge, reader):
                    for probe, second in self._elements(gauge, reader):
                        self._study(gauge, probe, second)
        return self

    def within(self, low: float, high: float) -> Survey | None:
        """The same findings for a part of the range, if it is not too small a part."""
        low, high = min(low, high), max(low, high)
        if low < self.low or high > self.high or high - low < 1e-3 * (self.high - self.low):
            return None
        part = copy(self)
        part.low, part.high = low, high
        part.breaks = {x: margin for x, margin in self.breaks.items() if low <= x <= high}
        return part

    def drop_false_poles(self, f: Function) -> None:
        """Close to the 0/0 of sin(x)/x there is only rounding noise to find."""
        for pole in self.poles:
            room = min(pole - self.low, self.high - pole)
            with suppress(*UNDEFINED):
                if room > 0 and _settles(f, pole, room) and _settles(f, pole, -room):
                    del self.breaks[pole]

    def edges(self, stated: Iterable[float] = ()) -> list[tuple[float, float]]:
        """The limits and the breaks between them with their margins. Of two points that coincide,
        a limit or a stated one is kept."""
        exact = {self.low, self.high, *(x for x in stated if self.low < x < self.high)}
        if len(exact) == 2 and not self.breaks:
            return [(self.low, 0.0), (self.high, 0.0)]
        slack = 1e-14 * (self.high - self.low)
        edges: list[tuple[float, float]] = []
        for x in sorted(exact.union(self.breaks)):
            margin = self.breaks.get(x, 0.0)
            if edges:
                last, known = edges[-1]
                near = 0.0 if x in exact and last in exact else max(margin + known, slack)
                if x - last <= max(near, 1e-13 * abs(x)) and (last, x) != (self.low, self.high):
                    edges.pop()
                    is_kept = last in exact and x != self.high
                    x, margin = last if is_kept or x not in exact else x, max(margin, known)
            edges.append((x, margin))
        return edges

    def stretches(self, cells: int, fewest: int = 4) -> Iterator[list[float]]:
        """Points to begin with, from each break to the next."""
        marks, width = sorted(self.marks), self.high - self.low
        sides = [
            (x, max(margin, 1e-12 * abs(x), 1e-15 * width) if margin or x in self.breaks else 0.0)
            for x, margin in self.edges()
        ]
        for (start, after), (end, before) in pairwise(sides):
            start, end = start + after, end - before
            if start < end:
                count = max(fewest, math.ceil(cells * (end - start) / width))
                inner = marks[bisect_right(marks, start) : bisect_left(marks, end)]
                yield _apart(sorted({*sampling.grid(start, end, count), *inner}))

    def _settle(self, gauge: Gauge, reader: Reader) -> bool:
        """A short cut for nested methods: a line, or a parabola that neither turns nor vanishes."""
        if gauge.kind not in ("switch", "power") or gauge.is_fuzzy:
            return False
        low, high = self.low, self.high
        try:
            ((a, p),), ((c, r),) = reader(low), reader(high)
            ((b, q),) = (
                reader((low + high) / 2) if gauge.degree == 2 else [((a + c) / 2, (p + r) / 2)]
            )
        except UNDEFINED:
            return False
        if gauge.kind == "switch":
            a, b, c = a - p, b - q, c - r
        elif a * c == 0:
            return False
        if gauge.degree == 1 and a * c < 0 and gauge.kind == "power":
            x = low + (high - low) * a / (a - c)
            is_known = any(abs(x - known) <= 1e-14 * abs(x) for known in self.breaks)
            self.has_spikes |= is_known
            return is_known
        return bool(a * c >= 0 and abs(c - a) >= (2 - 1e-9) * abs(a - 2 * b + c))

    def _elements(self, gauge: Gauge, reader: Reader) -> Iterator[tuple[Probe, Any]]:
        readings: dict[float, Rows] = {}

        def element(index: int) -> Function:
            def value(x: float) -> float:
                if x not in readings:
                    readings[x] = reader(x)
                first, second = readings[x][index]
                if gauge.kind == "switch":
                    return float(first - second)
                if gauge.kind == "growth":
                    return first * math.log(second)
                return float(first / second) if gauge.kind in ("steps", "halves") else first

            return value

        for x in self._anywhere():
            try:
                rows = readings[x] = reader(x)
            except UNDEFINED:
                continue
            for index, (_, second) in enumerate(rows):
                yield Probe(element(index)), second
            return

    def _anywhere(self) -> Iterator[float]:
        yield self.low
        for xs in self.stretches(_CELLS):
            yield from xs

    def _outline(
        self, gauge: Gauge, probe: Probe, by_zero: bool
    ) -> tuple[list[list[float]], list[float]]:
        """Runs of points between which the gauge only rises or falls, and where it turns."""
        low, high = self.low, self.high
        if gauge.degree <= 1:
            return [[low, high]], []
        if gauge.degree == 2:
            middle = (low + high) / 2
            vertex, half = middle, (high - low) / 2
            bend = probe[low] - 2 * probe[middle] + probe[high]
            vertex -= half * (probe[high] - probe[low]) / (2 * bend) if bend else math.inf
            if not low < vertex < high:
                return [[low, high]], []
            vertex = 0.0 if abs(vertex) < 1e-14 * half and low < 0 < high else vertex
            return [[low, vertex, high]], [vertex]
        runs, tops = [], []
        for xs in self.stretches(_CELLS, fewest=3):
            matters = sampling.near_zero if by_zero else lambda *_: True
            xs = sampling.refined(probe, xs, matters, trusts_slopes=gauge.is_costly)
            xs = sampling.with_borders(probe, xs, 8)
            found = [
                sampling.summit(probe, a, b, c, sign)
                for a, b, c, sign, reach in sampling.turns(probe, xs)
                if not by_zero or 0 <= -sign * probe[b] <= reach
            ]
            runs.append(sorted({*xs, *found}))
            tops += found
        self.unresolved = min(self.unresolved, probe.unresolved)
        return runs, tops

    def _study(self, gauge: Gauge, probe: Probe, second: Any) -> None:
        kind = gauge.kind
        second = -abs(second) if gauge.divides else second
        is_mild = kind == "power" and abs(second) < _STEEP_POWER
        if kind == "mesh":
            second = sorted(map(float, second))[:: max(3, 2 * len(second) // MOST_MARKS)]
        if (is_mild and second >= 0 and second % 1 == 0) or (kind == "mesh" and not len(second)):
            return
        runs, tops = self._outline(gauge, probe, is_mild or kind in ("switch", "zero"))
        found: list[float] = []
        most = MOST_MARKS if kind in ("phase", "mesh") else MOST_BREAKS
        for a, b, level in _passes(kind, second, probe, runs):
            if len(found) == most:
                self.unresolved = min(self.unresolved, found[-1])
                self.has_lost_breaks |= most == MOST_BREAKS
                break
            precision = 1e-15 if most == MOST_BREAKS and kind != "zero" else 1e-6
            x = sampling.crossing(probe, a, b, level, precision)
            found.append(x)
            if gauge.is_soft and most == MOST_BREAKS and kind != "zero":
                self.marks.add(x)
                self.cuts.add(x)
            elif kind in ("switch", "levels", "steps", "halves"):
                size = abs(second if kind == "switch" else level) * gauge.is_fuzzy
                self._add_break(x, self._margin(probe, x, size))
        if kind in ("phase", "mesh", "zero"):
            self.marks.update(found, tops)
            self.cuts.update(found[12::12])
        elif kind == "growth":
            for centre in {*found, *tops, *(end for run in runs for end in (run[0], run[-1]))}:
                self._close_in(centre, lambda x, c=centre: abs(probe[x] - probe[c]))  # type: ignore[misc]
        elif kind == "power":
            self._powers(probe, second, found, tops)

    def _powers(self, probe: Probe, exponent: float, zeros: list[float], tops: list[float]) -> None:
        for x in zeros:
            if exponent < 0 and x not in self.breaks:
                self.poles.add(x)
            self.breaks.setdefault(x, 0.0)
            self.has_spikes = True

        def change(x: float) -> float:
            return abs(exponent * math.log(abs(probe[x] / probe[centre]) or 1e-300))

        for centre in tops:
            if probe[centre] and not any(abs(x - centre) <= 1e-9 * abs(x) for x in zeros):
                self._close_in(centre, change)

    def _add_break(self, x: float, margin: float) -> None:
        self.breaks[x] = max(margin, self.breaks.get(x, 0.0))
        self.poles.discard(x)

    def _margin(self, probe: Probe, x: float, size: float) -> float:
        """How far from x the gauge stays within the tolerance of a comparison."""
        if not size:
            return 0.0
        step = min(1e-7 * (abs(x) or self.high - self.low), (self.high - self.low) / 2)
        beside = x + step if x + step <= self.high else x - step
        change = abs(probe[beside] - probe[x])
        return step * min(1.0, 1.5 * TOLERANCE * size / change) if change > 0 else 0.0

    def _close_in(self, centre: float, change: Function) -> None:
        """Marks at halving distances from a spike, down to its own width."""
        for side in (-1, 1):
            distance, count = side * _BROAD * (self.high - self.low), 0
            while abs(distance) > 1e-12 * abs(centre) and count < 100:
                x = centre + distance
                if self.low < x < self.high:
                    if not change(x) > (0.2 if count else 1.0):
                        break
                    count += 1
                    self.marks.update((x, centre))
                    self.cuts.add(x if count % 10 == 0 else centre)
                    self.has_spikes = True
                elif centre in (self.low, self.high):
                    break
                distance /= 2


def _passes(
    kind: Kind, second: Any, probe: Probe, runs: list[list[float]]
) -> Iterator[tuple[float, float, float]]:
    """Each cell with each level that the gauge passes in it, from left to right."""
    for run in runs:
        for a, b in pairwise(run):
            start, end = probe[a], probe[b]
            least, most = (start, end) if start < end else (end, start)
            if not least < most:
                continue
            if kind in ("levels", "mesh"):
                levels = second[bisect_left(second, least) : bisect_right(second, most)]
                yield from ((a, b, float(level)) for level in levels[:: 1 if start < end else -1])
            elif kind in ("steps", "halves", "phase"):
                step, shift = math.pi / 3 if kind == "phase" else 1.0, 0.5 * (kind == "halves")
                counts = range(math.ceil(least / step - shift), math.floor(most / step - shift) + 1)
                for count in counts if start < end else reversed(counts):
                    yield a, b, min(max((count + shift) * step, least), most)
            elif least <= 0 <= most:
                yield a, b, 0.0


def _apart(xs: list[float]) -> list[float]:
    """Between points that all but coincide, rounding would pass for a turn."""
    inner = (b for a, b in pairwise(xs[:-1]) if min(b - a, xs[-1] - b) > 1e-12 * abs(b))
    return [xs[0], *inner, xs[-1]]


def _settles(f: Function, x: float, room: float) -> bool:
    far, middle, near = (f(x + share * room) for share in (1e-2, 1e-3, 1e-4))
    return abs(near - middle) <= 0.2 * abs(middle - far) + 1e-7 * abs(far)
