"""Working out the derivatives that a formula holds, through every kind of step or not at all."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.ordering import needs
from calcgraph.spec.reader import checked_size
from calcgraph.spec.steps.system import Unknown

if TYPE_CHECKING:
    from calcgraph.graph.steps.planner import StepPlanner

_Definition = tuple[tuple[Variable, ...], Expr]


def differentiated(expr: Expr, planner: StepPlanner) -> Expr:
    expr = tree.rebuild(expr, lambda arg: differentiated(arg, planner))
    if not isinstance(expr, tree.Derivative) or len(expr.args) == 3:
        return expr
    body, by = expr.args
    assert isinstance(by, tree.Name | tree.Local)
    return replace(expr, args=(body, by, checked_size(_Chain(body, by, planner).total(body))))


class _Chain:
    """The steps between a formula and the variable. Those in `equations` are known only as roots,
    and are differentiated implicitly. The `opaque` ones have no formula at all."""

    def __init__(self, body: Expr, by: tree.Name | tree.Local, planner: StepPlanner) -> None:
        self.by, self.planner = by, planner
        # Unknowns of linear systems, solved in symbols when first asked for.
        self.formulas: dict[str, _Definition | None] = {}
        self.equations: dict[str, Expr] = {}
        self.opaque: set[str] = set()
        self._rates: dict[str, Expr] = {}
        for name in self._dependents(body, by.name) if isinstance(by, tree.Name) else ():
            self._classify(name)

    def _dependents(self, body: Expr, variable: str) -> set[str]:
        steps, users = self.planner.checker.steps, dict[str, list[str]]()
        pending = tree.names_in(body)
        seen = {*pending, variable}
        while pending:
            name = pending.pop()
            if name in steps and name != variable:
                for needed in needs(replace(steps[name], when=None)):
                    users.setdefault(needed, []).append(name)
                    pending += [] if needed in seen else [needed]
                    seen.add(needed)
        found, pending = set[str](), [variable]
        while pending:
            fresh = set(users.get(pending.pop(), ())) - found
            found |= fresh
            pending += fresh
        return found

    def _classify(self, name: str) -> None:
        step, definition = self.planner.checker.steps[name], self.planner.definition(name)
        if definition is None:
            if not (isinstance(step, Unknown) and self.planner.definition(step.of)):
                self.opaque.add(name)
            else:
                self.formulas[name] = None
            return
        parameters, closed = definition
        planned = self.planner.planned[name]
        if parameters or planned.type.is_list:
            return
        if isinstance(closed, tree.Over) and closed.method == "root":
            closed = tree.bind(closed.args[0], {closed.variable: tree.Name(name=name)})
        elif name not in step.sought():
            return
        if isinstance(closed, tree.Compare):
            self.equations[name] = tree.Sum(closed.args, signs="+-", place=closed.place)

    def definition(self, name: str) -> _Definition | None:
        if name in self.equations:
            return None
        if name not in self.formulas:
            found = self.planner.definition(name)
            # A size with several roots is defined only by a condition on itself.
            return None if found and name in tree.names_in(found[1]) else found
        if self.formulas[name] is None:
            self.formulas[name] = (), self._unknown(name)
        return self.formulas[name]

    def _unknown(self, name: str) -> Expr:
        from calcgraph.graph.steps.system import coefficients
        from calcgraph.graph.symbolic.systems import unknown_of

        system = self.planner.planned[self.planner.checker.steps[name].source]
        unknowns, body = system.step.sought(), system.closed
        assert body is not None

        def solved(equations: Expr) -> Expr:
            rows = [coefficients(equation, unknowns) for equation in equations.args]
            return unknown_of(rows, unknowns.index(name), equations)

        if not isinstance(body, tree.Cases):
            return solved(body)
        args = tuple(part for when, case in body.branches for part in (when, solved(case)))
        return tree.Cases(args, place=body.place)

    def total(self, body: Expr, held: str = "") -> Expr:
        from calcgraph.graph.symbolic import differentiate

        terms = [differentiate(body, self.by, self.definition, self.opaque)]
        for name in self._roots_in(body):
            slope = self._partial(body, name) if name != held else None
            if slope and not _is_number(slope, 0):
                factors = (slope, rate := self._rate(name))
                product = tree.Product(factors, signs="**", place=body.place)
                terms.append(rate if _is_number(slope, 1) else product)
        terms = [term for term in terms if not _is_number(term, 0)] or terms[:1]
        if len(terms) == 1:
            return terms[0]
        return tree.Sum(tuple(terms), signs="+" * len(terms), place=body.place)

    def _roots_in(self, body: Expr) -> Iterable[str]:
        names = tree.names_in(body) if self.equations else []
        for name in names:
            if name != getattr(self.by, "name", "") and (definition := self.definition(name)):
                names += [used for used in tree.names_in(definition[1]) if used not in names]
        return [name for name in names if name in self.equations]

    def _partial(self, body: Expr, name: str) -> Expr:
        from calcgraph.graph.symbolic import differentiate

        return differentiate(body, tree.Name(name=name), self.definition)

    def _rate(self, name: str) -> Expr:
        if name not in self._rates:
            gap = self.equations[name]
            parts = self.total(gap, held=name), self._partial(gap, name)
            self._rates[name] = checked_size(_negated_quotient(*parts))
        return self._rates[name]


def _is_number(node: Expr, value: float) -> bool:
    return isinstance(node, tree.Number) and node.value == value and not node.unit


def _negated_quotient(above: Expr, below: Expr) -> Expr:
    place = above.place
    if isinstance(above, tree.Negate):
        return tree.Product((above.args[0], below), signs="*/", place=place)
    if isinstance(below, tree.Negate):
        return tree.Product((above, below.args[0]), signs="*/", place=place)
    return tree.Negate((tree.Product((above, below), signs="*/", place=place),), place=place)
