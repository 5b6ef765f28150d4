"""The `marks` section: which steps a score counts."""

from __future__ import annotations

from collections.abc import Mapping as Dictionary
from dataclasses import dataclass

from calcgraph.errors import gathering
from calcgraph.files.nodes import Mapping, Scalar
from calcgraph.spec.entries import as_mapping, as_scalar, entries_of
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import named
from calcgraph.units import parse_number

MARKS_SCHEMA = named(
    "The steps that a score counts, with their points. Default: one for each of `find`."
)


@dataclass(frozen=True, eq=False)
class MarkingRules:
    weights: Dictionary[str, float]


def read_marking_rules(root: Mapping, reader: Reader) -> MarkingRules:
    weights = {}
    for word, node in entries_of(root, "marks").items():
        with gathering(reader.sources.faults):
            place = as_mapping(root.entries["marks"]).key_places[word]
            name = reader.name(Scalar(word, place)).name
            weights[name] = float(parse_number(as_scalar(node).text, node.place))
    return MarkingRules(weights)
