import pytest

from calcgraph.errors import MathError
from calcgraph.methods.arithmetic import floor, holds, round_to, round_to_series

SIZES = (1.0, 1.7, 1.8, 9.5)


@pytest.mark.parametrize(
    ("x", "direction", "size"),
    [
        (17.01, "up", 18),
        (17 * (1 + 1e-12), "up", 17),
        (17 * (1 - 1e-12), "down", 17),
        (0.096, "up", 0.1),
        (999, "down", 950),
        (17.5, "nearest", 18),
        (17.4, "nearest", 17),
    ],
)
def test_a_series_repeats_by_decades(x, direction, size):
    assert round_to_series(x, SIZES, True, direction) == size


@pytest.mark.parametrize(("x", "decades"), [(10, False), (0, True)])
def test_there_is_no_size_beyond_a_series(x, decades):
    with pytest.raises(MathError):
        round_to_series(x, SIZES, decades, "up")


def test_float_noise_does_not_move_a_rounding_or_a_verdict():
    assert floor(0.3 / 0.1) == 3
    assert round_to(0.1 * 3, 0.1, "up") == pytest.approx(0.3)
    assert round_to(0.2375, 0.005, "nearest") == pytest.approx(0.24)
    assert holds(0.1 * 3, "<=", 0.3)
    assert not holds(0.1 * 3, ">", 0.3)
