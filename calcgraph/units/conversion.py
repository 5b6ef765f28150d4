"""Which units may stand for an expected one, and what they then mean."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from fractions import Fraction

from calcgraph.errors import CalcgraphError, Place
from calcgraph.spelling import has_cyrillic
from calcgraph.units.dimension import DIMENSIONLESS, TEMPERATURE
from calcgraph.units.grammar import parse_unit
from calcgraph.units.unit import PER_TIME, Unit

# Older books write a mass for a force, and a bare degree for a kelvin.
_OLD_HABITS = (
    ({"кг": "кгс", "kg": "kgf", "т": "тс", "t": "tf"}, "a force, not a mass"),
    ({"кгс": "кг", "кГ": "кг", "kgf": "kg", "тс": "т", "tf": "t"}, "a mass, not a force"),
    ({"град": "°C", "deg": "degC", "°": "°C"}, "a temperature, not an angle"),
)


def convert_rule(given: Unit, expected: Unit, place: Place | None = None) -> Unit:
    """The given unit as it is to be understood where the expected one is declared."""
    if given.dimension != expected.dimension:
        raise CalcgraphError(
            f"{_describe(given)} does not convert to {_describe(expected)}",
            place,
            _habit_fix(given, expected) or _plain_fix(expected),
        )
    if given.angle_power == expected.angle_power:
        return given
    if given.dimension == PER_TIME:
        if expected.angle_power == 1 and not given.angle:
            if given.is_frequency or expected.angle == "rev":
                return _recount(given, given.factor * math.tau, "rev")
        elif expected.is_frequency and given.angle_power == 1:
            return _recount(given, given.factor / math.tau, "")
    # A radian may be left out or put in, as in 1/s for rad/s, but is never a bare ratio.
    if {given.angle, expected.angle} == {"", "rad"} and given.dimension != DIMENSIONLESS:
        return given
    raise CalcgraphError(_angle_cause(given, expected), place, _plain_fix(expected))


def _recount(unit: Unit, factor: float, angle: str) -> Unit:
    power = Fraction(1 if angle else 0)
    return replace(unit, factor=factor, angle=angle, angle_power=power, is_frequency=not angle)


def _angle_cause(given: Unit, expected: Unit) -> str:
    if given.dimension != DIMENSIONLESS:
        return (
            f"'{given}' is ambiguous where '{expected}' is expected: "
            "it is not clear whether radians, degrees or revolutions are counted"
        )
    if expected.angle:
        return f"{_describe(given)} is not an angle, and an angle in '{expected}' is expected"
    return f"'{given}' is an angle, and {_describe(expected)} is expected"


def _describe(unit: Unit) -> str:
    return f"'{unit}'" if unit.text else "a plain number"


def _plain_fix(expected: Unit) -> str:
    if not expected.text:
        return "write the number with no unit"
    if expected.dimension == TEMPERATURE:
        return "give the value in °C or K"
    return f"give the value in {expected} or another unit of the same kind"


def _habit_fix(given: Unit, expected: Unit) -> str:
    for swaps, reason in _OLD_HABITS:
        pieces = re.split(r"(°[CС]?|[^\W\d²³]+)", given.text)
        try:
            meant = parse_unit("".join(swaps.get(piece, piece) for piece in pieces))
        except CalcgraphError:
            continue
        if meant.dimension == expected.dimension:
            label = meant.label("ru" if has_cyrillic(given.text) else "en")
            return f"did you mean {label}? This takes {reason}"
    return ""
