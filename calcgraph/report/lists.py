"""The working of a step whose value is a list: term by term, or an example and a table."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.blocks import Equation, Paragraph
from calcgraph.document.forms import Part
from calcgraph.document.linear import linear
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.rewriting import MOST_TERMS, Choice
from calcgraph.report.sentences import lead
from calcgraph.report.tables import label_of, lists_table
from calcgraph.report.wording import ended
from calcgraph.report.working import chain, in_numbers, in_symbols

MOST_WORKED_ELEMENTS = 6
_MOST_SOURCES = 8


def list_blocks(
    context: Context, planned: PlannedStep, expr: Expr, choices: list[Choice]
) -> list[Part]:
    step, reporter = planned.step, context.reporter
    values = context.result.values[step.name]
    is_numeric = planned.type.kind == "number"
    is_listed = isinstance(expr, tree.ListOf) and len(values) <= MOST_TERMS and not planned.exact
    is_elementwise = not isinstance(
        reporter.rewriter.element(expr, 1), tree.Index
    ) and not isinstance(expr, tree.ListOf)
    is_grid = isinstance(expr, tree.Call) and expr.function in ("range", "points")
    blocks, tag = lead(context, step, choices, expr, word="" if is_grid else "by_formula")
    if not is_listed and not is_elementwise:
        forms = (
            []
            if is_grid or isinstance(expr, tree.ListOf | tree.Lookup)
            else in_symbols(context, planned, expr, "i")
        )
        line = chain(context.symbol(step.name, "i"), *forms, context.shown(step.name))
        return [*blocks, Equation(line, tag, step.name)]
    if is_elementwise:
        general = chain(context.symbol(step.name, "i"), *in_symbols(context, planned, expr, "i"))
        blocks.append(Equation(general, tag, step.name))
    in_a_table = any(s.table and step.name in s.table.columns for s in context.spec.steps.values())
    in_full = is_numeric and (is_listed or (len(values) <= MOST_WORKED_ELEMENTS and not in_a_table))
    positions = range(len(values)) if in_full else [_example(values)] * is_numeric
    if positions and not in_full:
        example = context.wording.fill(
            "for_example", position=chain(m.Letter("i"), m.Digits(str(positions[0] + 1)))
        )
        blocks.append(Paragraph(ended(example, ":"), step.name, keep_with_next=True))
    for position in positions:
        element = reporter.rewriter.element(expr, position + 1)
        forms = (
            in_symbols(context, planned, element)
            if is_listed and not isinstance(element, tree.Number)
            else []
        )
        numbers = in_numbers(context, planned, element, values[position], [])
        symbol, result = (
            context.symbol(step.name, str(position + 1)),
            context.shown(step.name, True, position),
        )
        forms = [form for form in forms if linear(form) != linear(symbol)]
        blocks.append(
            Equation(
                chain(symbol, *forms, numbers, result),
                tag if is_listed and not position else "",
                step.name,
            )
        )
    if not in_full and not in_a_table:
        sources = [
            name
            for name in tree.names_in(expr)
            if isinstance(context.result.values.get(name), tuple)
        ]
        sources = [name for name in sources if len(context.result.values[name]) == len(values)][
            :_MOST_SOURCES
        ]
        blocks += lists_table(
            context, [*sources, step.name], label_of(context, step.name), step.name
        )
    return blocks


def _example(values: tuple[float, ...]) -> int:
    """A position away from the ends and from zeros, where a formula often degenerates."""
    start = len(values) // 3
    return next((at for at in (*range(start, len(values)), *range(start)) if values[at]), start)
