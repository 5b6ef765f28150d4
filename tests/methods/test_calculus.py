import math

import pytest

from calcgraph.errors import MathError
from calcgraph.methods.calculus import extremum, root


@pytest.mark.parametrize("size", [1e-20, 1, 1e20])
@pytest.mark.parametrize("length", [1e-12, 1, 1e12])
def test_a_root_does_not_depend_on_units(size, length):
    found = root(lambda x: (size * (x / length) ** 2, 2 * size), 3 * length, 0)
    assert found == pytest.approx(math.sqrt(2) * length, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("sides", "low", "high", "expected"),
    [
        (lambda x: (3 * x, 0.3), 0.1, 1, 0.1),
        (lambda x: (math.sin(x), 0), 2, math.pi, math.pi),
        (lambda x: ((x - 1) * (x - 2), 0), 0, 5, 1),
        (lambda x: ((x - 0.01) * (x - 0.1), 0), 1e-4, 1e3, 0.01),
        (lambda x: (math.cbrt(x * x - 2), 0), 0, 2, math.sqrt(2)),
        (lambda x: ((x * x - 2) ** 3, 0), 0, 2, math.sqrt(2)),
        (lambda x: (math.tan(x), 1), 1, 4.2, 1.25 * math.pi),
        (lambda x: (math.exp(x), 1), -1, 2, 0),
        (lambda x: (x, 2), 2, 2, 2),
    ],
)
def test_roots(sides, low, high, expected):
    assert root(sides, low, high) == pytest.approx(expected, rel=1e-12, abs=1e-14)


@pytest.mark.parametrize(
    ("sides", "cause"),
    [
        (lambda x: (x * x + 1e-6, 0), "left side is the larger"),
        (lambda x: (math.exp(-50 * x), 0), "left side is the larger"),
        (lambda x: (1e-20 * x, 1e-19), "right side is the larger"),
        (lambda x: (math.tan(x), 0.3 if x > 1 else -9), "jump"),
        (lambda x: (1 / (x * x - 2), 0), "jump"),
        (lambda x: (math.floor(x), 0.5), "jump"),
        (lambda x: (math.inf, 0), "no finite value"),
    ],
)
def test_no_root(sides, cause):
    with pytest.raises(MathError, match=cause):
        root(sides, 0, 2)


@pytest.mark.parametrize(
    ("f", "low", "high", "sign", "x"),
    [
        (math.sin, 0, 3, 1, math.pi / 2),
        (math.sin, 6, 0, -1, 1.5 * math.pi),
        (lambda x: -abs(x - 0.37), 0, 1, 1, 0.37),
        (lambda x: x * (0.002 - x), 0, 1, 1, 0.001),
        (lambda x: x * (3e-9 - x), 0, 1e-8, 1, 1.5e-9),
        (lambda x: x if x < 0.61 else 0, 0, 1, 1, 0.61),
        (lambda x: max(1 - 50 * (x - 0.25) ** 2, 1.01 - 200 * (x - 0.77) ** 2), 0, 1, 1, 0.77),
    ],
)
def test_extrema(f, low, high, sign, x):
    where, value = extremum(f, low, high, sign)
    assert where == pytest.approx(x, rel=1e-6, abs=0)
    assert value == f(where)


def test_an_extremum_at_an_end_is_exact():
    assert extremum(math.exp, 0.1, 0.7, 1) == (0.7, math.exp(0.7))
    assert extremum(math.exp, 0.1, 0.7, -1) == (0.1, math.exp(0.1))
    assert extremum(lambda x: 5, 1, 2, 1) == (1, 5)
    assert extremum(math.exp, 0, 0, 1) == (0, 1)


@pytest.mark.parametrize("f", [math.tan, lambda x: (x * x - 2) ** -2])
def test_a_pole_is_not_a_maximum(f):
    with pytest.raises(MathError, match="unbounded"):
        extremum(f, 0, 2, 1)


@pytest.mark.parametrize(("low", "high"), [(math.pi / 2 - 1e-15, 2), (1.2, math.pi / 2)])
def test_a_pole_at_a_limit_is_not_a_maximum(low, high):
    with pytest.raises(MathError, match="unbounded"):
        extremum(math.tan, low, high, 1)
