"""By how much a trial misses the condition of a pick, to name the nearest when none fits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.failures import FAILURES
from calcgraph.graph.runtime import Values
from calcgraph.graph.steps.planner import StepPlanner
from calcgraph.graph.steps.trials import Trial
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.units import DIMENSIONLESS, Unit, si_unit

_OPPOSITE = {"<": "≥", "<=": ">", ">": "≤", ">=": "<", "==": "≠", "!=": "="}
# Above any relative gap between two numbers, so that a row of the wrong kind is never nearest.
_WRONG_KIND = 3.0


@dataclass(frozen=True)
class Miss:
    gap: float
    message: Message


def unit_of_sides(sides: Sequence[Expr], planner: StepPlanner) -> Unit:
    """A unit that the spec uses for these values, or else that of SI."""
    checker = planner.checker
    dimension = next(filter(None, (checker.type_of(s).dimension for s in sides)), DIMENSIONLESS)
    own = map(checker.declared_unit, sides)
    fitting = (unit for unit in own if unit and unit.text and unit.dimension == dimension)
    return next(fitting, si_unit(dimension))


class Misses:
    def __init__(self, condition: Expr, planner: StepPlanner) -> None:
        self.condition, self.planner = condition, planner
        self._compiled: dict[Expr, Compiled] = {}

    def of(self, trial: Trial) -> Miss:
        return self._miss(self.condition, trial.values)

    def _value(self, node: Expr, values: Values) -> Any:
        if node not in self._compiled:
            self._compiled[node] = self.planner.compiler.compile(node)
        return self._compiled[node](values)

    def _is_false(self, node: Expr, values: Values) -> bool:
        try:
            return not self._value(node, values)
        except FAILURES:
            return False

    def _miss(self, node: Expr, values: Values) -> Miss:
        """For a condition that is false."""
        if isinstance(node, tree.Name) and (defined := self.planner.definition(node.name)):
            return self._miss(defined[1], values)
        if isinstance(node, tree.Logic) and node.word != "not":
            misses = [self._miss(arg, values) for arg in node.args if self._is_false(arg, values)]
            return (max if node.word == "and" else min)(misses, key=lambda miss: miss.gap)
        if isinstance(node, tree.Compare):
            for index, relation in enumerate(node.relations):
                sides = node.args[index : index + 2]
                left, right = (self._value(side, values) for side in sides)
                if isinstance(left, float) and not holds(left, relation, right):
                    unit = unit_of_sides(sides, self.planner)
                    gap = abs(left - right) / (max(abs(left), abs(right)) or 1.0)
                    message = Message(
                        "loops.sides_miss",
                        left=_side(sides[0], left, unit),
                        relation=_OPPOSITE[relation],
                        right=_side(sides[1], right, unit),
                    )
                    return Miss(gap, message)
        return Miss(_WRONG_KIND, Message("loops.condition_missed", names=tree.names_in(node)))


def _side(node: Expr, value: float, unit: Unit) -> str:
    shown = f"{unit.from_si(value):.6g} {unit.text}".strip()
    return f"{node.name} = {shown}" if isinstance(node, tree.Name) else shown
