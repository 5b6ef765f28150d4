"""The working of a design step."""

from __future__ import annotations

from calcgraph.document import math as m
from calcgraph.document.layout_cache import Part
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.equation_parts import in_numbers
from calcgraph.report.mathematics.notation import RELATIONS, Notation
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.prose.sentences import lead, on_radians
from calcgraph.spec.steps.design import Design


def condition_math(context: Context, step: Design, in_general: bool = False) -> m.Math:
    """The condition of a `solve` step in symbols; `in_general`, before any size is found."""
    condition = context.reporter.rewriter.chosen(step.expr, context.result, [])
    sizes = context.spec.steps_of(Design) if in_general else (step,)
    symbols = {size.name: context.symbol_math(size.unknown) for size in sizes if size.unknown}
    return Notation(context.lexicon, symbols=symbols).math(
        context.reporter.hidden.written_out(condition)
    )


def design_blocks(context: Context, planned: PlannedStep[Design]) -> list[Part]:
    step, choices = planned.step, list[Choice]()
    sizing = context.result.working(step.name)
    root = context.reporter.rewriter.chosen(sizing.root, context.result, choices)
    sentence, tag = lead(context, step, choices, root, "", on_radians(context, root, step.unit))
    numbers = in_numbers(context, planned, root, context.result.values[step.name], [])
    return context.lay_out(
        "design",
        step,
        sentence=sentence,
        tag=tag,
        condition=condition_math(context, step),
        unknown=context.symbol_math(step.unknown) if step.unknown else None,
        relation=m.Operator(RELATIONS[sizing.relation]),
        symbol=context.symbol(step.name),
        formula=context.reporter.formula(root),
        numbers=numbers.math() if numbers else None,
        result=context.shown(step.name),
    )
