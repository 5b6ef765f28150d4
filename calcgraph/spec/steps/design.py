"""A step with `solve`: the size at which a condition just holds."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.expression.tree import Expr
from calcgraph.spec.entries import Entry
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Symbol
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import scalar
from calcgraph.spec.steps.kind import ELSE, RESULT, Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Design(Step):
    """`unknown` is the symbol of the size in the condition."""

    condition: Expr
    unknown: Symbol | None = None

    @property
    def expr(self) -> Expr:
        return self.condition

    @property
    def has_value(self) -> bool:
        return True

    def sought(self) -> tuple[str, ...]:
        return (self.name,)


def _read(step: Step, entry: Entry, reader: Reader) -> Design:
    keys = entry.node.entries
    unknown = reader.symbol(keys["unknown"], step.symbol.name) if "unknown" in keys else None
    return step.as_kind(Design, condition=reader.formula(keys["solve"]), unknown=unknown)


KIND = Kind(
    ("solve",),
    {
        "solve": scalar("A condition to rearrange for this step's own name."),
        "unknown": scalar("With `solve`: the symbol of the size in the condition."),
        **RESULT,
        **ELSE,
    },
    _read,
    has_value=True,
)
