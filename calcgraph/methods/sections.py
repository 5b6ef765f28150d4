"""What the marching method shows of one cross-section, and what it asks for in return."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Values: TypeAlias = Array | float  # one for each node across, or one for all


class Side(NamedTuple):
    """A side's condition: the value of θ, or of ∂θ/∂y."""

    kind: Literal["value", "gradient"]
    amount: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Coefficients:
    """The equation at one x. `quantities` are the numbers to record for this section."""

    flow: Values
    conduction: Values
    lower: Side
    upper: Side
    capacity: Values = 1.0
    source: Values = 0.0
    quantities: Mapping[str, float] = field(default_factory=dict)


class Section(NamedTuple):
    """The field at the nodes `y`, which include both sides. `widths` belong to their cells."""

    y: Array
    field: Array
    widths: Array
    gaps: Array

    def integral(self, values: Values) -> float:
        """The integral from the lower side to the upper one."""
        return float((self.widths * values).sum())

    def running(self, values: Values) -> Array:
        """The integral from the lower side to each node."""
        spread = values + np.zeros(len(self.y))
        totals = np.zeros(len(self.y))
        totals[1:] = (self.gaps * (spread[1:] + spread[:-1])).cumsum() / 2
        return totals

    def greatest(self, values: Values) -> float:
        """The greatest value across, read off a parabola where it lies between nodes."""
        spread = values + np.zeros(len(self.y))
        top = int(spread.argmax())
        if top in (0, len(spread) - 1):
            return float(spread[top])
        before, peak, after = spread[top - 1 : top + 2].tolist()
        left, right = self.gaps[top - 1 : top + 1].tolist()
        rise, fall = (peak - before) / left, (after - peak) / right
        slope, bend = (rise * right + fall * left) / (left + right), (rise - fall) / (left + right)
        return float(peak + slope * slope / (4 * bend))

    def least(self, values: Values) -> float:
        return -self.greatest(-values)
