"""A sketch at a given scale, and a block scheme."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from calcgraph.drawing.dimensions import draw_angle, draw_inner_dimension, draw_outer_dimensions
from calcgraph.drawing.frames import draw_frames
from calcgraph.drawing.geometry import Box, arc
from calcgraph.drawing.lettering import set_line, set_wrapped
from calcgraph.drawing.mechanics import MECHANICS
from calcgraph.drawing.model import DIRECTIONS, Blocks, Shape, Sketch
from calcgraph.drawing.outlines import OUTLINES
from calcgraph.drawing.sheet import THICK, WHITE, Label, Sheet

_PAINTERS: dict[str, Callable[[Sheet, Shape], None]] = {
    **OUTLINES,
    **MECHANICS,
    "angle": draw_angle,
}
_ARROW_LENGTH = 8.0
_EXTENSION = 40.0


def extent(sketch: Sketch) -> Box:
    """What is drawn to scale, in the sketch's own coordinates."""
    points = [node for frame in sketch.frames for node in frame.nodes]
    for shape in sketch.shapes:
        if shape.kind == "circle":
            points += Box.around(shape.points).grown(shape.radius).corners
        elif shape.kind == "arc":
            points += arc(shape.points[0], shape.radius, *shape.angles)
        else:
            points += shape.points
    return Box.around(points)


def draw_sketch(sketch: Sketch, left: float, scale: float) -> tuple[Sheet, list[complex]]:
    """The sheet with x = `left` at its origin, and the points of loads, supports and dots."""
    origin = complex(left, extent(sketch).bottom)

    def on_paper(points: tuple[complex, ...]) -> tuple[complex, ...]:
        return tuple([(point - origin) * scale for point in points])

    shapes = [replace(s, points=on_paper(s.points), radius=s.radius * scale) for s in sketch.shapes]
    sheet = Sheet()
    frames = [replace(frame, nodes=on_paper(frame.nodes)) for frame in sketch.frames]
    draw_frames(sheet, frames)
    for shape in shapes:
        if shape.kind != "dimension":
            _PAINTERS[shape.kind](sheet, shape)
    dimensions = [shape for shape in shapes if shape.kind == "dimension"]
    for shape in dimensions:
        if shape.side == "inside":
            draw_inner_dimension(sheet, shape)
        elif shape.offset is None:
            for point in shape.points:
                sheet.expect([point, point + DIRECTIONS[shape.side] * _EXTENSION])
    draw_outer_dimensions(sheet, [shape for shape in dimensions if shape.offset is not None])
    sheet.settle()
    draw_outer_dimensions(sheet, [shape for shape in dimensions if shape.offset is None])
    top = sheet.box().top
    for frame in frames:
        middle = Box.around(frame.nodes).centre.real
        sheet.label(set_line(frame.title), complex(middle, top), (1j,), gap=2.0, strict=True)
    sheet.settle()
    marked = (shape for shape in shapes if shape.kind in (*MECHANICS, "point"))
    return sheet, [point for shape in marked for point in shape.points]


def draw_blocks(blocks: Blocks, width: float) -> Sheet:
    """Boxes in rows that run to the right and to the left by turns."""
    texts = [set_wrapped(label, 28.0) for label in blocks.labels]
    half = complex(max(t.width for t in texts) + 4, max(t.height for t in texts) + 5) / 2
    pitch = 2 * half + complex(_ARROW_LENGTH, _ARROW_LENGTH)
    most = max(1, int((width + _ARROW_LENGTH) // pitch.real))
    per_row = -(-len(texts) // -(-len(texts) // most))
    sheet, boxes = Sheet(), []
    for i, text in enumerate(texts):
        row, column = divmod(i, per_row)
        column = per_row - 1 - column if row % 2 else column
        centre = complex(column * pitch.real + half.real, -row * pitch.imag)
        boxes.append(Box.around([centre - half, centre + half]))
        sheet.polygon(boxes[-1].corners, THICK, WHITE)
        sheet.write(Label(text, centre))
    for box, following in pairwise(boxes):
        sheet.arrow([box.nearest(following.centre), following.nearest(box.centre)])
    return sheet
