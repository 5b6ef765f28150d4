"""A costly function replaced by polynomial pieces that are checked against it."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise

from calcgraph.errors import MathError
from calcgraph.messages import Message

TOLERANCE = 1e-6
MOST_POINTS = 3000

# Chebyshev points of a piece, from -1 to 1, and points between them at which it is checked.
_NODES = tuple(math.sin(math.pi * k / 8) for k in range(-4, 5))
_CHECKS = (-0.981, -0.556, -0.17, 0.22, 0.831, 0.975)

Piece = tuple[float, float, tuple[float, ...]]  # start, end, coefficients from the highest power


class Tabulated:
    """The stand-in for a function. `points` counts the evaluations that it took."""

    __slots__ = ("_pieces", "_slack", "_starts", "high", "low", "points")

    def __init__(self, pieces: list[Piece], points: int) -> None:
        pieces = sorted(pieces)
        self.low, self.high, self.points = pieces[0][0], pieces[-1][1], points
        self._slack = 1e-12 * (self.high - self.low)
        self._starts = [start for start, _, _ in pieces[1:]]
        self._pieces = [
            ((start + end) / 2, 2 / (end - start) if end > start else 0.0, *coefficients)
            for start, end, coefficients in pieces
        ]

    def __call__(self, x: float) -> float:
        if not self.low - self._slack <= x <= self.high + self._slack:
            raise MathError(Message("methods.outside_tabulated", x=x, low=self.low, high=self.high))
        middle, scale, a, b, c, d, e, f, g, h, i = self._pieces[bisect_right(self._starts, x)]
        u = (x - middle) * scale
        return (((((((a * u + b) * u + c) * u + d) * u + e) * u + f) * u + g) * u + h) * u + i


def tabulate(
    f: Callable[[float], float], low: float, high: float, landmarks: Sequence[float] = ()
) -> Tabulated:
    """`f` between the limits, ends included, to TOLERANCE of its greatest size.

    It is also checked between each two of the rising `landmarks`, where a narrow patch may lie.
    """
    if not math.isfinite(high - low):
        raise MathError(Message("methods.tabulation_limits"))

    @cache
    def sample(x: float) -> float:
        value = f(x)
        if not math.isfinite(value):
            raise MathError(Message("methods.infinite", x=x))
        return value

    pieces: list[Piece] = []
    pending = deque([(min(low, high), max(low, high))])
    size = 0.0
    patches = [(a + b) / 2 for a, b in pairwise(landmarks)]
    while pending:
        start, end = pending.popleft()
        middle, half = (start + end) / 2, (end - start) / 2
        values = [sample(x) for x in (start, *(middle + half * u for u in _NODES[1:-1]), end)]
        size = max(size, *map(abs, values))
        piece = (start, end, _polynomial(values))
        trial = Tabulated([piece], 0)
        checks = [min(max(middle + half * u, start), end) for u in _CHECKS]
        checks += (x for x in patches if start < x < end)
        if all(abs(trial(x) - sample(x)) <= TOLERANCE / 4 * size for x in checks):
            pieces.append(piece)
        elif sample.cache_info().currsize > MOST_POINTS or half <= 1e-14 * abs(middle):
            raise MathError(Message("methods.untabulated", x=middle))
        else:
            pending += [(start, middle), (middle, end)]
    return Tabulated(pieces, sample.cache_info().currsize)


def _polynomial(values: list[float]) -> tuple[float, ...]:
    """The polynomial through the values at the nodes: Newton's form, multiplied out."""
    differences = list(values)
    for order in range(1, len(_NODES)):
        for k in range(len(_NODES) - 1, order - 1, -1):
            differences[k] = (differences[k] - differences[k - 1]) / (_NODES[k] - _NODES[k - order])
    coefficients: list[float] = []
    for node, difference in zip(reversed(_NODES), reversed(differences), strict=True):
        shifted = zip([*coefficients, difference], [0.0, *coefficients], strict=True)
        coefficients = [higher - node * lower for higher, lower in shifted]
    return tuple(coefficients)
