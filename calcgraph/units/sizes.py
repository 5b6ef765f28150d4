"""What a unit is worth in coherent SI: from definitions.txt, or else from Pint."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.units.dimension import DIMENSIONLESS, Dimension

# Pint's name: the English symbol, the Russian one and the power of ten.
PREFIXES = {
    "pico": ("p", "п", -12),
    "nano": ("n", "н", -9),
    "micro": ("µ", "мк", -6),
    "milli": ("m", "м", -3),
    "centi": ("c", "с", -2),
    "deci": ("d", "д", -1),
    "deca": ("da", "да", 1),
    "hecto": ("h", "г", 2),
    "kilo": ("k", "к", 3),
    "mega": ("M", "М", 6),
    "giga": ("G", "Г", 9),
    "tera": ("T", "Т", 12),
}
_BASES = ("kilogram", "meter", "second", "kelvin", "ampere", "mole", "candela")
_ZEROS = {
    "degree_Celsius": Fraction("273.15"),
    "degree_Fahrenheit": Fraction("459.67") * 5 / 9,
}
# Pint knows these as constants. Where a unit is expected, they are slips of the hand.
_CONSTANTS = frozenset(("pi", "π", "e", "k", "c", "R", "alpha", "α", "sigma", "σ", "zeta", "ζ"))


@dataclass(frozen=True, slots=True)
class Size:
    factor: Fraction
    dimension: Dimension = DIMENSIONLESS
    angle_power: int = 0
    offset: Fraction = Fraction(0)


def table_lines(name: str) -> list[str]:
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


@cache
def definitions() -> dict[str, list[str]]:
    return {name: factors for name, _, *factors in map(str.split, table_lines("definitions.txt"))}


@cache
def size_of(name: str, prefix: str = "") -> Size:
    """Fractions keep mm^3 at exactly 1e-9."""
    if prefix:
        size = size_of(name)
        return replace(size, factor=size.factor * _prefix_factor(prefix))
    if name in _BASES:
        return Size(Fraction(1), Dimension.of(*(int(base == name) for base in _BASES)))
    if name == "radian":
        return Size(Fraction(1), angle_power=1)
    if name not in definitions():
        return _size_in_pint(name)
    factor, dimension, angle_power = Fraction(1), DIMENSIONLESS, 0
    for term in definitions()[name]:
        word, _, exponent = term.partition("^")
        size, power = (
            Size(Fraction(word)) if word[0].isdigit() else size_of(word),
            int(exponent or 1),
        )
        factor *= size.factor**power
        dimension *= size.dimension**power
        angle_power += size.angle_power * power
    return Size(factor, dimension, angle_power, _ZEROS.get(name, Fraction(0)))


def _prefix_factor(prefix: str) -> Fraction:
    if prefix in PREFIXES:
        return Fraction(10) ** PREFIXES[prefix][2]
    return _exact(_registry().Quantity(1, f"{prefix}meter").m_as("meter"))


def find_in_pint(word: str) -> tuple[str, str] | None:
    """Pint's own name for a word, and that of its prefix."""
    readings = () if word in _CONSTANTS else _registry().parse_unit_name(word)
    if not readings:
        return None
    # `mcd` is a millicandela, and not a day with the rare prefix `mc`.
    prefix, name, _ = min(readings, key=lambda found: (bool(found[0]), found[0] == "micro"))
    if name == "calorie" and "th" not in word:
        name = "international_calorie"
    return None if prefix and size_of(name).offset else (name, prefix)


def _size_in_pint(name: str) -> Size:
    zero, one, two = (_registry().Quantity(x, name).to_base_units() for x in (0.0, 1.0, 2.0))
    factor = one.magnitude - zero.magnitude
    if not math.isclose(two.magnitude - one.magnitude, factor):
        raise CalcgraphError(Message("units.logarithmic", name=name))
    powers = dict(one.unit_items())
    exponents = (Fraction(powers.get(base, 0)).limit_denominator(12) for base in _BASES)
    angle_power = int(powers.get("radian", 0))
    # A solid angle counts as a plain number.
    angle_power *= abs(angle_power) == 1
    return Size(_exact(factor), Dimension.of(*exponents), angle_power, _exact(zero.magnitude))


def _exact(number: float) -> Fraction:
    return Fraction(f"{number:.15g}")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
