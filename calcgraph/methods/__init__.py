"""Numerical methods on plain floats and callables. Each gives an answer or raises MathError."""
