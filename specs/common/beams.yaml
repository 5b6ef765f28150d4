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
  # The sum of the point loads, or of the couples, to the left of z.
  loads_left(F, x, z):
    formula: sum(if_left(F, x, z))
  if_left(F, x, z):
    cases: [{when: x < z, formula: F}, {formula: 0}]
  # Of even loads q between a and b: the part to the left of z, and its moment at z.
  spread_left(q, a, b, z):
    formula: sum(q * (max(z - a, 0) - max(z - b, 0)))
  spread_moment(q, a, b, z):
    formula: sum(q * (max(z - a, 0)^2 - max(z - b, 0)^2) / 2)
