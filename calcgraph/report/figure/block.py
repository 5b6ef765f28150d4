"""A figure as a block of the document."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcgraph.document import blocks
from calcgraph.document.blocks import Line, Picture
from calcgraph.drawing import model
from calcgraph.drawing.attached import AttachedPicture
from calcgraph.drawing.picture import DrawnPicture
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.report.figure.plots import Plotter
from calcgraph.report.figure.sketches import Sketcher
from calcgraph.report.figure.values import holds, joined
from calcgraph.spec.figure import Figure
from calcgraph.units import ONE

if TYPE_CHECKING:
    from calcgraph.report.context import Context


def figure_block(figure: Figure, context: Context, step: str) -> blocks.Figure:
    key_values: list[Line] = []
    picture: Picture
    if image := figure.image:
        size = (image.width, image.height)
        picture = AttachedPicture(
            image.content, image.is_svg, image.has_text, size, figure.width, image.place
        )
    else:
        picture = DrawnPicture(_drawing(figure, context, key_values))
    caption = figure.task_caption if context.is_task and figure.task_caption else figure.caption
    numbered = context.figure_caption(context.line(caption))
    return blocks.Figure(numbered, picture, tuple(key_values), step)


def _drawing(figure: Figure, context: Context, key_values: list[Line]) -> model.Drawing:
    allowed = [panel for panel in figure.panels if not (context.is_task and panel.traces)]
    shown = [panel for panel in allowed if holds(context, panel.when, panel.only)]
    plotter = Plotter(figure, context, key_values) if any(p.traces for p in shown) else None
    sketcher = Sketcher(context, plotter.x.unit if plotter else ONE, key_values)
    panels: list[model.Panel] = []
    for panel in shown:
        title = context.line(panel.title) if panel.title else ()
        if panel.blocks:
            labels = [context.line(block) for block in panel.blocks]
            panels.append(model.Blocks(tuple(labels), title))
            key_values.append(joined(labels, " → "))
        elif panel.traces and plotter:
            panels += [plot] if (plot := plotter.plot(panel, title)).series else []
        elif (sketch := sketcher.sketch(panel, title)).shapes or sketch.frames:
            panels.append(sketch)
    if not panels:
        if context.is_task:
            raise CalcgraphError(Message("figure.empty_on_sheet"), figure.place)
        raise CalcgraphError(Message("figure.empty_for_data"), figure.place)
    x_axis = plotter.x_axis() if plotter else model.Axis()
    return model.Drawing(tuple(panels), x_axis, context.lexicon.decimal_sign, figure.width)
