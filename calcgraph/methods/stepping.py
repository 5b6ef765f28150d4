"""The march on one grid: finite volumes across, implicit steps of second order along."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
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
    """`stream` is the share of the flow that passes below each face between cells. `outflow` has
    that of the lower side as its real part, and that of the upper side as its imaginary one."""

    x: float
    field: Array
    stream: Array
    outflow: complex


def march_on_grid(
    coefficients: Callable[[float, Section], Coefficients],
    pieces: list[Array],
    y: Array,
    initial: Values,
) -> Run:
    """`pieces` hold the nodes along x from each break to the next."""
    stepper = _Stepper(coefficients, y, float(pieces[0][0]), initial + np.zeros(len(y)))
    for nodes in pieces:
        # What lies behind a break says nothing of what follows.
        stepper.before = stepper.now
        for x in nodes[1:].tolist():
            stepper.advance(x)
    xs = np.concatenate([pieces[0][:1], *(nodes[1:] for nodes in pieces)])
    rows = stepper.records
    quantities = {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}
    for name, values in quantities.items():
        if not np.isfinite(values).all():
            raise GridError(
                Message(
                    "methods.quantity_infinite", name=name, x=float(xs[~np.isfinite(values)][0])
                )
            )
    now, field_range = stepper.now, stepper.highest - stepper.lowest
    carried = np.max(stepper.capacity) * stepper.total_flow * abs(now.field).max()
    turnover = stepper.turnover + 1e-9 * float(carried)
    outflow = np.array([now.outflow.real, now.outflow.imag])
    return Run(xs, y, quantities, now.field, field_range, outflow, turnover)


def _least(values: Values) -> float:
    """NaN if any is. On arrays this short, `argmin` takes a fraction of the time of `min`."""
    return values.item(values.argmin()) if isinstance(values, np.ndarray) else values


def _recorded(given: Coefficients) -> Mapping[str, float]:
    return given.quantities() if callable(given.quantities) else given.quantities


class _Stepper:
    """Its time goes on the number of array operations, hardly on their length."""

    def __init__(
        self,
        coefficients: Callable[[float, Section], Coefficients],
        y: Array,
        x: float,
        field: Array,
    ) -> None:
        from scipy.linalg.lapack import dgtsv

        self.coefficients, self.y, self.solve_tridiagonal = coefficients, y, dgtsv
        self.half_gaps, self.per_gap = np.diff(y) / 2, 1 / np.diff(y)
        self.widths = np.diff(np.concatenate((y[:1], (y[1:] + y[:-1]) / 2, y[-1:])))
        if not np.isfinite(field).all():
            raise MathError(Message("methods.start_infinite"))
        self.lowest, self.highest, self.turnover = float(field.min()), float(field.max()), 0.0
        self.total_flow = 0.0
        given, _, stream = self._section(x, field)
        self.before = self.now = _State(x, field, stream, 0j)
        self.records, self.capacity = [_recorded(given)], given.capacity

    def _section(self, x: float, field: Array) -> tuple[Coefficients, Array, Array]:
        """The coefficients, the flow through each cell, and the stream."""
        given = self.coefficients(x, Section(self.y, field, self.widths, self.half_gaps))
        flows = given.flow * self.widths
        passed = np.add.accumulate(flows)
        total = passed.item(-1)
        if not math.isfinite(total):
            raise GridError(Message("methods.flow_infinite", x=x))
        if total <= 0 or _least(flows) < -1e-12 * total:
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
        trend = now.field - before.field
        base = _State(
            x,
            now.field + lag * trend,
            now.stream + lag * (now.stream - before.stream),
            now.outflow + lag * (now.outflow - before.outflow),
        )
        guess, rises = now.field + ratio * trend, base.field[1:] - base.field[:-1]
        for _ in range(MOST_CORRECTIONS):
            given, flows, stream = self._section(x, guess)
            field, leaving = self._balance(given, flows, stream, base, rises, rate)
            lowest = min(field.item(field.argmin()), self.lowest)
            highest = max(field.item(field.argmax()), self.highest)
            changes = abs(field - guess)
            change = changes.item(changes.argmax())
            if not math.isfinite(change):
                raise GridError(Message("methods.field_infinite", x=x))
            if change <= _SETTLED * (highest - lowest) + 1e-9 * abs(highest):
                break
            guess = field
        else:
            raise GridError(Message("methods.runaway", x=x))
        self.lowest, self.highest, self.capacity = lowest, highest, given.capacity
        released = float(np.add.reduce(abs(given.source * self.widths)))
        self.turnover += step * (abs(leaving.real) + abs(leaving.imag) + released)
        self.before = now
        self.now = _State(x, field, stream, base.outflow + leaving / rate)
        self.records.append(_recorded(given))

    def _balance(
        self,
        given: Coefficients,
        flows: Array,
        stream: Array,
        base: _State,
        rises: Array,
        rate: float,
    ) -> tuple[Array, complex]:
        """The new field, and what is conducted out through each side."""
        capacity, conduction = given.capacity, given.conduction
        if _least(capacity) <= 0 or _least(conduction) < 0:
            raise GridError(Message("methods.coefficient_signs", x=base.x))
        if isinstance(conduction, np.ndarray):
            conductance = (conduction[1:] + conduction[:-1]) * self.per_gap / 2
            at_sides = conduction.item(0), conduction.item(-1)
        else:
            conductance, at_sides = conduction * self.per_gap, (conduction, conduction)
        cross, half_flow = base.stream - stream, rate * self.total_flow / 2
        if isinstance(capacity, np.ndarray):
            up, down = capacity[:-1] * half_flow * cross, capacity[1:] * half_flow * cross
        else:
            up = down = cross * (capacity * half_flow)
        # The matrix has its sign turned, which saves an operation, so it gives the field's fall.
        above, below = conductance - up, conductance + down
        diagonal, known = flows * (-rate * capacity), given.source * self.widths
        # Solving for the change keeps rounding small when θ is large beside its variation.
        lower, upper = diagonal[:-1], diagonal[1:]
        lower -= above
        upper -= below
        lower, upper = known[:-1], known[1:]
        lower += above * rises
        upper -= below * rises
        sides = ((given.lower, 0, above, -at_sides[0]), (given.upper, -1, below, at_sides[1]))
        rows = []
        for (kind, amount), end, band, outward in sides:
            gain, own = known.item(end), diagonal.item(end)
            rows.append((gain, own, band.item(end)))
            if kind == "value":
                band[end], known[end] = 0.0, own * (base.field.item(end) - amount)
            else:
                known[end] = gain + outward * amount
        *_, fall, failed = self.solve_tridiagonal(below, diagonal, above, known, 1, 1, 1, 1)
        if failed:
            raise GridError(Message("methods.field_unfixed", x=base.x))
        (gain, own, inner), (last_gain, last_own, last_inner) = rows
        leaving = complex(
            gain - own * fall.item(0) - inner * fall.item(1),
            last_gain - last_own * fall.item(-1) - last_inner * fall.item(-2),
        )
        return base.field - fall, leaving
