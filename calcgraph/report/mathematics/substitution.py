"""Putting numbers into a formula, with enough figures for the line to add up."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from calcgraph.document import math as m
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.report.context import Context
from calcgraph.report.mathematics.deferred_layout import Draft
from calcgraph.report.mathematics.notation import Notation, Piece, number_piece
from calcgraph.report.mathematics.numbers import LONGEST_EXACT, Precision, precision_of, significant
from calcgraph.report.mathematics.operands import Known, Operand, Skeleton
from calcgraph.report.prose.lexicon import Written, rounded
from calcgraph.solve.failures import FAILURES
from calcgraph.units import Reading, Unit

_ALL_DIGITS = 17
# A sum that cancels to zero may never do so in rounded figures, and is not worth more than these.
_DIGITS_FOR_ZERO = 6
_DIGITS_WITH_UNKNOWNS = 4


def substitution(
    context: Context, expr: Expr, value: float, unit: Unit, digits: Precision | None
) -> Draft | None:
    """The formula in numbers that give `value` to `digits` figures (None: exactly).

    None where that would only repeat the formula or the result.
    """
    expr = context.reporter.rewriter.spread(expr, context.result)
    bare = without_unit(expr, unit)
    skeleton = context.reporter.skeleton(bare, unit, (), False)
    if not skeleton.operands or isinstance(skeleton.tree, tree.Local | tree.InUnit):
        return None
    if value < 0 and isinstance(skeleton.tree, tree.Negate) and not skeleton.tree.args[0].args:
        return None

    def adds_up(numbers: list[Written]) -> bool:
        assert skeleton.compute is not None
        operands = [own.to_si(float(text)) for text, own in numbers]
        again = skeleton.compute(context.result.values, *operands)
        again = again if bare is expr else unit.to_si(again)
        precision = digits is None, digits or 0
        return rounded(again, unit, *precision) == rounded(value, unit, *precision)

    most = _ALL_DIGITS if value else _DIGITS_FOR_ZERO
    fewest = significant(digits or 3, unit.from_si(value))
    return _draft(context, skeleton, _numbers(context, skeleton, fewest, most, adds_up))


def partly_substituted(
    context: Context,
    expr: Expr,
    unit: Unit,
    unknowns: tuple[str, ...] = (),
    digits: int = _DIGITS_WITH_UNKNOWNS,
) -> Draft | None:
    """A call, an integral or an equation with numbers for all but its variables and unknowns."""
    skeleton = context.reporter.skeleton(expr, unit, unknowns, True)
    numbers = _numbers(context, skeleton, digits, digits)
    return _draft(context, skeleton, numbers) if numbers else None


def partial_notation(context: Context, expr: Expr, unit: Unit) -> tuple[Notation, Expr]:
    """The same, for a caller that prints the parts of the tree one by one."""
    skeleton = context.reporter.skeleton(expr, unit, (), True)
    numbers = _numbers(context, skeleton, _DIGITS_WITH_UNKNOWNS, _DIGITS_WITH_UNKNOWNS)
    return _notation(context, skeleton, numbers), skeleton.tree


def without_unit(expr: Expr, unit: Unit) -> Expr:
    """An empirical formula needs no unit after it where the result that follows has the same."""
    return expr.args[0] if isinstance(expr, tree.WithUnit) and expr.unit == unit else expr


def _draft(context: Context, skeleton: Skeleton, numbers: list[Written]) -> Draft:
    return Draft(
        skeleton, numbers, lambda texts: _notation(context, skeleton, texts).math(skeleton.tree)
    )


def _numbers(
    context: Context,
    skeleton: Skeleton,
    fewest: int,
    most: int,
    is_enough: Callable[[list[Written]], bool] = bool,
) -> list[Written]:
    numbers: list[Written] = []
    computed: list[tuple[int, float, Operand]] = []
    for operand in skeleton.operands.values():
        node = operand.node
        value = node.value if isinstance(node, Known) else context.value(node)
        is_exact = operand.exact or (operand.branches and context.is_exact(operand.name))
        fixed = _fixed_text(context, operand, value) if is_exact else None
        step = context.spec.steps.get(operand.name)
        if step and step.decimals is not None and step.unit == operand.unit:
            fixed = rounded(value, step.unit, False, precision_of(step)), step.unit
        if fixed is None:
            computed.append((len(numbers), value, operand))
        numbers.append(fixed or ("", operand.unit))
    for digits in range(fewest, most + 1) if computed else ():
        for position, value, operand in computed:
            unit, least = operand.unit, operand.digits
            numbers[position] = rounded(value, unit, False, max(digits, least), least), unit
        try:
            if is_enough(numbers):
                break
        except FAILURES:
            continue
    return numbers


def _notation(context: Context, skeleton: Skeleton, numbers: Sequence[Written]) -> Notation:
    lexicon, pieces = context.lexicon, {}
    for (variable, operand), (text, unit) in zip(skeleton.operands.items(), numbers, strict=True):
        math, binding = number_piece(lexicon.written(text, None if operand.bare else unit), text)
        if operand.name:
            math = m.Named(lexicon.source_of(operand.name), math)
        pieces[variable] = Piece(math, binding)
    return Notation(lexicon, pieces)


def _fixed_text(context: Context, operand: Operand, value: float) -> Written | None:
    """The figures of an operand that is never rounded: an input as typed, a standard size."""
    datum = context.result.data.get(operand.name)
    if isinstance(datum, Reading):
        if datum.unit is operand.unit or datum.unit == operand.unit:
            return datum.text, operand.unit
        if not operand.bare and operand.unit == context.unit_of(operand.name):
            text, unit = context.typed(datum, operand.unit)
            return (text, unit) if unit is datum.unit else None
    text = rounded(value, operand.unit, True, 0)
    return (text, operand.unit) if len(text) <= LONGEST_EXACT else None
