"""A step's formula in terms of the inputs alone."""

from __future__ import annotations

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Cases, Compare, Expr, Logic, Otherwise, Text, rebuild
from calcgraph.graph.symbolic.derivatives import differentiate
from calcgraph.graph.symbolic.inlining import Definitions, Inliner, check_size
from calcgraph.graph.symbolic.textbook import to_tree
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation

MOST_READABLE_NODES = 150


def closed_form(expr: Expr, definitions: Definitions) -> Expr | None:
    """None if the formula is not plain algebra all the way down, or is too large to read."""
    try:
        inlined = Inliner(definitions, lambda _: True, differentiate)(expr)
        return check_size(_simplify(inlined), MOST_READABLE_NODES)
    except (NoSymbolicFormError, CalcgraphError):
        return None


def _simplify(expr: Expr) -> Expr:
    if isinstance(expr, Cases | Compare | Logic | Otherwise | Text):
        return rebuild(expr, _simplify)
    translation = Translation(lambda node: isinstance(node, Cases))
    value = translation(expr)
    for symbol, tree in translation.trees.items():
        if isinstance(tree, Cases):
            translation.trees[symbol] = _simplify(tree)
    return to_tree(value, translation, expr.place)
