"""The working of a step whose value is a list: term by term, or an example and a table."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.blocks import Equation, Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.equation_parts import chain, in_numbers, in_symbols
from calcgraph.report.mathematics.notation import Notation
from calcgraph.report.mathematics.rewriting import MOST_TERMS, Choice
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.page.tables import label_of, lists_table
from calcgraph.report.prose.lexicon import ended
from calcgraph.report.prose.sentences import lead
from calcgraph.spec.steps.formula import Formula

MOST_WORKED_ELEMENTS = 6
_MOST_SOURCES = 8
# The values of such a list say more than its formula.
_SELF_EVIDENT = ("range", "points", "sort")


def list_blocks(
    context: Context, planned: PlannedStep[Formula], expr: Expr, choices: list[Choice]
) -> list[Part]:
    step = planned.step
    count = len(context.result.values[step.name])
    if isinstance(expr, tree.ListOf) and count <= MOST_TERMS and not planned.exact:
        blocks, tag = lead(context, step, choices, expr)
        lines = [_element(context, planned, expr, at, with_symbols=True) for at in range(count)]
        return [*blocks, *(Equation(line, tag * (line is lines[0]), step.name) for line in lines)]
    symbol, values = context.symbol(step.name, "i"), context.shown(step.name)
    if isinstance(expr, tree.Over) and expr.method == "root":
        blocks, tag = lead(context, step, choices, expr, word="from_equation")
        found = context.lexicon.fill(
            "root_found", interval=Notation(context.lexicon).interval(expr)
        )
        return [
            *blocks,
            Equation(context.reporter.formula(expr.args[0], "i"), tag, step.name),
            Paragraph(ended(found, ":"), step.name, keep_with_next=True),
            Equation(chain(symbol, values), step=step.name),
        ]
    is_stated = isinstance(expr, tree.ListOf) or getattr(expr, "function", "") in _SELF_EVIDENT
    blocks, tag = lead(context, step, choices, expr, word="" if is_stated else "by_formula")
    if is_stated or (isinstance(expr, tree.Lookup) and not expr.args):
        return [*blocks, Equation(chain(symbol, values), tag, step.name)]
    general = chain(symbol, *in_symbols(context, planned, expr, "i"))
    if isinstance(context.reporter.rewriter.element(expr, 1), tree.Index):
        return [*blocks, Equation(chain(general, values), tag, step.name)]
    return [*blocks, Equation(general, tag, step.name), *_by_element(context, planned, expr)]


def _by_element(context: Context, planned: PlannedStep[Formula], expr: Expr) -> list[Part]:
    name, solved = planned.step.name, context.result.values
    values, is_numeric = solved[name], planned.type.kind == "number"
    in_a_table = any(name in s.shows() for s in context.spec.steps.values())
    if is_numeric and len(values) <= MOST_WORKED_ELEMENTS and not in_a_table:
        lines = (_element(context, planned, expr, at) for at in range(len(values)))
        return [Equation(line, step=name) for line in lines]
    blocks: list[Part] = []
    if is_numeric:
        at = _example(values)
        position = chain(m.Letter("i"), symbol_math(context.lexicon.position(name, at + 1)))
        example = ended(context.lexicon.fill("for_example", position=position), ":")
        blocks.append(Paragraph(example, name, keep_with_next=True))
        blocks.append(Equation(_element(context, planned, expr, at), step=name))
    if not in_a_table:
        lists = (n for n in tree.names_in(expr) if isinstance(solved.get(n), tuple))
        sources = [n for n in lists if len(solved[n]) == len(values)][:_MOST_SOURCES]
        blocks += lists_table(context, [*sources, name], label_of(context, name), name)
    return blocks


def _element(
    context: Context, planned: PlannedStep[Formula], expr: Expr, at: int, with_symbols: bool = False
) -> m.Math:
    name = planned.step.name
    element, symbol = (
        context.reporter.rewriter.element(expr, at + 1),
        context.symbol(name, str(at + 1)),
    )
    forms = []
    if with_symbols and not isinstance(element, tree.Number):
        forms = [f for f in in_symbols(context, planned, element) if linear(f) != linear(symbol)]
    numbers = None
    if planned.type.kind == "number":
        numbers = in_numbers(context, planned, element, context.result.values[name][at], [])
    return chain(symbol, *forms, numbers, context.shown(name, True, at))


def _example(values: tuple[float, ...]) -> int:
    """A position away from the ends and from zeros, where a formula often degenerates."""
    start = len(values) // 3
    return next((at for at in (*range(start, len(values)), *range(start)) if values[at]), start)
