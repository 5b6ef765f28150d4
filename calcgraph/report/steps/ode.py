"""The working of an initial-value problem: its equations, initial values and a short table."""

from __future__ import annotations

import math

from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.equation_parts import chain
from calcgraph.report.mathematics.numbers import precision_of
from calcgraph.report.mathematics.substitution import partly_substituted
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.page.tables import label_of
from calcgraph.report.prose.lexicon import joined
from calcgraph.report.prose.sentences import lead
from calcgraph.report.steps.trials import heading, trial_table
from calcgraph.spec.steps.ode import Ode
from calcgraph.units import ONE, Unit

_MOST_INTERVALS = 10


def ode_blocks(context: Context, planned: PlannedStep[Ode]) -> list[Part]:
    step, reporter = planned.step, context.reporter
    moment = (tree.Local(variable=step.variable),)
    if (step, "equations") not in reporter.fixed:
        pairs = zip(step.states, step.functions, strict=True)
        calls = {state: tree.Apply(moment, name=name) for state, name in pairs}
        reporter.fixed[step, "equations"] = [tree.bind(each, calls) for each in step.equations]
    equations = [
        reporter.rewriter.chosen(equation, context.result, [])
        for equation in reporter.fixed[step, "equations"]
    ]
    numeric = [partly_substituted(context, equation, ONE) for equation in equations]
    along, symbol = step.variable.unit or ONE, symbol_math(step.variable.name)
    low, high = (_amount(context, end, along) for end in (step.low, step.high))
    sentence, tag = lead(context, step, word="")
    starts: list[Line] = [
        (
            chain(
                m.Row((context.symbol(name), m.Fenced(low))),
                _stated(context, start, context.unit_of(name)),
            ),
        )
        for name, start in zip(step.functions, step.starts, strict=True)
    ]
    return context.lay_out(
        "ode",
        step,
        said=dict(context.words("loops")),
        sentence=sentence,
        tag=tag,
        formulas=[reporter.formula(equation) for equation in equations],
        numbers=[draft.math() for draft in numeric if draft],
        starts=joined(starts, "; "),
        low=chain(symbol, low),
        high=chain(symbol, high),
        values=lambda: _values(context, step),
    )


def _amount(context: Context, expr: Expr, unit: Unit) -> m.Math:
    value = context.value(expr)
    if not value and not unit.offset:
        return m.Digits("0")
    return context.amount(value, unit, context.reporter.rewriter.is_exact(expr))


def _stated(context: Context, expr: Expr, unit: Unit) -> m.Math:
    formula = None if isinstance(expr, tree.Number) else context.reporter.formula(expr)
    return chain(formula, _amount(context, expr, unit))


def _values(context: Context, step: Ode) -> list[Part]:
    along, solved = step.variable.unit or ONE, context.result.values
    low, high = (along.from_si(context.value(end)) for end in (step.low, step.high))
    header = [heading(context, symbol_math(step.variable.name), along)]
    for name in step.functions:
        words = (*label, " ") if (label := label_of(context, name)) else ()
        header.append((*words, *heading(context, context.symbol(name), context.unit_of(name))))

    def row(at: float) -> list[Line]:
        is_round = at == float(f"{at:.6g}")
        cells: list[Line] = [(context.number(along.to_si(at), along, exact=is_round),)]
        for function in (context.spec.steps[name] for name in step.functions):
            value = solved[function.name](along.to_si(at))
            cells.append((context.number(value, function.unit, digits=precision_of(function)),))
        return cells

    rows: list[list[Line] | None] = [row(at) for at in _round_moments(low, high)]
    return trial_table(context, "solution", header, rows, step.name)


def _round_moments(low: float, high: float) -> list[float]:
    """Both ends, and round values between them."""
    least = abs(high - low) / _MOST_INTERVALS
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(k * decade for k in (1, 2, 5, 10) if k * decade >= least * (1 - 1e-9))
    first, last = sorted((low, high))
    counts = range(math.ceil(first / step + 0.25), math.floor(last / step - 0.25) + 1)
    return [low, *sorted((float(f"{k * step:.12g}") for k in counts), reverse=high < low), high]
