"""Whether the task sheet states all that the key does otherwise than the manual."""

from __future__ import annotations

from collections.abc import Iterator

from calcgraph.errors import Fault
from calcgraph.expression import tree
from calcgraph.messages import Message
from calcgraph.spec.model import Remarks, Spec, Step
from calcgraph.spec.steps.pick import Pick


def unstated_changes(spec: Spec) -> Iterator[Fault]:
    """A warning for each step with a correcting erratum or a change of method that no sheet has.

    A step is stated by its own `instruction`, or by one of `instructions` that mentions it.
    """
    texts = [each.text for each in spec.sheet.instructions if each.text]
    mentioned = {name.name for text in texts for name in text.mentions.values()}
    corrected = {
        name: erratum
        for erratum in (*spec.shared_errata, *spec.errata)
        if erratum.right
        for name in erratum.steps
    }
    for name, step in spec.steps.items():
        if step.instruction or name in mentioned:
            continue
        word = name.removesuffix("()")
        if erratum := corrected.get(name):
            message = Message("sheet.unstated_erratum", name=word, ref=erratum.ref.text)
            yield Fault(message, step.place, is_warning=True)
        elif any(remarks.changes_method for remarks in _remarks(spec, step)):
            yield Fault(Message("sheet.unstated_change", name=word), step.place, is_warning=True)
    if not (texts or any(step.instruction for step in spec.steps.values())):
        for remarks in (spec.remarks, *spec.shared_editorial):
            if remarks.changes_method and remarks.editorial:
                yield Fault(
                    Message("sheet.no_instructions"), remarks.editorial.place, is_warning=True
                )


def _remarks(spec: Spec, step: Step) -> Iterator[Remarks]:
    """Its own, and those of its cases, tables and series."""
    yield from (step.remarks, *step.case_remarks)
    if isinstance(step, Pick) and (among := step.table or step.series):
        yield among.remarks
    for node in (node for expr in step.expressions() for node in tree.walk(expr)):
        if isinstance(node, tree.Lookup):
            yield spec.tables[node.table].remarks
        elif isinstance(node, tree.Round) and node.series:
            yield spec.series[node.series].remarks
