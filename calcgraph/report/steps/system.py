"""The working of a system of equations."""

from __future__ import annotations

from calcgraph.document.blocks import Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.mathematics.substitution import partly_substituted
from calcgraph.report.prose.lexicon import ended, rounded
from calcgraph.report.prose.sentences import lead
from calcgraph.solve.failures import FAILURES
from calcgraph.spec.steps.system import System
from calcgraph.units import ONE

_SYSTEM_DIGITS = range(4, 10)


def system_blocks(context: Context, planned: PlannedStep[System]) -> list[Part]:
    step, choices = planned.step, list[Choice]()
    unknowns = step.unknowns
    equations = context.reporter.rewriter.chosen(step.expr, context.result, choices).args
    sentence, tag = lead(context, step, choices, word="")
    digits = _enough_digits(context, planned, unknowns)
    numeric = (partly_substituted(context, e, ONE, unknowns, digits) for e in equations)
    return context.lay_out(
        "system",
        step,
        sentence=sentence,
        tag=tag,
        formulas=[context.reporter.formula(equation) for equation in equations],
        numbers=[draft.math() for draft in numeric if draft],
        unknowns=[_found(context, name) for name in unknowns if name in context.result.values],
    )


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

    def printed(solution: tuple[float, ...]) -> list[str]:
        return [rounded(x, unit, False, 3) for x, unit in zip(solution, units, strict=True)]

    for digits in _SYSTEM_DIGITS:
        shown = {
            name: (unit := context.unit_of(name)).to_si(
                float(rounded(values[name], unit, False, digits))
            )
            for name in computed
        }
        try:
            if printed(planned.run(values | shown)) == printed(values[planned.step.name]):
                break
        except FAILURES:
            continue
    return digits
