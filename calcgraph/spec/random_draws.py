"""An entry of `random.draw`: how one input gets its value."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.messages import Message
from calcgraph.spec.bindings import is_surely_formula, literal, read_binding
from calcgraph.spec.entries import as_scalar
from calcgraph.spec.inputs import read_node
from calcgraph.spec.model import Datum, Input
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import SCALAR, one_of, record, scalar
from calcgraph.units import ONE, read_quantity, read_range

DRAW_SCHEMA = {
    **record(
        "A range such as 0.6*D .. 0.75*D, a formula, a list of options, or these keys.",
        {
            "range": scalar("Two numbers or formulas with .. between them."),
            "formula": {"description": "Its value from other inputs.", "type": ["array", *SCALAR]},
            "one_of": {"description": "The values to choose from.", "type": "array"},
            "spread": scalar("How far it may move from its row's value or default, such as 10 %."),
            "step": scalar("It is a multiple of this."),
            "series": scalar("It is a size of this series."),
            "length": scalar("For a list: how many values, such as 4 or 3 .. 5."),
            "gap": scalar("For a rising or falling list: the least distance between neighbours."),
            "order": one_of("For a list. Default: as its default.", ("rising", "falling", "any")),
        },
    ),
    "type": ["object", "array", *SCALAR],
}
_WAYS = ("range", "formula", "one_of", "spread")
_LONGEST_LIST = 100


@dataclass(frozen=True, eq=False)
class Draw:
    """With none of `ends`, `formula`, `options` and `spread`, the input's own range or choices
    serve. `step` and `gap` count in the input's unit."""

    name: str
    place: Place
    ends: tuple[Expr, Expr] | None = None
    formula: Expr | None = None
    options: tuple[Datum, ...] = ()
    spread: float | None = None
    step: float | None = None
    gap: float = 0.0
    series: str | None = None
    length: tuple[int, int] | None = None
    order: str = ""

    def expressions(self) -> list[Expr]:
        return [*(self.ends or ()), *([self.formula] if self.formula else [])]


def read_draw(target: Input, node: Node, reader: Reader) -> Draw:
    keys = _keys(node)
    ways = [key for key in _WAYS if key in keys]
    if len(ways) > 1:
        raise CalcgraphError(Message("random.two_ways", names=ways), node.place)
    for key, value in keys.items():
        is_for_lists = key in ("length", "order", "gap")
        is_for_numbers = key in ("range", "spread", "step", "series")
        if (is_for_lists and not target.is_list) or (is_for_numbers and target.is_choice):
            message = Message("random.key_does_not_suit", key=key, name=target.name)
            raise CalcgraphError(message, value.place)
    draw = Draw(target.name, node.place)
    if "range" in keys:
        draw = replace(draw, ends=_ends(target, as_scalar(keys["range"]), reader))
    if "formula" in keys:
        draw = replace(draw, formula=read_binding(target, keys["formula"], reader))
    if isinstance(options := keys.get("one_of"), Sequence):
        if not options.items:
            raise CalcgraphError(Message("random.no_options"), options.place)
        draw = replace(draw, options=tuple(read_node(target, item) for item in options.items))
    if "spread" in keys:
        draw = replace(draw, spread=read_share(keys["spread"]))
    if "step" in keys:
        draw = replace(draw, step=_step(target, as_scalar(keys["step"])))
    if "gap" in keys:
        draw = replace(draw, gap=_step(target, as_scalar(keys["gap"])))
    if "series" in keys:
        word = as_scalar(keys["series"]).text
        if (series := reader.scope.series(word)) is None:
            raise CalcgraphError(Message("random.no_series", name=word), keys["series"].place)
        draw = replace(draw, series=series)
    if "length" in keys:
        written = as_scalar(keys["length"])
        ends = (Scalar(end, written.place) for end in written.text.split("..", 1))
        counts = [reader.whole(end, 1, _LONGEST_LIST) for end in ends]
        draw = replace(draw, length=(min(counts), max(counts)))
    return replace(draw, order=as_scalar(keys["order"]).text) if "order" in keys else draw


def _keys(node: Node) -> dict[str, Node]:
    if isinstance(node, Mapping):
        return dict(node.entries)
    if isinstance(node, Sequence):
        return {"one_of": node}
    return {"range" if ".." in as_scalar(node).text else "formula": node}


def _ends(target: Input, node: Scalar, reader: Reader) -> tuple[Expr, Expr]:
    low, dots, high = node.text.partition("..")
    if not (dots and low.strip() and high.strip()):
        raise CalcgraphError(Message("random.not_a_range", text=node.text), node.place)
    with suppress(CalcgraphError):  # what is not a typed range has formulas at its ends
        if not is_surely_formula(node.text, reader.scope):
            first, last = read_range(node.text, target.unit, node.place)
            return literal(first, node.place), literal(last, node.place)
    start = len(node.text) - len(high.lstrip())
    return (
        read_binding(target, Scalar(low.strip(), node.place_at(0)), reader),
        read_binding(target, Scalar(high.strip(), node.place_at(start)), reader),
    )


def _step(target: Input, node: Scalar) -> float:
    reading = read_quantity(node.text, target.unit, node.place)
    step = (reading.si - reading.unit.offset) / target.unit.factor
    if step <= 0:
        raise CalcgraphError(Message("random.bad_step"), node.place)
    return step


def read_share(node: Node | None) -> float:
    if node is None:
        return 0.0
    text = as_scalar(node).text
    share = read_quantity(text, ONE, node.place).si
    if not 0 <= share <= 1:
        raise CalcgraphError(Message("random.bad_share", text=text), node.place)
    return share
