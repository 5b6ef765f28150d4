"""The working of a pick: its condition, the rows or sizes tried, and the one accepted."""

from __future__ import annotations

from collections.abc import Iterator

from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.pick import Candidate
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import reasons
from calcgraph.report.mathematics.equation_parts import chain
from calcgraph.report.mathematics.operands import display_unit
from calcgraph.report.prose.lexicon import capitalized, ended, joined
from calcgraph.report.prose.sentences import lead
from calcgraph.report.steps.trials import abridged, condition_of, heading, in_trial, trial_table
from calcgraph.spec.steps.pick import Pick, Property
from calcgraph.units import ONE, Reading

# Of a wider table, only the columns that the solution uses are stated.
_MOST_COLUMNS = 6


def pick_blocks(context: Context, planned: PlannedStep[Pick]) -> list[Part]:
    step, formula = planned.step, context.reporter.formula
    tried: list[Candidate] = context.result.working(step.name) or []
    where = step.where and condition_of(context, step.where)
    sentence, tag = lead(context, step, word="")
    source = step.table or step.series
    assert source is not None
    blocks = context.lay_out(
        "pick",
        step,
        said=dict(context.words("loops")),
        sentence=sentence,
        tag=tag,
        condition=where and formula(context.reporter.rewriter.chosen(where, context.result, [])),
        least=step.least and formula(step.least),
        series=step.series and context.lexicon.series_title(step.series.title),
        first=_first(context, step),
        trials=(lambda: _trials(context, step, tried)) if len(tried) > 1 else None,
        result=context.stated(step.name) if step.series else _row(context, step),
        properties=joined(list(_properties(context, step)), "; "),
    )
    return blocks + context.remarks(source.remarks, step.name)


def _first(context: Context, step: Pick) -> m.Math | None:
    if step.first is None or isinstance(context.value(step.first), str):
        return None
    if isinstance(step.first, tree.Number):
        return context.reporter.formula(step.first)
    unit = display_unit(step.first, context.plan, step.unit)
    exact = context.reporter.rewriter.is_exact(step.first)
    amount = context.amount(context.value(step.first), unit, exact)
    return chain(context.reporter.formula(step.first), amount)


def _row(context: Context, step: Pick) -> Line:
    chosen = context.choice(step.name, context.result.values[step.name])
    return (*ended(context.line(step.label), " — "), chosen) if step.label else (chosen,)


def _properties(context: Context, step: Pick) -> Iterator[Line]:
    if step.table is None:
        return
    lexicon, row = context.lexicon, step.rows[context.result.values[step.name]]
    used = {p.column.name: p for p in context.spec.steps_of(Property) if p.of == step.name}
    for index, (name, column) in enumerate(step.table.columns.items()):
        cell = row[name]
        is_wanted = name in used or (index and len(row) <= _MOST_COLUMNS)
        if cell is None or name == "label" or not is_wanted:
            continue
        words = (lexicon.text(column.label), " ") if column.label else ()
        symbol = (
            context.symbol(used[name].name) if name in used else lexicon.symbol_math(column.symbol)
        )
        if isinstance(cell, Reading):
            yield (*words, chain(symbol, lexicon.written(cell.text, cell.unit)))
        else:
            yield (*(words[:1] or (symbol,)), " — ", lexicon.text(cell))


def _trials(context: Context, step: Pick, tried: list[Candidate]) -> list[Part]:
    words, accepted = context.words("loops"), context.result.values[step.name]
    kept = next(at for at, candidate in enumerate(tried) if candidate.trial.value == accepted)
    header = [
        heading(context, context.symbol(step.name), step.unit)
        if step.series
        else capitalized(context.line(step.label) if step.label else (words["row"],))
    ]
    header += [(words["check"],)] * bool(step.where)
    unit = display_unit(step.least, context.plan) if step.least else ONE
    if step.least:
        header.append(heading(context, context.reporter.formula(step.least), unit))

    def row(at: int) -> list[Line]:
        candidate = tried[at]
        trial = in_trial(context, candidate.trial)
        cells: list[Line] = [(trial.shown(step.name, with_unit=False),)]
        if step.where:
            cells.append(_reason(trial, condition_of(context, step.where), candidate))
        if step.least:
            exact = context.reporter.rewriter.is_exact(step.least)
            cells.append((context.number(candidate.cost, unit, exact) if candidate.fits else "—",))
        return [*cells, (words["taken" if at == kept else "fits" if candidate.fits else "misses"],)]

    rows = [None if at is None else row(at) for at in abridged(len(tried), kept)]
    return trial_table(context, "trials", [*header, (words["outcome"],)], rows, step.name)


def _reason(trial: Context, where: Expr, candidate: Candidate) -> Line:
    if setback := candidate.setback:
        if setback.step.refusal and not setback.step.refusal.mentions:
            return ended(trial.line(setback.step.refusal), "")
        return (trial.words("loops")["no_value"], " ", trial.symbol(setback.step.name))
    chosen, compared = reasons(trial, [where])
    return joined([*chosen, *compared], "; ")
