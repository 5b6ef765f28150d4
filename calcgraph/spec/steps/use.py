"""A step with `use`: another assignment, and the values that its inputs are bound to."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.expression import tree
from calcgraph.spec.model import Input, Step
from calcgraph.spec.schema_terms import SCALAR, VALUE, list_of, named, one_of, or_scalar, scalar
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.kind import Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Use(Step):
    pass


@dataclass(frozen=True, eq=False, kw_only=True)
class Binding(Formula):
    """An input of a used assignment."""

    input: Input
    is_default: bool

    @property
    def passes_on(self) -> str:
        return self.formula.name if isinstance(self.formula, tree.Name) else ""


KIND = Kind(
    ("use",),
    {
        "use": scalar("Another assignment, solved here with its own names."),
        "with": named("With `use`: formulas or choices for its inputs.", VALUE),
        "same": or_scalar(list_of("With `use`: inputs that keep their name here, or `all`.")),
        "results": {
            **named("With `use`: the results to take, or a name here for each of them."),
            "type": ["object", "array"],
            "items": {"type": SCALAR},
        },
        "names": named("With `use`: other words for its steps, as their `name`."),
        "symbols": named("With `use`: other symbols for its steps."),
        "index": scalar("With `use`: added to the subscript of its other steps."),
        "take": one_of("With `use`: all its steps, or only those needed.", ("all", "needed")),
    },
    lambda step, entry, reader: step.as_kind(Use),
    computes=False,
)
