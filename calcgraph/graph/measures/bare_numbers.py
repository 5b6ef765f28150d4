"""A number with no unit that meets an angle or a share.

It would count in radians or as a fraction. That is refused where the author can only have meant
degrees or per cent, and warned of where it may be right as it stands.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Literal, TypeAlias

from calcgraph.errors import Fault
from calcgraph.graph.measures.measure import Bare, Term, is_marked, is_share
from calcgraph.graph.measures.terms import (
    FOR_RADIANS,
    Reading,
    is_near,
    is_one_of,
    is_plain,
    scale_of,
)
from calcgraph.messages import Message
from calcgraph.units import DIMENSIONLESS

# How they meet: as terms of a sum, as sides of a comparison, as values that stand in for each
# other, as a value and its step, in a sine or cosine, or the value is stated to be in the unit.
Role: TypeAlias = Literal["term", "side", "peer", "step", "sine", "stated"]
_Verdict: TypeAlias = Literal["refuse", "warn", ""]

FULL_TURN = math.tau + 0.005
_PARTS_OF_PI = (math.pi / 2, math.pi, math.tau)
_PLAINLY_DEGREES = (45, 90, 180, 270, 360)
# 2 - ε is an ordinary number less a fraction, and 100 - w is not.
_SMALL_TERM, _LARGE_TERM = 3, 10


def bare_faults(bares: Iterable[Bare], reading: Reading | None, role: Role) -> Iterator[Fault]:
    if reading is None or reading.unit.dimension != DIMENSIONLESS or not is_marked(reading.unit):
        return
    judge = _as_share if is_share(reading.unit) else _as_angle
    for bare in bares:
        if verdict := judge(bare, reading, role):
            yield Fault(_cause(bare, reading), bare.place, is_warning=verdict == "warn")


def _cause(bare: Bare, reading: Reading) -> Message:
    is_fraction = is_share(reading.unit)
    unit = "deg" if reading.unit.angle == "rad" else reading.unit.text
    instead = Message("measures.fractions") if is_fraction else Message("measures.radians")
    if bare.origin == "whole":
        return Message("measures.whole", function=bare.name, instead=instead, unit=unit)
    if bare.name:
        return Message(
            "measures.bare_name", name=bare.name, number=bare.size, instead=instead, unit=unit
        )
    return Message("measures.bare_number", number=bare.size, instead=instead, unit=unit)


def _as_angle(bare: Bare, reading: Reading, role: Role) -> _Verdict:
    if bare.size > FULL_TURN:
        return _beyond_a_turn(bare, reading, role)
    if reading.unit.angle == "rad" or reading.closeness == "loose":
        return ""
    if bare.origin in ("input", "step", "variable"):
        return (
            "warn" if bare.size >= 1 and reading.closeness == "exact" and role != "stated" else ""
        )
    if reading.closeness == "mixed":
        return "" if role == "term" else "warn"
    is_round = bare.origin == "whole" or (bare.size > 1 and bare.size.is_integer())
    may_be_radians = (
        reading.closeness != "exact" or role == "peer" or is_near(bare.size, _PARTS_OF_PI)
    )
    return "warn" if may_be_radians and not is_round else "refuse"


def _beyond_a_turn(bare: Bare, reading: Reading, role: Role) -> _Verdict:
    is_usual_angle = bare.size % 15 == 0
    if bare.origin == "input":
        return "warn"
    if reading.is_arc or (reading.unit.angle != "rad" and reading.closeness in ("exact", "scaled")):
        return "refuse"
    if bare.origin == "variable":
        if role == "sine" and bare.size in _PLAINLY_DEGREES:
            return "refuse"
        return "warn" if is_usual_angle and role in ("sine", "stated") else ""
    if role == "sine":
        return "refuse" if is_usual_angle or bare.origin in ("literal", "product") else "warn"
    if role == "stated":
        return "refuse" if bare.origin == "product" else "warn" if is_usual_angle else ""
    return "refuse" if is_usual_angle and reading.unit.angle != "rad" else "warn"


def _as_share(bare: Bare, reading: Reading, role: Role) -> _Verdict:
    size, closeness = bare.size, reading.closeness
    if closeness in ("mixed", "loose"):
        return "warn" if is_near(size, [1 / reading.unit.factor]) and bare.origin != "input" else ""
    if bare.origin in ("input", "variable", "product"):
        return "warn" if size >= (_SMALL_TERM if role == "term" else 1.5) else ""
    if role == "term":
        return "refuse" if size >= _LARGE_TERM else "warn" if size >= _SMALL_TERM else ""
    if size == 1 and (role == "step" or bare.origin == "whole"):
        return "refuse"
    if closeness == "scaled" or bare.origin == "step":
        return "refuse" if size >= _SMALL_TERM else "warn" if size > 1 else ""
    if size == 1 and (role != "side" or bare.origin == "term"):
        return "warn" if role == "stated" and reading.unit.factor < 0.01 else ""
    # A strain of 0.002 is as natural beside ‰ as 2 is.
    return "warn" if size < 1 and (role == "peer" or reading.unit.factor < 0.01) else "refuse"


def in_product(bares: Iterable[Bare], term: Term) -> Iterator[Bare]:
    """Those of the numerator that the product leaves bare: with no π and no unit in it, 180/z can
    only have been meant in degrees."""
    own = [factor for factor in term if not factor.via]
    if any(f.origin == "pi" or f.unit.text or f.dimension != DIMENSIONLESS for f in own):
        return
    if any(
        is_one_of(factor, FOR_RADIANS) or is_near(factor.number or 1, _PARTS_OF_PI)
        for factor in term
    ):
        return
    unknowns = sum(factor.origin != "number" for factor in own)
    for bare in bares:
        if bare.name and unknowns == 1:
            yield bare._replace(size=float(f"{bare.size * scale_of(own):.12g}"))
        elif not bare.name and bare.size > FULL_TURN:
            yield bare._replace(origin="product" if all(map(is_plain, own)) else "variable")
