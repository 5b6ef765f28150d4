"""The `random` section: how fresh data are drawn."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calcgraph.errors import Place, gathering
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, items_of
from calcgraph.spec.model import Input, Requirement
from calcgraph.spec.reader import Reader
from calcgraph.spec.requirements import read_requirement
from calcgraph.spec.schema_terms import REQUIREMENTS, list_of, record

RANDOM_SCHEMA = record(
    "Rules for drawing fresh data for each student.",
    {"vary": list_of("The inputs to draw."), "require": REQUIREMENTS},
)


@dataclass(frozen=True, eq=False)
class RandomRules:
    """Which inputs get fresh values for a student (none listed: the default rule), and the
    conditions that the draw must meet."""

    vary: tuple[str, ...] = ()
    requirements: tuple[Requirement, ...] = ()

    def conditions(self) -> list[Expr]:
        """Planning checks that each is a condition."""
        return [requirement.condition for requirement in self.requirements]

    def formulas(self) -> list[tuple[str, Expr]]:
        """Planning checks that each gives a value for the named input."""
        return []


def read_random_rules(
    root: Mapping, reader: Reader, find_input: Callable[[str, Place], Input]
) -> RandomRules:
    rules = as_mapping(root.entries.get("random", Mapping({}, {}, root.place)))
    vary, requirements = [], []
    for node in items_of(rules, "vary"):
        with gathering(reader.sources.faults):
            vary.append(find_input(as_scalar(node).text, node.place).name)
    for node in items_of(rules, "require"):
        with gathering(reader.sources.faults):
            entry = Entry("require", as_mapping(node), node.place)
            requirements.append(read_requirement(entry, reader))
    return RandomRules(tuple(vary), tuple(requirements))
