"""What planning any kind of step can draw on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.checker import Checker
from calcgraph.graph.compiler import COSTLIEST_FORMULA, Compiled, Compiler
from calcgraph.graph.conversions import check_conversions
from calcgraph.graph.differentiation import differentiated
from calcgraph.graph.temperatures import fitting_unit
from calcgraph.graph.types import PLAIN, Type
from calcgraph.spec.model import Step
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
        self.checker.type_of(expr)
        expr = self.differentiated(expr)
        check_conversions(expr, unit, self.checker)
        if self.compiler.cost(expr) > COSTLIEST_FORMULA:
            raise CalcgraphError(
                f"with the functions that it calls, this takes over {COSTLIEST_FORMULA} operations",
                expr.place,
                "call the functions fewer times",
            )
        return expr, fitting_unit(expr, unit, self.checker)

    def definition(self, name: str) -> tuple[tuple[Variable, ...], Expr] | None:
        """What the symbolic methods know of a step."""
        planned = self.planned.get(name)
        if planned is None or planned.closed is None:
            return None
        return planned.step.parameters, planned.closed

    def plan(self, step: Step, planning: Callable[[Any, StepPlanner], PlannedStep[Step]]) -> None:
        when = self.condition(step.when) if step.when else None
        planned = planning(replace(step, when=when), self)
        self.planned[step.name] = replace(
            planned, when=self.compiler.compile(when) if when else None
        )
        self.checker.names[step.name] = planned.type
        self.checker.steps[step.name] = planned.step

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
