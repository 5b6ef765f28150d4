"""A spec's figure, evaluated for one solution."""

from calcgraph.report.figure.block import figure_block

__all__ = ["figure_block"]
