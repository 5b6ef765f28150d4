"""An axis: its limits, its ticks and their labels."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from calcgraph.document import math as m
from calcgraph.drawing.model import Axis

_DEGREES = [1, 1.5, 3, 4.5, 6, 9]
_DECIMAL = [1, 2, 5]


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: tuple[float, ...] = ()
    log: bool = False
    flip: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        if self.log:
            share = (math.log(max(value, 1e-300)) - math.log(self.low)) / (
                math.log(self.high) - math.log(self.low)
            )
        else:
            share = (value - self.low) / (self.high - self.low)
        share = max(-1e6, min(1e6, share))
        return 1 - share if self.flip else share


def limits(axis: Axis, values: Iterable[float]) -> tuple[float, float]:
    """The stated limits, or else those of the data; always apart."""
    data = [value for value in values if value > 0 or not axis.log] or [1.0]
    low = min(data) if axis.low is None else axis.low
    high = max(data) if axis.high is None else axis.high
    if high - low > max(1e-9 * max(abs(low), abs(high)), 1e-200):
        return low, high
    middle = low if axis.high is None else high
    spread = abs(middle) / 2 if abs(middle) > 1e-200 else 1.0
    keeps_low = axis.low is not None and axis.high is None
    keeps_high = axis.high is not None and axis.low is None
    return middle - (0 if keeps_low else spread), middle + (0 if keeps_high else spread)


def scale_of(axis: Axis, values: Iterable[float], divisions: int, widen: bool) -> Scale:
    """With `widen`, a limit that was not stated moves out to a tick."""
    low, high = limits(axis, values)
    if widen and not axis.log:
        margin = 0.04 * (high - low)
        if axis.low is None:
            low = 0.0 if 0 <= low < 0.35 * high else low - margin
        if axis.high is None:
            high = 0.0 if 0 >= high > 0.35 * low else high + margin
    ticks = _decades(low, high) if axis.log else _even_ticks(low, high, divisions)
    if widen:
        low = min(low, ticks[0]) if axis.low is None else low
        high = max(high, ticks[-1]) if axis.high is None else high
    scale = Scale(low, high, (), axis.log, axis.flip)
    inside = tuple(tick for tick in ticks if -1e-6 <= scale.share(tick) <= 1 + 1e-6)
    return Scale(low, high, inside, axis.log, axis.flip)


def _even_ticks(low: float, high: float, divisions: int) -> list[float]:
    """Round values that span the range in about so many steps, with at least two inside it."""
    power = 10.0 ** math.floor(math.log10(high - low))
    quarter_turns = round(high - low, 6) in (180, 270, 360, 720)
    low, high = low / power, high / power
    steps = [
        digit * decade
        for decade in (0.01, 0.1, 1, 10)
        for digit in (_DEGREES if quarter_turns else _DECIMAL)
    ]
    widest = next(step for step in steps if step >= (high - low) / divisions * (1 - 1e-12))
    for step in reversed(steps[: steps.index(widest) + 1]):
        noise = max(1e-10, 1e-14 * abs(low) / step)
        start, end = low / step, high / step
        if math.floor(end + noise) > math.ceil(start - noise):
            break
    counts = range(math.floor(start + noise), math.ceil(end - noise) + 1)
    return [round(count * step, 9) * power for count in counts]


def _decades(low: float, high: float) -> list[float]:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    if high / low < 3:
        return [tick for tick in _even_ticks(low, high, 6) if tick > 0]
    if last - first > 3:
        step = math.ceil((last - first) / 8)
        return [10.0**power for power in range(first, min(last + step, 308), step)]
    ticks = [digit * 10.0**power for power in range(first, last + 1) for digit in (1, 2, 5)]
    start = max(i for i, tick in enumerate(ticks) if tick <= low * (1 + 1e-9))
    end = min(i for i, tick in enumerate(ticks) if tick >= high * (1 - 1e-9))
    return ticks[start : end + 1]


def tick_labels(scale: Scale, decimal_sign: str) -> list[m.Math]:
    """Labels with a common count of decimals, and a power of ten where plain ones grow long."""
    if scale.log:
        return [_labels((tick,), decimal_sign)[0] for tick in scale.ticks]
    return _labels(scale.ticks, decimal_sign)


def _labels(ticks: tuple[float, ...], decimal_sign: str) -> list[m.Math]:
    largest = max(map(abs, ticks), default=0.0)
    power = 0 if not largest or 1e-3 <= largest < 1e6 else math.floor(math.log10(largest) + 1e-9)
    shown = [tick / 10.0**power for tick in ticks]
    decimals = next((n for n in range(12) if all(abs(round(v, n) - v) < 1e-11 for v in shown)), 12)
    labels: list[m.Math] = []
    for value in shown:
        digits = f"{abs(value):.{decimals}f}".replace(".", decimal_sign) if value else "0"
        items: list[m.Math] = [m.Digits(digits)]
        if power and value:
            ten = m.Scripts(m.Digits("10"), sup=m.Word(str(power).replace("-", "−")))
            items = [ten] if digits == "1" else [*items, m.Operator("·"), ten]
        labels.append(m.row(*([m.Operator("−")] if value < 0 else []), *items))
    return labels
