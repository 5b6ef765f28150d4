"""The parts of a line of working: symbol = formula = numbers = result."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.linear import linear
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.deferred_layout import Draft
from calcgraph.report.mathematics.notation import EQUALS, ends_about
from calcgraph.report.mathematics.numbers import precision_of
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.mathematics.substitution import partly_substituted, substitution, without_unit
from calcgraph.spec.model import Step


def chain(*parts: m.Math | Draft | None) -> m.Math:
    """The parts that there are, joined by equals signs."""
    maths = (part.math() if isinstance(part, Draft) else part for part in parts if part is not None)
    items: list[m.Math] = []
    for math in maths:
        items += (EQUALS, math) if items and not ends_about(items[-1]) else (math,)
    return m.row(*items)


def in_symbols(
    context: Context, planned: PlannedStep[Step], expr: Expr, index: str = ""
) -> m.Math | None:
    """The formula in symbols and, if it has derivatives, again with them worked out."""
    reporter, step = context.reporter, planned.step
    if isinstance(expr, tree.Name) and _same_symbol(context, step.name, expr.name):
        return None
    if isinstance(expr, tree.Call) and linear(reporter.formula(expr)) == linear(
        context.symbol(step.name)
    ):
        return None  # n = count(d)
    expr = without_unit(expr, step.unit)
    forms = dict.fromkeys((expr, reporter.rewriter.derived(expr)))
    return chain(*[reporter.formula(form, index) for form in forms])


def _same_symbol(context: Context, left: str, right: str) -> bool:
    return linear(context.symbol(left)) == linear(context.symbol(right))


def opened(context: Context, expr: Expr, choices: list[Choice]) -> Expr:
    """The formula that numbers are put into: with a lone call written out, and its cases chosen."""
    rewriter = context.reporter.rewriter
    expr = rewriter.chosen(rewriter.derived(expr), context.result, choices)
    while isinstance(expr, tree.Apply) and (body := rewriter.written_out(expr)) is not expr:
        expr = rewriter.chosen(body, context.result, choices)
    return expr


def in_numbers(
    context: Context, planned: PlannedStep[Step], expr: Expr, value: float, choices: list[Choice]
) -> Draft | None:
    step, expr = planned.step, opened(context, expr, choices)
    if isinstance(expr, tree.Over | tree.Apply):
        shown = context.reporter.hidden.written_out(expr, values_too=False)
        if isinstance(shown, tree.Over | tree.Apply):
            return partly_substituted(context, shown, step.unit)
        expr = context.reporter.rewriter.chosen(shown, context.result, choices)
    return substitution(
        context, expr, value, step.unit, None if context.is_exact(step.name) else precision_of(step)
    )
