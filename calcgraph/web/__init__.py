"""The workbench: a local page over the engine."""
