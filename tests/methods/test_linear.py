import math
import random

import pytest

from calcgraph.errors import MathError
from calcgraph.methods.linear import solve_linear


@pytest.mark.parametrize("seed", range(20))
def test_units_of_rows_and_columns_do_not_matter(seed):
    draw = random.Random(seed)
    rows, columns = ([10 ** draw.uniform(-15, 15) for _ in range(3)] for _ in range(2))
    plain, constants = [[4, 1, 0], [1, 3, 0.7], [0, 0.7, 5]], [4, -0.4, -10]
    matrix = [[plain[i][j] * rows[i] * columns[j] for j in range(3)] for i in range(3)]
    found = solve_linear(matrix, [b * row for b, row in zip(constants, rows, strict=True)])
    assert found == pytest.approx((1 / columns[0], 0, -2 / columns[2]), rel=1e-12, abs=0)


def test_a_small_unknown_is_not_taken_for_noise():
    assert solve_linear([[1, 0], [0, 1]], [1e10, 1e-20]) == (1e10, 1e-20)


@pytest.mark.parametrize(
    "matrix",
    [
        [[1, 2], [2, 4]],
        [[0, 0], [1, 1]],
        [[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]],
        [[1 / (i + j + 1) for j in range(12)] for i in range(12)],
    ],
)
def test_dependent_equations(matrix):
    with pytest.raises(MathError, match="no single solution"):
        solve_linear(matrix, [1] * len(matrix))


@pytest.mark.parametrize(
    ("matrix", "constants", "cause"),
    [
        ([[1, 2]], [1], "as many equations"),
        ([[math.inf]], [1], "no finite value"),
        ([[1e-300]], [1e300], "too large"),
    ],
)
def test_bad_systems(matrix, constants, cause):
    with pytest.raises(MathError, match=cause):
        solve_linear(matrix, constants)
