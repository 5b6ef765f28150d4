"""Strokes and labels as a grey PNG, painted by Matplotlib's Agg renderer."""

# Matplotlib's renderers carry no annotations.
# mypy: allow-untyped-calls

from __future__ import annotations

import io
import threading
from collections.abc import Sequence

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from calcgraph.drawing.geometry import Box, is_closed
from calcgraph.drawing.glyphs import CLOSE, LINE, MOVE
from calcgraph.drawing.layout import fit
from calcgraph.drawing.sheet import BLACK, Label, Stroke

_MM_PER_INCH = 25.4
_POINTS_PER_MM = 72 / _MM_PER_INCH
# Matplotlib does not promise that its renderers may run in two threads at once.
_PAINT_LOCK = threading.Lock()


def png_of(
    strokes: Sequence[Stroke],
    labels: Sequence[Label],
    box: Box,
    size_mm: tuple[float, float],
    dpi: int,
) -> bytes:
    width, height = (round(side * dpi / _MM_PER_INCH) for side in size_mm)
    factor = fit(box)
    transform = Affine2D().translate(-box.left, -box.bottom).scale(dpi / _MM_PER_INCH * factor)
    paths = [(_stroke_path(stroke), stroke.pen, stroke.fill) for stroke in strokes]
    paths += [(_label_path(label), None, BLACK) for label in labels]
    with _PAINT_LOCK:
        renderer = RendererAgg(width, height, dpi)
        for path, pen, fill in paths:
            context = renderer.new_gc()
            context.set_snap(False)
            context.set_joinstyle("round")
            context.set_linewidth(pen.width * _POINTS_PER_MM * factor if pen else 0.0)
            if pen:
                context.set_foreground((pen.shade,) * 3)
                if pen.dashes:
                    context.set_dashes(0, [dash * _POINTS_PER_MM * factor for dash in pen.dashes])
            renderer.draw_path(context, path, transform, None if fill is None else (fill,) * 3)
        image = Image.frombytes("RGBA", (width, height), bytes(renderer.buffer_rgba()))
    written = io.BytesIO()
    image.getchannel("R").save(written, "PNG", dpi=(dpi, dpi), compress_level=3)
    return written.getvalue()


def _stroke_path(stroke: Stroke) -> Path:
    codes = []
    for line in stroke.lines:
        codes += [MOVE, *[LINE] * (len(line) - 2), CLOSE if is_closed(line) else LINE]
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
    return Path(np.array(points, dtype=complex).view(float).reshape(-1, 2), codes)
