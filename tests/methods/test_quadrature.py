import math
import random

import pytest

from calcgraph.errors import MathError
from calcgraph.methods.calculus import integral


@pytest.mark.parametrize(
    ("f", "low", "high", "exact"),
    [
        (math.sin, 0, math.pi, 2),
        (math.exp, 1, 0, 1 - math.e),
        (math.sqrt, 0, 1, 2 / 3),
        (math.log, 0, 1, -1),
        (lambda x: 1e-30 * x, 0, 1e-9, 5e-49),
        (lambda x: x, 1e9, 1e9 + 1, 1e9 + 0.5),
        (lambda x: math.sin(40 * x) ** 2, 0, math.pi, math.pi / 2),
        (lambda x: 1 / (1 + x * x), -1e4, 1e4, 2 * math.atan(1e4)),
        (lambda x: math.exp(-1e6 * x), 0, 1, 1e-6),
        (lambda x: 1 / (x + 1e-12), 0, 1, math.log(1e12)),
        (lambda x: 1 / math.sqrt((1 - x) * (1 + x)), -1, 1, math.pi),
        (lambda x: math.exp(-((x - 0.3) ** 2) * 1e4), 0, 1, math.sqrt(math.pi) / 100),
    ],
)
def test_known_integrals(f, low, high, exact):
    assert integral(f, low, high) == pytest.approx(exact, rel=1e-8, abs=0)


@pytest.mark.parametrize("exponent", [0.23, -0.1, -0.5, -0.77, -0.9])
@pytest.mark.parametrize("pole", [0, 0.485, -0.7])
def test_cusps_and_poles_at_a_break(exponent, pole):
    exact = ((2 - pole) ** (exponent + 1) + (1 + pole) ** (exponent + 1)) / (exponent + 1) + 3
    found = integral(lambda x: abs(x - pole) ** exponent + 1, -1, 2, [9, pole, pole, -1])
    assert found == pytest.approx(exact, rel=3e-8)


def test_undeclared_kinks_and_jumps_are_found():
    draw = random.Random(1)
    for at in [0.5, 0.4999, 0.999, *(draw.random() for _ in range(100))]:
        kink = integral(lambda x, at=at: abs(x - at), 0, 1)
        assert kink == pytest.approx((at**2 + (1 - at) ** 2) / 2, rel=1e-7)
        assert integral(lambda x, at=at: 1 + (x > at), 0, 1) == pytest.approx(2 - at, rel=1e-7)


@pytest.mark.parametrize(
    ("f", "low", "high"),
    [(math.sin, 0, 2 * math.pi), (lambda x: x**3, -2, 2), (lambda x: 0, 0, 1), (math.exp, 1, 1)],
)
def test_a_zero_integral_is_exactly_zero(f, low, high):
    assert integral(f, low, high) == 0


@pytest.mark.parametrize(
    ("f", "low", "high", "breaks"),
    [
        (lambda x: 1 / x, 0, 1, []),
        (lambda x: x**-1.5, 0, 1, []),
        (lambda x: x**-2, 0, 1, []),
        (lambda x: 100 + x**-1.5, 0, 1, []),
        (lambda x: 1 + 1e-5 / x, 0, 1, []),
        (lambda x: 1 / (1 - x), 0, 1, []),
        (lambda x: 1 / (x * math.log(x)), 0, 0.5, []),
        (lambda x: 1 / x, -1, 1, []),
        (lambda x: 1 / x, -1, 1, [0]),
        (lambda x: (x - 0.3) ** -2, 0, 1, []),
        (lambda x: abs(x - 0.3) ** -0.77, 0, 1, []),
        (math.tan, -2, 2, []),
        (lambda x: math.sin(1e7 * x), 0, 1, []),
    ],
)
def test_divergence_is_an_error(f, low, high, breaks):
    with pytest.raises(MathError, match="does not converge"):
        integral(f, low, high, breaks)


def test_limits_and_breaks_are_never_sampled_and_a_piece_is_cheap():
    seen = []
    integral(lambda x: seen.append(x) or abs(x - 1) ** 0.23, 0.5, 3, [1])
    assert not {0.5, 1, 3} & set(seen)
    assert len(seen) < 110


@pytest.mark.parametrize("width", [1e-15, 1e-13, 1e-11, 1e-8])
def test_a_sliver(width):
    high = 1 + width
    assert integral(math.exp, 1, high) == pytest.approx(math.e * (high - 1), rel=1e-7, abs=0)


def test_nested():
    volume = integral(lambda x: integral(lambda y: integral(lambda z: 1, 0, y), 0, x), 0, 1)
    assert volume == pytest.approx(1 / 6, rel=1e-9)


def test_what_is_not_finite_is_refused_and_exceptions_pass():
    with pytest.raises(MathError, match="no finite value"):
        integral(lambda x: math.nan, 0, 1)
    with pytest.raises(MathError, match="must be finite"):
        integral(math.exp, 0, math.inf)
    with pytest.raises(ValueError, match="domain"):
        integral(math.sqrt, -1, 1)
