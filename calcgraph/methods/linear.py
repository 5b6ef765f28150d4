"""Systems of linear equations."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from calcgraph.errors import MathError
from calcgraph.messages import Message

WORST_CONDITION = 1e11

_DEPENDENT = Message("methods.dependent")


def solve_linear(
    matrix: Sequence[Sequence[float]], constants: Sequence[float]
) -> tuple[float, ...]:
    """The x of matrix·x = constants, whatever the units of its rows and columns."""
    import numpy as np

    count = len(constants)
    if count == 0 or len(matrix) != count or any(len(row) != count for row in matrix):
        raise MathError(Message("methods.not_square"))
    a, b = np.array(matrix, dtype=float), np.array(constants, dtype=float)
    if not (np.isfinite(a).all() and np.isfinite(b).all()):
        raise MathError(Message("methods.coefficient_infinite"))
    scale = np.ones(count)
    with np.errstate(all="ignore"):
        for _ in range(12):
            # Powers of two scale without rounding.
            rows, columns = (np.ldexp(1.0, -(np.frexp(abs(a).max(k))[1] // 2)) for k in (1, 0))
            a, b, scale = a * rows[:, None] * columns, b * rows, scale * columns
        try:
            inverse = abs(np.linalg.inv(a))
            # The condition number under the best of all scalings (Bauer).
            condition = abs(np.linalg.eigvals(inverse @ abs(a))).max()
        except np.linalg.LinAlgError:
            raise MathError(_DEPENDENT) from None
        if not condition < WORST_CONDITION:
            raise MathError(_DEPENDENT)
        x = np.linalg.solve(a, b)
        x += np.linalg.solve(a, b - a @ x)
        rounding = 4 * sys.float_info.epsilon * (abs(a) @ abs(x) + abs(b))
        noise = inverse @ (rounding + 2 * abs(b - a @ x))
        solution = np.where(abs(x) <= noise, 0.0, x * scale)
    if not (np.isfinite(solution).all() and np.isfinite(noise).all()):
        raise MathError(Message("methods.system_overflow"))
    return tuple(map(float, solution))
