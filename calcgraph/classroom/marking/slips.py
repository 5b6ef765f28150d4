"""Telling a slip in the working from a number that was made up."""

from __future__ import annotations

import math
from collections.abc import Mapping

from calcgraph.classroom.marking.recomputing import numbers_of, operands
from calcgraph.classroom.marking.tolerance import spread
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Value

# A lost factor of 2, 4, 8 or π, or a neighbouring table row, stays within this.
_LARGEST_FACTOR = 10
_LARGEST_POWER = 12
# Lost in a section's formula, or between minutes and seconds, degrees and radians, mass and weight.
_USUAL_FACTORS = (12, 16, 32, 64, 60, 3600, 180 / math.pi, 32 / math.pi, 64 / math.pi, 746, 736)
# The slips that go together with a slip of units: none, a radius for a diameter, kgf for N.
_FACTORS_WITH_POWER = (1, 2, 4, 9.81, 60)
_CLOSE = 0.02


def is_plausible(reference: Result, name: str, answer: Value) -> bool:
    """Whether honest working could have led to this wrong answer."""
    given, wanted = numbers_of(answer), numbers_of(reference.values.get(name))
    if not given or not wanted:
        return not given
    unit = reference.plan.spec.steps[name].unit
    typed, right = (max(abs(unit.from_si(x)) for x in numbers) for numbers in (given, wanted))
    if typed == 0 or len(given) != len(wanted):
        return False
    factor = max(typed / right, right / typed) if right else math.inf
    # A one is what people put in a cell that must not stay empty.
    if math.isclose(typed, 1):
        return factor <= 2
    if factor <= _LARGEST_FACTOR * (1 + _CLOSE) or _is_usual(reference, name, factor):
        return True
    # Where terms nearly cancel, a wrong sign in one gives many times the result.
    error = max(abs(a - b) for a, b in zip(given, wanted, strict=True))
    return typed > right and error <= 2 * (1 + _CLOSE) * spread(reference, name)


def _is_usual(reference: Result, name: str, factor: float) -> bool:
    if factor > 10 ** (_LARGEST_POWER + 1):
        return False
    powers = (math.log10(factor * k**sign) for k in _FACTORS_WITH_POWER for sign in (1, -1))
    if any(_is_unit_slip(power, index < 2) for index, power in enumerate(powers)):
        return True
    lost = (*_USUAL_FACTORS, *_operand_factors(reference, name))
    return any(math.isclose(factor, k, rel_tol=_CLOSE / 2) for k in lost)


def _is_unit_slip(power: float, stands_alone: bool) -> bool:
    is_whole = abs(power - round(power)) <= math.log10(1 + _CLOSE)
    return is_whole and (stands_alone or round(power) % 3 == 0)


def _operand_factors(reference: Result, name: str) -> list[float]:
    """What a forgotten operand or square changes the result by."""
    plan = reference.plan
    sizes = (
        abs(plan.spec.definition(operand).unit.from_si(value))
        for operand in operands(plan, name)
        if isinstance(value := reference.values.get(operand), float)
    )
    return [max(size, 1 / size) for size in sizes if size]


def fillers(truth: Result, off: Mapping[str, Value], wrong: set[str]) -> set[str]:
    """The steps that are filled with one and the same number, though their values differ.
    `off` are the answers that are not right, and `wrong` those that follow from nothing."""
    steps = truth.plan.spec.steps
    groups: dict[float, list[str]] = {}
    for name, value in off.items():
        if isinstance(value, float):
            groups.setdefault(float(f"{steps[name].unit.from_si(value):.9g}"), []).append(name)

    def distinct(names: list[str]) -> int:
        right = ((n, x) for n in names for x in numbers_of(truth.values.get(n)))
        return len({f"{steps[n].unit.from_si(x):.2g}" for n, x in right})

    return {
        name
        for number, names in groups.items()
        if distinct([n for n in names if n in wrong]) >= 2
        or distinct(names) >= (2 if number == 1 else 3)
        for name in names
    }
