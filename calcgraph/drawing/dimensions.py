"""Dimension lines. Those on one side of a sketch stand in rows, the shortest nearest to it."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from typing import NamedTuple

from calcgraph.drawing.geometry import Box, arc, unit_vector
from calcgraph.drawing.lettering import SMALL, Text, set_line
from calcgraph.drawing.model import DIRECTIONS, Shape
from calcgraph.drawing.sheet import HEAD, Label, Sheet

_ROW = 6.5
_OVERRUN = 1.5
_SHELF = HEAD + 1.0


class _Span(NamedTuple):
    """A dimension turned so that it runs along x, with its text above it."""

    start: complex
    end: complex
    text: Text
    offset: float | None = None

    @property
    def length(self) -> float:
        return self.end.real - self.start.real

    @property
    def holds_text(self) -> bool:
        return self.text.width + 1.5 <= self.length

    def text_places(self) -> list[float]:
        """Where the text's middle may be: between the arrows if it fits, else past either one."""
        if self.holds_text:
            spare = max(0.0, self.length - self.text.width - 2 * HEAD) / 2
            middle = self.start.real + self.length / 2
            shift = min(spare, self.text.width / 2 + 1.5)
            return [middle, middle + shift, middle - shift, middle + spare, middle - spare]
        return self.outer_places()

    def outer_places(self) -> list[float]:
        beyond = _SHELF + self.text.width / 2
        return [self.end.real + beyond, self.start.real - beyond]

    def reach(self, text_at: float) -> tuple[float, float]:
        half = self.text.width / 2
        return min(self.start.real, text_at - half), max(self.end.real, text_at + half)


def _span(shape: Shape, turn: complex) -> _Span:
    start, end = sorted((point / turn for point in shape.points), key=lambda point: point.real)
    return _Span(start, end, set_line(shape.label, SMALL), shape.offset)


def _label(span: _Span, text_at: float, level: float, turn: complex) -> Label:
    return Label(span.text, complex(text_at, level + 0.6 + span.text.height / 2) * turn, turn)


def _draw(sheet: Sheet, span: _Span, text_at: float, level: float, turn: complex) -> None:
    cramped = span.length < 2 * HEAD + 1
    low, high = span.reach(text_at)
    if cramped:
        low, high = min(low, span.start.real - _SHELF), max(high, span.end.real + _SHELF)
    sheet.line([complex(low, level) * turn, complex(high, level) * turn])
    for point, way in ((span.start, -turn), (span.end, turn)):
        tip = complex(point.real, level)
        sheet.head(tip * turn, -way if cramped else way)
        if abs(tip - point) > 0.1:
            sheet.line([point * turn, (tip + unit_vector(tip - point) * _OVERRUN) * turn])


def _freest_place(
    sheet: Sheet, span: _Span, level: float, turn: complex, places: list[float]
) -> float:
    def crowding(at: float) -> float:
        outside = not span.start.real < at < span.end.real
        return sheet.crowding(_label(span, at, level, turn).box.grown(-0.3)) // 3 + 4 * outside

    return places[0] if len(places) == 1 or not crowding(places[0]) else min(places, key=crowding)


def _draw_where_free(sheet: Sheet, span: _Span, level: float, turn: complex) -> None:
    text_at = _freest_place(sheet, span, level, turn, span.text_places() + span.outer_places())
    _draw(sheet, span, text_at, level, turn)
    sheet.write(_label(span, text_at, level, turn))


def draw_inner_dimension(sheet: Sheet, shape: Shape) -> None:
    """A dimension along the line of its points, moved aside by its offset."""
    turn = unit_vector(shape.points[1] - shape.points[0])
    if turn.real < -1e-9 or (abs(turn.real) <= 1e-9 and turn.imag < 0):
        turn = -turn
    span = _span(shape, turn)
    _draw_where_free(sheet, span, span.start.imag + (shape.offset or 0.0), turn)


def draw_outer_dimensions(sheet: Sheet, shapes: Sequence[Shape]) -> None:
    for side in ("left", "right", "below", "above"):
        turn = 1j if side in ("left", "right") else 1 + 0j
        outwards = (DIRECTIONS[side] / turn).imag
        spans = [_span(shape, turn) for shape in shapes if shape.side == side]
        for span in spans:
            if span.offset is not None:
                edge = max(span.start.imag * outwards, span.end.imag * outwards)
                _draw_where_free(sheet, span, (edge + span.offset) * outwards, turn)
        if in_rows := [span for span in spans if span.offset is None]:
            _draw_rows(sheet, in_rows, turn, outwards)


def _draw_rows(sheet: Sheet, spans: list[_Span], turn: complex, outwards: float) -> None:
    ends = [point for span in spans for point in (span.start, span.end)]
    placed: list[tuple[_Span, float, int]] = []
    for span in sorted(spans, key=lambda span: round(span.length, 3)):
        options = [(_free_row(span, at, placed), at) for at in span.text_places()]
        crossed = [sum(abs(p.real - at) < span.text.width / 2 for p in ends) for _, at in options]
        if span.holds_text:
            row, text_at = options[0]
        else:
            row, text_at = options[min((0, 1), key=lambda i: (crossed[i], options[i][0]))]
        placed.append((span, text_at, row))
    reaches = [x for span, text_at, _ in placed for x in span.reach(text_at)]
    low, high, boxes = min(reaches), max(reaches), sheet.boxes()
    if turn == 1j:
        boxes = [Box(bottom, -right, top, -left) for left, bottom, right, top in boxes]
    near = [box for box in boxes if box.right >= low and box.left <= high]
    levels = [point.imag for point in ends] + [y for box in near for y in (box.bottom, box.top)]
    edge = max(level * outwards for level in levels)
    first = edge + (_ROW if outwards < 0 else 4.0)
    for span, text_at, row in placed:
        _draw(sheet, span, text_at, (first + row * _ROW) * outwards, turn)
    for span, text_at, row in placed:
        level = (first + row * _ROW) * outwards
        places = span.text_places() if span.holds_text else [text_at]
        free = _freest_place(sheet, span, level, turn, places)
        sheet.write(_label(span, free, level, turn))


def _free_row(span: _Span, text_at: float, placed: list[tuple[_Span, float, int]]) -> int:
    low, high = span.reach(text_at)
    reaches = ((other.reach(at), row) for other, at, row in placed)
    rows = [row for (start, end), row in reaches if start < high - 0.01 and end > low + 0.01]
    return max(rows, default=-1) + 1


def draw_angle(sheet: Sheet, shape: Shape) -> None:
    at, radius = shape.points[0], shape.offset or 8.0
    start, end = sorted(shape.angles)
    cramped = (end - start) * radius < 2 * HEAD + 1
    spill = _SHELF / radius if cramped else 0.0
    sheet.line(arc(at, radius, start - spill, end + spill))
    for angle, outwards in ((start, -1), (end, 1)):
        sheet.line([at, at + cmath.rect(radius + _OVERRUN, angle)])
        tip = at + cmath.rect(radius, angle)
        tail = at + cmath.rect(radius, angle + outwards * HEAD / radius * (1 if cramped else -1))
        sheet.head(tip, tip - tail)
    way = cmath.rect(1, (start + end) / 2)
    places = (way, way * (1 + 1j), way * (1 - 1j))
    sheet.label(set_line(shape.label, SMALL), at + way * radius, places)
