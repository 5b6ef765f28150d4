import pytest

from calcgraph.document.linear import linear
from calcgraph.drawing.model import Axis
from calcgraph.drawing.scales import scale_of, tick_labels


@pytest.mark.parametrize(
    ("values", "axis", "sign", "labels"),
    [
        ([0, 1.9], Axis(), ",", "0 0,5 1,0 1,5 2,0"),
        ([0, 1.9], Axis(), ".", "0 0.5 1.0 1.5 2.0"),
        ([-0.28, 0.15], Axis(), ",", "−0,3 −0,2 −0,1 0 0,1 0,2"),
        ([0, 180], Axis(low=0, high=180), ",", "0 30 60 90 120 150 180"),
        ([0, 2.8e-7], Axis(), ",", "0 0,5·10⁻⁷ 1,0·10⁻⁷ 1,5·10⁻⁷ 2,0·10⁻⁷ 2,5·10⁻⁷ 3,0·10⁻⁷"),
        ([0.3, 40], Axis(log=True), ",", "0,2 0,5 1 2 5 10 20 50"),
    ],
)
def test_tick_labels(values, axis, sign, labels):
    scale = scale_of(axis, values, 6, widen=True)
    assert " ".join(map(linear, tick_labels(scale, sign))) == labels


def test_a_narrow_range_keeps_its_ticks_apart():
    scale = scale_of(Axis(), [1000.01, 1000.05], 6, widen=True)
    labels = list(map(linear, tick_labels(scale, ",")))
    assert len(set(labels)) == len(labels) > 3
    assert "1000,03" in labels
