"""Definite integrals by the tanh-sinh rule, whose nodes crowd towards both ends of a piece.

SciPy's `quad` does not serve here: it takes several hundred evaluations for each cusp, which
nesting multiplies, and its extrapolation can give a divergent integral a finite value.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods.points import Point
from calcgraph.methods.sampling import Function

# A point, and the distance from it within which the integrand must not be sampled.
Edge = tuple[float, float]

TOLERANCE = 1e-8
WORST_TOLERANCE = 1e-6
MOST_EVALUATIONS = 40_000

# Nodes lie off centre, so that the two halves of an odd function with poles cannot cancel.
_OFFSET = 0.0437
_DEPTHS = (1e-9, 1e-8, 1e-7, 1e-11, 1e-14, 1e-20, 1e-30)
_STRONGEST_POLE = -0.98
_NARROWEST_PANEL = 1e-11
# Nodes and weights of two Gauss rules on -1..1, each node standing for itself and its mirror.
_GAUSS = (
    ((0.3399810435848563, 0.6521451548625461), (0.8611363115940526, 0.3478548451374538)),
    (
        (0.2386191860831969, 0.4679139345726910),
        (0.6612093864662645, 0.3607615730481386),
        (0.9324695142031521, 0.1713244923791704),
    ),
)


def integrate(f: Function, edges: Sequence[Edge], is_tame: bool = False) -> float:
    """The integral of `f` from the first edge to the last. It may have cusps, jumps or integrable
    poles at the edges, where it is never evaluated. A tame one is known to be smooth between them.

    The accuracy is relative to the integral of |f|.
    """
    low, high = edges[0][0], edges[-1][0]
    if _coincide(low, high):
        middle = (low + high) / 2
        return _finite(f, middle) * (high - low) if low < middle < high else 0.0
    areas, pieces = [], []
    for start, end in pairwise(edges):
        area = smooth_area(f, start[0], end[0]) if is_tame else None
        if area is None:
            pieces.append(_Piece(f, start, end))
        else:
            areas.append(area)
    size = sum(map(abs, areas)) + sum(piece.size for piece in pieces)
    for piece in pieces:
        others = max(size - piece.size, 0.0)
        piece.converge(others / max(1, len(pieces) / 4))
        size = others + piece.size
    for piece in pieces:
        for tail in piece.tails:
            if tail.doubt > WORST_TOLERANCE * size:
                raise _divergence(tail.end)
    total = sum(areas) + sum(piece.total for piece in pieces)
    if not math.isfinite(total):
        raise MathError(Message("methods.integral_overflow"))
    noise = min(sum(piece.error for piece in pieces), TOLERANCE * size) + 1e-14 * size
    return total if abs(total) > noise else 0.0


def smooth_area(f: Function, low: float, high: float) -> float | None:
    """The area where ten points settle it, as between the rows of a long table."""
    middle, half = (low + high) / 2, (high - low) / 2
    rough, fine = (
        half
        * sum(w * (_finite(f, middle - half * u) + _finite(f, middle + half * u)) for u, w in rule)
        for rule in _GAUSS
    )
    return fine if abs(fine - rough) <= 0.01 * TOLERANCE * abs(fine) else None


def _coincide(low: float, high: float) -> bool:
    return high - low <= 1e-13 * max(abs(low), abs(high), 1e-250)


def _finite(f: Function, x: float) -> float:
    value = f(x)
    if not math.isfinite(value):
        raise MathError(Message("methods.integrand_infinite", x=Point(x)))
    return value


def _divergence(x: float) -> MathError:
    return MathError(Message("methods.divergent", x=Point(x)))


class _Tail(NamedTuple):
    """The integrand closer to an end than `depth`, taken as a power of the distance.

    A tenth of the area under |x - 1|^-0.9 lies within 1e-10 of the pole, where floats are too
    coarse to sample it.
    """

    end: float
    depth: float
    value: float
    exponent: float = 0.0
    doubt: float = 0.0


def _fit_tail(f: Function, edge: Edge, span: float, usual: float) -> _Tail:
    """`span` leads from the end to the other one; `usual` is the size of `f` between them."""
    (end, margin), best = edge, None
    closest = max(4 * math.ulp(end), min(margin, abs(span) / 4))
    for fraction in _DEPTHS:
        step = math.copysign(max(fraction * abs(span), closest), span)
        depth, value = abs(end + step - end), _finite(f, end + step)
        if abs(value) <= 4 * usual or 64 * depth >= abs(span):
            return _Tail(end, depth, value)
        further = [end + 8 * step, end + 64 * step]
        samples = [(depth, value), *((abs(x - end), _finite(f, x)) for x in further)]
        if any(sample == 0 or (sample > 0) != (value > 0) for _, sample in samples):
            tail = _Tail(end, depth, value, doubt=math.inf)
        else:
            near, far = (math.log(b / a) / math.log(t / s) for (s, a), (t, b) in pairwise(samples))
            if min(near, far) < _STRONGEST_POLE:
                tail = _Tail(end, depth, value, doubt=math.inf)
            else:
                doubt = abs(value * depth * (1 / (1 + near) - 1 / (1 + far)))
                tail = _Tail(end, depth, value, near, doubt)
        if best is None or tail.doubt < best.doubt:
            best = tail
        if best.doubt <= 0.1 * TOLERANCE * (usual * abs(span) + abs(best.value) * best.depth):
            break
    if best is None or best.doubt == math.inf:
        raise _divergence(end)
    return best


def _node(t: float) -> tuple[bool, float, float, float]:
    """Whether the nearer end is the upper one, the fraction of the width that lies between it
    and the node, the logarithm of that fraction and the logarithm's slope."""
    t += _OFFSET
    stretch = math.pi * math.sinh(abs(t))
    logarithm = -stretch - math.log1p(math.exp(-stretch))
    fraction = math.exp(logarithm)
    return t > 0, fraction, logarithm, math.pi * math.cosh(t) * (1 - fraction)


