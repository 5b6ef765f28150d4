"""How far an answer may lie from a solution's value. Marking and Moodle share these rules."""

from __future__ import annotations

import math

from calcgraph.classroom.spreadsheets.cell_values import precision
from calcgraph.errors import CalcgraphError
from calcgraph.solve.solver import Result
from calcgraph.spec.steps.system import Unknown
from calcgraph.units import parse_number

DEFAULT_TOLERANCE = 0.02

_NOISE = 1e-9
# A value counts as zero when it is this much smaller than the terms that it comes from.
_NEGLIGIBLE = 1e-7
_SHARE_FOR_ZERO = 0.25
# Rounding to three figures changes a number by no more than this.
_THREE_FIGURES = 0.005
_MOST_EXACT_FIGURES = 6


def read_tolerance(text: str | None) -> float:
    """A fraction, from a percentage such as `2` or `0,5%`."""
    if text is None:
        return DEFAULT_TOLERANCE
    fix = "give a percentage from 0 to 50, as in --tolerance 1%"
    try:
        percent = float(parse_number(text.strip().removesuffix("%")))
    except CalcgraphError:
        raise CalcgraphError(f"the tolerance {text!r} is not a number", fix=fix) from None
    if not 0 <= percent <= 50:
        raise CalcgraphError(f"the tolerance {text} is out of range", fix=fix)
    if 0 < percent < 0.1 and "%" not in text:
        cause = f"the tolerance {text} may be a fraction or a percentage"
        raise CalcgraphError(cause, fix=f"write {100 * percent:g}% or {percent:g}%")
    return percent / 100


def is_exact(result: Result, name: str, value: float) -> bool:
    """A standard size, count or table entry, unless a change of unit has made it long."""
    number = result.plan.spec.definition(name).unit.from_si(value)
    is_short = math.isclose(number, float(f"{number:.{_MOST_EXACT_FIGURES}g}"), rel_tol=_NOISE)
    return precision(result.plan, name)[0] and (is_short or number == round(number))


def margin(
    result: Result, name: str, value: float, tolerance: float, resolution: float = 0.0
) -> float:
    """In SI, for `value`, which is the step's own or an element of it. An exact value may only
    be rounded correctly, at the `resolution` of the answer."""
    unit = result.plan.spec.definition(name).unit
    size = abs(value - unit.offset)
    noise = _NOISE * abs(value)
    if is_exact(result, name, value):
        number = unit.from_si(value)
        is_whole = math.isclose(number, round(number), rel_tol=_NOISE)
        return noise + (0.0 if is_whole else min(resolution / 2, _THREE_FIGURES * size))
    if size <= _NEGLIGIBLE * (scale := _scale(result, name)):
        return noise + max(size, _SHARE_FOR_ZERO * tolerance * scale)
    # What the solution itself prints is right at any tolerance.
    digits = precision(result.plan, name)[1]
    last_place = 10.0 ** (math.floor(math.log10(size / unit.factor)) + 1 - digits)
    return noise + max(tolerance * size, last_place * unit.factor / 2)


def _scale(result: Result, name: str) -> float:
    """The largest value of the same kind among the step's elements and operands."""
    plan, types = result.plan, result.plan.checker.names
    offset, sizes = plan.spec.definition(name).unit.offset, [0.0]
    sources = list(plan.graph.predecessors(name))
    if name in plan.steps and isinstance(plan.steps[name].step, Unknown):
        sources = list(plan.graph.successors(sources[0]))
    for other in (name, *sources):
        value = result.values.get(other)
        if isinstance(value, float | tuple) and types[other].dimension == types[name].dimension:
            own_offset = offset and plan.spec.definition(other).unit.offset
            sizes += (abs(x - own_offset) for x in (value if isinstance(value, tuple) else [value]))
    return max(sizes)
