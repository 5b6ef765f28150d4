"""Worked engineering solutions from YAML specs."""
