"""A named declaration of a spec, and access to nodes whose shape the schema has checked."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.messages import Message


@dataclass(frozen=True, eq=False)
class Entry:
    """One named declaration. `conditions` come from the `include` steps that brought it;
    `origins` are the places of this declaration and of those that it overrides. A result
    of a step, such as an unknown, has that step as its `source`."""

    section: str
    node: Mapping
    place: Place
    parameters: tuple[str, ...] = ()
    borrowed: bool = False
    conditions: tuple[Node, ...] = ()
    origins: frozenset[Place] = frozenset()
    source: str = ""

    @property
    def all_conditions(self) -> tuple[Node, ...]:
        own = self.node.entries.get("when")
        return self.conditions if own is None else (*self.conditions, own)


def entries_of(node: Mapping, key: str) -> dict[str, Node]:
    value = node.entries.get(key)
    return value.entries if isinstance(value, Mapping) else {}


def items_of(node: Mapping, key: str) -> tuple[Node, ...]:
    value = node.entries.get(key)
    return value.items if isinstance(value, Sequence) else ()


def required(node: Mapping, key: str, place: Place) -> Node:
    """For a key that the schema cannot demand, since only one kind of step needs it."""
    if key not in node.entries:
        raise CalcgraphError(Message("spec.missing_key", name=key), place)
    return node.entries[key]


def results_of(use: Mapping) -> dict[str, Node]:
    """The name here of each result that a `use` step takes, with its name there."""
    return entries_of(use, "results") or {as_scalar(n).text: n for n in items_of(use, "results")}


def as_mapping(node: Node) -> Mapping:
    """For a node whose shape the schema has already checked."""
    assert isinstance(node, Mapping)
    return node


def as_scalar(node: Node) -> Scalar:
    if not isinstance(node, Scalar):
        raise CalcgraphError(Message("spec.single_value_expected"), node.place)
    return node
