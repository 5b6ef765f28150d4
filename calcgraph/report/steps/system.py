"""The working of a system of equations."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.blocks import Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.equation_parts import chain
from calcgraph.report.mathematics.numbers import last_place
from calcgraph.report.mathematics.operands import display_unit
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.mathematics.substitution import partly_substituted, substitution
from calcgraph.report.prose.lexicon import ended, joined, rounded
from calcgraph.report.prose.sentences import lead
from calcgraph.solve.failures import FAILURES
from calcgraph.spec.steps.system import System
from calcgraph.units import ONE

_SYSTEM_DIGITS = range(4, 7)


def system_blocks(context: Context, planned: PlannedStep[System]) -> list[Part]:
    step, choices = planned.step, list[Choice]()
    unknowns = step.unknowns
    equations = context.reporter.rewriter.chosen(step.expr, context.result, choices).args
    sentence, tag = lead(context, step, choices, word="")
    formulas = [context.reporter.formula(equation) for equation in equations]
    found = [_found(context, name) for name in unknowns if name in context.result.values]
    if step.starts:
        return context.lay_out(
            "nonlinear",
            step,
            said=dict(context.words("loops")),
            sentence=sentence,
            tag=tag,
            formulas=formulas,
            starts=joined([(_start(context, *pair),) for pair in step.starts.items()], "; "),
            unknowns=found,
            checks=[line for equation in equations for line in _satisfied(context, equation)],
        )
    digits = _enough_digits(context, planned, unknowns)
    numeric = (partly_substituted(context, e, ONE, unknowns, digits) for e in equations)
    return context.lay_out(
        "system",
        step,
        sentence=sentence,
        tag=tag,
        formulas=formulas,
        numbers=[draft.math() for draft in numeric if draft],
        unknowns=found,
    )


def _start(context: Context, name: str, start: Expr) -> m.Math:
    exact = context.reporter.rewriter.is_exact(start)
    amount = context.amount(context.value(start), context.unit_of(name), exact)
    return m.Row((context.symbol(name), m.Operator("≈"), amount))


def _satisfied(context: Context, equation: Expr) -> list[m.Math]:
    """Each side that is a formula, in numbers. A side that is a number or a name ends the line."""
    rewriter, formula = context.reporter.rewriter, context.reporter.formula
    worked = [side for side in equation.args if side.args]
    plain = [side for side in equation.args if not side.args]
    reference = (plain or worked)[0]
    value = context.value(reference)
    unit = display_unit(reference if value else equation.args[0], context.plan)
    result = context.amount(value, unit)
    ending = [formula(side) for side in plain if isinstance(side, tree.Name)]
    lines = []
    for side in worked:
        expr = rewriter.chosen(rewriter.written_out(rewriter.derived(side)), context.result, [])
        lines.append(
            chain(formula(side), substitution(context, expr, value, unit, 3), result, *ending)
        )
    return lines


def _found(context: Context, name: str) -> Paragraph:
    label = context.lexicon.label(name)
    said = (" — ", *ended(context.line(label), "")) if label else ()
    return Paragraph((context.stated(name), *said), name)


def _enough_digits(
    context: Context, planned: PlannedStep[System], unknowns: tuple[str, ...]
) -> int:
    """An ill-conditioned system needs more figures for its printed form to give its solution."""
    assert planned.run is not None
    values, steps = context.result.values, context.plan.steps
    computed = [
        name
        for name in context.plan.graph.predecessors(planned.step.name)
        if name in steps and isinstance(values.get(name), float)
    ]
    units = [context.unit_of(name) if name in steps else ONE for name in unknowns]

    def is_near(solution: tuple[float, ...]) -> bool:
        """Within half a unit of the third figure. A zero has none, and sets no demand."""
        return all(
            not true or abs(x - true) / unit.factor <= last_place(3, unit.from_si(true)) / 2
            for x, true, unit in zip(solution, values[planned.step.name], units, strict=True)
        )

    for digits in _SYSTEM_DIGITS:
        shown = {
            name: (unit := context.unit_of(name)).to_si(
                float(rounded(values[name], unit, False, digits))
            )
            for name in computed
        }
        try:
            if is_near(planned.run(values | shown)):
                break
        except FAILURES:
            continue
    return digits
