"""A step that computes nothing: a paragraph, a list, or the place of an included file."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.spec.entries import Entry, items_of
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import list_of, scalar
from calcgraph.spec.steps.kind import Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Narrative(Step):
    """`states` names a `solve` step whose condition is printed here."""

    items: tuple[Phrase, ...] = ()
    states: str = ""

    def phrases(self) -> list[Phrase]:
        return [*super().phrases(), *self.items]


def _read(step: Step, entry: Entry, reader: Reader) -> Narrative:
    keys = entry.node.entries
    return step.as_kind(
        Narrative,
        items=tuple(map(reader.phrase, items_of(entry.node, "items"))),
        states=reader.name(keys["states"]).name if "states" in keys else "",
    )


KIND = Kind(
    (),
    {
        "items": list_of("A bulleted list after the text."),
        "states": scalar("Prints here, in symbols, the condition of the named `solve` step."),
        "include": scalar("A file whose steps all stand here and share this spec's names."),
    },
    _read,
    computes=False,
)
