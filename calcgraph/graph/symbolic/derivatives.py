"""Derivatives of formulas, through the steps and functions that they use."""

from __future__ import annotations

from collections.abc import Collection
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
    walk,
)
from calcgraph.graph.symbolic.inlining import (
    Definitions,
    Inliner,
    TooLargeError,
    check_size,
    is_same,
    swap,
)
from calcgraph.graph.symbolic.textbook import to_tree
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation
from calcgraph.messages import Message

MOST_BRANCHES = 64
MOST_NODES = 400


def differentiate(
    body: Expr, by: Name | Local, definitions: Definitions, opaque: Collection[str] = ()
) -> Expr:
    """The derivative as a tree. Whatever does not depend on `by` keeps its name and its form.

    The `opaque` steps depend on `by` and have no formula: only a condition may use them.
    """

    @cache
    def depends(name: str) -> bool:
        definition = definitions(name)
        if not isinstance(by, Name) or definition is None:
            return name in opaque
        return any(used == by.name or depends(used) for used in names_in(definition[1]))

    def is_wanted(node: Name | Apply) -> bool:
        if isinstance(node, Name):
            return not is_same(node, by) and depends(node.name)
        mentions = any(is_same(part, by) or isinstance(part, Local) for part in walk(node))
        return mentions or any(map(depends, names_in(node)))

    inlined = Inliner(definitions, is_wanted, differentiate)(body)
    try:
        return _Brancher(by, opaque).derive(check_size(inlined, MOST_NODES))
    except TooLargeError:
        raise TooLargeError(body) from None


class _Brancher:
    """Differentiates branch by branch, so that the choice stands outermost in the result."""

    def __init__(self, by: Name | Local, opaque: Collection[str]) -> None:
        self.by, self.opaque, self.branches = by, opaque, 0

    def _is_opaque(self, node: Expr) -> bool:
        return isinstance(node, Name | Apply) and node.name in self.opaque

    def varies(self, node: Expr) -> bool:
        return any(is_same(part, self.by) or self._is_opaque(part) for part in walk(node))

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
            args += [condition, self.derive(swap(body, fork, value))]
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
            if hidden := next(filter(self._is_opaque, walk(body)), None):
                raise NoSymbolicFormError(hidden)
            value, variable = translation(body), translation.symbol(self.by)
            constant, varying = value.as_independent(variable, as_Add=False)
            derivative = constant * varying.diff(variable)
            return check_size(to_tree(derivative, translation, body.place))
        except NoSymbolicFormError as failure:
            name = self.by.name if isinstance(self.by, Name) else self.by.variable.name
            message = Message("algebra.no_derivative", name=name, obstacle=_obstacle(failure.node))
            raise CalcgraphError(message, failure.node.place or body.place) from None


def _obstacle(node: Expr) -> Message:
    if type(node) is Expr:
        return Message("algebra.degenerate")
    if isinstance(node, Lookup):
        return Message("algebra.in_table")
    if isinstance(node, Round) or getattr(node, "function", "") in ("floor", "ceil", "mod"):
        return Message("algebra.rounded")
    if isinstance(node, Over):
        return Message("algebra.in_method", method=node.method)
    if isinstance(node, Name | Apply):
        return Message("algebra.in_step", step=node.name.removesuffix("()"))
    return Message("algebra.in_list")


def _as_cases(call: Call) -> Cases:
    relation, place = ("<=" if call.function == "min" else ">="), call.place
    args: list[Expr] = []
    for position, value in enumerate(call.args[:-1]):
        rivals = call.args[position + 1 :]
        tests = tuple(Compare((value, r), relations=(relation,), place=place) for r in rivals)
        args += [tests[0] if len(tests) == 1 else Logic(tests, word="and", place=place), value]
    return Cases((*args, Otherwise(place=place), call.args[-1]), place=place)
