format: 1
part: true
title: Балка на двух опорах

# Supports stand at 0 and at span. F and x are lists of point loads and their positions, which may
# lie on an overhang. A sagging moment is positive.
functions:
  far_reaction(F, x, span):
    formula: sum(F * x) / span
  # The moment at z of the point loads to its left. z is a single value.
  loads_moment(F, x, z):
    formula: sum(F * max(z - x, 0))
