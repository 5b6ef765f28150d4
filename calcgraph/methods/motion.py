"""Initial-value problems, stiff ones included."""

from __future__ import annotations

import math
import warnings
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from calcgraph.errors import MathError, OutsideTableError
from calcgraph.messages import Message

Rates = Callable[[float, Sequence[float]], Sequence[float]]

MOST_EVALUATIONS = 400_000
# A rough and a fine solution must agree to this share of each unknown's greatest size.
AGREEMENT = 1e-3
# The tolerance and the fewest steps of each. These differ, so that both cannot miss one impulse.
_ROUGH, _FINE = (1e-8, 97), (1e-11, 251)
_NOISE = 1e-12


class Motion:
    """The unknowns over the range. `shown` words a value of the variable for a message."""

    def __init__(
        self, pieces: list[Any], low: float, high: float, shown: Callable[[float], str]
    ) -> None:
        self.low, self.high, self._shown = low, high, shown
        pieces = sorted(pieces, key=lambda piece: piece.sol.t_min)
        self._pieces = [piece.sol for piece in pieces]
        self._starts = [piece.t_min for piece in self._pieces[1:]]
        self.nodes = np.concatenate([piece.t for piece in pieces])
        self.sizes = abs(np.hstack([piece.y for piece in pieces])).max(axis=1)

    def states(self, at: float) -> Any:
        low, high = sorted((self.low, self.high))
        slack = 1e-12 * max(abs(low), abs(high))
        if not low - slack <= at <= high + slack:
            first, last, asked = map(self._shown, (low, high, at))
            raise OutsideTableError(Message("ode.outside", at=asked, low=first, high=last))
        return self._pieces[bisect_right(self._starts, at)](min(max(at, low), high))

    def value(self, index: int, at: float) -> float:
        value = float(self.states(at)[index])
        return 0.0 if abs(value) <= _NOISE * self.sizes[index] else value


def integrate(
    rates: Rates,
    limits: tuple[float, float],
    start: Sequence[float],
    units: Sequence[float],
    breaks: Iterable[float],
    shown: Callable[[float], str],
) -> Motion:
    """From `start` at the first limit to the second. The rates may jump at `breaks`."""
    low, high = limits
    if not 0 < abs(high - low) < math.inf:
        raise MathError(Message("ode.empty_range"))
    margin = 1e-12 * abs(high - low)
    edges = [low]
    for point in sorted(breaks, reverse=high < low):
        if min(limits) + margin < point < max(limits) - margin and abs(point - edges[-1]) > margin:
            edges.append(point)
    edges.append(high)
    sizes = np.array([abs(x) or 1e-3 * unit for x, unit in zip(start, units, strict=True)])
    rough = Motion(_run(rates, edges, start, sizes, _ROUGH, shown), low, high, shown)
    if (rough.sizes < 1e-2 * sizes).any():
        sizes = np.where(rough.sizes > 0, rough.sizes, sizes)
        rough = Motion(_run(rates, edges, start, sizes, _ROUGH, shown), low, high, shown)
    sizes = np.where(rough.sizes > 0, np.minimum(rough.sizes, sizes), sizes)
    fine = Motion(_run(rates, edges, start, sizes, _FINE, shown), low, high, shown)
    for at in (*fine.nodes[:: max(1, len(fine.nodes) // 50)].tolist(), high):
        if (abs(fine.states(at) - rough.states(at)) > AGREEMENT * fine.sizes).any():
            raise MathError(Message("ode.unreliable", at=shown(at)))
    return fine


def _run(
    rates: Rates,
    edges: list[float],
    start: Sequence[float],
    sizes: Any,
    effort: tuple[float, int],
    shown: Callable[[float], str],
) -> list[Any]:
    from scipy.integrate import solve_ivp

    tolerance, fewest_steps = effort
    count, inside = 0, (0.0, 0.0)

    def counted(at: float, states: Any) -> Sequence[float]:
        nonlocal count
        count += 1
        if count > MOST_EVALUATIONS:
            raise MathError(Message("ode.too_many_steps", at=shown(at)))
        try:
            found = rates(min(max(float(at), inside[0]), inside[1]), states.tolist())
        except OverflowError:
            found = [math.inf]
        if not all(map(math.isfinite, found)):
            raise MathError(Message("ode.runs_away", at=shown(at)))
        return found

    pieces, state = [], np.array(start, dtype=float)
    for span in pairwise(edges):
        # Just inside a piece, a rate that jumps at its end still has the piece's own value.
        nudge = min(4e-9 * max(map(abs, span)), 1e-3 * abs(span[1] - span[0])) * (len(edges) > 2)
        inside = min(span) + nudge, max(span) - nudge
        with warnings.catch_warnings(action="ignore"):
            piece = solve_ivp(
                counted,
                span,
                state,
                method="LSODA",
                dense_output=True,
                rtol=tolerance,
                atol=1e-3 * tolerance * sizes,
                max_step=abs(edges[-1] - edges[0]) / fewest_steps,
            )
        if not piece.success:
            raise MathError(Message("ode.runs_away", at=shown(float(piece.t[-1]))))
        pieces.append(piece)
        state = piece.y[:, -1]
    return pieces
