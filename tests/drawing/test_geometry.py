import pytest

from calcgraph.drawing.geometry import Box, clipped, hatching


@pytest.mark.parametrize("direction", [1j, 1 + 1j, 1 - 1j, 1])
def test_hatching_covers_a_concave_polygon_and_nothing_else(direction):
    u_shape = [0, 30, 30 + 20j, 20 + 20j, 20 + 5j, 10 + 5j, 10 + 20j, 20j]
    inked = sum(abs(end - start) for start, end in hatching(u_shape, direction, 0.01))
    assert inked * 0.01 == pytest.approx(30 * 20 - 10 * 15, rel=2e-3)


def test_a_line_that_leaves_a_box_and_returns_is_two_pieces():
    assert clipped([0, 1 + 2j, 2], Box(0, 0, 2, 1)) == [[0, 0.5 + 1j], [1.5 + 1j, 2]]
