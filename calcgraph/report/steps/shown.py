"""The steps that compute nothing: a paragraph, a table or a figure."""

from __future__ import annotations

from calcgraph.document.blocks import Line
from calcgraph.document.layout_cache import Part
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.page.tables import result_table
from calcgraph.report.prose.lexicon import capitalized, ended
from calcgraph.report.prose.references import citation, margin_number
from calcgraph.report.steps.design import condition_math
from calcgraph.spec.model import Step
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.steps.narrative import Narrative
from calcgraph.spec.steps.table import ResultTable


def narrative_blocks(context: Context, planned: PlannedStep[Narrative]) -> list[Part]:
    step = planned.step
    stated = context.spec.steps.get(step.states)
    condition = condition_math(context, stated, True) if isinstance(stated, Design) else None
    tag = margin_number(context, step.ref) if condition else ""
    return context.lay_out(
        "text",
        step,
        sentence=_opening(context, step, bool(step.items or step.states), tag),
        items=[context.line(item) for item in step.items],
        condition=condition,
        tag=tag,
    )


def table_blocks(context: Context, planned: PlannedStep[ResultTable]) -> list[Part]:
    step = planned.step
    values = result_table(context, step, step.name)
    return context.lay_out("table", step, sentence=_opening(context, step), values=values)


def illustration_blocks(context: Context, planned: PlannedStep[Illustration]) -> list[Part]:
    return context.lay_out("figure", planned.step, sentence=_opening(context, planned.step))


def _opening(context: Context, step: Step, leads: bool = False, tag: str = "") -> Line:
    if not step.text:
        return ()
    line, cited = context.sentence(step.text), citation(context, step.ref, tag=tag).words
    if cited or leads:
        line = ended((*ended(capitalized(line), ""), cited), ":" if leads else ".")
    return line
