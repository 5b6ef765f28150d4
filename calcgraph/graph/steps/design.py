"""Planning a `solve` step, and choosing among its roots."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.checker import Checker
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.measures.inference import operand
from calcgraph.graph.measures.operations import Operations
from calcgraph.graph.runtime import WORK, Values, working_of
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.types import Type
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.methods.points import Point
from calcgraph.spec.steps.design import Design
from calcgraph.units import ONE, Unit

if TYPE_CHECKING:
    from calcgraph.graph.symbolic.equations import Variant

# Beside a double root, the smallest of these changes the sides by less than their rounding.
_NUDGES = (1e-7, 1e-5, 1e-3)
_SAME_ROOT = 1e-7
# Where 4ac is this small beside b², the textbook formula loses three digits of the smaller root.
_CANCELLING = 2e-3


@dataclass(frozen=True, eq=False)
class Sizing:
    """The working of a `solve` step: the root's formula, and how an allowed size relates to it."""

    root: Expr
    relation: str


class _Root(NamedTuple):
    size: float
    formula: Expr
    rises: bool


def plan_design(step: Design, planner: StepPlanner) -> PlannedStep[Design]:
    planner.checker.names[step.name] = Type.of(step.unit)
    condition = _unlabelled(planner.prepared(step.condition, ONE)[0])
    if (
        not isinstance(condition, tree.Compare)
        or len(condition.args) != 2
        or condition.relations == ("!=",)
        or step.name not in tree.names_in(condition)
        or planner.checker.type_of(condition).is_list
    ):
        word = step.name.rpartition(".")[2]
        raise CalcgraphError(Message("algebra.not_a_relation", name=word), condition.place)
    sizer = _Sizer(step, condition, planner)
    for candidate in sizer.textbook:
        _check_rearranged(replace(candidate, place=condition.place), step.unit, planner.checker)
    closed = sizer.textbook[0] if len(sizer.textbook) == 1 and not sizer.angles else condition
    return PlannedStep(replace(step, condition=condition), Type.of(step.unit), sizer, closed)


