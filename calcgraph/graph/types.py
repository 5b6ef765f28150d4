"""What is known of a value before any number is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from calcgraph.graph.measures.measure import Measure
from calcgraph.graph.measures.sources import input_measure
from calcgraph.spec.model import Input
from calcgraph.spec.phrases import Phrase
from calcgraph.units import DIMENSIONLESS, Dimension, Unit


@dataclass(frozen=True)
class Type:
    """`dimension` is None for a bare 0, which fits any unit. `options` are a choice's values.
    `measure` tells angles, turns, shares and points on a scale from other numbers."""

    kind: Literal["number", "truth", "choice"]
    dimension: Dimension | None = DIMENSIONLESS
    is_list: bool = False
    options: Mapping[str, Phrase] = field(default_factory=dict, compare=False)
    measure: Measure = field(default=Measure(), compare=False)

    @classmethod
    def of(cls, unit: Unit) -> Type:
        return cls("number", unit.dimension, measure=Measure.of(unit))


TRUTH = Type("truth")
PLAIN = Type("number")


def input_type(definition: Input) -> Type:
    if definition.is_choice:
        return Type("choice", options=definition.choices)
    return Type(
        "number", definition.unit.dimension, definition.is_list, measure=input_measure(definition)
    )


class AlreadyReportedError(Exception):
    """A formula mentions something whose own fault has been reported."""
