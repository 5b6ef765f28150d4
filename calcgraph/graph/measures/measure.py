"""The part of a type that says what a number measures.

Degrees, turns and per cent have no dimension and are held as radians and fractions, and °C is held
as kelvins. So a dimension cannot tell 45 - φ/2, π·n/30 or α·t from a sound formula. A measure can.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from calcgraph.errors import Place
from calcgraph.graph.measures.probe import LENGTH_OF_DATA, UNITY, ZERO, Probe
from calcgraph.units import DIMENSIONLESS, ONE, Dimension, Unit


def is_share(unit: Unit) -> bool:
    return unit.dimension == DIMENSIONLESS and not unit.angle and unit.factor < 1


def is_marked(unit: Unit) -> bool:
    """Whether a number in this unit means more than its dimension says."""
    return bool(unit.angle) or unit.is_frequency or is_share(unit)


class Factor(NamedTuple):
    """One factor of a product. `side` is its power: 1 above the fraction bar and -1 below.

    named:    an input, a step or a number with a unit, in `unit`
    number:   a bare `number`
    variable: an argument, or the variable of an integral, root or figure
    computed: the value of a function or a bracket
    """

    origin: Literal["named", "number", "pi", "variable", "computed"]
    dimension: Dimension = DIMENSIONLESS
    unit: Unit = ONE
    side: Fraction | int = 1
    number: float = 0.0
    place: Place | None = None
    name: str = ""
    # The earlier step whose formula holds it, if it does not stand in this one.
    via: str = ""
    # An angle or share that the author already sees as a plain number.
    is_loose: bool = False


Term: TypeAlias = tuple[Factor, ...]


class Bare(NamedTuple):
    """A number with no unit, which the value may be or hold as a term.

    literal:  it is the value, as in sin(30)      product:  among plain factors, as in 180/z
    term:     one of the terms of a sum           step:     an earlier step or a table gives it
    variable: it bounds or multiplies a variable  input:    an input with no unit has it
    whole:    the 1 that floor and ceil round to
    """

    origin: Literal["literal", "product", "term", "step", "variable", "input", "whole"]
    size: float
    place: Place | None = None
    name: str = ""


# What a value in kelvins is. A `likely` one is a difference unless something speaks against that.
Kelvins: TypeAlias = Literal["difference", "likely", "absolute", "unknown"]


@dataclass(frozen=True)
class Measure:
    """`terms` are the products that the value is a sum of, or one of. They are judged where the
    value is used, since only then is it known which unit they are read in.

    `level` is how far the value would move if the zero of the temperature scale moved by one:
    0 for a difference, 1 for a point such as (m₁t₁ + m₂t₂)/(m₁ + m₂), and anything else for a
    value that has no meaning yet. To find it, `sample` follows the value itself.
    """

    terms: tuple[Term, ...] = ()
    bares: tuple[Bare, ...] = ()
    level: Probe = ZERO
    # The unit of the points that give it its level.
    scale: Unit = ONE
    kelvins: Kelvins = "unknown"
    # Its points were computed as kelvins, so a formula that takes them as such may be right.
    was_absolute: bool = False
    # Its level comes from adding up several temperatures.
    is_blend: bool = False
    # It is a sum with a minus in it.
    has_minus: bool = False
    sample: Probe | None = None
    length: Probe = LENGTH_OF_DATA

    @classmethod
    def of(cls, unit: Unit) -> Measure:
        return cls(
            ((Factor("named", unit.dimension, unit),),),
            level=UNITY if unit.offset else ZERO,
            scale=unit if unit.offset else ONE,
            kelvins="difference" if unit.is_difference else "unknown",
        )

    @property
    def is_point(self) -> bool:
        return self.level == UNITY

    @property
    def value(self) -> Probe:
        return self.sample or ZERO
