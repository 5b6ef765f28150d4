"""The data of a used assignment."""

from __future__ import annotations

from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.page.data import input_remarks
from calcgraph.report.page.relevance import relevant_names
from calcgraph.report.page.tables import values_table
from calcgraph.report.steps.formula import formula_blocks
from calcgraph.spec.steps.use import Binding, Use


def use_blocks(context: Context, planned: PlannedStep[Use]) -> list[Part]:
    """The inputs of a used assignment that the reader has not just seen."""
    use, relevant = planned.step, relevant_names(context)
    bindings = [
        step
        for step in context.spec.steps_of(Binding)
        if step.owner == use.name and step.name in relevant
    ]
    is_chapter = context.spec.layout == "project" and use.heading is not None
    shown = [s for s in bindings if is_chapter or (_is_plain(s) and not s.passes_on)]
    if not shown:
        return []
    caption = (context.lexicon.words["part_data"],)
    inputs = [step.input for step in shown if not step.passes_on]
    chosen = {step.name for step in shown if not step.is_default}
    return context.lay_out(
        "use",
        use,
        data=values_table(context, [step.name for step in shown], caption, use.name),
        notes=input_remarks(context, inputs, chosen),
    )


def binding_blocks(context: Context, planned: PlannedStep[Binding]) -> list[Part]:
    return [] if _is_plain(planned.step) else formula_blocks(context, planned)


def _is_plain(binding: Binding) -> bool:
    """Whether it takes a name or a literal, so that there is no working to show."""
    parts = binding.expr.args if isinstance(binding.expr, tree.ListOf | tree.Negate) else ()
    if parts:
        return all(isinstance(part, tree.Number) for part in parts)
    return isinstance(binding.expr, tree.Name | tree.Number | tree.Text)
