"""The parts of sketches and plots: what each is, and which keys it takes."""

from dataclasses import dataclass

MAX_PANELS = 8
MAX_PARTS = 200
MAX_NODES = 1000
MAX_LABEL = 200
MAX_CURVES = 12
MAX_POINTS = 1000
MAX_SWEEP_POINTS = 100

_LINE_STYLES = ("thick", "thin", "dashed", "bold")
_AREA_STYLES = (*_LINE_STYLES, "none")
_TURNS = ("clockwise", "counterclockwise")
_CURVE_STYLES = ("solid", "dashed", "dashdot", "dotted", "thin", "bold")


@dataclass(frozen=True)
class Kind:
    """`takes` is the kind's own value: `point`, `pair` of points, `path`, `span` or `values`."""

    description: str
    takes: str
    keys: str = ""
    needs: str = ""
    styles: tuple[str, ...] = ()


SHAPE_KEYS = "label when only"
SHAPES = {
    "line": Kind("A line through points.", "path", "style side", styles=_LINE_STYLES),
    "polygon": Kind("A closed outline.", "path", "style fill side mirror", styles=_AREA_STYLES),
    "rect": Kind("A rectangle, by two corners.", "pair", "style fill side", styles=_AREA_STYLES),
    "shaft": Kind(
        "A length of shaft on y = 0, by the x of its ends.",
        "span",
        "style fill side",
        "diameter",
        _AREA_STYLES,
    ),
    "circle": Kind(
        "A circle, by its centre.", "point", "style fill side", "diameter", _AREA_STYLES
    ),
    "arc": Kind("An arc, by its centre.", "point", "style side", "diameter from to", _LINE_STYLES),
    "axis": Kind("A centre line between two points.", "pair", "side"),
    "arrow": Kind("An arrow through points.", "path", "style side", styles=_LINE_STYLES),
    "box": Kind("A box round its label, by two corners.", "pair", "style fill", "", _AREA_STYLES),
    "point": Kind("A dot.", "point", "side"),
    "text": Kind("A label at a point.", "point", "side", "label"),
    "leader": Kind("A label on a line that points at a part.", "point", "side offset", "label"),
    "support": Kind(
        "A support at a point.",
        "point",
        "style side",
        styles=("pin", "roller", "fixed", "spring", "hinge"),
    ),
    "force": Kind(
        "A force at a point.", "point", "direction sign style side offset", "", ("push", "pull")
    ),
    "load": Kind(
        "A distributed load between two points.",
        "pair",
        "direction sign style side",
        styles=("push", "pull"),
    ),
    "moment": Kind("A moment about a point.", "point", "sign style side offset", styles=_TURNS),
    "torque": Kind("A torque on a level shaft.", "point", "sign style side offset", styles=_TURNS),
    "dimension": Kind("A dimension between two points.", "pair", "side offset unit"),
    "angle": Kind("An angular dimension, by its vertex.", "point", "offset", "from to"),
    "frame": Kind(
        "A diagram on the bars that join these nodes.", "path", "unit closed flip mark", "values"
    ),
}

TRACE_KEYS = "label when"
_SERIES_KEYS = "x style mark at from to with each"
TRACES = {
    "curve": Kind(
        "A curve: a formula or a list.", "values", _SERIES_KEYS, styles=(*_CURVE_STYLES, "points")
    ),
    "diagram": Kind(
        "A hatched diagram with its ordinates marked: a formula or a list.",
        "values",
        _SERIES_KEYS,
        styles=_CURVE_STYLES,
    ),
    "steps": Kind(
        "A step diagram: a list with one value for each interval of x.",
        "values",
        "x style mark with",
        styles=_CURVE_STYLES,
    ),
    "level": Kind("A level line at this y.", "values"),
    "vertical": Kind("An upright line at this x.", "values"),
    "point": Kind("A marked point [x, y].", "point"),
}
