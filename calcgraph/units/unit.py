"""A unit as its author wrote it: its worth in SI and its symbols for display."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from calcgraph.units.atoms import Atom, find_atoms
from calcgraph.units.dimension import DIMENSIONLESS, TEMPERATURE, TIME, Dimension, Parts, unit_text

Terms = tuple[tuple[Atom, Fraction], ...]

PER_TIME = DIMENSIONLESS / TIME

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ANGLE_KINDS = {
    "radian": "rad",
    "turn": "rev",
    "revolutions_per_minute": "rev",
    "revolutions_per_second": "rev",
}


@dataclass(frozen=True, slots=True)
class Unit:
    """A number x in this unit is `x * factor + offset` in coherent SI.

    A point on a temperature scale has an offset. `is_difference` marks a unit that is declared to
    be a difference of temperatures, such as Δ°C. A kelvin may be either.
    """

    text: str
    factor: float = 1.0
    offset: float = 0.0
    dimension: Dimension = DIMENSIONLESS
    angle: str = ""
    is_frequency: bool = False
    angle_power: Fraction = field(default=Fraction(0), repr=False, hash=False)
    terms: Terms = field(default=(), repr=False, hash=False)
    is_difference: bool = field(default=False, repr=False)
    _divisor: float = field(default=0.0, init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        # 18 / 1000 is the float 0.018, and 18 * 0.001 is not.
        if 1e-15 <= self.factor < 1 and 1 / round(1 / self.factor) == self.factor:
            object.__setattr__(self, "_divisor", float(round(1 / self.factor)))

    def __str__(self) -> str:
        return self.text

    def to_si(self, x: float) -> float:
        return (x / self._divisor if self._divisor else x * self.factor) + self.offset

    def from_si(self, x: float) -> float:
        shifted = x - self.offset
        return shifted * self._divisor if self._divisor else shifted / self.factor

    def parts(self, language: str) -> Parts:
        """Display symbols with their exponents, in the author's order."""
        parts: list[tuple[str, Fraction]] = []
        for atom, power in self.terms:
            above, _, below = (atom.russian if language == "ru" else atom.english).partition("/")
            parts += ((symbol, power) for symbol in above.split("·"))
            if below:
                parts.append((below, -power))
        return tuple(parts)

    def label(self, language: str) -> str:
        """The unit on one plain line: `Дж/(кг·К)`."""
        parts = self.parts(language)
        above = [_raise(symbol, power) for symbol, power in parts if power > 0]
        below = [_raise(symbol, -power) for symbol, power in parts if power < 0]
        if not above or not below:
            return "·".join(_raise(symbol, power) for symbol, power in parts)
        return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")

    def in_radians(self) -> Unit:
        """The same kind of unit in radians and seconds, if it holds degrees or revolutions."""
        if self.angle in ("", "rad"):
            return self
        powers = {"rad": self.angle_power}
        for atom, power in self.terms:
            dimension = atom.size.dimension
            if dimension in (TIME, PER_TIME):
                powers["s"] = powers.get("s", 0) + (power if dimension == TIME else -power)
            elif not atom.size.angle_power:
                powers[atom.english] = powers.get(atom.english, 0) + power
        return _from_parts(tuple((symbol, power) for symbol, power in powers.items() if power))


def _raise(symbol: str, power: Fraction) -> str:
    if power.denominator != 1:
        return f"{symbol}^({power})"
    return symbol if power == 1 else symbol + str(power).translate(_RAISED)


def compose(text: str, terms: Terms) -> Unit:
    """The product of the terms. Raises OverflowError when no float can hold its factor."""
    exact: Fraction | float = Fraction(1)
    dimension, angle_power, angle = DIMENSIONLESS, Fraction(0), ""
    for atom, power in terms:
        size = atom.size
        if size.factor != 1:
            exact *= size.factor**power
        dimension *= size.dimension**power
        angle_power += size.angle_power * power
        if size.angle_power:
            angle = angle or _ANGLE_KINDS.get(atom.definition, "deg")
    factor = float(exact)
    if not 0 < factor < math.inf:
        raise OverflowError(text)
    # Inside a compound unit a degree Celsius is a difference.
    stands_alone = len(terms) == 1 and terms[0][1] == 1
    in_hertz = any(atom.definition == "hertz" for atom, _ in terms)
    counts_cycles = in_hertz or (len(terms) == 1 and factor != 1)
    return Unit(
        text=text,
        factor=factor,
        offset=float(terms[0][0].size.offset) if stands_alone else 0.0,
        dimension=dimension,
        angle=angle if angle_power else "",
        is_frequency=dimension == PER_TIME and not angle_power and counts_cycles,
        angle_power=angle_power,
        terms=terms,
        is_difference=stands_alone and terms[0][0].definition.startswith("delta_"),
    )


def _from_parts(parts: Parts) -> Unit:
    return compose(
        unit_text(parts), tuple((find_atoms(symbol)[0], power) for symbol, power in parts)
    )


@lru_cache(maxsize=1024)
def si_unit(dimension: Dimension) -> Unit:
    """The familiar coherent SI unit of a dimension."""
    return ONE if dimension == DIMENSIONLESS else _from_parts(dimension.si_parts())


ONE = Unit("")
KELVIN = Unit("K", dimension=TEMPERATURE, terms=((Atom("kelvin", "K", "К"), Fraction(1)),))
