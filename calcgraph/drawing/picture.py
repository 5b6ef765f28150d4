"""A drawing as a document's picture."""

from __future__ import annotations

from functools import cached_property

from calcgraph.drawing.geometry import Box
from calcgraph.drawing.layout import MARGIN, fit, lay_out
from calcgraph.drawing.model import Drawing
from calcgraph.drawing.sheet import WHITE, Sheet, Stroke
from calcgraph.drawing.svg import svg_of

DPI = 300


class DrawnPicture:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing

    @cached_property
    def sheet(self) -> Sheet:
        return lay_out(self.drawing)

    @cached_property
    def _box(self) -> Box:
        return self.sheet.box().grown(MARGIN)

    def size_mm(self) -> tuple[float, float]:
        factor = fit(self._box)
        return round(self._box.width * factor, 2), round(self._box.height * factor, 2)

    def svg(self) -> bytes:
        return svg_of(self._strokes(), self.sheet.labels, self._box, self.size_mm())

    def png(self) -> bytes:
        from calcgraph.drawing.png import png_of

        return png_of(self._strokes(), self.sheet.labels, self._box, self.size_mm(), DPI)

    def _strokes(self) -> list[Stroke]:
        """The paper, what is drawn on it, and a patch under each label."""
        sheet = self.sheet
        patches: dict[float, list[tuple[complex, ...]]] = {}
        for label in sheet.labels:
            patches.setdefault(sheet.shade_at(label.centre), []).append(_closed(label.corners))
        paper = Stroke((_closed(self._box.grown(1.0).corners),), None, WHITE)
        backings = (Stroke(tuple(lines), None, shade) for shade, lines in patches.items())
        return [paper, *sheet.strokes, *backings]


def _closed(corners: list[complex]) -> tuple[complex, ...]:
    return (*corners, corners[0])
