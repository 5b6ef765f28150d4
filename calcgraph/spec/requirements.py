"""Reading a condition that the data must meet."""

from __future__ import annotations

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Scalar
from calcgraph.spec.entries import Entry
from calcgraph.spec.model import Requirement
from calcgraph.spec.reader import Reader


def read_requirement(entry: Entry, reader: Reader, outer: Expr | None = None) -> Requirement:
    that = entry.node.entries["that"]
    condition = reader.formula(that)
    if (when := reader.condition(entry.all_conditions, outer)) is not None:
        skipped = tree.Logic((when,), word="not", place=when.place)
        everywhere = tree.Call((condition,), function="all", place=condition.place)
        condition = tree.Logic((skipped, everywhere), word="or", place=condition.place)
    written = that.text if isinstance(that, Scalar) else ""
    reason = reader.phrase_at(entry.node, "else")
    return Requirement(condition, reason, that.place, " ".join(written.split()))
