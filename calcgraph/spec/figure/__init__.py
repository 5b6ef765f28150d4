"""The `figure` of a step: its schema, its definition and its reader."""

from calcgraph.spec.figure.parts import Figure
from calcgraph.spec.figure.reading import read_figure
from calcgraph.spec.figure.schema import FIGURE_SCHEMA

__all__ = ["FIGURE_SCHEMA", "Figure", "read_figure"]
