"""Putting the formulas of steps and functions in place of their names."""

from __future__ import annotations

from collections.abc import Callable

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import (
    Apply,
    Derivative,
    Expr,
    Local,
    Name,
    Variable,
    bind,
    rebuild,
)
from calcgraph.messages import Message

Definitions = Callable[[str], tuple[tuple[Variable, ...], Expr] | None]
"""A step's arguments and tree; None for an input."""

MOST_NODES = 1500
MOST_LEVELS = 60


class TooLargeError(CalcgraphError):
    def __init__(self, expr: Expr) -> None:
        super().__init__(Message("algebra.too_large"), expr.place)


def swap(tree: Expr, old: Expr, new: Expr) -> Expr:
    return new if tree is old else rebuild(tree, lambda arg: swap(arg, old, new))


def check_size(expr: Expr, most: int = MOST_NODES) -> Expr:
    """The same tree, if it is small enough. A shared subtree counts each time it is used."""
    level, count = [expr], 0
    for _ in range(MOST_LEVELS):
        count += len(level)
        if count > most:
            break
        level = [arg for node in level for arg in node.args]
        if not level:
            return expr
    raise TooLargeError(expr)


def is_same(node: Expr, target: Name | Local) -> bool:
    if isinstance(target, Name):
        return isinstance(node, Name) and node.name == target.name
    return isinstance(node, Local) and node.variable is target.variable


class Inliner:
    """Inlines the names and calls for which `is_wanted` holds; a derivative becomes its result."""

    def __init__(
        self,
        definitions: Definitions,
        is_wanted: Callable[[Name | Apply], bool],
        derive: Callable[[Expr, Name | Local, Definitions], Expr],
    ) -> None:
        self.definitions, self.is_wanted, self.derive = definitions, is_wanted, derive
        self._bodies: dict[str, Expr] = {}

    def __call__(self, expr: Expr) -> Expr:
        try:
            return check_size(self._inline(expr))
        except (RecursionError, TooLargeError):
            raise TooLargeError(expr) from None

    def _inline(self, node: Expr) -> Expr:
        if isinstance(node, Derivative):
            body, by, *planned = node.args
            if planned:
                return self._inline(planned[0])
            if isinstance(by, Name | Local):
                return self._inline(self.derive(body, by, self.definitions))
        if isinstance(node, Name | Apply) and self.is_wanted(node):
            definition = self.definitions(node.name)
            if definition is not None:
                variables, body = definition
                values = dict(zip(variables, map(self._inline, node.args), strict=True))
                if node.name not in self._bodies:
                    self._bodies[node.name] = check_size(self._inline(body))
                return check_size(bind(self._bodies[node.name], values))
        return rebuild(node, self._inline)
