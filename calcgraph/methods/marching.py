"""One parabolic equation for a field θ(x, y), marched along x between two impermeable sides:

    capacity·(flow·∂θ/∂x + cross·∂θ/∂y) = ∂/∂y(conduction·∂θ/∂y) + source,
    ∂flow/∂x + ∂cross/∂y = 0.

The caller supplies the coefficients, which may depend on the field and on integrals across it.
The grid is doubled until two grids agree, and their results are then extrapolated.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcgraph.errors import MathError
from calcgraph.messages import Message, Text
from calcgraph.methods.sections import Array, Coefficients, Section, Side, Values
from calcgraph.methods.stepping import GridError, Run, march_on_grid

__all__ = ["Coefficients", "Marched", "Profile", "Section", "Side", "march"]

TOLERANCE = 1e-3
MOST_BREAKS = 20

_CELLS = 32
_STEPS = 24
# How often these are doubled for each grid. A coarser grid seldom agrees with the next.
_LEVELS = range(1, 6)


@dataclass(frozen=True, eq=False)
class Profile:
    """A quantity at the nodes of a coordinate. Call it for a value between them."""

    nodes: Array
    values: Array

    def __call__(self, position: float) -> float:
        low, high = self.nodes[0], self.nodes[-1]
        if not low - 1e-12 * (high - low) <= position <= high + 1e-12 * (high - low):
            raise MathError(
                Message("methods.outside_field", x=position, low=float(low), high=float(high))
            )
        return float(np.interp(position, self.nodes, self.values))

    @property
    def last(self) -> float:
        return float(self.values[-1])

    @property
    def greatest(self) -> float:
        return float(self.values.max())

    @property
    def least(self) -> float:
        return float(self.values.min())

    @property
    def integral(self) -> float:
        return float(_running(self.nodes, self.values)[-1])


@dataclass(frozen=True, eq=False)
class Marched:
    """`along`: each quantity against x. `running`: its integral from the start to x.
    `field`: θ against y in the last section. `outflow`: the integral along x of what is conducted
    out through the lower and the upper side. `grid`: the steps along and the cells across."""

    along: Mapping[str, Profile]
    running: Mapping[str, Profile]
    field: Profile
    outflow: tuple[float, float]
    grid: tuple[int, int]


def march(
    coefficients: Callable[[float, Section], Coefficients],
    along: tuple[float, float],
    across: tuple[float, float],
    initial: Callable[[Array], Values],
    breaks: Iterable[float] = (),
) -> Marched:
    """March from `initial(y)` at `along[0]` to `along[1]`, with a node at each break."""
    for low, high in (along, across):
        if not 0 < high - low < math.inf:
            raise MathError(Message("methods.field_limits", low=low, high=high))
    (start, end), margin = along, 1e-9 * (along[1] - along[0])
    edges = [start]
    for point in sorted(breaks):
        if edges[-1] + margin < point < end - margin:
            edges.append(point)
    if len(edges) > MOST_BREAKS + 1:
        raise MathError(Message("methods.field_breaks", most=MOST_BREAKS))
    coarse = None
    cause: Text = ""
    for level in _LEVELS:
        pieces = [
            _crowded(a, b, max(4, round(_STEPS * math.sqrt((b - a) / (end - start)))) << level)
            for a, b in pairwise([*edges, end])
        ]
        y = _crowded(*across, _CELLS << level)
        try:
            with np.errstate(all="ignore"):
                fine = march_on_grid(coefficients, pieces, y, initial(y))
        except GridError as failure:
            coarse, cause = None, failure.message
            continue
        if coarse is not None:
            if _agree(coarse, fine):
                return _extrapolate(coarse, fine)
            cause = Message("methods.field_unconverged")
        coarse = fine
    raise MathError(cause)


def _crowded(low: float, high: float, cells: int) -> Array:
    """Nodes that crowd towards both ends, where boundary layers and cusps lie."""
    nodes: Array = low + (high - low) * np.sin(np.linspace(0, math.pi / 2, cells + 1)) ** 2
    nodes[-1] = high
    return nodes


def _running(nodes: Array, values: Array) -> Array:
    return np.concatenate(([0.0], np.cumsum(np.diff(nodes) * (values[1:] + values[:-1]) / 2)))


def _agree(coarse: Run, fine: Run) -> bool:
    """The scheme is of second order, so the finer grid's error is a third of the difference."""
    noise = 1e-9 * abs(fine.field).max()
    gaps = [
        (abs(fine.field[::2] - coarse.field).max(), 3 * (fine.field_range + noise)),
        (abs(fine.outflow - coarse.outflow).max(), fine.turnover),
    ]
    for name, values in fine.quantities.items():
        rough, size = coarse.quantities[name], abs(values).max()
        drift = _running(fine.x, values)[::2] - _running(coarse.x, rough)
        gaps += [
            (abs(drift).max(), _running(fine.x, abs(values))[-1]),
            (abs(values[::2] - rough).max(), 3 * size),
            (abs(values[-1] - rough[-1]), size),
        ]
    return all(gap / 3 <= TOLERANCE * scale for gap, scale in gaps)


def _extrapolate(coarse: Run, fine: Run) -> Marched:
    def improved(nodes: Array, rough: Array, values: Array) -> Profile:
        return Profile(nodes, values + np.interp(nodes, nodes[::2], (values[::2] - rough) / 3))

    along, running = {}, {}
    for name, values in fine.quantities.items():
        rough = coarse.quantities[name]
        along[name] = improved(fine.x, rough, values)
        running[name] = improved(fine.x, _running(coarse.x, rough), _running(fine.x, values))
    lower, upper = map(float, fine.outflow + (fine.outflow - coarse.outflow) / 3)
    field = improved(fine.y, coarse.field, fine.field)
    return Marched(along, running, field, (lower, upper), (len(fine.x) - 1, len(fine.y) - 1))
