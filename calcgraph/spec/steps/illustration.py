"""A step with `figure`: a plot, a sketch or a picture."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.spec.entries import Entry, as_mapping
from calcgraph.spec.figure import FIGURE_SCHEMA, Figure, read_figure
from calcgraph.spec.model import Step
from calcgraph.spec.reader import Reader
from calcgraph.spec.steps.kind import Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Illustration(Step):
    figure: Figure


def _read(step: Step, entry: Entry, reader: Reader) -> Illustration:
    figure = read_figure(as_mapping(entry.node.entries["figure"]), reader)
    return step.as_kind(Illustration, figure=figure)


KIND = Kind(("figure",), {"figure": FIGURE_SCHEMA}, _read, computes=False)
