"""Which units may stand for an expected one, and what they then mean."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from fractions import Fraction

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message, Text
from calcgraph.spelling import has_cyrillic
from calcgraph.units.atoms import spellings
from calcgraph.units.dimension import DIMENSIONLESS, TEMPERATURE, Dimension
from calcgraph.units.grammar import parse_as_russian, parse_unit
from calcgraph.units.unit import PER_TIME, Unit

# Older books write a mass for a force, and a bare degree for a kelvin.
_FORCES = {
    **{"кг": "кгс", "т": "тс", "г": "гс", "кгм": "кгс·м", "фунт": "lbf"},
    **{"kg": "kgf", "kgs": "kgf", "t": "tf", "tonne": "tf", "g": "gf", "lb": "lbf", "lbs": "lbf"},
}
_MASSES = {"кгс": "кг", "кГ": "кг", "kgf": "kg", "тс": "т", "tf": "t", "lbf": "lb"}
_TEMPERATURES = {"град": "°C", "deg": "degC", "°": "°C"}
_SLIPS = {"C": "°C", "F": "°F", "H": "N", "B": "V", "kB": "kV", "T": "t", "mil": "thou"}
_WORD = re.compile(r"(°[CСFKК]?|[^\W\d²³]+)")


def convert_rule(given: Unit, expected: Unit, place: Place | None = None) -> Unit:
    """The given unit as it is to be understood where the expected one is declared."""
    if given.dimension != expected.dimension:
        given = _as_russian(given, expected, place)
    if given.offset and expected.is_difference:
        return replace(given, offset=0.0, is_difference=True)
    if given.is_difference and expected.offset:
        cause = Message("units.difference_for_point", given=given.text, expected=expected.text)
        raise CalcgraphError(cause, place)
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


def _as_russian(given: Unit, expected: Unit, place: Place | None) -> Unit:
    """`5 H` for a force was typed with a Latin letter for the Russian one."""
    russian = parse_as_russian(given.text) if given.terms else given
    if russian.dimension == expected.dimension:
        return russian
    raise CalcgraphError(
        Message("units.does_not_convert", given=_describe(given), expected=_describe(expected)),
        place,
        meant_unit(given, expected.dimension) or _plain_fix(expected),
    )


def _recount(unit: Unit, factor: float, angle: str) -> Unit:
    power = Fraction(1 if angle else 0)
    return replace(unit, factor=factor, angle=angle, angle_power=power, is_frequency=not angle)


def _angle_cause(given: Unit, expected: Unit) -> Message:
    if given.dimension != DIMENSIONLESS:
        return Message("units.ambiguous_angle", given=given.text, expected=expected.text)
    if expected.angle:
        return Message("units.not_an_angle", given=_describe(given), expected=expected.text)
    return Message("units.is_an_angle", given=given.text, expected=_describe(expected))


def _describe(unit: Unit) -> Text:
    return Message("units.quoted", text=unit.text) if unit.text else Message("units.plain_number")


def _plain_fix(expected: Unit) -> Message:
    if not expected.text:
        return Message("units.give_no_unit")
    if expected.dimension == TEMPERATURE:
        return Message("units.give_temperature")
    return Message("units.give_same_kind", unit=expected.text)


def force_for_mass(unit: Unit, dimension: Dimension) -> Message | None:
    """The hint for a unit that has a mass where the dimension has a force."""
    label = _swapped(unit, _FORCES, dimension)
    return Message("units.force_for_mass", unit=label) if label else None


def meant_unit(unit: Unit, dimension: Dimension) -> Message | None:
    """The hint for a unit that an old habit or a slip keeps from having the dimension."""
    if hint := force_for_mass(unit, dimension):
        return hint
    if label := _swapped(unit, _MASSES, dimension):
        return Message("units.mass_for_force", unit=label)
    if label := _swapped(unit, _TEMPERATURES, dimension):
        return Message("units.temperature_for_angle", unit=label)
    words = {word.lower(): word for word in _WORD.findall(unit.text)}
    recased = ({words[name.lower()]: name} for name in spellings() if name.lower() in words)
    labels = (_swapped(unit, swaps, dimension) for swaps in (_SLIPS, *recased))
    fitting = list(dict.fromkeys(filter(None, labels)))
    return Message("general.did_you_mean", names=fitting) if fitting else None


def _swapped(unit: Unit, swaps: dict[str, str], dimension: Dimension) -> str:
    """The label of the unit with other words in it, if it then has the dimension."""
    try:
        meant = parse_unit(_WORD.sub(lambda word: swaps.get(word[0], word[0]), unit.text))
    except CalcgraphError:
        return ""
    if meant.dimension != dimension or unit.dimension == dimension:
        return ""
    return meant.label("ru" if has_cyrillic(unit.text) else "en")
