"""The working of a step whose value is a list: term by term, or an example and a table."""

from __future__ import annotations

from typing import Any

from calcgraph.document import math as m
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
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
from calcgraph.report.steps.numerical import numerical_blocks
from calcgraph.spec.steps.formula import Formula

MOST_WORKED_ELEMENTS = 6
_MOST_SOURCES = 8


def list_blocks(
    context: Context, planned: PlannedStep[Formula], expr: Expr, choices: list[Choice]
) -> list[Part]:
    step = planned.step
    count = len(context.result.values[step.name])
    symbol, values = context.symbol(step.name, "i"), context.shown(step.name)
    if isinstance(expr, tree.Over) and expr.method == "root":
        sentence, tag = lead(context, step, choices, expr, word="from_equation")
        interval = Notation(context.lexicon).interval(expr)
        return context.lay_out(
            "root",
            step,
            sentence=sentence,
            tag=tag,
            formula=context.reporter.formula(expr.args[0], "i"),
            numbers=None,
            method=ended(context.lexicon.fill("root_found", interval=interval), ":"),
            trials=None,
            check=None,
            symbol=symbol,
            result=values,
        ) + _example_working(context, step, expr, is_stated=False)
    is_by_term = isinstance(expr, tree.ListOf) and count <= MOST_TERMS and not planned.exact
    is_stated = isinstance(expr, tree.ListOf) or (
        isinstance(expr, tree.Call) and function_of(expr).is_self_evident
    )
    word = "" if is_stated and not is_by_term else "by_formula"
    sentence, tag = lead(context, step, choices, expr, word)
    parts: dict[str, Any] = dict.fromkeys(("formula", "result", "example", "values"))
    parts["elements"] = []
    if is_by_term:
        parts["elements"] = [
            _element(context, planned, expr, at, with_symbols=True) | {"tag": "" if at else tag}
            for at in range(count)
        ]
    elif is_stated or (isinstance(expr, tree.Lookup) and not expr.args):
        parts["result"] = values
    else:
        parts["formula"] = in_symbols(context, planned, expr, "i")
        if isinstance(context.reporter.rewriter.element(expr, 1), tree.Index):
            parts["result"] = values
        else:
            parts |= _by_element(context, planned, expr)
    parts["working"] = _example_working(context, step, expr) if parts["elements"] else []
    return context.lay_out("list", step, sentence=sentence, tag=tag, symbol=symbol, **parts)


def _example_working(
    context: Context, step: Formula, expr: Expr, is_stated: bool = True
) -> list[Part]:
    """The numerical working of one value stands for that of all."""
    values = context.result.values[step.name]
    if not values or not any(isinstance(node, tree.Over | tree.Apply) for node in tree.walk(expr)):
        return []
    element = context.reporter.rewriter.element(expr, _example(values) + 1)
    is_lone_call = is_stated and isinstance(element, tree.Apply)
    return numerical_blocks(context, step, element, is_stated=is_lone_call)


def _by_element(context: Context, planned: PlannedStep[Formula], expr: Expr) -> dict[str, Any]:
    name, solved = planned.step.name, context.result.values
    values, is_numeric = solved[name], planned.type.kind == "number"
    in_a_table = any(name in s.shows() for s in context.spec.steps.values())
    if is_numeric and len(values) <= MOST_WORKED_ELEMENTS and not in_a_table:
        return {"elements": [_element(context, planned, expr, at) for at in range(len(values))]}
    parts: dict[str, Any] = {}
    if is_numeric:
        at = _example(values)
        position = chain(m.Letter("i"), symbol_math(context.lexicon.position(name, at + 1)))
        parts["example"] = ended(context.lexicon.fill("for_example", position=position), ":")
        parts["elements"] = [_element(context, planned, expr, at)]
    if not (in_a_table or context.page.is_collecting):
        lists = (n for n in tree.names_in(expr) if isinstance(solved.get(n), tuple))
        sources = [n for n in lists if len(solved[n]) == len(values)][:_MOST_SOURCES]
        parts["values"] = lists_table(context, [*sources, name], label_of(context, name), name)
    return parts


def _element(
    context: Context, planned: PlannedStep[Formula], expr: Expr, at: int, with_symbols: bool = False
) -> dict[str, Any]:
    name = planned.step.name
    element = context.reporter.rewriter.element(expr, at + 1)
    symbol, formula, numbers = context.symbol(name, str(at + 1)), None, None
    if with_symbols and not isinstance(element, tree.Number):
        formula = in_symbols(context, planned, element)
    if planned.type.kind == "number":
        numbers = in_numbers(context, planned, element, context.result.values[name][at], [])
    return {
        "symbol": symbol,
        "formula": formula if formula and linear(formula) != linear(symbol) else None,
        "numbers": numbers.math() if numbers else None,
        "result": context.shown(name, True, at),
        "tag": "",
    }


def _example(values: tuple[float, ...]) -> int:
    """A position away from the ends and from zeros, where a formula often degenerates."""
    start = len(values) // 3
    return next((at for at in (*range(start, len(values)), *range(start)) if values[at]), start)
