"""The working of a step that rounds to a standard size."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.layout_cache import Part
from calcgraph.errors import MathError
from calcgraph.expression import tree
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.methods.arithmetic import round_to, round_to_series
from calcgraph.report.context import Context
from calcgraph.report.mathematics.numbers import MOST_SHOWN, Precision
from calcgraph.report.mathematics.operands import precision_in
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.mathematics.substitution import substitution
from calcgraph.report.prose.lexicon import rounded
from calcgraph.report.prose.sentences import lead
from calcgraph.report.steps.lookups import asides
from calcgraph.report.steps.numerical import numerical_blocks
from calcgraph.spec.steps.formula import Formula
from calcgraph.units import Unit


def rounding_blocks(
    context: Context, planned: PlannedStep[Formula], expr: tree.Round, choices: list[Choice]
) -> list[Part]:
    step, lexicon, source = planned.step, context.lexicon, expr.args[0]
    series = context.spec.series.get(expr.series)
    if series:
        to = lexicon.fill("to_series", title=lexicon.series_title(series.title))
    else:
        to = lexicon.fill(
            "to_multiple", step=context.amount(context.value(expr.args[1]), step.unit, True)
        )
    how = lexicon.fill(f"round_{expr.direction}", to=to)
    sentence, tag = lead(context, step, choices, source, word="", more=[how])
    value, size = context.value(source), context.result.values[step.name]
    # 17.01 is shown as 17.01, and not as 17.0, where it becomes 18.
    digits = step.digits
    while (
        digits < MOST_SHOWN
        and _rounds_to(context, expr, rounded(value, step.unit, False, digits), step.unit) != size
    ):
        digits += 1
    own = precision_in(context.plan, source, step.unit)
    if (
        not isinstance(own, int)
        and _rounds_to(context, expr, rounded(value, step.unit, False, own), step.unit) == size
    ):
        precision: Precision = own
    else:
        precision = max(digits, own if isinstance(own, int) else 0)
        context.page.need(value, digits)
    numbers = substitution(context, source, value, step.unit, precision)
    blocks = context.lay_out(
        "rounding",
        step,
        sentence=sentence,
        tag=tag,
        formula=context.reporter.formula(source),
        numbers=numbers.math() if numbers else None,
        unrounded=context.amount(value, step.unit, digits=precision),
        implies=m.Operator("⇒"),
        symbol=context.symbol(step.name),
        result=context.shown(step.name),
    )
    remarks = context.remarks(series.remarks, step.name) if series else []
    return [
        *blocks,
        *asides(context, step.name, source, after=True),
        *numerical_blocks(context, step, source, is_stated=False),
        *remarks,
    ]


def _rounds_to(context: Context, expr: tree.Round, text: str, unit: Unit) -> float | None:
    shown = unit.to_si(float(text))
    try:
        if not expr.series:
            return round_to(shown, context.value(expr.args[1]), expr.direction)
        series = context.spec.series[expr.series]
        size = round_to_series(
            series.unit.from_si(shown), series.values, series.decades, expr.direction
        )
    except MathError:
        return None
    return series.unit.to_si(size)
