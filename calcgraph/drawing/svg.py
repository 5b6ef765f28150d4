"""Strokes and labels as SVG, in hundredths of a millimetre. Each letter is outlined once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from operator import itemgetter

from calcgraph.drawing.geometry import Box, is_closed
from calcgraph.drawing.glyphs import CLOSE, CURVE, LINE, MOVE, Glyph
from calcgraph.drawing.sheet import Label, Pen, Stroke

_UNITS = 100
_EM = 1000
_POINTS_PER_MM = 72 / 25.4
_COMMANDS = {MOVE: "M", LINE: "L", CURVE: "Q"}
_PAGE = (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
    'width="{:.2f}pt" height="{:.2f}pt" viewBox="0 0 {:.0f} {:.0f}" stroke-linejoin="round">'
    "<defs>{}</defs>{}{}</svg>"
)


def svg_of(
    strokes: Sequence[Stroke], labels: Sequence[Label], box: Box, size_mm: tuple[float, float]
) -> bytes:
    corner = complex(box.left, box.top)
    letters = {it.name: it for label in labels for it, _, _ in label.text.glyphs if it.points}
    return _PAGE.format(
        *(side * _POINTS_PER_MM for side in size_mm),
        box.width * _UNITS,
        box.height * _UNITS,
        "".join(map(_outline, letters.values())),
        "".join(_path(stroke, corner) for stroke in strokes),
        "".join(_lettering(label, corner) for label in labels),
    ).encode()


def _path(stroke: Stroke, corner: complex) -> str:
    left, top, parts = corner.real, corner.imag, []
    for line in stroke.lines:
        closed = is_closed(line)
        points = [
            f"{round((point.real - left) * _UNITS)} {round((top - point.imag) * _UNITS)}"
            for point in (line[:-1] if closed else line)
        ]
        parts.append(f"M{' '.join(points)}{'z' if closed else ''}")
    return f'<path d="{"".join(parts)}"{_paint(stroke.pen, stroke.fill)}/>'


@lru_cache(maxsize=256)
def _paint(pen: Pen | None, fill: float | None) -> str:
    paint = f' fill="{"none" if fill is None else _grey(fill)}"'
    if pen:
        paint += f' stroke="{_grey(pen.shade)}" stroke-width="{pen.width * _UNITS:g}"'
    if pen and pen.dashes:
        dashes = " ".join(f"{dash * _UNITS:g}" for dash in pen.dashes)
        paint += f' stroke-dasharray="{dashes}"'
    return paint


def _grey(shade: float) -> str:
    return "#" + f"{round(shade * 255):02x}" * 3


@lru_cache(maxsize=2048)
def _outline(glyph: Glyph) -> str:
    parts = []
    # A command holds for all the points that follow it.
    for code, marks in groupby(zip(glyph.points, glyph.codes, strict=True), itemgetter(1)):
        pairs = (f"{point.real * _EM:.4g} {point.imag * _EM:.4g}" for point, _ in marks)
        parts.append("z" if code == CLOSE else _COMMANDS[code] + " ".join(pairs))
    return f'<path id="{glyph.name}" d="{"".join(parts)}"/>'


def _lettering(label: Label, corner: complex) -> str:
    start = label.centre - label.text.centre * label.turn - corner
    uses = []
    for glyph, origin, size in label.text.glyphs:
        if glyph.points:
            at = (start + origin * label.turn) * _UNITS
            matrix = f"{_turned(size * label.turn)} {round(at.real)} {round(-at.imag)}"
            uses.append(f'<use xlink:href="#{glyph.name}" transform="matrix({matrix})"/>')
    return "".join(uses)


@lru_cache(maxsize=256)
def _turned(scale: complex) -> str:
    """The first four numbers of a matrix that scales and turns a glyph, and sends y downwards."""
    x, y = scale.real * _UNITS / _EM, scale.imag * _UNITS / _EM
    return " ".join(f"{round(number, 4) + 0.0:g}" for number in (x, -y, -y, -x))
