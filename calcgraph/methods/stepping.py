"""The march on one grid: finite volumes across, implicit steps of second order along."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods.sections import Array, Coefficients, Section, Values

MOST_CORRECTIONS = 12
_SETTLED = 1e-3
_FLOW_DRIFT = 0.01


class GridError(MathError):
    """A failure that a finer grid may cure."""


class Run(NamedTuple):
    """`turnover` is the size of all that the sources and the sides give and take."""

    x: Array
    y: Array
    quantities: dict[str, Array]
    field: Array
    field_range: float
    outflow: Array
    turnover: float


class _State(NamedTuple):
    """`stream` is the share of the flow that passes below each face between cells."""

    x: float
    field: Array
    stream: Array
    outflow: Array


def march_on_grid(
    coefficients: Callable[[float, Section], Coefficients],
    pieces: list[Array],
    y: Array,
    initial: Values,
) -> Run:
    """`pieces` hold the nodes along x from each break to the next."""
    stepper = _Stepper(coefficients, y, float(pieces[0][0]), initial + np.zeros(len(y)))
    for nodes in pieces:
        stepper.before = stepper.now  # what lies behind a break says nothing of what follows
        for x in nodes[1:].tolist():
            stepper.advance(x)
    xs = np.concatenate([pieces[0][:1], *(nodes[1:] for nodes in pieces)])
    rows = [given.quantities for given in stepper.history]
    quantities = {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}
    for name, values in quantities.items():
        if not np.isfinite(values).all():
            raise GridError(
                Message(
                    "methods.quantity_infinite", name=name, x=float(xs[~np.isfinite(values)][0])
                )
            )
    now, field_range = stepper.now, stepper.highest - stepper.lowest
    carried = np.max(stepper.history[-1].capacity) * stepper.total_flow * abs(now.field).max()
    turnover = stepper.turnover + 1e-9 * float(carried)
    return Run(xs, y, quantities, now.field, field_range, now.outflow, turnover)


class _Stepper:
    def __init__(
        self,
        coefficients: Callable[[float, Section], Coefficients],
        y: Array,
        x: float,
        field: Array,
    ) -> None:
        from scipy.linalg.lapack import dgtsv

        self.coefficients, self.y, self.solve_tridiagonal = coefficients, y, dgtsv
        self.gaps, self.ones = np.diff(y), np.ones(len(y))
        self.widths = np.diff(np.concatenate((y[:1], (y[1:] + y[:-1]) / 2, y[-1:])))
        if not np.isfinite(field).all():
            raise MathError(Message("methods.start_infinite"))
        self.lowest, self.highest, self.turnover = float(field.min()), float(field.max()), 0.0
        self.total_flow = 0.0
        given, _, stream = self._section(x, field)
        self.before = self.now = _State(x, field, stream, np.zeros(2))
        self.history = [given]

    def _section(self, x: float, field: Array) -> tuple[Coefficients, Array, Array]:
        """The coefficients, the flow through each cell, and the stream."""
        given = self.coefficients(x, Section(self.y, field, self.widths, self.gaps))
        flows = given.flow * self.widths
        passed = flows.cumsum()
        total = float(passed[-1])
        if not np.isfinite(total):
            raise GridError(Message("methods.flow_infinite", x=x))
        if total <= 0 or flows.min() < -1e-12 * total:
            raise GridError(Message("methods.backflow", x=x))
        self.total_flow = self.total_flow or total
        if abs(total / self.total_flow - 1) > _FLOW_DRIFT:
            raise GridError(Message("methods.flow_drift", x=x))
        return given, flows, passed[:-1] / total

    def advance(self, x: float) -> None:
        before, now = self.before, self.now
        step = x - now.x
        ratio = 0.0 if before is now else step / (now.x - before.x)
        # The backward difference of any f is rate·(f - base), with base from two sections behind.
        rate, lag = (1 + 2 * ratio) / (1 + ratio) / step, ratio * ratio / (1 + 2 * ratio)
        base = _State(x, *(b + lag * (b - a) for a, b in zip(before[1:], now[1:], strict=True)))
        guess = now.field + ratio * (now.field - before.field)
        for _ in range(MOST_CORRECTIONS):
            given, flows, stream = self._section(x, guess)
            field, leaving = self._balance(given, flows, stream, base, rate)
            lowest, highest = min(field.min(), self.lowest), max(field.max(), self.highest)
            change = abs(field - guess).max()
            if not np.isfinite(change):
                raise GridError(Message("methods.field_infinite", x=x))
            if change <= _SETTLED * (highest - lowest) + 1e-9 * abs(highest):
                break
            guess = field
        else:
            raise GridError(Message("methods.runaway", x=x))
        self.lowest, self.highest = lowest, highest
        self.turnover += step * (abs(leaving).sum() + abs(given.source * self.widths).sum())
        self.before, self.now = now, _State(x, field, stream, base.outflow + leaving / rate)
        self.history.append(given)

    def _balance(
        self, given: Coefficients, flows: Array, stream: Array, base: _State, rate: float
    ) -> tuple[Array, Array]:
        """The new field, and what is conducted out through each side."""
        capacity, conduction = given.capacity * self.ones, given.conduction * self.ones
        if capacity.min() <= 0 or conduction.min() < 0:
            raise GridError(Message("methods.coefficient_signs", x=base.x))
        half_cross = (base.stream - stream) * (rate * self.total_flow / 2)
        conductance = (conduction[1:] + conduction[:-1]) / (2 * self.gaps)
        above = capacity[:-1] * half_cross - conductance
        below = -capacity[1:] * half_cross - conductance
        inertia = capacity * flows * rate
        # Solving for the change keeps rounding small when θ is large beside its variation.
        steps = base.field[1:] - base.field[:-1]
        diagonal, known = inertia, given.source * self.widths
        diagonal[:-1] -= above
        diagonal[1:] -= below
        known[:-1] -= above * steps
        known[1:] += below * steps
        sides = ((given.lower, 0, 1, above, -1), (given.upper, -1, -2, below, 1))
        rows = [(known[end], diagonal[end], band[end]) for _, end, _, band, _ in sides]
        for side, end, _, band, outward in sides:
            if side.kind == "value":
                band[end], known[end] = 0.0, diagonal[end] * (side.amount - base.field[end])
            else:
                known[end] += outward * conduction[end] * side.amount
        *_, change, failed = self.solve_tridiagonal(below, diagonal, above, known)
        if failed:
            raise GridError(Message("methods.field_unfixed", x=base.x))
        leaving = [
            gain - own * change[end] - next_to * change[inner]
            for (gain, own, next_to), (_, end, inner, _, _) in zip(rows, sides, strict=True)
        ]
        return base.field + change, np.array(leaving)
