"""Plane geometry on complex numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> Box:
        listed = list(points) or [0j]
        xs, ys = [p.real for p in listed], [p.imag for p in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> list[complex]:
        return [
            complex(self.left, self.bottom),
            complex(self.right, self.bottom),
            complex(self.right, self.top),
            complex(self.left, self.top),
        ]

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, point: complex) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top

    def nearest(self, point: complex) -> complex:
        x = min(max(point.real, self.left), self.right)
        return complex(x, min(max(point.imag, self.bottom), self.top))


def unit_vector(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def arc(centre: complex, radius: float, start: float = 0.0, end: float = math.tau) -> list[complex]:
    sweep = max(-math.tau, min(math.tau, end - start))
    count = max(4, math.ceil(abs(sweep) / math.tau * (24 if radius < 2 else 96)))
    return [centre + cmath.rect(radius, start + sweep * i / count) for i in range(count + 1)]


def hatching(
    polygon: Sequence[complex], direction: complex, pitch: float
) -> Iterator[tuple[complex, complex]]:
    """Parallel strokes inside a polygon. Those of neighbouring polygons line up."""
    turn = unit_vector(direction)
    turned = [point / turn for point in polygon]
    crossings: dict[int, list[float]] = {}
    for a, b in pairwise([*turned, turned[0]]):
        low, high = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
        for stroke in range(math.ceil(low / pitch), math.ceil(high / pitch)):
            share = (stroke * pitch - a.imag) / (b.imag - a.imag)
            crossings.setdefault(stroke, []).append(a.real + share * (b.real - a.real))
    for stroke, xs in sorted(crossings.items()):
        xs.sort()
        for start, end in zip(xs[::2], xs[1::2], strict=True):
            yield complex(start, stroke * pitch) * turn, complex(end, stroke * pitch) * turn


def is_closed(line: Sequence[complex]) -> bool:
    return len(line) > 2 and line[0] == line[-1]


def encloses(outline: Sequence[complex], point: complex) -> bool:
    """`outline` ends where it starts."""
    sides = ((a - point, b - point) for a, b in pairwise(outline))
    crossed = [(a, b) for a, b in sides if (a.imag > 0) != (b.imag > 0)]
    return sum(a.real - a.imag * (b - a).real / (b - a).imag > 0 for a, b in crossed) % 2 == 1


def clipped(points: Sequence[complex], box: Box) -> list[list[complex]]:
    """The pieces of a polyline that lie inside a box."""
    if len(points) > 1 and all(map(box.holds, points)):
        return [list(points)]
    pieces: list[list[complex]] = []
    for a, b in pairwise(points):
        way = b - a
        enter, leave = 0.0, 1.0
        for start, change, low, high in (
            (a.real, way.real, box.left, box.right),
            (a.imag, way.imag, box.bottom, box.top),
        ):
            if change:
                first, last = sorted(((low - start) / change, (high - start) / change))
                enter, leave = max(enter, first), min(leave, last)
            elif not low <= start <= high:
                leave = -1.0
        if enter > leave:
            continue
        if not pieces or abs(pieces[-1][-1] - (a + way * enter)) > 1e-6:
            pieces.append([box.nearest(a + way * enter)])
        pieces[-1].append(box.nearest(a + way * leave))
    return pieces
