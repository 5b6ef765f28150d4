"""Working out the derivatives that a formula holds."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.spec.reader import checked_size

if TYPE_CHECKING:
    from calcgraph.graph.steps.planner import StepPlanner


def differentiated(expr: Expr, planner: StepPlanner) -> Expr:
    expr = tree.rebuild(expr, lambda arg: differentiated(arg, planner))
    if not isinstance(expr, tree.Derivative) or len(expr.args) == 3:
        return expr
    from calcgraph.graph.symbolic import differentiate

    body, by = expr.args
    assert isinstance(by, tree.Name | tree.Local)
    result = checked_size(differentiate(body, by, planner.definition))
    return replace(expr, args=(body, by, result))
