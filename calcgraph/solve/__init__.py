"""Solving a plan for one set of inputs, in coherent SI floats."""
