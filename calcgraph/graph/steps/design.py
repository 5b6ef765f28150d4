"""Planning a `solve` step, and choosing among its roots."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.conversions import check_conversions
from calcgraph.graph.runtime import Values, working_of
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.types import Type
from calcgraph.methods.arithmetic import holds
from calcgraph.spec.steps.design import Design
from calcgraph.units import ONE

_NUDGE = 1e-7


@dataclass(frozen=True, eq=False)
class _Rearranged:
    """A condition, and the sizes at which it may just hold."""

    condition: tree.Compare
    sides: tuple[Compiled, Compiled]
    candidates: tuple[tuple[Expr, Compiled], ...]


@dataclass(frozen=True, eq=False)
class Sizing:
    """The working of a `solve` step: the root's formula, and how an allowed size relates to it."""

    root: Expr
    relation: str


def plan_design(step: Design, planner: StepPlanner) -> PlannedStep[Design]:
    from calcgraph.graph.symbolic import rearrange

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
        raise CalcgraphError(
            f"`solve` takes one relation of single values that mentions {word}",
            condition.place,
            f"write it as F / {word}^2 <= sigma_allow",
        )
    candidates = rearrange(condition, step.name)
    for candidate in candidates:
        check_conversions(replace(candidate, place=condition.place), step.unit, planner.checker)
    left, right = map(planner.compiler.compile, condition.args)
    compiled = tuple((expr, planner.compiler.compile(expr)) for expr in candidates)
    design = _Rearranged(condition, (left, right), compiled)

    def run(values: Values) -> float:
        size, root, relation = _size(step.name, design, values)
        values[working_of(step.name)] = Sizing(root, relation)
        return size

    closed = candidates[0] if len(candidates) == 1 else condition
    return PlannedStep(replace(step, condition=condition), Type.of(step.unit), run, closed)


def _size(name: str, design: _Rearranged, values: Values) -> tuple[float, Expr, str]:
    """The physical root, its formula, and how an allowed size relates to it."""
    relation = design.condition.relations[0]

    def excess(size: float) -> float:
        values[name] = size
        try:
            return float(design.sides[0](values) - design.sides[1](values))
        finally:
            del values[name]

    roots: list[tuple[float, Expr, bool]] = []
    failure: ArithmeticError | None = None
    for expr, compiled in design.candidates:
        try:
            size = compiled(values)
        except ArithmeticError as error:
            failure = error
            continue
        with suppress(ArithmeticError):
            step = _NUDGE * (abs(size) or 1.0)
            below, at, above = excess(size - step), excess(size), excess(size + step)
            # Squaring may add false roots: a true one is where the two sides cross or touch.
            is_root = abs(at) <= 0.1 * max(abs(below), abs(above)) and (below or above)
            if is_root and not any(holds(size, "==", known[0]) for known in roots):
                if relation != "==" and below * above > 0:
                    continue  # where the sides only touch, the condition bounds nothing
                roots.append((size, expr, above > below))
    physical = [root for root in roots if root[0] > 0]
    if relation == "==" and len(roots) == 1:
        physical = roots
    if not physical:
        raise failure or MathError("no positive size makes the two sides of its condition equal")
    if len(physical) > 1:
        sizes = " and ".join(f"{root[0]:.6g}" for root in physical)
        raise MathError(f"its condition has two positive roots, {sizes} in SI: pick by root(...)")
    size, expr, rises = physical[0]
    mirrored = relation.translate(str.maketrans("<>", "><"))
    return size, expr, relation if rises else mirrored


def _unlabelled(expr: Expr) -> Expr:
    """A shared formula with a reference is a single case; SymPy needs only the formula."""
    if isinstance(expr, tree.Cases) and isinstance(expr.args[0], tree.Otherwise):
        return _unlabelled(expr.args[1])
    return tree.rebuild(expr, _unlabelled)
