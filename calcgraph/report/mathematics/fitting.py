"""The fewest figures with which a line of numbers gives its printed result."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from calcgraph.report.mathematics.numbers import (
    MOST_SHOWN,
    USUAL_MOST,
    Places,
    Precision,
    figure_count,
    last_place,
    significant,
)
from calcgraph.report.mathematics.operands import Skeleton
from calcgraph.report.prose.lexicon import Written, rounded
from calcgraph.solve.failures import FAILURES
from calcgraph.units import Unit

# A line may miss by this share before an operand with `decimals` is given more of them.
MISS_WITH_DECIMALS = 0.02
# More operands than this are lengthened all at once.
_MOST_TRIED = 8
_SHORT_OF_HALF = 0.4

# The figures of each rounded operand, by its size.
_Digits = dict[float, int]


class Rounded(NamedTuple):
    """A computed operand at its `position` in the line, with its own precision."""

    position: int
    value: float
    unit: Unit
    precision: Precision


class NumericLine:
    """`compute` takes the operands in SI. Without a `precision` the result is exact.

    After `fit`, `numbers` are as printed, and `relation` is what stands between them and the
    result: `=`, `≈`, or nothing where they would not even come near it.
    """

    def __init__(
        self,
        skeleton: Skeleton,
        operands: list[float],
        numbers: list[Written],
        computed: list[Rounded],
        compute: Callable[..., float],
        result: tuple[float, Unit, Precision | None],
    ) -> None:
        self.skeleton, self.numbers, self.rounded = skeleton, numbers, computed
        self.relation = "="
        self._operands, self._compute = operands, compute
        self._value, self._unit, self._precision = result
        self._sizes = [abs(self._value), *(abs(each.value) for each in computed)]
        self._fitted_to: list[int | None] = []
        self._printed, self._shown_to = "", self._precision
        self._keeps_places = True

    def fit(self, page: Mapping[float, int]) -> _Digits:
        """Returns the operands that need more figures than the page gives them."""
        if not self.rounded or list(map(page.get, self._sizes)) == self._fitted_to:
            return {}
        self._keeps_places = True
        self._aim(page.get(abs(self._value), 0))
        start = digits = self._start(page)
        self.relation = "="
        if self._miss(start):
            if (found := self._best(start, page)) is None:
                self.relation = ""
            elif self._miss(digits := found):
                self.relation = "≈"
        # With its places given up, the line is on its own.
        more = {x: n for x, n in digits.items() if n > start.get(x, n) and self._keeps_places}
        self._fitted_to = [more.get(size) or page.get(size) for size in self._sizes]
        return more

    def _aim(self, digits: int) -> None:
        own = self._precision
        if isinstance(own, int) and digits > own:
            # Zeros that the page leaves off are not claimed.
            self._shown_to = max(own, figure_count(rounded(self._value, self._unit, False, digits)))
        else:
            self._shown_to = own
        self._printed = self._as_result(self._value)

    def _as_result(self, value: float) -> str:
        return rounded(value, self._unit, self._shown_to is None, self._shown_to or 0)

    def _start(self, page: Mapping[float, int]) -> _Digits:
        digits: _Digits = {}
        for _, value, unit, own in self.rounded:
            if isinstance(own, int) or not self._keeps_places:
                size, least = abs(value), significant(own, unit.from_si(value))
                digits[size] = max(least, page.get(size, 0), digits.get(size, 0))
        return digits

    def _miss(self, digits: _Digits) -> float:
        """Writes the numbers. 0 if they give the printed result, else how far off they are."""
        operands, numbers = self._operands, self.numbers
        for position, value, unit, own in self.rounded:
            if not isinstance(own, Places):
                text = rounded(value, unit, False, digits[abs(value)], own)
            elif self._keeps_places:
                text = rounded(value, unit, False, own)
            else:
                least = significant(own, unit.from_si(value))
                text = rounded(value, unit, False, digits[abs(value)], least)
            numbers[position], operands[position] = (text, unit), unit.to_si(float(text))
        try:
            again = self._compute(*operands)
            if not math.isfinite(again):
                return math.inf
        except FAILURES:
            return math.inf
        if self._as_result(again) == self._printed:
            return 0.0
        return abs(self._unit.from_si(again) - float(self._printed)) or math.ulp(0)

    def _best(self, start: _Digits, page: Mapping[float, int]) -> _Digits | None:
        """A miss in the last figure is better than long numbers, and they than a real miss."""
        shown = float(self._printed)
        own = significant(self._precision or 1, shown)
        usual = max(USUAL_MOST, own + (own < MOST_SHOWN))
        if not self._value:
            return self._best_for_zero(start, page)
        # An exact result, such as a count, may be missed by less than would make it another.
        near = last_place(self._precision or 3, shown)
        near = near if self._precision else min(near, _SHORT_OF_HALF)
        has_places = any(isinstance(each.precision, Places) for each in self.rounded)
        if has_places and self._keeps_places and self._precision:
            near = max(near, MISS_WITH_DECIMALS * abs(shown))
        for most in (usual, max(usual, MOST_SHOWN)):
            least_miss = self._miss(_all_at(start, most))
            if least_miss <= near:
                last = last_place(self._shown_to, shown) if self._shown_to else near
                allowed = min(near, max(last, 1.5 * least_miss))
                exact = self._search(start, most, 0.0)
                return exact or self._search(start, most, allowed)
        if not (has_places and self._keeps_places):
            return None
        self._keeps_places = False
        return self._best(self._start(page), page)

    def _best_for_zero(self, start: _Digits, page: Mapping[float, int]) -> _Digits | None:
        """Rounded terms may never cancel, so they are lengthened only where that makes them."""
        if any(significant(own, unit.from_si(x)) < 3 for _, x, unit, own in self.rounded):
            self._keeps_places = False
            start = _all_at(self._start(page), 3)
        is_reached = not self._miss(_all_at(start, USUAL_MOST))
        return self._search(start, USUAL_MOST, 0.0) if is_reached else start

    def _search(self, start: _Digits, most: int, allowed: float) -> _Digits | None:
        """Lengthens one operand at a time, the one that helps most."""
        digits, miss, rounds = start, self._miss(start), 0
        while miss > allowed:
            longer = [digits | {size: n + 1} for size, n in digits.items() if n < most]
            if not longer:
                return None
            if len(longer) > _MOST_TRIED:
                longer = [_all_at(digits, min(digits.values()) + 1)]
            tried = ((max(self._miss(each), allowed), max(each.values()), each) for each in longer)
            miss, _, digits = min(tried, key=lambda trial: trial[:2])
            rounds += 1
        for size in start if rounds > 1 and len(start) <= _MOST_TRIED else ():
            for fewer in range(start[size], digits[size]):
                if self._miss(digits | {size: fewer}) <= allowed:
                    digits = digits | {size: fewer}
                    break
        return digits


def _all_at(digits: _Digits, least: int) -> _Digits:
    return {size: max(count, least) for size, count in digits.items()}
