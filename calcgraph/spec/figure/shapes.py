"""Reading one part of a sketch."""

from __future__ import annotations

from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping
from calcgraph.messages import Message
from calcgraph.spec.figure.keys import Keys
from calcgraph.spec.figure.kinds import SHAPE_KEYS, SHAPES
from calcgraph.spec.figure.parts import Shape, Values

_DIRECTIONS = ("down", "up", "left", "right")


def read_shape(keys: Keys) -> Shape:
    kind = keys.kind(SHAPES, SHAPE_KEYS)
    if keys.text("side") == "inside" and kind != "dimension":
        raise keys.refuse("side", Message("figure.not_inside"))
    xs, ys = _coordinates(keys, kind)
    return Shape(
        kind,
        keys.node.key_places[kind],
        xs,
        ys,
        joined=kind == "frame" or isinstance(keys.node.entries[kind], Mapping),
        labels=keys.phrases("label"),
        when=keys.formula("when"),
        only=keys.text("only"),
        style=keys.text("style"),
        fill=keys.text("fill"),
        side=keys.text("side"),
        offset=keys.millimetres("offset", -60 if kind == "dimension" else 0, 60),
        diameter=keys.formula("diameter"),
        angles=keys.values("from") + keys.values("to"),
        direction=_direction(keys),
        sign=keys.formula("sign"),
        mirror=keys.flag("mirror"),
        closed=keys.flag("closed"),
        flip=keys.flag("flip"),
        values=keys.values("values"),
        unit=keys.unit(),
        mark=keys.text("mark"),
    )


def _direction(keys: Keys) -> str | Expr:
    if keys.text("direction") in _DIRECTIONS:
        return keys.text("direction")
    return keys.formula("direction") or "down"


def _coordinates(keys: Keys, kind: str) -> tuple[Values, Values]:
    node, takes = keys.node.entries[kind], SHAPES[kind].takes
    if isinstance(node, Mapping):
        return keys.inner(kind).values("x"), keys.inner(kind).values("y")
    if takes == "span":
        return keys.pair(node, Message("figure.write_span")), ()
    points = (node,) if takes == "point" else keys.items(kind)
    xs, ys = zip(*map(keys.pair, points), strict=True)
    if takes != "point" and (len(xs) < 2 or (takes == "pair" and len(xs) > 2)):
        if takes == "path":
            raise keys.refuse(kind, Message("figure.path_points", part=kind, count=len(xs)))
        raise keys.refuse(kind, Message("figure.two_points", part=kind, count=len(xs)))
    return xs, ys
