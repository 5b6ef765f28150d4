"""A plot: curves on ruled axes, or hatched diagrams on a bare base line under a sketch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

from calcgraph.document.blocks import Line
from calcgraph.drawing.geometry import Box, arc, clipped, hatching
from calcgraph.drawing.lettering import SMALL, set_line, set_wrapped
from calcgraph.drawing.model import Level, Note, Plot, Series
from calcgraph.drawing.scales import Scale, limits, scale_of, tick_labels
from calcgraph.drawing.sheet import (
    AROUND,
    GRID,
    GUIDE,
    MEDIUM,
    THICK,
    THIN,
    WHITE,
    Pen,
    Sheet,
    beside,
)

_PENS = {
    "solid": THICK,
    "dashed": Pen(0.45, (2.6, 1.2)),
    "dashdot": Pen(0.45, (4.0, 1.0, 0.6, 1.0)),
    "dotted": Pen(0.45, (0.5, 0.8)),
    "thin": Pen(0.2),
    "bold": Pen(0.85),
}
_IN_TURN = (
    *list(_PENS.values())[:5],
    Pen(0.45, (4.0, 0.9, 0.6, 0.9, 0.6, 0.9)),
    _PENS["bold"],
    Pen(0.2, (1.6, 1.0)),
    *(pen._replace(width=0.7, shade=0.55) for pen in list(_PENS.values())[:4]),
)
_LEVEL = Pen(0.25, (3.0, 1.2))
_SAMPLE = 9.0


@dataclass(frozen=True)
class Setting:
    """What a plot takes from its figure. Only the lowest plot has an `x_title`, and x labels."""

    x: Scale
    x_title: Line | None
    width: float
    height: float
    bare: bool
    decimal_sign: str


@dataclass(frozen=True)
class _Field:
    x: Scale
    y: Scale
    box: Box

    def at(self, point: complex) -> complex:
        x = self.x.share(point.real) * self.box.width
        return complex(x, self.y.share(point.imag) * self.box.height)

    def shows(self, point: complex) -> bool:
        return self.box.grown(0.01).holds(point)


def plotted_points(plot: Plot) -> list[complex]:
    points = [point for series in plot.series for run in series.runs for point in run]
    return points + [note.at for note in plot.points]


def draw_plot(plot: Plot, setting: Setting) -> Sheet:
    field = _Field(setting.x, _y_scale(plot, setting), Box(0, 0, setting.width, setting.height))
    sheet = Sheet()
    if not setting.bare:
        _draw_axes(sheet, plot, field, setting)
    stated = {_PENS.get(series.style) for series in plot.series}
    free = cycle([pen for pen in _IN_TURN if pen not in stated])
    pens = [_PENS.get(series.style) or next(free) for series in plot.series]
    for series, pen in zip(plot.series, pens, strict=True):
        if series.hatched:
            _draw_diagram(sheet, series, pen, field, signed=setting.bare)
        else:
            _draw_curve(sheet, series, pen, field)
    for series in plot.series:
        for note in series.notes:
            _mark_ordinate(sheet, note, series, field, setting.bare)
    for note in plot.points:
        _draw_point(sheet, note, field)
    for level in plot.levels:
        _draw_level(sheet, level, field)
    sheet.settle()
    if setting.bare:
        left = min(sheet.box().left, 0.0)
        base = complex(left, field.box.nearest(field.at(0j)).imag)
        sheet.write(beside(set_wrapped(plot.y.title, 24.0), base, -1, 2.5))
    _draw_legend(sheet, list(zip(plot.series, pens, strict=True)), setting.width)
    return sheet


def _y_scale(plot: Plot, setting: Setting) -> Scale:
    values = [point.imag for point in plotted_points(plot)]
    values += [level.value for level in plot.levels if not level.vertical]
    if any(series.hatched for series in plot.series):
        values.append(0.0)
    if setting.bare:
        return Scale(*limits(plot.y, values), flip=plot.y.flip)
    # Room for the labels of the highest and the lowest ordinate.
    noted = [note.at.imag for series in plot.series for note in series.notes]
    room = (max(values, default=0) - min(values, default=0)) * 4 / setting.height
    values += [value + room * (1 if value > 0 else -1) for value in noted if value]
    divisions = max(2, min(4, int(setting.height / 5)), round(setting.height / 9))
    return scale_of(plot.y, values, divisions, widen=True)


def _draw_axes(sheet: Sheet, plot: Plot, field: _Field, setting: Setting) -> None:
    box = field.box
    columns = [complex(field.x.share(tick) * box.width, 0) for tick in field.x.ticks]
    rows = [complex(0, field.y.share(tick) * box.height) for tick in field.y.ticks]
    if not any(series.hatched for series in plot.series):
        sheet.lines([[at, at + 1j * box.height] for at in columns], GRID)
        sheet.lines([[at, at + box.width] for at in rows], GRID)
    sheet.lines([*([at, at + 1.2j] for at in columns), *([at, at + 1.2] for at in rows)])
    sheet.polygon(box.corners, Pen(0.25), None)
    if field.y.low < 0 < field.y.high:
        zero = 1j * field.y.share(0) * box.height
        sheet.line([zero, zero + box.width])
    for at, tick in zip(rows, tick_labels(field.y, setting.decimal_sign), strict=True):
        sheet.write(beside(set_line((tick,), SMALL), at, -1))
    sheet.write(beside(set_line(plot.y.title), complex(-6, box.height + 2.2), 1 + 1j, 0.0))
    if setting.x_title is None:
        return
    texts = [set_line((tick,), SMALL) for tick in tick_labels(field.x, setting.decimal_sign)]
    crowded = sum(text.width + 2 for text in texts) > box.width
    for at, text in list(zip(columns, texts, strict=True))[:: 2 if crowded else 1]:
        sheet.write(beside(text, at, -1j, 1.7))
    sheet.write(beside(set_line(setting.x_title), complex(box.width, -5.8), -1 - 1j, 0.0))


def _draw_curve(sheet: Sheet, series: Series, pen: Pen, field: _Field) -> None:
    for run in series.runs:
        points = [field.at(point) for point in run]
        if series.style != "points":
            sheet.lines(clipped(points, field.box.grown(0.01)), pen)
        if series.dots or len(points) == 1:
            for point in filter(field.shows, points):
                sheet.dot(point, 0.65, WHITE)


def _draw_diagram(sheet: Sheet, series: Series, pen: Pen, field: _Field, signed: bool) -> None:
    base = field.box.nearest(field.at(0j)).imag
    tall = Box(-0.01, -1e12, field.box.width + 0.01, 1e12)
    for run in series.runs:
        for piece in clipped([field.at(point) for point in run], tall):
            points = [field.box.nearest(point) for point in piece]
            outline = [complex(points[0].real, base), *points, complex(points[-1].real, base)]
            sheet.hatch(outline, 1j)
            sheet.line(outline, pen)
            if signed:
                _draw_signs(sheet, outline, base, field.y.flip)
    sheet.line([1j * base, field.box.width + 1j * base], MEDIUM)


def _draw_signs(sheet: Sheet, outline: Sequence[complex], base: float, flip: bool) -> None:
    """A circled sign in each field of the diagram that is wide and tall enough for one."""
    fields: list[list[complex]] = [[]]
    for start, end in sorted(hatching(outline, 1j, 1.0), key=lambda stroke: stroke[0].real):
        middle = (start + end) / 2
        if fields[-1] and (middle.imag > base) != (fields[-1][-1].imag > base):
            fields.append([])
        if abs(end - start) > 5.5:
            fields[-1].append(middle)
        elif fields[-1]:
            fields.append([])
    for middles in fields:
        if len(middles) >= 6:
            middle = len(middles) // 2
            nearby = middles[middle - 2 : middle + 3]
            height = min((point.imag - base for point in nearby), key=abs)
            at = complex(middles[middle].real, base + height)
            sheet.polygon(arc(at, 1.9)[:-1], THIN, WHITE)
            arms = (1.1, 1.1j) if (height > 0) != flip else (1.1,)
            sheet.lines([[at - arm, at + arm] for arm in arms], MEDIUM)


def _mark_ordinate(sheet: Sheet, note: Note, series: Series, field: _Field, bare: bool) -> None:
    at = field.at(note.at)
    if not field.shows(at):
        return
    if not series.hatched:
        sheet.dot(at)
    away = 1j if (note.at.imag >= 0) != field.y.flip else -1j
    places = [away, away + 1, away - 1, 1, -1, -away]
    # Moved the wrong way, the label of a level stretch or of a jump would seem its neighbour's.
    if note.level:
        places = [away, -away]
    elif note.lean:
        places = [away + note.lean, note.lean, note.lean - away]
    within, strict = None if bare else field.box, note.level or bool(note.lean)
    sheet.label(set_line(note.label, SMALL), at, places, within=within, strict=strict)


def _draw_point(sheet: Sheet, note: Note, field: _Field) -> None:
    at = field.at(note.at)
    if field.shows(at):
        sheet.line([1j * at.imag, at, complex(at.real)], GUIDE)
        sheet.dot(at, 0.85)
        sheet.label(set_line(note.label, SMALL), at, (*AROUND[1:], 1j), 1.6, field.box)


def _draw_level(sheet: Sheet, level: Level, field: _Field) -> None:
    box = field.box
    if level.vertical:
        start = complex(field.x.share(level.value) * box.width, 0)
        end, places = start + 1j * box.height, (1 - 1j, -1 - 1j)
    else:
        start = complex(0, field.y.share(level.value) * box.height)
        end, places = start + box.width, (-1 + 1j, -1 - 1j)
    if not field.shows(start):
        return
    sheet.line([start, end], _LEVEL)
    text = set_line(level.label, SMALL)

    def crowding(anchor: complex) -> float:
        labels = (beside(text, anchor, place) for place in places)
        fitting = [label for label in labels if all(map(box.holds, label.corners))]
        return min((sheet.crowding(label.box) for label in fitting), default=1e3)

    anchors = [start + (end - start) * share for share in (0.98, 0.8, 0.6, 0.4, 0.25)]
    sheet.label(text, min(anchors, key=crowding), places, within=box)


def _draw_legend(sheet: Sheet, entries: list[tuple[Series, Pen]], width: float) -> None:
    """Under the plot, where it can hide nothing."""
    x, top, tallest = 0.0, sheet.box().bottom - 2.0, 0.0
    for series, pen in entries:
        if not series.label:
            continue
        text = set_wrapped(series.label, width - _SAMPLE - 2, SMALL)
        if x and x + _SAMPLE + 1.5 + text.width > width:
            x, top, tallest = 0.0, top - tallest - 1.5, 0.0
        at = complex(x, top - max(text.height, 4.0) / 2)
        if series.style != "points":
            sheet.line([at, at + _SAMPLE], pen)
        if series.dots:
            sheet.dot(at + _SAMPLE / 2, 0.65, WHITE)
        sheet.write(beside(text, at + _SAMPLE, 1, 1.5))
        x, tallest = x + _SAMPLE + text.width + 5.5, max(tallest, text.height)
