"""Products as lists of factors: the unit that one reads in, and what of it outlives a bracket."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce
from operator import mul
from typing import Literal, NamedTuple

from calcgraph.graph.measures.measure import Factor, Term, is_marked, is_share
from calcgraph.units import DIMENSIONLESS, LENGTH, TIME, Dimension, Unit, parse_unit

# The factors that textbooks use to bring each kind of unit to another.
FOR_TORQUE = (9.55, 9550, 9.55e6, 974, 9740, 97_400, 716.2, 71_620)
FOR_RPM = (30, 60, 6e4, 19.1, 19_100, 0.105, *FOR_TORQUE)
FOR_RADIANS = (57, 57.3, 0.01745)
FOR_DEGREES = (180, 360, *FOR_RADIANS)
FOR_SHARES = (100, 0.01, 1000, 0.001)
TURN = (3.14, 6.28)

PER_TIME = DIMENSIONLESS / TIME
TORQUE = Dimension.of(1, 2, -2)
RADIAN, DEGREE = parse_unit("rad"), parse_unit("deg")

# A factor of 1 makes a reading `scaled`, so that a small number beside it is not refused outright.
ROUGHLY = Factor("number", number=1.0)

_CLOSE = 0.004
# Up to this multiple of an angle or a share is still read as one; 250·w is a count.
_LARGEST_SCALE = 4
_MOST_FACTORS = 60
_CLOSENESS = ("exact", "scaled", "mixed", "loose")


class Reading(NamedTuple):
    """The unit that a value reads in, and how surely: φ is `exact`, φ/2 `scaled`, k·φ `mixed`."""

    unit: Unit
    closeness: Literal["exact", "scaled", "mixed", "loose"] = "exact"
    # It is the angle of an inverse function, and so less than a turn.
    is_arc: bool = False


def is_near(number: float, values: Iterable[float]) -> bool:
    return any(abs(number / value - 1) < _CLOSE for value in values)


def is_one_of(factor: Factor, values: Iterable[float]) -> bool:
    return factor.origin == "number" and factor.side % 1 == 0 and is_near(factor.number, values)


def is_per_right_angle(factor: Factor) -> bool:
    return (factor.number, factor.side) == (90, -1)


def is_plain(factor: Factor) -> bool:
    return factor.origin in ("named", "number") and factor.dimension == DIMENSIONLESS


def turns(factors: Iterable[Factor]) -> Fraction | int:
    """The power of π."""
    return sum(
        f.side for f in factors if (f.origin == "pi" and f.side % 1 == 0) or is_one_of(f, TURN)
    )


def scale_of(factors: Iterable[Factor]) -> float:
    """The product of the bare numbers."""
    logarithm = sum(f.side * math.log(f.number) for f in factors if f.number)
    return math.exp(min(logarithm, 700))


def raised(term: Term, power: Fraction | int) -> Term:
    return term if power == 1 else tuple(f._replace(side=f.side * power) for f in term)


def reading_of(term: Term) -> Reading | None:
    """None unless the product is an angle, a share, a speed of rotation or a frequency."""
    marked = [f for f in term if not f.via and is_marked(f.unit)]
    if not marked:
        return None
    own = [f for f in term if not f.via]
    dimension = reduce(mul, (f.dimension**f.side for f in own))
    angles = [f for f in marked if f.unit.angle]
    others = [f for f in marked if is_share(f.unit) == (dimension == DIMENSIONLESS)]
    if angles and len(marked) == 1 and marked[0].side == 1 and marked[0].dimension == dimension:
        carrier = marked[0]
    elif angles and sum(f.side * f.unit.angle_power for f in angles) == 1:
        carrier = next(f for f in angles if f.side * f.unit.angle_power > 0)
    elif not angles and sum(f.side for f in others) == 1:
        carrier = others[0]
    else:
        return None
    converts = dimension != DIMENSIONLESS and any(is_one_of(f, FOR_RPM) for f in own)
    if turns(own) or converts or any(map(is_per_right_angle, own)):
        return None
    if carrier.dimension != dimension:
        is_angle = carrier.unit.angle and dimension == DIMENSIONLESS
        in_degrees = carrier.unit.angle == "deg"
        return Reading(DEGREE if in_degrees else RADIAN, "mixed") if is_angle else None
    rest = [f for f in own if f is not carrier]
    is_scaled = all(f.origin == "number" for f in rest) and scale_of(rest) <= _LARGEST_SCALE
    is_arc = carrier.origin == "computed" and carrier.unit is RADIAN and is_scaled
    if carrier.is_loose or not is_scaled:
        return Reading(carrier.unit, "loose" if carrier.is_loose else "mixed", is_arc)
    return Reading(carrier.unit, "scaled" if rest else "exact", is_arc)


def shared_reading(terms: Iterable[Term]) -> Reading | None:
    """The surest reading among values that count in one unit; degrees come before radians."""
    return min(
        filter(None, map(reading_of, terms)),
        key=lambda found: (found.unit.angle == "rad", _CLOSENESS.index(found.closeness)),
        default=None,
    )


def merged(terms: Sequence[Term], dimension: Dimension) -> Term:
    """A bracket as one factor, with what all its terms hold of a conversion."""
    is_named = all(is_plain(f) for term in terms for f in term if not f.via)
    factors = [Factor("named" if is_named else "computed", dimension)]
    if (found := shared_reading(terms)) and found.unit.dimension == dimension:
        carriers = (f for term in terms for f in term if f.unit == found.unit)
        is_loose = found.closeness == "loose"
        factors = [next(carriers, factors[0])._replace(unit=found.unit, side=1, is_loose=is_loose)]
        if found.closeness != "exact":
            factors.append(ROUGHLY if found.closeness == "scaled" else Factor("computed"))
    return (*factors, *_lasting(terms, dimension, "(…)"))


def one_term(terms: Sequence[Term]) -> Term | None:
    """The only term, unless it is too long to follow."""
    return terms[0] if len(terms) == 1 and len(terms[0]) <= _MOST_FACTORS else None


def of_step(terms: Sequence[Term], unit: Unit, name: str) -> Term:
    """A step as a factor of later formulas. Its unit says what it is; if that says nothing, the
    angle, share, π or conversion in its formula goes on with it."""
    factor = Factor("named", unit.dimension, unit)
    if is_marked(unit):
        return (factor,)
    found = shared_reading(terms)
    if found and unit.dimension == DIMENSIONLESS:
        origin: Literal["computed", "named"] = "computed" if found.is_arc else "named"
        factor = Factor(origin, unit=found.unit, is_loose=True)
    return (factor, *_lasting(terms, unit.dimension, name))


def _lasting(terms: Sequence[Term], dimension: Dimension, via: str) -> Term:
    """π lasts in a circumference and not in an area, since only the first is a path per turn."""

    def lasts(factor: Factor) -> bool:
        if factor.unit.angle == "rev":
            return dimension in (LENGTH / TIME, TORQUE) or (dimension == PER_TIME and via != "(…)")
        if turns([factor]):
            return dimension in (DIMENSIONLESS, LENGTH)
        notable = (
            (*FOR_RPM, *FOR_DEGREES, *FOR_SHARES) if dimension == DIMENSIONLESS else FOR_TORQUE
        )
        return is_one_of(factor, notable)

    kept = [[f for f in term if lasts(f)] for term in terms]
    keys = [{(f.origin == "pi", f.number, f.unit.angle, f.side) for f in each} for each in kept]
    if not kept or any(key != keys[0] for key in keys):
        return ()
    return tuple(f._replace(via=f.via or via) for f in kept[0][:_MOST_FACTORS])
