"""Reading one part of a plot."""

from __future__ import annotations

import re

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Expr, Text, Variable
from calcgraph.files.nodes import Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.figure.keys import Keys
from calcgraph.spec.figure.kinds import MAX_CURVES, TRACE_KEYS, TRACES
from calcgraph.spec.figure.parts import Change, Each, Over, Trace
from calcgraph.spec.phrases import Symbol

_MAY_BE_A_CHOICE = re.compile(r"[\w.\- ]+")


def read_trace(keys: Keys, over: Over | None) -> Trace:
    kind = keys.kind(TRACES, TRACE_KEYS)
    place, labels, when = keys.node.key_places[kind], keys.phrases("label"), keys.formula("when")
    if kind == "point":
        x, y = keys.pair(keys.node.entries[kind])
        return Trace(kind, place, (x,), (y,), labels, when)
    if kind == "level":
        return Trace(kind, place, (), keys.values(kind), labels, when)
    if kind == "vertical":
        return Trace(kind, place, keys.values(kind), (), labels, when)
    for key in ("from", "to"):
        if key in keys and over is None:
            raise keys.refuse(key, Message("figure.nothing_to_narrow", key=key))
    each = _each(keys.inner("each")) if "each" in keys else None
    subjects = (over.subject if over and kind != "steps" else None, each.variable if each else None)
    variables = tuple(subject for subject in subjects if isinstance(subject, Variable))
    changed = keys.inner("with")
    return Trace(
        kind,
        place,
        keys.values("x", variables),
        keys.values(kind, variables),
        labels,
        when,
        style=keys.text("style"),
        mark=keys.text("mark"),
        at=keys.values("at"),
        low=keys.formula("from"),
        high=keys.formula("to"),
        changes=tuple(_change(changed, word) for word in changed.node.entries),
        each=each,
    )


def _each(keys: Keys) -> Each:
    variable = keys.variable()
    symbol = keys.symbol("symbol") or Symbol(variable.name, variable.name)
    return Each(variable, symbol, keys.values("values"))


def _change(keys: Keys, word: str) -> Change:
    items = keys.items(word, MAX_CURVES)
    return Change(
        keys.reader.name(Scalar(word, keys.node.key_places[word])),
        tuple(_formula_or_choice(keys, item) for item in items),
        tuple(item.text for item in items if isinstance(item, Scalar)),
    )


def _formula_or_choice(keys: Keys, node: Node) -> Expr:
    """Which of the two the input takes is known only when the figure is checked."""
    try:
        return keys.reader.formula(node)
    except CalcgraphError:
        if isinstance(node, Scalar) and _MAY_BE_A_CHOICE.fullmatch(node.text):
            return Text(value=node.text, place=node.place)
        raise
