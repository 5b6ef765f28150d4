"""Checking and compiling each kind of step."""
