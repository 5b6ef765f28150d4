"""The JSON Schema of a step's `figure`."""

from collections.abc import Mapping

from calcgraph.spec.figure.kinds import SHAPES, TRACES, Kind
from calcgraph.spec.schema_terms import (
    Schema,
    flag,
    list_of,
    named,
    one_of,
    or_scalar,
    record,
    scalar,
)


def _values(description: str) -> Schema:
    return or_scalar(list_of(description))


def _own_value(kind: Kind) -> Schema:
    if kind.takes == "values":
        return _values(kind.description)
    if kind.takes != "path":
        return {"type": "array", "description": kind.description}
    lists = {"x": _values("The x of every point."), "y": _values("The y of every point.")}
    return {**record(kind.description, lists, lists), "type": ["array", "object"]}


def _part(description: str, kinds: Mapping[str, Kind], keys: Schema) -> Schema:
    styles = dict.fromkeys(style for kind in kinds.values() for style in kind.styles)
    common = {
        "label": _values("Its label; a list has one for each repeat or curve."),
        "when": scalar("Drawn only when this condition holds."),
        "style": one_of("How it is drawn.", styles),
        "mark": one_of("Which ordinates show their values.", ("all", "extremes", "none")),
    }
    own = {name: _own_value(kind) for name, kind in kinds.items()}
    return record(description, {**own, **common, **keys})


_ONLY = one_of("Drawn only on the task sheet, or only in the solution.", ("task", "solution"))

_SHAPE = _part(
    "A part of a sketch.",
    SHAPES,
    {
        "only": _ONLY,
        "fill": one_of(
            "What fills the outline.",
            ("white", "none", "grey", "black", "hatch", "backhatch", "cross"),
        ),
        "side": one_of(
            "Where its label, its dimension line or its ground lies.",
            ("above", "below", "left", "right", "inside"),
        ),
        "offset": scalar("Its distance from its point, in millimetres on paper."),
        "diameter": scalar("Its diameter."),
        "from": scalar("The first angle, anticlockwise from the x axis."),
        "to": scalar("The last angle."),
        "direction": scalar("Where it points: down, up, left, right or an angle."),
        "sign": scalar("A formula: if negative the arrow is reversed, and if zero it is left out."),
        "mirror": flag("Completes the outline with its reflection in y = 0."),
        "values": _values("The ordinate at each node."),
        "unit": scalar("The unit of the ordinates, or of the measured length that is shown."),
        "closed": flag("Joins the last node to the first."),
        "flip": flag("Draws positive ordinates to the right of the way, not to the left."),
    },
)

_TRACE = _part(
    "A part of a plot.",
    TRACES,
    {
        "x": _values("Its own x: a list, or a formula of what the figure runs over."),
        "at": _values("Each x at which the ordinate is marked, and may bend or jump."),
        "from": scalar("Where it starts, if not where the figure's `over` does."),
        "to": scalar("Where it ends."),
        "with": named(
            "Inputs changed for this curve; a list of values gives a curve for each.",
            _values("The input's value or values."),
        ),
        "each": record(
            "A variable of the formula that gives a curve for each of its values.",
            {
                "variable": scalar("Its name."),
                "values": _values("Its values."),
                "unit": scalar("The unit that the legend shows it in."),
                "symbol": scalar("Its symbol in the legend."),
            },
            ("variable", "values"),
        ),
    },
)

_AXIS = {
    "label": scalar("Words before the symbol."),
    "symbol": scalar("The symbol on the axis."),
    "unit": scalar("The unit of the axis."),
    "from": scalar("The lowest value shown."),
    "to": scalar("The highest value shown."),
    "log": flag("Makes the scale logarithmic."),
}

PANEL_KEYS = {
    "sketch": list_of("A sketch: its parts, each drawn over those before it.", _SHAPE),
    "plot": list_of("A plot: its curves, diagrams, levels and points.", _TRACE),
    "blocks": list_of("A block scheme: a chain of boxes."),
    "y": record("The plot's y axis.", {**_AXIS, "flip": flag("Makes y run downwards.")}),
    "height": scalar("The height of a plot, or the most that a sketch takes, in millimetres."),
}

_PANEL = record(
    "A sketch, a plot or a block scheme.",
    {
        **PANEL_KEYS,
        "title": scalar("Words above the panel."),
        "when": scalar("Drawn only when this condition holds."),
        "only": _ONLY,
    },
)

FIGURE_SCHEMA: Schema = record(
    "A figure drawn from the solved values.",
    {
        "caption": scalar("The caption, without its number."),
        "task": flag("Puts the figure's sketches on the task sheet too."),
        "task_caption": scalar("The caption on the task sheet, if it differs."),
        "width": scalar("The most that the figure takes across the page, in millimetres."),
        "over": record(
            "What runs along the curves: a variable, or an input to solve again for.",
            {
                "variable": scalar("A new name for the curves' formulas to use."),
                "input": scalar("An input: the assignment is solved at each of its values."),
                "unit": scalar("The variable's unit."),
                "from": scalar("The first value."),
                "to": scalar("The last value."),
                "points": scalar("How many values are taken."),
            },
            ("from", "to"),
        ),
        "x": record(
            "The x axis, shared by all panels.",
            {**_AXIS, "values": _values("The x of the curves that are lists.")},
        ),
        **PANEL_KEYS,
        "panels": list_of("Panels one under another, at one scale.", _PANEL),
        "image": scalar("An SVG or PNG file in the spec's folder."),
    },
    ("caption",),
)
