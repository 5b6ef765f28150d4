"""Finds the scale at which a figure fits its page, and stacks the panels."""

from __future__ import annotations

from calcgraph.drawing.geometry import Box
from calcgraph.drawing.lettering import set_wrapped
from calcgraph.drawing.model import Axis, Blocks, Drawing, Plot, Sketch
from calcgraph.drawing.plots import Setting, draw_plot, plotted_points
from calcgraph.drawing.scales import Scale, limits, scale_of
from calcgraph.drawing.sheet import GUIDE, Sheet, Stroke, beside
from calcgraph.drawing.sketches import draw_blocks, draw_sketch, extent

PAGE = (165.0, 200.0)
MARGIN = 1.0
_BETWEEN_PANELS = 4.0


def lay_out(drawing: Drawing) -> Sheet:
    """Labels and signs keep their size, so the room that they take is found by trying."""
    sketches = [panel for panel in drawing.panels if isinstance(panel, Sketch)]
    width = (drawing.width or (160.0 if sketches else 145.0)) - 2 * MARGIN
    x = _x_scale(drawing, sketches)
    span = width - (36.0 if sketches else 16.0)
    for sketch in sketches:
        tallest = sketch.height or (85.0 if len(drawing.panels) == 1 else 120 / len(drawing.panels))
        if height := extent(sketch).height:
            span = min(span, tallest / height * (x.high - x.low))
    sheet = _stack(drawing, x, span, width)
    for _ in range(3):
        excess = sheet.box().width - width
        if excess <= 0 or span - excess < 25:
            break
        span -= excess + 1
        sheet = _stack(drawing, x, span, width)
    return sheet


def _x_scale(drawing: Drawing, sketches: list[Sketch]) -> Scale:
    plots = [panel for panel in drawing.panels if isinstance(panel, Plot)]
    values = [point.real for plot in plots for point in plotted_points(plot)]
    values += [level.value for plot in plots for level in plot.levels if level.vertical]
    if not sketches:
        return scale_of(drawing.x, values, 10, widen=False)
    values += [corner.real for sketch in sketches for corner in extent(sketch).corners]
    # A sketch is never cut off, so the axis's own limits can only widen it.
    values += [limit for limit in (drawing.x.low, drawing.x.high) if limit is not None]
    whole = Axis()
    if not plots:
        # A sketch of upright lines alone has no width to take its scale from.
        values.append(min(values) + max(extent(sketch).height for sketch in sketches) / 100)
        return Scale(*limits(whole, values))
    return scale_of(whole, values, 8, widen=False)


def _stack(drawing: Drawing, x: Scale, span: float, width: float) -> Sheet:
    has_sketch = any(isinstance(panel, Sketch) for panel in drawing.panels)
    plots = [panel for panel in drawing.panels if isinstance(panel, Plot)]
    ruled = [p for p in plots if not (has_sketch and p.series and all(s.hatched for s in p.series))]
    whole, top = Sheet(), 0.0
    acting: list[complex] = []
    guides: dict[complex, tuple[complex, complex]] = {}
    for panel in drawing.panels:
        found: list[complex] = []
        if isinstance(panel, Sketch):
            sheet, found = draw_sketch(panel, x.low, span / (x.high - x.low))
        elif isinstance(panel, Blocks):
            sheet = draw_blocks(panel, width)
        else:
            bare = not any(panel is plot for plot in ruled)
            title = drawing.x.title if ruled and panel is ruled[-1] else None
            height = panel.height or _plot_height(len(drawing.panels), bare)
            sheet = draw_plot(panel, Setting(x, title, span, height, bare, drawing.decimal_sign))
        box = sheet.box()
        if panel.title:
            middle = box.centre.real if isinstance(panel, Blocks) else span / 2
            sheet.write(beside(set_wrapped(panel.title, width), complex(middle, box.top), 1j, 1.5))
            box = sheet.box()
        shift = 1j * (top - box.top)
        whole.paste(sheet, shift)
        top -= box.height + _BETWEEN_PANELS
        if isinstance(panel, Sketch):
            acting = list({round(point.real, 1): point + shift for point in found}.values())
        elif isinstance(panel, Plot) and bare:
            drawn = Box.around(x.share(p.real) * span for p in plotted_points(panel)).grown(0.1)
            guides |= {p: (p, p.real + shift) for p in acting if drawn.holds(p.real)}
    if guides:
        whole.strokes.insert(0, Stroke(tuple(guides.values()), GUIDE))
    return whole


def _plot_height(panels: int, bare: bool) -> float:
    if bare:
        return min(26.0, 90 / panels)
    return {1: 70.0, 2: 48.0}.get(panels, 160 / panels - 12)


def fit(box: Box) -> float:
    """The factor, at most 1, that brings a picture within the page."""
    return min(1.0, PAGE[0] / max(box.width, 1e-9), PAGE[1] / max(box.height, 1e-9))
