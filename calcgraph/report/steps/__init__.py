"""The working of each kind of step."""
