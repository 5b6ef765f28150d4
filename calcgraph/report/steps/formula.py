"""The working of a formula step, by what its formula is."""

from __future__ import annotations

from collections.abc import Sequence

from calcgraph.document import math as m
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.deferred_layout import by_form
from calcgraph.report.mathematics.equation_parts import in_numbers, in_symbols
from calcgraph.report.mathematics.notation import Notation
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.prose.lexicon import Written, capitalized, ended, joined
from calcgraph.report.prose.sentences import lead, on_radians
from calcgraph.report.steps.check import check_blocks
from calcgraph.report.steps.list_formula import list_blocks
from calcgraph.report.steps.lookups import asides, lookup_blocks
from calcgraph.report.steps.numerical import numerical_blocks
from calcgraph.report.steps.root import root_parts
from calcgraph.report.steps.rounding import rounding_blocks
from calcgraph.report.steps.samples import across, nodes, point_cells, sampled, titled, value_cells
from calcgraph.spec.steps.formula import Formula
from calcgraph.units import ONE


def formula_blocks(context: Context, planned: PlannedStep[Formula]) -> list[Part]:
    step, choices = planned.step, list[Choice]()
    if planned.type.kind == "truth" and not (planned.type.is_list or step.parameters):
        return check_blocks(context, step)
    expr = context.reporter.rewriter.chosen(step.expr, context.result, choices)
    if step.parameters:
        return _definition(context, planned, expr, choices)
    if planned.type.is_list:
        return list_blocks(context, planned, expr, choices)
    if planned.type.kind == "choice":
        sentence, _ = lead(context, step, choices, word="", has_margin=False)
        chosen = context.choice(step.name, context.result.values[step.name])
        return context.lay_out("choice", step, sentence=sentence, result=chosen)
    if isinstance(expr, tree.Lookup):
        return lookup_blocks(context, step, expr, choices)
    if isinstance(expr, tree.Round):
        return rounding_blocks(context, planned, expr, choices)
    if isinstance(expr, tree.Over) and expr.method == "root":
        return _root(context, planned, expr, choices)
    blocks = _worked(context, planned, expr, choices)
    blocks += asides(context, step.name, expr, after=True)
    return blocks + numerical_blocks(context, step, expr)


def _worked(
    context: Context, planned: PlannedStep[Formula], expr: Expr, choices: list[Choice]
) -> list[Part]:
    step = planned.step
    draft = in_numbers(context, planned, expr, context.result.values[step.name], choices)
    if context.page.is_collecting and not choices:
        return []
    is_literal, more = isinstance(expr, tree.Number), on_radians(context, expr, step.unit)
    sentence, tag = lead(context, step, choices, expr, "" if is_literal else "by_formula", more)

    def lay_out(numbers: Sequence[Written]) -> list[Part]:
        return context.lay_out(
            "formula",
            step,
            sentence=sentence,
            tag=tag,
            symbol=context.symbol(step.name),
            formula=None if is_literal else in_symbols(context, planned, expr),
            numbers=draft.lay_out(numbers[:-1]) if draft else None,
            result=context.named(step.name, numbers[-1]),
        )

    numbers = [*(draft.numbers if draft else ()), context.figures(step.name)]
    if choices or step.mentions_values:
        return lay_out(numbers)
    return by_form(
        context, (step, expr, sentence, tag, draft.key if draft else None), numbers, lay_out
    )


def _definition(
    context: Context, planned: PlannedStep[Formula], expr: Expr, choices: list[Choice]
) -> list[Part]:
    step, lexicon = planned.step, context.lexicon
    arguments = lexicon.listed([symbol_math(parameter.name) for parameter in step.parameters])
    left = m.Row((context.symbol(step.name), m.Fenced(arguments)))
    more, values = [], []
    if step.tabulate:
        points = context.result.values[step.name].points
        more.append(lexicon.fill("tabulated", points=str(points)))
        values = _some_values(context, step, left)
    if isinstance(expr, tree.Over) and expr.method == "root":
        sentence, tag = lead(context, step, choices, expr, word="from_equation")
        named = lexicon.fill("root_named", interval=Notation(lexicon).interval(expr), function=left)
        root = joined([ended(capitalized(line), ".") for line in (named, *more)], " ")
        formula: m.Math | None = context.reporter.formula(expr.args[0])
    else:
        sentence, tag = lead(context, step, choices, expr, more=more)
        root, formula = (), in_symbols(context, planned, expr)
    return context.lay_out(
        "function",
        step,
        sentence=sentence,
        tag=tag,
        symbol=left,
        formula=formula,
        root=root,
        values=values,
    )


def _some_values(context: Context, step: Formula, symbol: m.Math) -> list[Part]:
    function, argument = context.result.values[step.name], step.parameters[0]
    points, unit = nodes(function.low, function.high), argument.unit or ONE
    values = value_cells(context, sampled(function, points), step.unit)
    rows = [
        [titled(context, symbol_math(argument.name), unit), *point_cells(context, points, unit)],
        [titled(context, symbol, step.unit), *values],
    ]
    sentence = context.lexicon.fill("some_values")
    return context.lay_out(
        "nodes", step, sentence=sentence, values=across(rows, step.name), formula=None, result=None
    )


def _root(
    context: Context, planned: PlannedStep[Formula], expr: tree.Over, choices: list[Choice]
) -> list[Part]:
    step = planned.step
    sentence, tag = lead(context, step, choices, expr, word="from_equation")
    return context.lay_out(
        "root",
        step,
        sentence=sentence,
        tag=tag,
        symbol=context.symbol(step.name),
        result=context.shown(step.name),
        **root_parts(context, expr, context.result.values[step.name], step.unit, step.name),
    ) + numerical_blocks(context, step, expr)
