"""Worked engineering solutions from YAML specs."""

from calcgraph.api import Assignment, Solution, load
from calcgraph.errors import CalcgraphError

__all__ = ["Assignment", "CalcgraphError", "Solution", "load"]
