"""How far an answer may lie from a solution's value. Marking and Moodle share these rules."""

from __future__ import annotations

import math
from functools import lru_cache

from calcgraph.classroom.marking.recomputing import before, numbers_of, operands, with_moved
from calcgraph.classroom.spreadsheets.cell_values import last_place, precision
from calcgraph.solve.solver import Result
from calcgraph.spec.marking_rules import read_percentage

DEFAULT_TOLERANCE = 0.02

# A value this much smaller than the terms that it comes from is what the arithmetic left of zero.
NOISE = 1e-9
_FLOAT_NOISE = 1e-14
_SUSPICIOUSLY_SMALL = 1e-6
_NUDGE = 1e-4
_DEEPEST_ZERO = 20
_SHARE_FOR_ZERO = 0.25
# Rounding to three figures changes a number by no more than this.
_THREE_FIGURES = 0.005
_MOST_EXACT_FIGURES = 6


def read_tolerance(text: str | None) -> float:
    """A fraction, from a percentage such as `2` or `0,5%`."""
    return DEFAULT_TOLERANCE if text is None else read_percentage(text)


def is_exact(result: Result, name: str, value: float) -> bool:
    """A standard size, count or table entry, unless a change of unit has made it long."""
    if not precision(result.plan, name)[0]:
        return False
    number = result.plan.spec.definition(name).unit.from_si(value)
    is_short = math.isclose(number, float(f"{number:.{_MOST_EXACT_FIGURES}g}"), rel_tol=NOISE)
    return is_short or number == round(number)


def margin(
    result: Result, name: str, value: float, tolerance: float, resolution: float = 0.0
) -> float:
    """In SI, for `value`, which is the step's own or an element of it. An exact value may only
    be rounded correctly, at the `resolution` of the answer."""
    unit = result.plan.spec.definition(name).unit
    size = abs(value - unit.offset)
    noise = NOISE * abs(value)
    if is_exact(result, name, value):
        number = unit.from_si(value)
        is_whole = math.isclose(number, round(number), rel_tol=NOISE)
        return noise + (0.0 if is_whole else min(resolution / 2, _THREE_FIGURES * size))
    if is_zero(result, name, value):
        return noise + max(2 * size, _SHARE_FOR_ZERO * tolerance * spread(result, name))
    # What the solution itself prints is right at any tolerance.
    printed = last_place(result.plan, name, size / unit.factor) * unit.factor
    return noise + max(tolerance * size, printed / 2 if printed <= size else 0.0)


def is_zero(result: Result, name: str, value: float, depth: int = 0) -> bool:
    """Whether terms have cancelled. A value that is merely small beside an operand is no zero."""
    unit = result.plan.spec.definition(name).unit
    size = abs(value - unit.offset)
    if size == 0 or name not in result.plan.steps:
        return size == 0
    is_small = size <= max(_SUSPICIOUSLY_SMALL * unit.factor, NOISE * _largest_near(result, name))
    if not is_small:
        return False
    own = numbers_of(result.values.get(name))
    terms = zip(own, _terms(result, name, depth), strict=True)
    cancelled = max((term for number, term in terms if number == value), default=0.0)
    return size <= max(NOISE * cancelled, _FLOAT_NOISE * max(map(abs, own), default=0.0))


@lru_cache(1024)
def _largest_near(result: Result, name: str) -> float:
    types = result.plan.checker.names
    alike = (
        number
        for other in (name, *before(result.plan, name))
        if other in types and types[other].dimension == types[name].dimension
        for number in numbers_of(result.values.get(other))
    )
    return max(map(abs, alike), default=0.0)


def spread(result: Result, name: str, depth: int = 0) -> float:
    """The size of the terms that make a value, in SI. For a list it is the largest element."""
    offset = result.plan.spec.definition(name).unit.offset
    own = numbers_of(result.values.get(name))
    largest = max((abs(number - offset) for number in own), default=0.0)
    terms = max(_terms(result, name, depth), default=0.0)
    return largest if len(own) > 1 and largest > NOISE * terms else max(largest, terms)


@lru_cache(1024)
def _terms(result: Result, name: str, depth: int) -> tuple[float, ...]:
    """What each number of the value would move by, at most, if one operand doubled."""
    own = numbers_of(result.values.get(name))
    terms = (0.0,) * len(own)
    if name not in result.plan.steps or depth > _DEEPEST_ZERO:
        return terms
    for operand in operands(result.plan, name):
        numbers = numbers_of(result.values.get(operand))
        if not numbers:
            continue
        is_nil = len(numbers) == 1 and is_zero(result, operand, numbers[0], depth + 1)
        step = _NUDGE * spread(result, operand, depth + 1) if is_nil else 0.0
        up, down = (
            numbers_of(with_moved(result, name, operand, sign * step, sign * _NUDGE))
            for sign in (1, -1)
        )
        if len(up) == len(down) == len(own):
            # A jump to another case or table row shows on one side only, and is no term.
            moves = zip(own, up, down, strict=True)
            rates = (min(abs(high - x), abs(low - x)) / _NUDGE for x, high, low in moves)
            terms = tuple(map(max, terms, rates))
    return terms
