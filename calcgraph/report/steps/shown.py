"""The steps that compute nothing: a paragraph, a table or a figure."""

from __future__ import annotations

from calcgraph.document.blocks import Equation, Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.page.data import bulleted
from calcgraph.report.page.tables import result_table
from calcgraph.report.prose.lexicon import capitalized, ended
from calcgraph.report.prose.sentences import reference
from calcgraph.report.steps.design import condition_math
from calcgraph.spec.model import Step
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.steps.narrative import Narrative
from calcgraph.spec.steps.table import ResultTable


def narrative_blocks(context: Context, planned: PlannedStep[Narrative]) -> list[Part]:
    step = planned.step
    blocks = _opening(context, step, leads=bool(step.items or step.states))
    blocks += bulleted([context.line(item) for item in step.items])
    if isinstance(stated := context.spec.steps.get(step.states), Design):
        tag = reference(context.lexicon, step.ref, "")[1]
        blocks.append(Equation(condition_math(context, stated, in_general=True), tag, step.name))
    return blocks


def table_blocks(context: Context, planned: PlannedStep[ResultTable]) -> list[Part]:
    return _opening(context, planned.step) + result_table(context, planned.step, planned.step.name)


def illustration_blocks(context: Context, planned: PlannedStep[Illustration]) -> list[Part]:
    from calcgraph.report.figure import figure_block

    step = planned.step
    return [*_opening(context, step), figure_block(step.figure, context, step.name)]


def _opening(context: Context, step: Step, leads: bool = False) -> list[Part]:
    if not step.text:
        return []
    line, cited = context.sentence(step.text), reference(context.lexicon, step.ref, "")[0]
    if cited or leads:
        line = ended((*ended(capitalized(line), ""), cited), ":" if leads else ".")
    return [Paragraph(line, step.name, keep_with_next=leads)]
