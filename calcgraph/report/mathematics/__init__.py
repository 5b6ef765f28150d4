"""Formulas as they are printed: in symbols, in numbers and rounded."""
