"""Putting numbers into a formula, with enough figures for the line to add up."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from calcgraph.document import math as m
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.report.context import Context
from calcgraph.report.mathematics.clutter import likeness
from calcgraph.report.mathematics.deferred_layout import Draft
from calcgraph.report.mathematics.fitting import NumericLine, Rounded
from calcgraph.report.mathematics.notation import ABOUT, Notation, Piece, number_piece
from calcgraph.report.mathematics.numbers import Precision, is_round
from calcgraph.report.mathematics.operands import Known, Operand, Skeleton
from calcgraph.report.prose.lexicon import Written, rounded
from calcgraph.units import Unit

_DIGITS_WITH_UNKNOWNS = 4


def substitution(
    context: Context, expr: Expr, value: float, unit: Unit, digits: Precision | None
) -> Draft | None:
    """The formula in numbers that give `value` to that precision (None: exactly).

    Numbers that only come near it end in ≈. None where they would only repeat the formula or the
    result, or would need too many figures to come near.
    """
    page, key = context.page, (expr, value, unit.text, digits, id(context.result.values))
    if key not in page.lines:
        page.lines[key] = _line(context, expr, value, unit, digits)
    line = page.lines[key]
    if line is None or page.is_collecting:
        return None
    line.fit(page.digits)
    if not line.relation:
        return None
    return _draft(context, line.skeleton, line.numbers, line.relation == "≈")


def _line(
    context: Context, expr: Expr, value: float, unit: Unit, digits: Precision | None
) -> NumericLine | None:
    expr = context.reporter.rewriter.spread(expr, context.result)
    bare = without_unit(expr, unit)
    skeleton, values = _filled(context, context.reporter.skeleton(bare, unit, (), False))
    body = skeleton.tree
    if not skeleton.operands or isinstance(body, tree.Local | tree.InUnit):
        return None
    if value < 0 and isinstance(body, tree.Negate) and not body.args[0].args:
        return None
    assert skeleton.compute is not None
    plain = partial(skeleton.compute, context.result.values)
    compute = plain if bare is expr else lambda *operands: unit.to_si(plain(*operands))
    numbers, computed = _numbers(context, skeleton, values)
    return NumericLine(skeleton, values, numbers, computed, compute, (value, unit, digits))


def partly_substituted(
    context: Context,
    expr: Expr,
    unit: Unit,
    unknowns: tuple[str, ...] = (),
    digits: int = _DIGITS_WITH_UNKNOWNS,
) -> Draft | None:
    """A call, an integral or an equation with numbers for all but its variables and unknowns."""
    whole = context.reporter.skeleton(expr, unit, unknowns, True)
    return _draft(context, *_with_figures(context, whole, digits)) if whole.operands else None


def partial_notation(context: Context, expr: Expr, unit: Unit) -> tuple[Notation, Expr]:
    """The same, for a caller that prints the parts of the tree one by one."""
    whole = context.reporter.skeleton(expr, unit, (), True)
    skeleton, numbers = _with_figures(context, whole, _DIGITS_WITH_UNKNOWNS)
    return _notation(context, skeleton, numbers), skeleton.tree


def without_unit(expr: Expr, unit: Unit) -> Expr:
    """An empirical formula needs no unit after it where the result that follows has the same."""
    return expr.args[0] if isinstance(expr, tree.WithUnit) and expr.unit == unit else expr


def _draft(
    context: Context, skeleton: Skeleton, numbers: list[Written], is_near: bool = False
) -> Draft:
    def lay_out(texts: Sequence[Written]) -> m.Math:
        math = _notation(context, skeleton, texts).math(skeleton.tree)
        return m.Row((math, ABOUT)) if is_near else math

    return Draft((skeleton, is_near), numbers, lay_out)


def _filled(context: Context, skeleton: Skeleton) -> tuple[Skeleton, list[float]]:
    """Without its clutter, and with the values of the operands that are left."""
    nodes = (operand.node for operand in skeleton.operands.values())
    values = [node.value if isinstance(node, Known) else context.value(node) for node in nodes]
    tidy, kept = context.reporter.tidied(skeleton, likeness(skeleton, values))
    return tidy, values if tidy is skeleton else [values[at] for at in kept]


def _with_figures(context: Context, whole: Skeleton, digits: int) -> tuple[Skeleton, list[Written]]:
    skeleton, values = _filled(context, whole)
    numbers, computed = _numbers(context, skeleton, values)
    for position, value, unit, own in computed:
        context.page.need(value, digits)
        numbers[position] = context.page.text(value, unit, own, digits), unit
    return skeleton, numbers


def _numbers(
    context: Context, skeleton: Skeleton, values: list[float]
) -> tuple[list[Written], list[Rounded]]:
    """The figures of the exact operands, with gaps for those that are still to be rounded."""
    numbers: list[Written] = []
    computed: list[Rounded] = []
    for operand, value in zip(skeleton.operands.values(), values, strict=True):
        is_exact = operand.exact or (operand.branches and context.is_exact(operand.name))
        fixed = _fixed_text(context, operand, value) if is_exact else None
        if fixed is None:
            computed.append(Rounded(len(numbers), value, operand.unit, operand.precision))
        numbers.append(fixed or ("", operand.unit))
    return numbers, computed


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
    node, position = operand.node, None
    if isinstance(node, Known) and node.text:
        return node.text, node.unit
    if isinstance(node, tree.Index):
        index = node.args[1]
        counted = round(index.value if isinstance(index, tree.Number) else context.value(index))
        position = counted - (counted > 0)
    if datum := context.reading(operand.name, position):
        if datum.unit is operand.unit or datum.unit == operand.unit:
            return (not operand.bare and datum.sexagesimal) or datum.text, operand.unit
        if not operand.bare and operand.unit == context.unit_of(operand.name):
            text, unit = context.typed(datum, operand.unit)
            return (text, unit) if unit is datum.unit else None
    text = rounded(value, operand.unit, True, 0)
    is_exact = context.is_exact(operand.name) if operand.name in context.plan.steps else None
    return (text, operand.unit) if is_exact is not False and is_round(text) else None
