import math

import pytest

from calcgraph.report.figure.sampling import landmarks, sample, spread, without_noise

GRID = spread(0, 1, 21)


def points_of(function, at=(), jumps=True):
    return [point for _, point in sample(lambda x: complex(x, function(x)), GRID, at, jumps)]


def test_a_sharp_peak_between_grid_points_is_found():
    points = points_of(lambda x: min(x / 0.3217, (1 - x) / 0.6783))
    assert max(point.imag for point in points) == pytest.approx(1, rel=1e-5)


@pytest.mark.parametrize("where", [0.01, 0.3217, 0.5, 0.99])
@pytest.mark.parametrize("declared", [True, False])
def test_a_jump_is_two_points_at_one_x(where, declared):
    points = points_of(lambda x: x if x < where else x - 2, [where] if declared else [])
    marked = [points[i] for i in landmarks(points)]
    assert marked == pytest.approx([0, where + where * 1j, where + (where - 2) * 1j, 1 - 1j])
    assert marked[1].real == marked[2].real


def test_a_steep_smooth_curve_has_no_jump():
    points = points_of(lambda x: math.tanh(200 * (x - 0.52)))
    assert len({point.real for point in points}) == len(points)


def test_a_pole_does_not_swamp_the_curve():
    assert max(abs(p.imag) for p in points_of(lambda x: 1 / (x - 0.52), jumps=False)) < 100


def test_rounding_error_becomes_zero():
    assert without_noise([1 + 5j, None, 2 + 4e-16j]) == [1 + 5j, None, 2]
