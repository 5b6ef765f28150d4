"""Systems of equations that are not linear."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods.work import Work

Sides = Callable[[Sequence[float]], Sequence[tuple[float, float]]]

MOST_EVALUATIONS = 2000
# A point is a solution if its equations miss by this share of what this relative step changes.
_PROBE = 1e-4
_FAR = 1e30


def solve_nonlinear(
    sides: Sides, start: Sequence[float], units: Sequence[float], work: Work, cost: int
) -> tuple[float, ...]:
    """The solution that is reached from `start`. `units` size the unknowns that start at 0."""
    sides(start)  # a fault at the start is the author's to see
    scales = [abs(x) or unit for x, unit in zip(start, units, strict=True)]
    system = _System(sides, scales, work, cost)
    with np.errstate(all="ignore"):
        for point in _attempts(system, np.array(start) / system.scales):
            for candidate in (np.where(abs(point) < 1e-10, 0.0, point), point):
                if system.is_solution(candidate):
                    if not system.is_isolated(candidate):
                        work.warn(Message("solve.not_isolated"))
                    return tuple(map(float, candidate * system.scales))
    raise MathError(Message("solve.no_solution"))


def _attempts(system: _System, first: Any) -> Iterator[Any]:
    yield first
    # At 0 the slopes often vanish, and beside it they do not.
    guess = np.where(first == 0, np.linspace(0.01, 0.02, len(first)), first)
    for method in (_by_powell, _by_least_squares, _keeping_signs):
        try:
            yield _by_powell(system, method(system, guess))
        except (ValueError, np.linalg.LinAlgError):
            continue


def _powell(gaps: Callable[[Any], Any], guess: Any) -> Any:
    from scipy.optimize import root

    options = {"xtol": 1e-13, "maxfev": MOST_EVALUATIONS, "factor": 1.0}
    return root(lambda x: np.nan_to_num(gaps(x), nan=_FAR), guess, options=options).x


def _by_powell(system: _System, guess: Any) -> Any:
    weights = system.weights(guess)
    return _powell(lambda point: system.gaps(point) / weights, guess)


def _by_least_squares(system: _System, guess: Any) -> Any:
    from scipy.optimize import least_squares

    weights, precise = system.weights(guess), dict.fromkeys(("xtol", "ftol", "gtol"), 1e-15)
    return least_squares(
        lambda point: system.gaps(point) / weights, guess, x_scale="jac", max_nfev=200, **precise
    ).x


def _keeping_signs(system: _System, guess: Any) -> Any:
    """In logarithms an unknown can cross decades, and never steps under a root into negatives."""
    weights = system.weights(guess)
    powers = _powell(lambda u: system.gaps(guess * np.exp(u)) / weights, np.zeros(len(guess)))
    return guess * np.exp(powers)


class _System:
    """The equations as functions of the unknowns over their `scales`."""

    def __init__(self, sides: Sides, scales: Sequence[float], work: Work, cost: int) -> None:
        self.sides, self.scales, self.work, self.cost = sides, np.array(scales), work, cost

    def values(self, point: Any) -> Any:
        """Both sides of each equation; not numbers where they cannot be computed."""
        self.work.spend(self.cost)
        try:
            found = np.array(self.sides((point * self.scales).tolist()), dtype=float)
        except (ArithmeticError, ValueError):
            found = np.full((len(point), 2), np.nan)
        return np.where(np.isfinite(found), found, np.nan)

    def gaps(self, point: Any) -> Any:
        left, right = self.values(point).T
        return left - right

    def changes(self, point: Any) -> Any:
        """How each gap (a row) answers to a small step of each unknown. Of the two directions it
        takes the smaller change, so that a jump does not pass for a steep slope."""
        gaps = self.gaps(point)
        steps = np.diag(_PROBE * np.where(point == 0, 1.0, abs(point)))
        up = np.array([self.gaps(point + step) - gaps for step in steps]).T
        down = np.array([gaps - self.gaps(point - step) for step in steps]).T
        return np.nan_to_num(np.where(np.isnan(up) | (abs(down) < abs(up)), down, up))

    def weights(self, point: Any) -> Any:
        size = abs(self.changes(point)).max(axis=1) / _PROBE
        size = np.where(size > 0, size, abs(self.values(point)).max(axis=1))
        return np.where(size > 0, size, 1.0)

    def is_solution(self, point: Any) -> bool:
        """A gap that is small only because its function flattens out or underflows is no root."""
        size, spread = abs(self.values(point)).max(axis=1), abs(self.changes(point)).max(axis=1)
        is_met = abs(self.gaps(point)) <= _PROBE * spread + 1e-15 * size
        return bool((is_met & (spread > 1e-13 * size)).all())

    def is_isolated(self, point: Any) -> bool:
        slopes = self.changes(point)
        slopes /= abs(slopes).max(axis=1, keepdims=True)
        columns = abs(slopes).max(axis=0)
        return bool(columns.all() and np.linalg.cond(slopes / columns) < 1e7)
