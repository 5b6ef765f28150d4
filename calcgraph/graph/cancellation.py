"""Telling a small difference from the rounding error that its terms inherit from earlier steps.

A deviation from a mean is known no better than the readings are, however small it is itself. So a
sum that nearly cancels is traced back, and is 0 if it lies within the error that floats leave.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from typing import Any

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr
from calcgraph.graph.checker import Checker
from calcgraph.graph.runtime import Values
from calcgraph.graph.shapes import constant
from calcgraph.spec.steps.formula import Formula

# A sum that keeps more than this share of its terms is never taken for their error.
SUSPECT = 1e-6
_EPSILON = sys.float_info.epsilon
_DEEPEST_STEPS, _MOST_NODES = 8, 400


class Cancellation:
    """`evaluator` compiles a tree that has no variables."""

    def __init__(self, checker: Checker, evaluator: Callable[[Expr], Callable[..., Any]]) -> None:
        self._checker, self._evaluator = checker, evaluator
        self._compiled: dict[Expr, Callable[..., Any]] = {}

    def may_inherit(self, node: Expr) -> bool:
        """Whether the terms of a sum may themselves be what is left of larger values."""
        return any(map(self._subtracts, node.args)) and not tree.free_variables(node)

    def _subtracts(self, expr: Expr) -> bool:
        pending, seen = [(expr, 0)], set[str]()
        while pending:
            node, depth = pending.pop()
            if isinstance(node, tree.Sum) or (isinstance(node, tree.Call) and _adds(node)):
                return True
            pending += [(arg, depth) for arg in node.args]
            if isinstance(node, tree.Name) and node.name not in seen and depth < _DEEPEST_STEPS:
                seen.add(node.name)
                pending += [(formula, depth + 1)] if (formula := self.formula(node.name)) else []
        return False

    def settled(self, values: Values, node: Expr, result: Any, terms: Sequence[float]) -> Any:
        """The result of a sum, a mean or partial sums, with 0 in place of a mere error."""
        suspect = SUSPECT * max(map(abs, terms), default=0.0)
        if isinstance(result, tuple):
            return tuple(x if abs(x) >= suspect else self._judged(values, node, x) for x in result)
        return result if abs(result) >= suspect else self._judged(values, node, result)

    def _judged(self, values: Values, node: Expr, result: float) -> float:
        if result and (node, result) not in values:
            try:
                error = _Trace(self, values).of_terms(node, 0)
            except (ArithmeticError, KeyError, ValueError, MathError, CalcgraphError):
                error = 0.0  # it went into a branch that the solution does not take
            values[node, result] = 0.0 if abs(result) <= error else result
        return float(result and values[node, result])

    def sizes(self, node: Expr, values: Values) -> list[float]:
        if isinstance(node, tree.Name):
            value = values[node.name]
        else:
            if node not in self._compiled:
                self._compiled[node] = self._evaluator(node)
            value = self._compiled[node](values)
        return [abs(x) for x in (value if isinstance(value, tuple) else (value,))]

    def formula(self, name: str) -> Expr | None:
        step = self._checker.steps.get(name)
        return step.expr if isinstance(step, Formula) else None


def _adds(call: tree.Call) -> bool:
    return function_of(call).adds or function_of(call).gives.rule == "spread"


class _Trace:
    """Bounds on the absolute error of values. Of a list, the bound of its worst element."""

    def __init__(self, owner: Cancellation, values: Values) -> None:
        self.owner, self.values = owner, values
        self._steps: dict[str, float] = {}
        self._left = _MOST_NODES

    def size(self, node: Expr) -> float:
        return max(self.owner.sizes(node, self.values), default=0.0)

    def of_terms(self, node: Expr, depth: int) -> float:
        """Of a sum or a call, without its own value, which may be the one in question."""
        errors = [self.error(arg, depth) for arg in node.args]
        if not isinstance(node, tree.Call):
            return sum(errors)
        is_total = function_of(node).adds and function_of(node).gives.rule != "among"
        return max(errors) * (len(self.owner.sizes(node.args[0], self.values)) if is_total else 2)

    def error(self, node: Expr, depth: int) -> float:
        self._left -= 1
        own = _EPSILON * self.size(node)
        return own + self._inherited(node, depth) if self._left > 0 else own

    def _inherited(self, node: Expr, depth: int) -> float:
        match node:
            case tree.Name(name=name) if depth < _DEEPEST_STEPS:
                if name not in self._steps:
                    self._steps[name] = 0.0
                    if formula := self.owner.formula(name):
                        self._steps[name] = self._inherited(formula, depth + 1)
                return self._steps[name]
            case tree.Sum() | tree.Negate():
                return self.of_terms(node, depth)
            case tree.Call() if function_of(node).gives.keeps_unit:
                return self.of_terms(node, depth)
            case tree.Index():
                return self.error(node.args[0], depth)
            case tree.ListOf():
                return max((self.error(arg, depth) for arg in node.args), default=0.0)
            case tree.Product():
                return self.size(node) * sum(self._share(arg, depth) for arg in node.args)
            case tree.Power(args=(base, exponent)):
                power = abs(float(constant(exponent) or 1))
                return self.size(node) * power * self._share(base, depth)
            case tree.Call() if function_of(node).gives.rule == "power":
                return self.size(node) * self._share(node.args[0], depth)
            case tree.Cases():
                for condition, value in node.branches:
                    if all(self.owner.sizes(condition, self.values)):
                        return self.error(value, depth)
        return 0.0

    def _share(self, node: Expr, depth: int) -> float:
        size = self.size(node)
        return self.error(node, depth) / size if size else 0.0
