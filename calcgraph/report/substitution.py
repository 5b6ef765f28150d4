"""Putting numbers into a formula, with enough figures for the line to add up."""

from __future__ import annotations

from collections.abc import Callable

from calcgraph.document import math as m
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.report.context import Context
from calcgraph.report.notation import Notation, Piece, number_piece
from calcgraph.report.operands import Known, Operand, Skeleton
from calcgraph.report.wording import rounded
from calcgraph.solve.failures import FAILURES
from calcgraph.units import Reading, Unit

_ALL_DIGITS = 17
# A sum that cancels to zero may never do so in rounded figures, and is not worth more than these.
_DIGITS_FOR_ZERO = 6
_DIGITS_WITH_UNKNOWNS = 4


def substitution(
    context: Context, expr: Expr, value: float, unit: Unit, digits: int | None
) -> m.Math | None:
    """The formula in numbers that give `value` to `digits` figures (None: exactly).

    None where that would only repeat the formula or the result.
    """
    expr = context.reporter.rewriter.spread(expr, context.result)
    skeleton = context.reporter.skeleton(without_unit(expr, unit), unit, (), False)
    if not skeleton.operands or isinstance(skeleton.tree, tree.Local):
        return None
    if isinstance(skeleton.tree, tree.InUnit):
        return None
    compute, values = skeleton.compute, context.result.values
    convert = unit.to_si if without_unit(expr, unit) is not expr else float
    printed = rounded(value, unit, digits is None, digits or 0)

    def adds_up(numbers: list[float]) -> bool:
        assert compute is not None
        again = convert(compute(values, *numbers))
        return rounded(again, unit, digits is None, digits or 0) == printed

    most = _ALL_DIGITS if value else _DIGITS_FOR_ZERO
    return filled(context, skeleton, adds_up, digits or 3, most).math(skeleton.tree)


def partly_substituted(
    context: Context, expr: Expr, unit: Unit, unknowns: tuple[str, ...] = (), digits: int = 0
) -> m.Math | None:
    """A call, an integral or an equation with numbers for all but its variables and unknowns."""
    notation, body = partial_notation(context, expr, unit, unknowns, digits)
    return notation.math(body) if notation.numbers else None


def partial_notation(
    context: Context, expr: Expr, unit: Unit, unknowns: tuple[str, ...] = (), digits: int = 0
) -> tuple[Notation, Expr]:
    skeleton = context.reporter.skeleton(expr, unit, unknowns, True)
    digits = digits or _DIGITS_WITH_UNKNOWNS
    return filled(context, skeleton, lambda _: True, digits, digits), skeleton.tree


def without_unit(expr: Expr, unit: Unit) -> Expr:
    """An empirical formula needs no unit after it where the result that follows has the same."""
    return expr.args[0] if isinstance(expr, tree.WithUnit) and expr.unit == unit else expr


def filled(
    context: Context,
    skeleton: Skeleton,
    is_enough: Callable[[list[float]], bool],
    fewest: int,
    most: int,
) -> Notation:
    operands = list(skeleton.operands.values())
    values = [
        o.node.value if isinstance(o.node, Known) else context.value(o.node) for o in operands
    ]
    fixed = [_fixed_text(context, o, value) for o, value in zip(operands, values, strict=True)]
    for digits in range(fewest, most + 1):
        texts = [
            known or (rounded(value, o.unit, False, max(digits, o.digits), o.digits), o.unit)
            for o, value, known in zip(operands, values, fixed, strict=True)
        ]
        try:
            if all(fixed) or is_enough([unit.to_si(float(text)) for text, unit in texts]):
                break
        except FAILURES:
            continue
    numbers: dict[Variable, Piece] = {}
    for (variable, operand), (text, unit) in zip(skeleton.operands.items(), texts, strict=True):
        math, binding = number_piece(
            context.wording.written(text, None if operand.bare else unit), text
        )
        if operand.name:
            math = m.Named(context.wording.source_of(operand.name), math)
        numbers[variable] = Piece(math, binding)
    return Notation(context.wording, numbers)


def _fixed_text(context: Context, operand: Operand, value: float) -> tuple[str, Unit] | None:
    """The figures of an operand that is never rounded: an input as typed, a standard size."""
    if not operand.exact:
        return None
    datum = context.result.data.get(operand.name)
    if isinstance(datum, Reading):
        if datum.unit is operand.unit or datum.unit == operand.unit:
            return datum.text, operand.unit
        if not operand.bare and operand.unit == context.unit_of(operand.name):
            text, unit = context.typed(datum, operand.unit)
            return (text, unit) if unit is datum.unit else None
    text = rounded(value, operand.unit, True, 0)
    return (text, operand.unit) if len(text) <= 10 else None
