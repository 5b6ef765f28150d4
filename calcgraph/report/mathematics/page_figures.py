"""How many figures each computed value has on one page.

A value that some line needs with more figures has them everywhere, so all lines are collected
before any is printed. Values are told apart by their size alone: a step that only repeats another,
or takes the greater of two, then follows it.
"""

from __future__ import annotations

from collections.abc import Hashable

from calcgraph.report.mathematics.fitting import NumericLine
from calcgraph.report.mathematics.numbers import Precision
from calcgraph.report.prose.lexicon import rounded
from calcgraph.units import Unit


class PageFigures:
    def __init__(self) -> None:
        self.digits: dict[float, int] = {}
        self.lines: dict[Hashable, NumericLine | None] = {}
        self.is_collecting = False

    def text(self, value: float, unit: Unit, own: Precision, at_least: int = 0) -> str:
        """With its `own` precision, or with more figures where the page or the caller asks."""
        if not isinstance(own, int):
            return rounded(value, unit, False, own)
        return rounded(value, unit, False, max(own, at_least, self.digits.get(abs(value), 0)), own)

    def need(self, value: float, digits: int) -> None:
        if self.is_collecting and digits > self.digits.get(abs(value), 0):
            self.digits[abs(value)] = digits

    def settle(self) -> None:
        """Last lines first, since a longer operand makes its own line ask for more in turn."""
        lines = [line for line in reversed(self.lines.values()) if line and line.rounded]
        before = None
        while before != self.digits:
            before = dict(self.digits)
            for line in lines:
                self.digits.update(line.fit(self.digits))
        self.is_collecting = False
