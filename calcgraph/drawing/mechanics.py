"""Supports and loads: conventional signs, whose size on paper does not follow the scale."""

from __future__ import annotations

import math
from collections.abc import Callable

from calcgraph.drawing.geometry import arc
from calcgraph.drawing.lettering import set_line
from calcgraph.drawing.model import DIRECTIONS, Shape
from calcgraph.drawing.outlines import sides
from calcgraph.drawing.sheet import MEDIUM, THICK, THIN, WHITE, Sheet

_FORCE_LENGTH = 12.0
_LOAD_HEIGHT = 5.5
_HINGE = 0.8


def _ground(sheet: Sheet, at: complex, away: complex, half: float = 4.0) -> None:
    across = away * 1j * half
    sheet.line([at - across, at + across], THICK)
    depth = away * 1.8
    sheet.hatch([at - across, at + across, at + across + depth, at - across + depth], 1 + 1j, 0.9)


def _support(sheet: Sheet, shape: Shape) -> None:
    at, away = shape.points[0], DIRECTIONS.get(shape.side, -1j)
    if shape.style == "fixed":
        _ground(sheet, at, away, 6.0)
        sheet.label(set_line(shape.label), at + 6 * away * -1j, (away * -1j,))
        return
    if shape.style == "hinge":
        sheet.dot(at, _HINGE, WHITE)
        sheet.label(set_line(shape.label), at, sides(shape), gap=1.8)
        return
    if shape.style == "spring":
        coils = [complex(2 + 0.75 * i, 1.6 * (-1) ** i) for i in range(8)]
        sheet.line([at + point * away for point in (0, 1.6, *coils, 7.6, 9)], MEDIUM)
        _ground(sheet, at + 9 * away, away)
    else:
        rolls = shape.style == "roller"
        depth = 3.6 if rolls else 5.2
        base = [at + complex(depth, side * 0.55 * depth) * away for side in (1, -1)]
        sheet.polygon([at, *base], MEDIUM, WHITE)
        for side in (1, -1) if rolls else ():
            sheet.dot(at + complex(depth + _HINGE, side * 1.3) * away, _HINGE - 0.1, WHITE)
        _ground(sheet, at + 5.2 * away, away)
        sheet.dot(at, _HINGE, WHITE)
    outwards = (away * -1j, away * 1j, away * (-1 - 1j), away * (-1 + 1j))
    sheet.label(set_line(shape.label), at + 3 * away, outwards, gap=4.3)


def _force(sheet: Sheet, shape: Shape) -> None:
    """With `style` pull the arrow starts at its point; otherwise it ends there."""
    at, way = shape.points[0], shape.direction
    outwards = way if shape.style == "pull" else -way
    near = at + outwards * (shape.offset or 0.0)
    far = near + outwards * _FORCE_LENGTH
    sheet.arrow([near, far] if shape.style == "pull" else [far, near], THICK, 3.4)
    places: tuple[complex, ...]
    if abs(way.imag) > 0.9:
        # Beside the arrow, since a dimension's extension line often runs along it.
        anchor, places = far - outwards * 1.8, (1 + 0j, -1 + 0j, outwards)
    else:
        anchor, places = far, (1j, outwards + 1j, outwards - 1j, -1j, outwards)
    sheet.label(set_line(shape.label), anchor, sides(shape, places), gap=1.5)


def _load(sheet: Sheet, shape: Shape) -> None:
    start, end = shape.points
    pulls = shape.style == "pull"
    back = shape.direction * _LOAD_HEIGHT * (1 if pulls else -1)
    count = max(1, round(abs(end - start) / 3.5))
    for i in range(count + 1):
        at = start + (end - start) * i / count
        sheet.arrow([at, at + back] if pulls else [at + back, at], THIN, 2.0)
    sheet.line([start + back, end + back], MEDIUM)
    places = (back, back * (1 - 1j), back * (1 + 1j))
    sheet.label(set_line(shape.label), (start + end) / 2 + back, sides(shape, places))


def _moment(sheet: Sheet, shape: Shape) -> None:
    at, radius = shape.points[0], shape.offset or 5.5
    way = DIRECTIONS.get(shape.side, 1j)
    points = [at + point * way for point in arc(0j, radius, -0.55 * math.pi, 0.55 * math.pi)]
    sheet.arrow(points if shape.style == "counterclockwise" else points[::-1], THICK, 3.0)
    sheet.label(set_line(shape.label), at + way * radius, (way, way * (1 - 1j), way * (1 + 1j)))


def _torque(sheet: Sheet, shape: Shape) -> None:
    """A ring round a level shaft, seen almost edge on."""
    at, radius = shape.points[0], shape.offset or 7.0
    ring = arc(0j, radius, -0.85 * math.pi, 0.85 * math.pi)
    points = [at + complex(0.4 * point.real, point.imag) for point in ring]
    sheet.arrow(points if shape.style == "counterclockwise" else points[::-1], THICK, 3.0)
    way = -1j if shape.side == "below" else 1j
    sheet.label(set_line(shape.label), at + way * radius, sides(shape, (way, way + 1, way - 1)))


MECHANICS: dict[str, Callable[[Sheet, Shape], None]] = {
    "support": _support,
    "force": _force,
    "load": _load,
    "moment": _moment,
    "torque": _torque,
}
