"""Dimensions, units, and numbers as people type them."""

from calcgraph.units.atoms import is_basic_unit_name, is_common_unit_name, is_unit_name
from calcgraph.units.conversion import convert_rule, force_for_mass, meant_unit
from calcgraph.units.dimension import DIMENSIONLESS, LENGTH, TEMPERATURE, TIME, Dimension
from calcgraph.units.grammar import parse_unit
from calcgraph.units.numbers import is_number, parse_number
from calcgraph.units.readings import Reading, read_list, read_quantity, read_range
from calcgraph.units.unit import KELVIN, ONE, Unit, si_unit

__all__ = [
    "DIMENSIONLESS",
    "KELVIN",
    "LENGTH",
    "ONE",
    "TEMPERATURE",
    "TIME",
    "Dimension",
    "Reading",
    "Unit",
    "convert_rule",
    "force_for_mass",
    "is_basic_unit_name",
    "is_common_unit_name",
    "is_number",
    "is_unit_name",
    "meant_unit",
    "parse_number",
    "parse_unit",
    "read_list",
    "read_quantity",
    "read_range",
    "si_unit",
]
