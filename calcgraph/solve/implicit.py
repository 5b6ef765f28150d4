"""Values that a step states only through conditions: a design size, or a system's unknowns."""

from contextlib import suppress

from calcgraph.errors import MathError
from calcgraph.expression.tree import Expr
from calcgraph.graph.runtime import Values
from calcgraph.graph.steps import Design, PlannedStep
from calcgraph.methods.arithmetic import holds
from calcgraph.methods.linear import solve_linear

_NUDGE = 1e-7


def design_size(name: str, design: Design, values: Values) -> tuple[float, Expr, str]:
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


def system_unknowns(planned: PlannedStep, values: Values) -> tuple[float, ...]:
    for applies, rows in planned.equations:
        if applies(values):
            numbers = [[cell(values) for cell in row] for row in rows]
            return solve_linear([row[:-1] for row in numbers], [-row[-1] for row in numbers])
    raise MathError("none of its cases applies")
