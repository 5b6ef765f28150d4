"""Hypothesis strategies for a spec's inputs.

A value is drawn as a position on a grid of round numbers. Position 0 is the default, so that a
shrunk failure sets only the inputs that matter, in figures that can be typed back exactly.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import cycle, islice
from typing import Any, TypeVar

from hypothesis import strategies as st

from calcgraph.errors import CalcgraphError
from calcgraph.solve.data import variant_data
from calcgraph.spec.inputs import check_limits
from calcgraph.spec.model import Datum, Input, Spec
from calcgraph.units import Reading
from calcgraph.verify.testing.failures import Case

_GRID = 250
# A range with ends this far apart is covered evenly by orders of magnitude.
_WIDE = 100
# Hypothesis mixes in short literals from the imported modules. None fits a block this long, so
# the draws do not depend on what else has run.
_FEWEST_BYTES = 64
_MOST_BYTES = 4000

_Option = TypeVar("_Option")
Range = tuple[Reading, Reading]


class Draws:
    """`ranges` replace the inputs' own; `names` are the inputs to draw; `fixed` are set."""

    def __init__(
        self,
        spec: Spec,
        names: Collection[str],
        ranges: Mapping[str, Range],
        fixed: Mapping[str, Datum],
        variants: Sequence[str | None] = (None,),
    ) -> None:
        self.spec, self.fixed, self.variants = spec, fixed, variants
        self._slots = cache(self._count_slots)
        self.grids: dict[str, list[Any]] = {}
        for name, definition in spec.inputs.items():
            if name in names and name not in fixed:
                definition = replace(definition, range=ranges.get(name, definition.range))
                if grid := _grid(definition):
                    self.grids[name] = grid

    def strategy(self) -> st.SearchStrategy[Case]:
        """One block of bytes holds all the positions. Given a number for each, Hypothesis would
        spend most draws on near copies of one another."""
        size = min(max(2 * (1 + sum(map(self._slots, self.grids))), _FEWEST_BYTES), _MOST_BYTES)
        return st.binary(min_size=size, max_size=size).map(self._case)

    def may_be_left_out(self, name: str) -> bool:
        """Whether the input's default is among the values that are drawn."""
        default = self.spec.inputs[name].default
        items = default if isinstance(default, tuple) else (default,)
        return self.variants[0] is None and all(item in self.grids[name] for item in items)

    def _count_slots(self, name: str) -> int:
        if not self.spec.inputs[name].is_list:
            return 1
        return 1 + max(max(self._lengths(self._leader(name), v)) for v in self.variants)

    def _case(self, block: bytes) -> Case:
        numbers = cycle(int.from_bytes(block[at : at + 2]) for at in range(0, len(block), 2))
        variant = self.variants[next(numbers) % len(self.variants)]
        given, lengths = dict(self.fixed), dict[str, int]()
        for name, grid in self.grids.items():
            first, *rest = islice(numbers, self._slots(name))
            definition = self.spec.inputs[name]
            if not definition.is_list:
                given[name] = _pick(grid, first)
                continue
            leader = self._leader(name)
            length = lengths.setdefault(leader, _pick(self._lengths(leader, variant), first))
            usual = definition.default if isinstance(definition.default, tuple) else ()
            given[name] = tuple(
                usual[at]
                if not number and at < len(usual) and usual[at] in grid
                else _pick(grid, number)
                for at, number in enumerate(rest[:length])
            )
        return Case(variant, given)

    def _leader(self, name: str) -> str:
        """The list whose length this one follows."""
        seen = [name]
        while (other := str(self.spec.inputs[seen[-1]].length)) in self.spec.inputs:
            if other in seen:
                return min(seen[seen.index(other) :])
            seen.append(other)
        return seen[-1]

    def _lengths(self, leader: str, variant: str | None) -> list[int]:
        """Lists of one length vary in it only if all of them are drawn."""
        inputs = self.spec.inputs
        settled = {**(variant_data(self.spec, variant) if variant else {}), **self.fixed}
        kept = [n for n in inputs if n not in self.grids and self._leader(n) == leader]
        model = kept[0] if kept else leader
        datum, usual = settled.get(model, inputs[model].default), inputs[leader].length
        length = len(datum) if isinstance(datum, tuple) else 1
        if kept or not isinstance(usual, tuple):
            return [length]
        return sorted(range(usual[0], usual[1] + 1), key=lambda other: other != length)


def _pick(options: Sequence[_Option], number: int) -> _Option:
    """The first three, which are the default and the ends of the range, come up more often."""
    index = number % (len(options) + len(options) // 6)
    return options[index if index < len(options) else number % 3]


def _grid(definition: Input) -> list[Any]:
    """The values to draw from, the default first. A list's grid holds its default elements."""
    default = definition.default
    if definition.is_choice:
        return sorted(definition.choices, key=lambda choice: choice != default)
    usual = [default] if isinstance(default, Reading) else []
    if definition.choices:
        texts = list(definition.choices)
    elif definition.range:
        texts = _round_numbers(definition, definition.range)
    else:
        return []
    unit = definition.unit
    readings = [*usual, *(Reading(unit.to_si(float(text)), text, unit) for text in texts)]
    readings[2:2] = default if isinstance(default, tuple) else ()
    allowed: dict[float, Reading] = {}
    for reading in readings:
        if _is_allowed(definition, reading.si):
            allowed.setdefault(reading.si, reading)
    return list(allowed.values())


def _is_allowed(definition: Input, number: float) -> bool:
    if definition.range:
        low, high = (end.si for end in definition.range)
        margin = 1e-12 * max(abs(low), abs(high))
        if not low - margin <= number <= high + margin:
            return False
    try:
        check_limits(definition, number)
    except CalcgraphError:
        return False
    return True


def _round_numbers(definition: Input, ends: Range) -> list[str]:
    low, high = (float(f"{definition.unit.from_si(end.si):.12g}") for end in ends)
    shares = [index / _GRID for index in range(1, _GRID)]
    if low > 0 and high > _WIDE * low:
        inner = [float(f"{low * (high / low) ** share:.3g}") for share in shares]
    elif 0 < high - low < math.inf:
        decimals = -math.floor(math.log10(high - low) - math.log10(_GRID))
        inner = [round(low + (high - low) * share, decimals) for share in shares]
    else:
        inner = []
    numbers = [low, high, *inner]
    if definition.integer:
        numbers = [round(number) for number in numbers]
    return [f"{number + 0.0:.12g}" for number in numbers]
