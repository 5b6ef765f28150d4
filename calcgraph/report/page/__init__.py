"""The parts of a whole page: data, steps, tables and answer."""
