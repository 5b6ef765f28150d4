"""Derivatives of formulas, through the steps and functions that they use."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import (
    Apply,
    Call,
    Cases,
    Compare,
    Expr,
    Local,
    Logic,
    Lookup,
    Name,
    Otherwise,
    Over,
    Round,
    names_in,
    rebuild,
    walk,
)
from calcgraph.graph.symbolic.inlining import (
    Definitions,
    Inliner,
    TooLargeError,
    check_size,
    is_same,
)
from calcgraph.graph.symbolic.textbook import to_tree
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation

MOST_BRANCHES = 64
MOST_NODES = 400


def differentiate(body: Expr, by: Name | Local, definitions: Definitions) -> Expr:
    """The derivative as a tree. Whatever does not depend on `by` keeps its name and its form."""

    @cache
    def depends(name: str) -> bool:
        definition = definitions(name)
        if not isinstance(by, Name) or definition is None:
            return False
        return any(used == by.name or depends(used) for used in names_in(definition[1]))

    def is_wanted(node: Name | Apply) -> bool:
        if isinstance(node, Name):
            return not is_same(node, by) and depends(node.name)
        mentions = any(is_same(part, by) or isinstance(part, Local) for part in walk(node))
        return mentions or any(map(depends, names_in(node)))

    inlined = Inliner(definitions, is_wanted, differentiate)(body)
    try:
        return _Brancher(by).derive(check_size(inlined, MOST_NODES))
    except TooLargeError:
        raise TooLargeError(body) from None


class _Brancher:
    """Differentiates branch by branch, so that the choice stands outermost in the result."""

    def __init__(self, by: Name | Local) -> None:
        self.by, self.branches = by, 0

    def varies(self, node: Expr) -> bool:
        return any(is_same(part, self.by) for part in walk(node))

    def derive(self, body: Expr) -> Expr:
        fork = self._first_fork(body)
        if fork is None:
            return self._smooth(body)
        cases = fork if isinstance(fork, Cases) else _as_cases(fork)
        self.branches += len(cases.branches)
        if self.branches > MOST_BRANCHES:
            raise TooLargeError(body)
        args: list[Expr] = []
        for condition, value in cases.branches:
            args += [condition, self.derive(_swap(body, fork, value))]
        return replace(cases, args=tuple(args))

    def _first_fork(self, node: Expr) -> Cases | Call | None:
        if isinstance(node, Over) or not self.varies(node):
            return None
        if isinstance(node, Cases):
            return node
        if isinstance(node, Call) and node.function in ("min", "max") and len(node.args) > 1:
            return node
        return next(filter(None, map(self._first_fork, node.args)), None)

    def _smooth(self, body: Expr) -> Expr:
        translation = Translation(lambda node: not self.varies(node))
        try:
            value, variable = translation(body), translation.symbol(self.by)
            constant, varying = value.as_independent(variable, as_Add=False)
            derivative = constant * varying.diff(variable)
            return check_size(to_tree(derivative, translation, body.place))
        except NoSymbolicFormError as failure:
            name = self.by.name if isinstance(self.by, Name) else self.by.variable.name
            raise CalcgraphError(
                f"there is no derivative by {name}: the formula {_obstacle(failure.node)}",
                failure.node.place or body.place,
                f"differentiate a formula in which {name} meets only arithmetic and elementary "
                "functions, or write the derivative out",
            ) from None


def _obstacle(node: Expr) -> str:
    if type(node) is Expr:
        return "divides by zero or holds too large a number"
    if isinstance(node, Lookup):
        return "looks it up in a table"
    if isinstance(node, Round) or (isinstance(node, Call) and node.function in ("floor", "ceil")):
        return "rounds it"
    if isinstance(node, Over):
        return f"uses it in {node.method}(...)"
    return "uses it in a list or a condition"


def _swap(tree: Expr, old: Expr, new: Expr) -> Expr:
    return new if tree is old else rebuild(tree, lambda arg: _swap(arg, old, new))


def _as_cases(call: Call) -> Cases:
    relation, place = ("<=" if call.function == "min" else ">="), call.place
    args: list[Expr] = []
    for position, value in enumerate(call.args[:-1]):
        rivals = call.args[position + 1 :]
        tests = tuple(Compare((value, r), relations=(relation,), place=place) for r in rivals)
        args += [tests[0] if len(tests) == 1 else Logic(tests, word="and", place=place), value]
    return Cases((*args, Otherwise(place=place), call.args[-1]), place=place)
