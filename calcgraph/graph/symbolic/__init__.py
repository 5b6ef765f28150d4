"""Algebra on formula trees. Importing this package imports SymPy."""

from calcgraph.graph.symbolic.closed import closed_form
from calcgraph.graph.symbolic.derivatives import differentiate
from calcgraph.graph.symbolic.equations import rearrange, written_out
from calcgraph.graph.symbolic.inlining import Definitions
from calcgraph.graph.symbolic.values import sympy_value

__all__ = ["Definitions", "closed_form", "differentiate", "rearrange", "sympy_value", "written_out"]
