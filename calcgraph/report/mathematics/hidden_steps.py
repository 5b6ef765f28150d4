"""Formulas in which each hidden step is written out, since the reader has never met its name."""

from __future__ import annotations

from functools import cache

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.plan import Plan
from calcgraph.spec.steps.formula import Formula

# Hidden steps that build on each other could multiply into a formula without end.
_LARGEST_TREE, _DEEPEST_STEPS = 400, 20
_OMITTED = tree.Text(value="…")


class HiddenSteps:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.formulas = {
            step.name: step
            for step in plan.spec.steps_of(Formula)
            if step.hidden and step.name not in plan.spec.find and not _has_symbol(step)
        }
        self._written = cache(self._write)

    def written_out(self, expr: Expr, values_too: bool = True) -> Expr:
        """Without `values_too` only functions are, for a formula whose values become numbers."""
        return self._written(expr, values_too, 0) if self.formulas else expr

    def _write(self, node: Expr, values_too: bool, depth: int) -> Expr:
        node = tree.rebuild(node, lambda arg: self._written(arg, values_too, depth))
        is_named = isinstance(node, tree.Apply) or (values_too and isinstance(node, tree.Name))
        step = self.formulas.get(getattr(node, "name", "")) if is_named else None
        if step is None:
            return node
        if depth == _DEEPEST_STEPS:
            return _OMITTED if values_too else node
        body = self._written(step.formula, values_too, depth + 1)
        body = tree.bind(body, dict(zip(step.parameters, node.args, strict=True)))
        if sum(1 for _ in tree.walk(body)) > _LARGEST_TREE:
            return _OMITTED if values_too else node
        return body


def _has_symbol(step: Formula) -> bool:
    """A constant named by one letter, such as f, is its own symbol."""
    is_letter = len(step.symbol.text) == 1 and isinstance(step.formula, tree.Number)
    return step.symbol.place is not None or is_letter