@lru_cache(maxsize=1024)
def _nodes(start: float, step: float, count: int) -> list[list[tuple[float, float, float]]]:
    """Evenly spaced nodes: those nearer the lower end, and those nearer the upper one."""
    nodes = [_node(start + i * step) for i in range(count)]
    return [[node[1:] for node in nodes if node[0] == is_upper] for is_upper in (False, True)]


class _Piece:
    """The integral between two neighbouring breaks, in the stretched variable t."""

    def __init__(self, f: Function, start: Edge, end: Edge) -> None:
        low, high = start[0], end[0]
        self.f, self.width = f, high - low
        usual = max(abs(_finite(f, low + share * self.width)) for share in (0.137, 0.789))
        self.tails = (_fit_tail(f, start, self.width, usual), _fit_tail(f, end, -self.width, usual))
        below, above = (self._reach(tail) for tail in self.tails)
        self.start, self.step = -below, 0.5
        count = round((below + above) / self.step)
        self.values = self._values(self.start, self.step, count + 1)
        self.total, self.error = self.step * sum(self.values), math.inf
        self.size = self.step * sum(map(abs, self.values))
        # On a very narrow piece the rounding of x itself limits the accuracy.
        self.graininess = 8 * math.ulp(max(abs(low), abs(high))) / self.width

    def _reach(self, tail: _Tail) -> float:
        """The t beyond which nothing is left of the integral."""
        stretch = math.log(self.width / tail.depth) + 16 / (1 + tail.exponent)
        return math.ceil(2 * math.asinh(stretch / math.pi)) / 2

    def _values(self, start: float, step: float, count: int) -> list[float]:
        f, width, values = self.f, self.width, []
        halves = zip(self.tails, (width, -width), _nodes(start, step, count), strict=True)
        for (end, depth, value, exponent, _), span, nodes in halves:
            nearest = depth / width
            for fraction, logarithm, slope in nodes:
                if fraction <= nearest:
                    closeness = logarithm - math.log(nearest)
                    values.append(slope * value * depth * math.exp((1 + exponent) * closeness))
                    continue
                x, distance = end + fraction * span, fraction * width
                if exponent:  # beside a pole even the rounding of x shows
                    slope *= math.pow(distance / abs(x - end), exponent)
                values.append(slope * distance * f(x))
        if not math.isfinite(sum(values)):
            for index, value in enumerate(values):
                if not math.isfinite(value):
                    x = self._position(start + index * step)
                    raise MathError(Message("methods.integrand_infinite", x=Point(x)))
        return values

    def _between(self, start: float, step: float, values: list[float]) -> list[float]:
        """The same stretch of t at half the step."""
        finer = [0.0] * (2 * len(values) - 1)
        finer[::2] = values
        finer[1::2] = self._values(start + step / 2, step, len(values) - 1)
        return finer

    def converge(self, size_of_others: float) -> None:
        """Halve the step while that doubles the digits; then hunt for the kink that prevents it."""
        for _ in range(4):
            self.values = self._between(self.start, self.step, self.values)
            self.step /= 2
            coarser, earlier_error = self.total, self.error
            self.total = self.step * sum(self.values)
            self.size = self.step * sum(map(abs, self.values))
            self.error = abs(self.total - coarser)
            allowed = max(TOLERANCE * (self.size + size_of_others), self.graininess * self.size)
            # Two levels may agree by chance, or by stepping over a narrow peak, so the level
            # before them must bear them out.
            is_borne_out = earlier_error <= (1e5 if self.error <= allowed / 30 else 10) * allowed
            if self.size and self.error <= allowed and is_borne_out:
                return
        self._bisect(size_of_others)

    def _bisect(self, size_of_others: float) -> None:
        panels = [
            _panel(self.start + i * self.step, self.step, self.values[i : i + 9])
            for i in range(0, len(self.values) - 1, 8)
        ]
        heapq.heapify(panels)
        evaluations = 0
        while True:
            self.error = -sum(panel.minus_error for panel in panels)
            self.size = sum(abs(panel.area) for panel in panels)
            tolerance = TOLERANCE if evaluations < MOST_EVALUATIONS / 10 else WORST_TOLERANCE
            # Across a sliver, a difference such as x - a is snapped to 0 or keeps few digits.
            tolerance = max(tolerance, 100 * self.graininess if self.graininess > TOLERANCE else 0)
            if self.error <= tolerance * (self.size + size_of_others):
                self.total = sum(panel.area for panel in panels)
                return
            for _ in range(1 + len(panels) // 32):
                worst = heapq.heappop(panels)
                evaluations += 8
                if worst.step < _NARROWEST_PANEL or evaluations > MOST_EVALUATIONS:
                    x = self._position(worst.start)
                    raise MathError(Message("methods.unconverged", x=Point(x)))
                values, step = self._between(worst.start, worst.step, worst.values), worst.step / 2
                heapq.heappush(panels, _panel(worst.start, step, values[:9]))
                heapq.heappush(panels, _panel(worst.start + 8 * step, step, values[8:]))

    def _position(self, t: float) -> float:
        is_upper, fraction, _, _ = _node(t)
        return self.tails[is_upper].end + (-fraction if is_upper else fraction) * self.width


class _Panel(NamedTuple):
    minus_error: float  # so that a heap gives the worst panel first
    start: float
    step: float
    area: float
    values: list[float]


def _panel(start: float, step: float, values: list[float]) -> _Panel:
    """Boole's rule at two steps. It samples the panel's ends, so no jump hides between panels."""
    a, b, c, d, e, f, g, h, i = values
    fine = (7 * (a + i) + 32 * (b + d + f + h) + 12 * (c + g) + 14 * e) * step * 2 / 45
    coarse = (7 * (a + i) + 32 * (c + g) + 12 * e) * step * 4 / 45
    return _Panel(-abs(fine - coarse), start, step, fine, values)
