"""What the marching method shows of one cross-section, and what it asks for in return."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Values: TypeAlias = Array | float  # one for each node across, or one for all


class Side(NamedTuple):
    """A side's condition: the value of θ, or of ∂θ/∂y."""

    kind: Literal["value", "gradient"]
    amount: float


class Coefficients(NamedTuple):
    """The equation at one x. `quantities` are the numbers to record for this section, or a function
    that gives them: most tries at a section are corrected, and only the last is recorded."""

    flow: Values
    conduction: Values
    lower: Side
    upper: Side
    capacity: Values = 1.0
    source: Values = 0.0
    quantities: Mapping[str, float] | Callable[[], Mapping[str, float]] = dict


class Section(NamedTuple):
    """The field at the nodes `y`, which include both sides. `widths` belong to their cells."""

    y: Array
    field: Array
    widths: Array
    half_gaps: Array

    def integral(self, values: Values) -> float:
        """The integral from the lower side to the upper one."""
        total: float = self.widths.dot(self._spread(values))
        return total

    def running(self, values: Values) -> Array:
        """The integral from the lower side to each node."""
        spread, totals = self._spread(values), np.zeros(len(self.y))
        np.add.accumulate(self.half_gaps * (spread[1:] + spread[:-1]), out=totals[1:])
        return totals

    def _spread(self, values: Values) -> Array:
        return values if isinstance(values, np.ndarray) else np.full(len(self.y), values)

    def greatest(self, values: Values) -> float:
        """The greatest value across, read off a parabola where it lies between nodes."""
        spread = self._spread(values)
        top = int(spread.argmax())
        if top in (0, len(spread) - 1):
            return float(spread[top])
        before, peak, after = spread[top - 1 : top + 2].tolist()
        left, right = 2 * self.half_gaps.item(top - 1), 2 * self.half_gaps.item(top)
        rise, fall = (peak - before) / left, (after - peak) / right
        slope, bend = (rise * right + fall * left) / (left + right), (rise - fall) / (left + right)
        return float(peak + slope * slope / (4 * bend))

    def least(self, values: Values) -> float:
        return -self.greatest(-values)
