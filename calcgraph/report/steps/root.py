"""The working of a root: its equation, a few trial values and the check."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from calcgraph.document.blocks import Line
from calcgraph.expression import tree
from calcgraph.graph import ordering
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import common_unit
from calcgraph.report.mathematics.substitution import partial_notation
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.prose.lexicon import ended, rounded
from calcgraph.report.steps.samples import across, point_cells, sampled, titled, value_cells
from calcgraph.spec.steps.march import Marching
from calcgraph.units import Unit

# A side this small beside the trials is what the search leaves of a zero.
_RESIDUAL = 1e-4
_TRIAL_DIGITS = range(3, 7)


def root_parts(
    context: Context, node: tree.Over, root: float, unit: Unit, step: str
) -> dict[str, Any]:
    """The variables of root.jinja that follow from the equation. `unit` is the root's."""
    reporter, lexicon = context.reporter, context.lexicon
    shown = reporter.hidden.written_out(reporter.rewriter.derived(node), values_too=False)
    for each in (node, shown):
        context.plan.checker.type_of(each)  # which types the variable of a copy
    notation, numeric = partial_notation(context, shown, unit)
    assert isinstance(shown, tree.Over) and isinstance(numeric, tree.Over)
    trials, check = _trials(context, node, root, unit, step)
    word = "root_tried" if trials else "root_found"
    return {
        "formula": reporter.formula(node.args[0]),
        "numbers": None if numeric.args[0] is shown.args[0] else notation.math(numeric.args[0]),
        "method": ended(lexicon.fill(word, interval=notation.interval(numeric)), ":"),
        "trials": trials,
        "check": check,
    }


def _trials(
    context: Context, node: tree.Over, root: float, unit: Unit, step: str
) -> tuple[object, Line]:
    equation, variable, words = node.args[0], node.variable, context.lexicon.words
    if context.page.is_collecting or not isinstance(equation, tree.Compare):
        return None, ()
    low, high = sorted(map(context.value, node.args[1:3]))
    rounds = 1 if _marches(context, equation) else 2
    points = _points(root, low, high, unit, rounds)
    own = _sides_unit(context, equation)
    rows = [
        [titled(context, symbol_math(variable.name), unit), *point_cells(context, points, unit)]
    ]
    sides = [
        sampled(partial(_at, context, side, variable), [*points, root]) for side in equation.args
    ]
    left, right = (values.pop() for values in sides)
    if left is None or right is None:
        return None, ()
    digits = _telling_digits(sides[0], sides[1], own)
    for side, values, title in zip(equation.args, sides, ("left_side", "right_side"), strict=True):
        if variable in tree.free_variables(side):
            rows.append(
                [titled(context, words[title], own), *value_cells(context, values, own, digits)]
            )
    least = _RESIDUAL * max(
        (abs(value) for values in sides for value in values if value), default=0
    )
    if not (left and right) and abs(left - right) < least:
        left = right = 0.0
    elif math.isclose(left, right, rel_tol=1e-7):
        left = right  # so that both get the figures which the page gives that value
    checked = {
        "left": context.amount(left, own, digits=digits),
        "right": context.amount(right, own, digits=digits),
    }
    table = across(rows, step) if points and len(rows) > 1 else None
    return table, context.lexicon.fill("root_checked", **checked)


def _at(context: Context, side: tree.Expr, variable: tree.Variable, point: float) -> float:
    return float(context.value(side, {variable: point}))


def _telling_digits(left: list[float | None], right: list[float | None], unit: Unit) -> int:
    """The fewest figures at which each trial shows which side is the greater."""
    pairs = [(a, b) for a, b in zip(left, right, strict=True) if a and b and a != b]
    for digits in _TRIAL_DIGITS:
        if all(
            rounded(a, unit, False, digits) != rounded(b, unit, False, digits) for a, b in pairs
        ):
            break
    return digits


def _sides_unit(context: Context, equation: tree.Compare) -> Unit:
    """One that the equation's own values have, in preference to the SI unit."""
    common = common_unit(context, equation)
    declared = [u for u in map(context.plan.checker.declared_unit, tree.walk(equation)) if u]
    if not common.text or common in declared:
        return common
    alike = (u for u in declared if u.dimension == common.dimension and not (u.offset or u.angle))
    return next(alike, common)


def _marches(context: Context, equation: tree.Expr) -> bool:
    """Whether each trial costs a whole march."""
    behind = ordering.with_ancestors(context.plan.graph, tree.names_in(equation))
    return any(isinstance(context.spec.steps.get(name), Marching) for name in behind)


def _points(root: float, low: float, high: float, unit: Unit, rounds: int) -> list[float]:
    """Round values on both sides of the root, a wide pair and then a narrow one."""
    shown, width = unit.from_si(root), (high - low) / unit.factor
    size = min(abs(shown), width) if abs(shown) > 1e-9 * width else width / 4
    if not 0 < size < math.inf:
        return []
    coarse = math.floor(math.log10(size))
    points: set[float] = set()
    for power in (coarse - 1, coarse)[:rounds]:
        count = shown / 10.0**power
        for whole in (math.ceil(count - 1e-6) - 1, math.floor(count + 1e-6) + 1):
            points.add(min(max(unit.to_si(float(f"{whole}e{power}")), low), high))
    return sorted(points)
