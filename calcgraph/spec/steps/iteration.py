"""A step with `iterate`: successive approximations."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from calcgraph.expression.tree import Expr
from calcgraph.spec.bindings import counted_in
from calcgraph.spec.entries import Entry, required
from calcgraph.spec.model import Loop, Step
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import scalar
from calcgraph.spec.steps.kind import ELSE, RESULT, Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Iteration(Loop):
    """In `following` and `until` the step's own name is the value of the current round."""

    rank: ClassVar[int] = 1

    start: Expr
    following: Expr
    until: Expr

    def beginning(self) -> Expr:
        return self.start

    def expressions(self) -> list[Expr]:
        return [self.start, self.following, self.until]


def _read(step: Step, entry: Entry, reader: Reader) -> Iteration:
    node = entry.node
    return step.as_kind(
        Iteration,
        following=reader.formula(node.entries["iterate"]),
        start=counted_in(step.unit, required(node, "start", entry.place), reader),
        until=reader.formula(required(node, "until", entry.place)),
    )


KIND = Kind(
    ("iterate",),
    {
        "iterate": scalar("The next approximation, from the current one: this step's own name."),
        "start": scalar("With `iterate`: the first approximation."),
        "until": scalar("With `iterate`: the condition at which the current value is accepted."),
        **RESULT,
        **ELSE,
    },
    _read,
    has_value=True,
)
