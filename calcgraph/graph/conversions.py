"""The check of a formula that calcgraph itself has rearranged from a checked one."""

from calcgraph.expression.tree import Expr
from calcgraph.graph.checker import Checker
from calcgraph.graph.measures.inference import operand
from calcgraph.graph.measures.operations import Operations
from calcgraph.units import Unit


def check_conversions(expr: Expr, unit: Unit, checker: Checker) -> None:
    """Only with the unknown on its own is it seen that n·T == 1 takes a radian for a turn."""
    result = Operations(expr.place, unit.dimension)
    result.counted_in(operand(checker, expr), unit)
    checker.report(fault.at(fault.place or expr.place) for fault in result.faults)
