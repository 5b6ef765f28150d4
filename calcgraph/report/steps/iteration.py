"""The working of an iteration: its first round in full, all rounds, and the accepted value."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.graph.steps.trials import Trial
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import fact, is_numeric
from calcgraph.report.mathematics.equation_parts import chain, in_numbers
from calcgraph.report.mathematics.numbers import precision_of
from calcgraph.report.mathematics.operands import display_unit
from calcgraph.report.page.tables import label_of
from calcgraph.report.prose.lexicon import joined
from calcgraph.report.prose.sentences import lead
from calcgraph.report.steps.trials import abridged, condition_of, heading, in_trial, trial_table
from calcgraph.spec.steps.iteration import Iteration
from calcgraph.units import ONE

_MOST_COLUMNS = 4


def held_back(context: Context, planned: PlannedStep[Iteration]) -> tuple[str, ...]:
    return planned.step.body if context.result.working(planned.step.name) else ()


def iteration_blocks(context: Context, planned: PlannedStep[Iteration]) -> list[Part]:
    step, formula = planned.step, context.reporter.formula
    rounds: list[Trial] = context.result.working(step.name) or []
    first = in_trial(context, rounds[0]) if rounds else context
    until = context.reporter.rewriter.chosen(condition_of(context, step.until), context.result, [])
    sentence, tag = lead(context, step, word="")
    return context.lay_out(
        "iteration",
        step,
        said=dict(context.words("loops")),
        sentence=sentence,
        tag=tag,
        symbol=context.symbol(step.name),
        start=_worked(context, planned, step.start),
        first_round=first.working(held_back(context, planned)),
        next_symbol=context.symbol(step.name, "2"),
        following=_worked(first, planned, step.following) if len(rounds) > 1 else None,
        condition=formula(until),
        rounds=(lambda: _rounds(context, step, rounds, until)) if len(rounds) > 1 else None,
        result=context.stated(step.name),
        others=joined([fact(context, name) for name in _used_later(context, step)], "; "),
    )


def _worked(context: Context, planned: PlannedStep[Iteration], expr: Expr) -> m.Math:
    step, reporter = planned.step, context.reporter
    if isinstance(expr, tree.Number):
        return reporter.formula(expr)
    value = context.value(expr)
    expr = reporter.rewriter.chosen(context.plan.planner.differentiated(expr), context.result, [])
    numbers = in_numbers(context, planned, expr, value, [])
    return chain(
        reporter.formula(expr), numbers, context.amount(value, step.unit, digits=precision_of(step))
    )


def _shown_values(context: Context, step: Iteration) -> list[str]:
    steps, values = context.plan.steps, context.result.values
    return [
        name
        for name, planned in steps.items()
        if name in step.body
        and isinstance(values.get(name), float | str)
        and not (planned.step.hidden or planned.step.passes_on)
    ]


def _used_later(context: Context, step: Iteration) -> list[str]:
    """The values of the last round that the rest of the solution takes."""
    successors, inside = context.plan.graph.succ, {step.name, *step.body}
    return [
        name
        for name in _shown_values(context, step)
        if name in context.spec.find or not inside.issuperset(successors[name])
    ]


def _rounds(context: Context, step: Iteration, rounds: list[Trial], until: Expr) -> list[Part]:
    words = context.words("loops")
    names = [step.name, *_shown_values(context, step)[-_MOST_COLUMNS:]]
    header = [
        label_of(context, name) or (context.symbol(name),)
        if isinstance(context.result.values[name], str)
        else heading(context, context.symbol(name), context.unit_of(name))
        for name in names
    ]
    # The change that `until` measures, where it is of the form |next − current| ≤ limit.
    measure = until.args[0] if is_numeric(context, until) and until.args[0].args else None
    unit = display_unit(measure, context.plan) if measure else ONE
    if measure:
        header.append(heading(context, context.reporter.formula(measure), unit))

    def row(at: int) -> list[Line]:
        trial = in_trial(context, rounds[at])
        known = trial.result.values
        cells: list[Line] = [(trial.shown(n, False) if n in known else "—",) for n in names]
        if measure:
            cells.append((context.number(trial.value(measure), unit, digits=2),))
        return [(str(at + 1),), *cells]

    rows = [None if at is None else row(at) for at in abridged(len(rounds), len(rounds) - 1)]
    return trial_table(context, "rounds", [(words["round"],), *header], rows, step.name)
