"""Reading a step's `figure`, which the schema has already accepted."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.nodes import Mapping
from calcgraph.messages import Message
from calcgraph.spec.figure.image import read_image
from calcgraph.spec.figure.keys import Keys
from calcgraph.spec.figure.kinds import MAX_PANELS, MAX_PARTS, MAX_POINTS, MAX_SWEEP_POINTS
from calcgraph.spec.figure.parts import Axis, Figure, Over, Panel
from calcgraph.spec.figure.shapes import read_shape
from calcgraph.spec.figure.traces import read_trace
from calcgraph.spec.phrases import Symbol

if TYPE_CHECKING:
    from calcgraph.spec.reader import Reader

_PANEL_KINDS = ("sketch", "plot", "blocks")
_MAX_BLOCKS = 40
_POINTS, _SWEEP_POINTS = 121, 25


def read_figure(node: Mapping, reader: Reader) -> Figure:
    keys = Keys(node, reader)
    content = _content(keys, (*_PANEL_KINDS, "panels", "image"), Message("figure.a_figure"))
    over = _over(keys.inner("over")) if "over" in keys else None
    image = None
    if content == "image":
        image = read_image(reader.file(node.entries["image"]), node.entries["image"].place)
    records = [keys] if content in _PANEL_KINDS else keys.records("panels", MAX_PANELS)
    panels = tuple(_panel(record, over) for record in records)
    for key in ("over", "x"):
        if key in keys and not any(panel.traces for panel in panels):
            raise keys.refuse(key, Message("figure.needs_plot", key=key))
    if keys.flag("task") and panels and all(p.traces or p.only == "solution" for p in panels):
        raise keys.refuse("task", Message("figure.nothing_for_sheet"))
    return Figure(
        node.place,
        reader.phrase(node.entries["caption"]),
        task=keys.flag("task"),
        task_caption=keys.phrase("task_caption"),
        width=keys.millimetres("width", 30, 165),
        panels=panels,
        x=_axis(keys.inner("x")),
        over=over,
        image=image,
    )


def _content(keys: Keys, options: tuple[str, ...], what: Message) -> str:
    found = [key for key in keys.node.entries if key in options]
    if not found:
        raise keys.refuse("", Message("figure.shows_nothing", what=what, options=list(options)))
    if len(found) > 1:
        raise keys.refuse(
            found[1], Message("figure.two_contents", what=what, found=found[0], found2=found[1])
        )
    for key, suits in (("y", ("plot",)), ("height", ("plot", "sketch"))):
        if key in keys and found[0] not in suits:
            raise keys.refuse(
                key, Message("figure.unsuitable_key", key=key, found=found[0], suits=suits[0])
            )
    return found[0]


def _panel(keys: Keys, over: Over | None) -> Panel:
    content = _content(keys, _PANEL_KINDS, Message("figure.a_panel"))
    shapes, traces = [], []
    faults: list[Fault] = []
    for part in keys.records(content, MAX_PARTS):
        try:
            if content == "sketch":
                shapes.append(read_shape(part))
            else:
                traces.append(read_trace(part, over))
        except CalcgraphError as error:
            faults += error.faults
    if faults:
        raise CalcgraphError.of(faults)
    if content == "plot" and not any(trace.is_series for trace in traces):
        raise keys.refuse("plot", Message("figure.no_curve"))
    return Panel(
        keys.node.key_places[content],
        tuple(shapes),
        tuple(traces),
        keys.phrases("blocks", _MAX_BLOCKS),
        y=_axis(keys.inner("y")),
        title=keys.phrase("title"),
        height=keys.millimetres("height", 10, 180),
        when=keys.formula("when"),
        only=keys.text("only"),
    )


def _axis(keys: Keys) -> Axis:
    return Axis(
        keys.phrase("label"),
        keys.symbol("symbol"),
        keys.unit(),
        keys.formula("from"),
        keys.formula("to"),
        keys.flag("log"),
        keys.flag("flip"),
        keys.values("values"),
    )


def _over(keys: Keys) -> Over:
    entries, reader = keys.node.entries, keys.reader
    if ("variable" in keys) == ("input" in keys):
        raise keys.refuse("input", Message("figure.over_what"))
    low, high = reader.formula(entries["from"]), reader.formula(entries["to"])
    most, points = (MAX_SWEEP_POINTS, _SWEEP_POINTS) if "input" in keys else (MAX_POINTS, _POINTS)
    if "points" in keys:
        points = reader.whole(entries["points"], 2, most)
    if "variable" in keys:
        variable = keys.variable()
        return Over(variable, Symbol(variable.name, variable.name), low, high, points)
    if "unit" in keys:
        raise keys.refuse("unit", Message("figure.input_has_unit"))
    return Over(reader.name(entries["input"]), None, low, high, points)
