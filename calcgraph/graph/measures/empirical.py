"""Within `units`, each name must count in a unit of its own kind."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from calcgraph.errors import Fault
from calcgraph.expression import tree
from calcgraph.expression.functions import arguments_of, function_of
from calcgraph.expression.tree import Expr
from calcgraph.graph.measures.terms import shared_reading
from calcgraph.messages import Message
from calcgraph.units import ONE, Unit

if TYPE_CHECKING:
    from calcgraph.graph.checker import Checker


def empirical_faults(formula: tree.WithUnit, checker: Checker) -> Iterator[Fault]:
    pending = [(formula.args[0], False)]
    while pending:
        node, in_angle = pending.pop()
        if cause := _fault(node, in_angle, formula.unit, checker):
            yield Fault(cause, node.place)
        elif not isinstance(node, tree.InUnit):
            converts = isinstance(node, tree.Apply | tree.Lookup) or (
                isinstance(node, tree.Call) and arguments_of(node)[0].sort == "angle"
            )
            pending += ((arg, in_angle or converts) for arg in reversed(node.args))


def _fault(node: Expr, in_angle: bool, result: Unit, checker: Checker) -> Message | None:
    if isinstance(node, tree.InUnit):
        measure, stated = checker.type_of(node.args[0]).measure, node.unit
        found = shared_reading(measure.terms)
        own = found.unit if found else checker.declared_unit(node.args[0]) or ONE
        if in_angle and stated.angle in ("deg", "rev"):
            return Message("measures.listed_angle")
        if (own.angle and stated.is_frequency) or (own.is_frequency and stated.angle):
            return Message("measures.turn_lost", own=own.text, stated=stated.text)
        if stated.offset and not measure.is_point and measure.kelvins != "absolute":
            return Message("measures.listed_point", own=own.text or "K", stated=stated.text)
    elif isinstance(node, tree.Call):
        if function_of(node).gives.rule == "angle" and result.angle == "deg":
            return Message("measures.arc_in_degrees", function=node.function)
    elif isinstance(node, tree.Name) and not in_angle and checker.unit_of(node.name).angle == "deg":
        return Message("measures.unlisted_angle")
    return None
