"""The value that one entry of `random.draw` gives its input."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise
from random import Random

from calcgraph.classroom.dealing.round_values import pick, reading_of
from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Expr
from calcgraph.messages import Message
from calcgraph.spec.inputs import check_limits, datum_of
from calcgraph.spec.model import Datum, Input, Series, Value, value_of
from calcgraph.spec.random_draws import Draw

_LEAST_STEPS = 20
# Over a wider range, even steps would give nothing but values near its top.
_WIDE_RATIO = 30
_FIGURES = 3
# A formula's result of so few figures, such as a sum of sizes, is not rounded.
_EXACT_FIGURES = 5
_USUAL_LENGTH = 3
_TRIES_FOR_ORDER = 30


class Picker:
    def __init__(self, definition: Input, draw: Draw, series: Series | None) -> None:
        self.definition, self.draw, self._series = definition, draw, series
        self._step = None if draw.step is None else _decimal(draw.step)
        if definition.integer and self._step is None:
            self._step = Decimal(1)
        unit = definition.unit
        if series and series.unit.text and series.unit.dimension != unit.dimension:
            message = Message("random.series_unit", series=series.name, name=definition.name)
            raise CalcgraphError(message, draw.place)

    def __call__(
        self, random: Random, old: Datum | None, evaluate: Callable[[Expr], Value], length: int = 0
    ) -> Datum:
        """`old` is the row's value or the default. `length` is that of a list to be matched."""
        definition, draw = self.definition, self.draw
        if draw.options:
            return pick(draw.options, random)
        if definition.is_choice and not draw.formula:
            return pick(list(definition.choices), random)
        if draw.formula:
            if isinstance(value := evaluate(draw.formula), str):
                return datum_of(definition, value)
            numbers = [self._rounded(number) for number in self._in_unit(value)]
            numbers *= self._length(random, old, length) if len(numbers) == 1 else 1
        elif draw.spread == 0 and old is not None:
            return old
        else:
            numbers = self._drawn(random, old, evaluate, length)
        readings = tuple(reading_of(number, definition.unit) for number in numbers)
        check_limits(definition, value_of(readings), draw.place)
        if len(readings) > 1 and not definition.is_list:
            raise CalcgraphError(Message("random.list_for_one", name=definition.name), draw.place)
        return readings if definition.is_list else readings[0]

    def _in_unit(self, value: Value) -> list[Decimal]:
        items = value if isinstance(value, tuple) else (value,)
        return [_decimal(self.definition.unit.from_si(float(item))) for item in items]

    def _length(self, random: Random, old: Datum | None, matched: int) -> int:
        if not self.definition.is_list:
            return 1
        if self.draw.length and not matched:
            return pick(range(self.draw.length[0], self.draw.length[1] + 1), random)
        return matched or (len(old) if isinstance(old, tuple) else _USUAL_LENGTH)

    def _drawn(
        self, random: Random, old: Datum | None, evaluate: Callable[[Expr], Value], length: int
    ) -> list[Decimal]:
        draw, definition = self.draw, self.definition
        before = [] if old is None else self._in_unit(value_of(old))
        usual = [self._in_unit(end.si)[0] for end in definition.range or ()]
        if draw.spread is not None:
            share = _decimal(draw.spread)
            lows, highs = ([n + sign * abs(n) * share for n in before] for sign in (-1, 1))
        elif draw.ends:
            lows, highs = (self._in_unit(evaluate(end)) for end in draw.ends)
        else:
            own = usual or sorted(map(Decimal, definition.choices))
            lows, highs = own[:1], own[-1:]
        if not lows:
            raise CalcgraphError(Message("random.no_range", name=definition.name), draw.place)
        count = max(len(lows), len(highs))
        count = self._length(random, old, length) if count == 1 else count
        ranges = [sorted((lows[i % len(lows)], highs[i % len(highs)])) for i in range(count)]
        if usual:
            # A range wholly outside the usual one is left alone, to be refused by its warning.
            clipped = [[max(low, usual[0]), min(high, usual[1])] for low, high in ranges]
            ranges = [
                new if new[0] <= new[1] else r for new, r in zip(clipped, ranges, strict=True)
            ]
        order = draw.order or _order_of(before, "rising" if draw.gap else "any")
        for _ in range(_TRIES_FOR_ORDER):
            numbers = [self._between(low, high, random) for low, high in ranges]
            if order == "any":
                return numbers
            gaps = [after - before for before, after in pairwise(sorted(numbers))]
            if all(gap and gap >= _decimal(draw.gap) for gap in gaps):
                return sorted(numbers, reverse=order == "falling")
        raise CalcgraphError(Message("random.no_order", name=definition.name), draw.place)

    def _between(self, low: Decimal, high: Decimal, random: Random) -> Decimal:
        if self._series or self.definition.choices:
            if sizes := [size for size in self._sizes(low, high) if low <= size <= high]:
                return pick(sizes, random)
        elif self._step is None and low == high:
            return self._rounded(low)
        elif self.draw.step is None and low > 0 and high / low > _WIDE_RATIO:
            number = Decimal(f"{float(low) * float(high / low) ** random.random():.2g}")
            return self._rounded(min(max(number, low), high))
        else:
            step = self._step or _even_step(high - low)
            if self.draw.step is None and self.definition.integer and low < high:
                step = max(step, _even_step(high - low))
            if multiples := range(math.ceil(low / step), math.floor(high / step) + 1):
                count = pick(multiples, random)
                # A zero load or size makes a task pointless.
                while not count and self._step is None:
                    count = pick(multiples, random)
                return step * count
        message = Message(
            "random.no_value", name=self.definition.name, low=float(low), high=float(high)
        )
        raise CalcgraphError(message, self.draw.place)

    def _sizes(self, low: Decimal, high: Decimal) -> list[Decimal]:
        if (series := self._series) is None:
            return sorted(map(Decimal, self.definition.choices))
        unit = series.unit if series.unit.text else self.definition.unit
        sizes = self._in_unit(tuple(map(unit.to_si, series.values)))
        if not series.decades or high <= 0:
            return sizes
        least = low if low > 0 else high / 100
        powers = range((least / sizes[0]).adjusted() - 1, (high / sizes[0]).adjusted() + 2)
        return sorted({size.scaleb(power) for power in powers for size in sizes})

    def _rounded(self, number: Decimal) -> Decimal:
        if self._series or self.definition.choices:
            return min(self._sizes(number, number), key=lambda size: abs(size - number))
        if self._step:
            return self._step * math.floor(number / self._step + Decimal("0.5"))
        is_short = len(number.normalize().as_tuple().digits) <= _EXACT_FIGURES
        return number if is_short else Decimal(f"{number:.{_FIGURES}g}")


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.12g}")


def _even_step(width: Decimal) -> Decimal:
    widest = width / _LEAST_STEPS
    steps = (Decimal(digit).scaleb(widest.adjusted()) for digit in (5, 2, 1))
    return next(step for step in steps if step <= widest)


def _order_of(numbers: Sequence[Decimal], otherwise: str) -> str:
    changes = {(after > before) - (after < before) for before, after in pairwise(numbers)}
    return "rising" if changes == {1} else "falling" if changes == {-1} else otherwise
