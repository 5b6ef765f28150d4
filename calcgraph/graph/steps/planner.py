"""What planning any kind of step can draw on."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.checker import Checker
from calcgraph.graph.compiler import COSTLIEST_FORMULA, Compiled, Compiler
from calcgraph.graph.differentiation import differentiated
from calcgraph.graph.measures.temperatures import as_difference
from calcgraph.graph.types import PLAIN, Type
from calcgraph.messages import Message
from calcgraph.spec.model import Step
from calcgraph.spec.steps.design import Design
from calcgraph.units import ONE, Unit

_Step = TypeVar("_Step", bound=Step, covariant=True)


@dataclass(frozen=True, eq=False)
class PlannedStep(Generic[_Step]):
    """`step` has its derivatives worked out and its display unit settled. `run` gives its value,
    or for a function a callable, from the solution's values. `closed` is its value as a formula,
    for the symbolic methods. An `exact` value is a table entry, count or standard size. A `costly`
    function holds a numerical method."""

    step: _Step
    type: Type = PLAIN
    run: Compiled | None = None
    closed: Expr | None = None
    when: Compiled | None = None
    exact: bool = False
    costly: bool = False


class StepPlanner:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.compiler = Compiler(checker)
        self.planned: dict[str, PlannedStep[Step]] = {}

    def condition(self, expr: Expr) -> Expr:
        """A checked condition with one truth value: over lists, it must hold in every element."""
        expr = self.prepared(expr, ONE)[0]
        if self.checker.expect_truth(expr).is_list:
            return tree.Call((expr,), function="all", place=expr.place)
        return expr

    def prepared(self, expr: Expr, unit: Unit) -> tuple[Expr, Unit]:
        """A tree that is ready to compile, and the unit to show its result in."""
        unit = self.checker.shown_unit(expr, unit)
        self.checker.judge(expr, unit)
        return self.ready(expr), unit

    def ready(self, expr: Expr) -> Expr:
        """A tree that has passed the checker, with its derivatives worked out."""
        expr = self.differentiated(expr)
        if self.compiler.cost(expr) > COSTLIEST_FORMULA:
            cause = Message("formulas.too_costly", most=COSTLIEST_FORMULA)
            raise CalcgraphError(cause, expr.place)
        return expr

    def definition(self, name: str) -> tuple[tuple[Variable, ...], Expr] | None:
        """What the symbolic methods know of a step."""
        planned = self.planned.get(name)
        if planned is None or planned.closed is None:
            return None
        return planned.step.parameters, planned.closed

    def plan(self, step: Step, planning: Callable[[Any, StepPlanner], PlannedStep[Step]]) -> None:
        when = self.condition(step.when) if step.when else None
        step = replace(step, when=when)
        planned = planning(self._as_sought(step) if isinstance(step, Design) else step, self)
        self.planned[step.name] = replace(
            planned, when=self.compiler.compile(when) if when else None
        )
        self.checker.names[step.name] = planned.type
        self.checker.steps[step.name] = planned.step

    def _as_sought(self, step: Design) -> Design:
        """An unknown in °C is a difference if its condition has a meaning only for one."""
        if not step.unit.offset:
            return step
        for unit in (step.unit, as_difference(step.unit)):
            self.checker.names[step.name] = Type.of(unit)
            self.checker.forget(step.condition)
            with suppress(CalcgraphError):
                self.checker.judge(step.condition)
                self.checker.steps[step.name] = step = replace(step, unit=unit)
                break
        self.checker.forget(step.condition)
        return step

    def is_costly(self, expr: Expr) -> bool:
        called = (node.name for node in tree.walk(expr) if isinstance(node, tree.Apply))
        return any(isinstance(node, tree.Over) for node in tree.walk(expr)) or any(
            name in self.planned and self.planned[name].costly for name in called
        )

    def differentiated(self, expr: Expr) -> Expr:
        return differentiated(expr, self)

    def is_exact(self, node: Expr) -> bool:
        match node:
            case tree.Number() | tree.Round():
                return True
            case tree.Name() | tree.Apply():
                return node.name not in self.planned or self.planned[node.name].exact
            case tree.Lookup():
                keys = self.checker.spec.tables[node.table].keys
                return not node.args or all(key.match != "interpolate" for key in keys)
            case tree.Cases():
                return all(map(self.is_exact, node.args[1::2]))
            case tree.Index():
                return self.is_exact(node.args[0])
            case tree.Call() if function_of(node).exact != "kept":
                return function_of(node).exact == "always"
            case tree.Call() | tree.ListOf() | tree.Negate():
                return all(map(self.is_exact, node.args))
        return False
