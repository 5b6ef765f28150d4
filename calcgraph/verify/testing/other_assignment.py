"""The other assignment that an invariant compares with."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.spec.bindings import default_of, wrong_shape
from calcgraph.spec.expectations import Other
from calcgraph.spec.library import locate_spec
from calcgraph.spec.model import Input
from calcgraph.spelling import suggest

Loader = Callable[[Path], Plan]


@dataclass(frozen=True)
class Counterpart:
    """`bindings` give its inputs by formulas of the first assignment."""

    plan: Plan
    bindings: dict[str, Expr]


def counterpart(plan: Plan, other: Other, load: Loader) -> Counterpart:
    place = other.reference.place
    there = load(locate_spec(other.reference, plan.spec.path.parent))
    inputs = there.spec.inputs
    same = [name for name in inputs if other.takes_all and has_value(plan, name)]
    bindings: dict[str, Expr] = {name: tree.Name(name=name, place=place) for name in same}
    bindings |= other.bindings
    for name, expr in bindings.items():
        if name not in inputs:
            raise CalcgraphError(
                Message("testing.not_an_input_there", name=name, id=there.spec.id),
                expr.place,
                suggest(name, inputs),
            )
        try:
            bindings[name] = _checked(plan, inputs[name], expr, expr.place or place)
        except CalcgraphError as error:
            subject = Message("testing.input_of", name=name, id=there.spec.id)
            raise CalcgraphError.of(fault.about(subject) for fault in error.faults) from None
    return Counterpart(there, bindings)


def has_value(plan: Plan, name: str) -> bool:
    return name in plan.spec.inputs or (name in plan.steps and plan.steps[name].step.has_value)


def _checked(plan: Plan, target: Input, expr: Expr, place: Place) -> Expr:
    if isinstance(expr, tree.Text) and expr.value == "default":
        return default_of(target, place)
    if target.is_choice:
        if isinstance(expr, tree.Number):
            expr = tree.Text(value=expr.text, place=place)
        if isinstance(expr, tree.Text) or plan.checker.type_of(expr).kind != "choice":
            plan.checker.expect_choice(expr, target.choices)
        return expr
    expr = _in_own_unit(expr, target)
    plan.checker.expect(expr, target.unit)
    require_shape(plan, target, expr)
    return expr


def require_shape(plan: Plan, target: Input, expr: Expr) -> None:
    if plan.checker.type_of(expr).is_list != target.is_list:
        raise CalcgraphError(wrong_shape(target), expr.place)


def _in_own_unit(expr: Expr, target: Input) -> Expr:
    """A bare number counts in the input's own unit."""
    if isinstance(expr, tree.ListOf):
        return tree.rebuild(expr, lambda item: _in_own_unit(item, target))
    number, sign = (expr.args[0], -1) if isinstance(expr, tree.Negate) else (expr, 1)
    if isinstance(number, tree.Number) and number.unit is None and target.unit.text:
        return replace(number, value=target.unit.to_si(sign * number.value), unit=target.unit)
    return expr
