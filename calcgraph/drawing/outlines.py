"""The parts of a sketch that are drawn to scale, and plain labels. Shapes arrive on paper."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from calcgraph.drawing.geometry import Box, arc, unit_vector
from calcgraph.drawing.lettering import SIZE, set_line, set_wrapped
from calcgraph.drawing.model import DIRECTIONS, Shape
from calcgraph.drawing.sheet import (
    AROUND,
    BLACK,
    CENTRE_LINE,
    DASHED,
    GREY,
    MEDIUM,
    THICK,
    THIN,
    WHITE,
    Label,
    Pen,
    Sheet,
)

_BOLD = Pen(0.9, weight=8.0)
_PENS = {"": THICK, "thick": THICK, "thin": THIN, "dashed": DASHED, "bold": _BOLD, "none": None}
_SHADES = {"none": None, "grey": GREY, "black": BLACK}
_HATCHES = {"hatch": (1 + 1j,), "backhatch": (1 - 1j,), "cross": (1 + 1j, 1 - 1j)}
_LABEL_WIDTH = 55.0


def sides(shape: Shape, otherwise: Sequence[complex] = AROUND) -> Sequence[complex]:
    """Where the shape's label may stand, best first."""
    if shape.side not in DIRECTIONS:
        return otherwise
    way = DIRECTIONS[shape.side]
    return (way, way * (1 - 1j), way * (1 + 1j))


def _area(sheet: Sheet, shape: Shape, outline: Sequence[complex]) -> None:
    see_through = not shape.fill and shape.style in ("dashed", "thin")
    shade = None if see_through else _SHADES.get(shape.fill, WHITE)
    sheet.polygon(outline, _PENS[shape.style], shade)
    for direction in _HATCHES.get(shape.fill, ()):
        sheet.hatch(outline, direction)
    text, box = set_line(shape.label), Box.around(outline)
    if shape.side in DIRECTIONS:
        edge = box.nearest(box.centre + DIRECTIONS[shape.side] * (box.width + box.height))
        sheet.label(text, edge, sides(shape))
    else:
        sheet.label(text, box.centre, (0j, *AROUND), gap=0.0)


def _polygon(sheet: Sheet, shape: Shape) -> None:
    _area(sheet, shape, shape.points)


def _rect(sheet: Sheet, shape: Shape) -> None:
    _area(sheet, shape, Box.around(shape.points).corners)


def _circle(sheet: Sheet, shape: Shape) -> None:
    _area(sheet, shape, arc(shape.points[0], shape.radius)[:-1])


def _label_midway(sheet: Sheet, shape: Shape, points: Sequence[complex]) -> None:
    middle = (points[(len(points) - 1) // 2] + points[len(points) // 2]) / 2
    sheet.label(set_line(shape.label), middle, sides(shape))


def _line(sheet: Sheet, shape: Shape) -> None:
    sheet.line(shape.points, _PENS[shape.style] or THIN)
    _label_midway(sheet, shape, shape.points)


def _arc(sheet: Sheet, shape: Shape) -> None:
    points = arc(shape.points[0], shape.radius, *shape.angles)
    sheet.line(points, _PENS[shape.style] or THIN)
    _label_midway(sheet, shape, points)


def _axis(sheet: Sheet, shape: Shape) -> None:
    start, end = shape.points
    way = unit_vector(end - start)
    sheet.line([start - 2.5 * way, end + 2.5 * way], CENTRE_LINE)
    sheet.label(set_line(shape.label), end + 2.5 * way, sides(shape, (way,)))


def _arrow(sheet: Sheet, shape: Shape) -> None:
    sheet.arrow(shape.points, (_PENS[shape.style] or THIN) if shape.style else MEDIUM)
    _label_midway(sheet, shape, shape.points)


def _box(sheet: Sheet, shape: Shape) -> None:
    box = Box.around(shape.points)
    sheet.polygon(box.corners, _PENS[shape.style], _SHADES.get(shape.fill, WHITE))
    for shrink in (1.0, 0.9, 0.8, 0.7):
        text = set_wrapped(shape.label, box.width - 2, SIZE * shrink)
        if text.width <= box.width - 2 and text.height <= box.height - 1:
            break
    sheet.write(Label(text, box.centre))


def _point(sheet: Sheet, shape: Shape) -> None:
    sheet.dot(shape.points[0], 0.65)
    sheet.label(set_line(shape.label), shape.points[0], sides(shape), gap=1.6)


def _text(sheet: Sheet, shape: Shape) -> None:
    text = set_wrapped(shape.label, _LABEL_WIDTH)
    sheet.label(text, shape.points[0], sides(shape, (0j, *AROUND)), gap=1.2 if shape.side else 0.0)


def _leader(sheet: Sheet, shape: Shape) -> None:
    slants = sides(shape, (0j, 1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j))[1:]
    text = set_wrapped(shape.label, _LABEL_WIDTH)
    sheet.dot(shape.points[0], 0.45)
    sheet.label(text, shape.points[0], slants, gap=shape.offset or 9.0, leader=True, strict=True)


OUTLINES: dict[str, Callable[[Sheet, Shape], None]] = {
    "line": _line,
    "polygon": _polygon,
    "rect": _rect,
    "circle": _circle,
    "arc": _arc,
    "axis": _axis,
    "arrow": _arrow,
    "box": _box,
    "point": _point,
    "text": _text,
    "leader": _leader,
}
