"""A drawing as a document's picture, painted by Matplotlib's SVG and Agg renderers."""

# Matplotlib's renderers carry no annotations.
# mypy: allow-untyped-calls

from __future__ import annotations

import io
import re
import threading
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from calcgraph.drawing.geometry import Box
from calcgraph.drawing.layout import MARGIN, fit, lay_out
from calcgraph.drawing.model import Drawing
from calcgraph.drawing.sheet import BLACK, WHITE, Label, Pen, Sheet, Stroke

if TYPE_CHECKING:
    from matplotlib.backend_bases import RendererBase
    from matplotlib.path import Path

DPI = 300
_MM_PER_INCH = 25.4
_POINTS_PER_MM = 72 / _MM_PER_INCH
_MOVE, _LINE, _CLOSE = 1, 2, 79
# Matplotlib does not promise that its renderers may run in two threads at once.
_PAINT_LOCK = threading.Lock()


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
        from matplotlib.backends.backend_svg import RendererSVG

        width, height = (side * _POINTS_PER_MM for side in self.size_mm())
        written = io.StringIO()
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        with _PAINT_LOCK:
            renderer = RendererSVG(width, height, written, metadata=no_metadata)
            self._paint(renderer, _POINTS_PER_MM)
            renderer.finalize()
        text = written.getvalue()
        # The default style sheet would reach the whole of a page that holds this SVG inline.
        text = re.sub(r"<defs>.*?</defs>", "", text[text.index("<svg") :], count=1, flags=re.S)
        return " ".join(re.sub(r"(\.\d\d)\d+", r"\1", text).split()).encode()

    def png(self) -> bytes:
        from matplotlib.backends.backend_agg import RendererAgg
        from PIL import Image

        width, height = (round(side * DPI / _MM_PER_INCH) for side in self.size_mm())
        with _PAINT_LOCK:
            renderer = RendererAgg(width, height, DPI)
            self._paint(renderer, DPI / _MM_PER_INCH)
            image = Image.frombytes("RGBA", (width, height), bytes(renderer.buffer_rgba()))
        written = io.BytesIO()
        image.getchannel("R").save(written, "PNG", dpi=(DPI, DPI), compress_level=3)
        return written.getvalue()

    def _paint(self, renderer: RendererBase, dots_per_mm: float) -> None:
        from matplotlib.transforms import Affine2D

        box, factor = self._box, fit(self._box)
        transform = Affine2D().translate(-box.left, -box.bottom).scale(dots_per_mm * factor)
        for path, pen, fill in self._paths():
            context = renderer.new_gc()
            context.set_snap(False)
            context.set_joinstyle("round")
            context.set_linewidth(pen.width * _POINTS_PER_MM * factor if pen else 0.0)
            if pen:
                context.set_foreground((pen.shade,) * 3)
                if pen.dashes:
                    context.set_dashes(0, [dash * _POINTS_PER_MM * factor for dash in pen.dashes])
            renderer.draw_path(context, path, transform, None if fill is None else (fill,) * 3)

    def _paths(self) -> Iterator[tuple[Path, Pen | None, float | None]]:
        paper = _patch(self._box.grown(1.0).corners, WHITE)
        backings = [_patch(it.corners, self.sheet.shade_at(it.centre)) for it in self.sheet.labels]
        for stroke in (paper, *self.sheet.strokes, *backings):
            yield _stroke_path(stroke), stroke.pen, stroke.fill
        for label in self.sheet.labels:
            yield _label_path(label), None, BLACK


def _patch(corners: list[complex], shade: float) -> Stroke:
    return Stroke(((*corners, corners[0]),), None, shade)


def _stroke_path(stroke: Stroke) -> Path:
    codes = []
    for line in stroke.lines:
        last = _CLOSE if len(line) > 2 and line[0] == line[-1] else _LINE
        codes += [_MOVE, *[_LINE] * (len(line) - 2), last]
    return _path([point for line in stroke.lines for point in line], codes)


def _label_path(label: Label) -> Path:
    points: list[complex] = []
    codes: list[int] = []
    for glyph, origin, size in label.text.glyphs:
        start, scale = label.centre + (origin - label.text.centre) * label.turn, size * label.turn
        points += [start + point * scale for point in glyph.points]
        codes += glyph.codes
    return _path(points, codes)


def _path(points: list[complex], codes: list[int]) -> Path:
    import numpy as np
    from matplotlib.path import Path

    return Path(np.array(points, dtype=complex).view(float).reshape(-1, 2), codes)