class _Sizer:
    """Finds the physical root, with a formula for it that is true for the data at hand."""

    def __init__(self, step: Design, condition: tree.Compare, planner: StepPlanner) -> None:
        from calcgraph.graph.symbolic import rearrange, written_out

        self.name, self.unit, self.relation = step.name, step.unit, condition.relations[0]
        self.compile = planner.compiler.compile
        self.condition = written_out(condition, step.name, planner.definition)
        rearranged = rearrange(self.condition, step.name)
        self.textbook = rearranged.candidates
        self.left, self.right = map(self.compile, self.condition.args)
        self.quadratics = [list(map(self.compile, abc)) for abc in rearranged.quadratics]
        self.angles = list(map(self.compile, rearranged.angles))
        self._formulas: dict[tuple[Variant, int | None], list[tuple[Expr, Compiled]]] = {
            ("textbook", None): [(expr, self.compile(expr)) for expr in self.textbook]
        }

    def __call__(self, values: Values) -> float:
        size, formula, rises = self._physical(values)
        mirrored = self.relation.translate(str.maketrans("<>", "><"))
        values[working_of(self.name)] = Sizing(formula, self.relation if rises else mirrored)
        return size

    def _physical(self, values: Values) -> _Root:
        turns = self._turns(values)
        roots, failure = self._roots(values, turns)
        positive = sorted((root for root in roots if root.size > 0), key=lambda root: root.size)
        if turns and self.relation == "==":
            positive = [root for root in roots if root.size == 0] + positive
        if len(positive) > 1 and not turns:
            first, second = (Point(root.size, self.unit) for root in positive[:2])
            raise MathError(Message("algebra.two_sizes", first=first, second=second))
        if positive:
            return positive[0]
        if self.relation != "==" or len(roots) != 1:
            raise failure or MathError(Message("algebra.no_size"))
        if roots[0].size < 0:
            size = Point(roots[0].size, self.unit)
            values[WORK].warn(Message("algebra.negative_size", size=size))
        return roots[0]

    def _turns(self, values: Values) -> list[int]:
        """The turns in which a periodic function may first reach its level as the size grows."""
        starts = (self._at(angle, values, 0.0) for angle in self.angles)
        turns = {round(start / math.tau) for start in starts if abs(start) < 1e6}
        return sorted({turn + step for turn in turns for step in (-1, 0, 1)}, key=abs)

    def _variants(self, values: Values) -> Iterator[Variant]:
        for coefficients in self.quadratics:
            with suppress(ArithmeticError, KeyError):
                a, b, c = (coefficient(values) for coefficient in coefficients)
                if a == 0:
                    yield "linear"
                elif holds(b * b, "==", 4 * a * c, 1e-13):
                    yield "double"
                elif abs(4 * a * c) < _CANCELLING * b * b:
                    yield "b > 0" if b > 0 else "b < 0"
        yield "textbook"

    def _candidates(self, variant: Variant, turn: int | None) -> list[tuple[Expr, Compiled]]:
        from calcgraph.graph.symbolic import rearrange

        if (variant, turn) not in self._formulas:
            try:
                found = rearrange(self.condition, self.name, variant, turn).candidates
            except CalcgraphError:
                found = ()
            self._formulas[variant, turn] = [(expr, self.compile(expr)) for expr in found]
        return self._formulas[variant, turn]

    def _roots(self, values: Values, turns: list[int]) -> tuple[list[_Root], Exception | None]:
        """Each root with the first formula that gives it, and why a formula had no value."""
        roots: list[_Root] = []
        failure: Exception | None = None
        variants = list(dict.fromkeys(self._variants(values)))
        for variant in variants:
            for turn in (None, *turns):
                for formula, compiled in self._candidates(variant, turn):
                    try:
                        size = compiled(values)
                    except (ArithmeticError, KeyError) as error:
                        failure = error if variant == variants[0] else failure
                        continue
                    if not any(holds(size, "==", known.size, _SAME_ROOT) for known in roots):
                        rises = self._rises(values, size)
                        roots += [] if rises is None else [_Root(size, formula, rises)]
        return roots, failure

    def _rises(self, values: Values, size: float) -> bool | None:
        """Whether the left side gains on the right at a root; None for a false root, such as
        squaring adds. At a true one the two sides cross or touch."""
        at = self._excess(values, size)
        for nudge in _NUDGES:
            step = nudge * (abs(size) or 1.0)
            beside = (self._excess(values, x) for x in (size - step, size + step))
            below, above = (0.0 if math.isnan(excess) else excess for excess in beside)
            if below or above:
                # Where the sides only touch, an inequality bounds nothing.
                is_bound = self.relation == "==" or below * above <= 0
                is_root = abs(at) <= 0.1 * max(abs(below), abs(above))
                return above > below if is_root and is_bound else None
        return None

    def _excess(self, values: Values, size: float) -> float:
        left, right = (self._at(side, values, size) for side in (self.left, self.right))
        return 0.0 if holds(left, "==", right, 1e-14) else left - right

    def _at(self, compiled: Compiled, values: Values, size: float) -> float:
        values[self.name] = size
        try:
            return float(compiled(values))
        except ArithmeticError:
            return math.nan
        finally:
            del values[self.name]


def _unlabelled(expr: Expr) -> Expr:
    """A shared formula with a reference is a single case; SymPy needs only the formula."""
    if isinstance(expr, tree.Cases) and isinstance(expr.args[0], tree.Otherwise):
        return _unlabelled(expr.args[1])
    return tree.rebuild(expr, _unlabelled)


def _check_rearranged(expr: Expr, unit: Unit, checker: Checker) -> None:
    """Only with the unknown on its own is it seen that n·T == 1 takes a radian for a turn."""
    result = Operations(expr.place, unit.dimension)
    result.counted_in(operand(checker, expr), unit)
    checker.report(fault.at(fault.place or expr.place) for fault in result.faults)
