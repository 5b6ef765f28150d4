"""Drawing a round value for one input."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from itertools import pairwise
from random import Random
from typing import TypeVar

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.spec.inputs import check_limits
from calcgraph.spec.model import Datum, Input, Spec
from calcgraph.units import Reading, Unit

# Gives a fresh value. The second argument is the value that it replaces.
Source = Callable[[Random, Datum | None], Datum]

_LEAST_STEPS = 10
# Over a wider range, even steps would give nothing but values near its top.
_WIDE_RATIO = 30
_MANTISSAS = (10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90)
_USUAL_LENGTH = 3

_Item = TypeVar("_Item")


def source_of(spec: Spec, definition: Input) -> Source:
    if definition.is_choice:
        return lambda random, _: pick(list(definition.choices), random)
    if definition.range or definition.choices:
        values = round_values(definition)
        if definition.is_list:
            return partial(_list, values, _length(spec, definition))
        return lambda random, _: pick(values, random)
    column = [row[definition.name] for row in spec.variants.rows.values() if definition.name in row]
    if not column:
        raise CalcgraphError(Message("random.no_range", name=definition.name), definition.place)
    return lambda random, _: pick(column, random)


def pick(items: Sequence[_Item], random: Random) -> _Item:
    # Only random() is promised to give the same numbers in every version of Python.
    return items[int(random.random() * len(items))]


def round_values(definition: Input) -> list[Reading]:
    """The round numbers of the input's range that its limits allow."""
    unit = definition.unit
    numbers = [Decimal(choice) for choice in definition.choices]
    if definition.range:
        low, high = (Decimal(f"{unit.from_si(end.si):.12g}") for end in definition.range)
        numbers = [n for n in numbers or _grid(low, high, definition.integer) if low <= n <= high]
    readings = (reading_of(number, unit) for number in numbers)
    allowed = [reading for reading in readings if _is_allowed(definition, reading)]
    if not allowed:
        message = Message("random.no_round_value", name=definition.name)
        raise CalcgraphError(message, definition.place)
    return allowed


def _grid(low: Decimal, high: Decimal, integer: bool) -> list[Decimal]:
    if low == high:
        return [low]
    if low > 0 and high / low > _WIDE_RATIO:
        powers = range(low.adjusted() - 1, high.adjusted() + 1)
        return [Decimal(mantissa).scaleb(power) for power in powers for mantissa in _MANTISSAS]
    widest = (high - low) / _LEAST_STEPS
    steps = (Decimal(digit).scaleb(widest.adjusted()) for digit in (5, 2, 1))
    step = max(next(step for step in steps if step <= widest), Decimal(integer))
    numbers = [step * index for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
    # A zero load or size makes a task pointless.
    return [number for number in numbers if number or integer]


def reading_of(number: Decimal, unit: Unit) -> Reading:
    number = number.normalize() + 0
    text = f"{number:f}" if -5 < number.adjusted() < 7 else f"{number.normalize():e}"
    return Reading(unit.to_si(float(number)), text.replace("e+", "e"), unit)


def _is_allowed(definition: Input, reading: Reading) -> bool:
    try:
        check_limits(definition, reading.si)
    except CalcgraphError:
        return False
    return True


def _length(spec: Spec, definition: Input) -> int:
    """For a list that has no value to take its length from."""
    model = spec.inputs.get(str(definition.length), definition)
    if isinstance(model.default, tuple):
        return len(model.default)
    return model.length[1] if isinstance(model.length, tuple) else _USUAL_LENGTH


def _list(values: Sequence[Reading], length: int, random: Random, old: Datum | None) -> Datum:
    """As long as the list that it replaces, and rising or falling if that one is."""
    sizes = [reading.si for reading in old] if isinstance(old, tuple) else [0.0] * length
    changes = {(after > before) - (after < before) for before, after in pairwise(sizes)}
    if changes in ({1}, {-1}) and len(values) >= len(sizes):
        drawn = sorted(values, key=lambda _: random.random())[: len(sizes)]
    else:
        drawn = [pick(values, random) for _ in sizes]
    if changes - {0} in ({1}, {-1}):
        drawn.sort(key=lambda reading: reading.si, reverse=-1 in changes)
    return tuple(drawn)
