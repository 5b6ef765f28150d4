import math

import numpy as np
import pytest

from calcgraph.errors import MathError
from calcgraph.methods.marching import Coefficients, Side, march

INSULATED, COLD = Side("gradient", 0), Side("value", 0)


def plain(**changes):
    given = {"flow": 1.0, "conduction": 1.0, "lower": INSULATED, "upper": COLD}
    return Coefficients(**given | changes)


def slab_mean(time):
    roots = [(k + 0.5) * math.pi for k in range(200)]
    return sum(2 / r**2 * math.exp(-r * r * time) for r in roots)


@pytest.mark.parametrize("ambient", [0, 300])
def test_a_cooling_slab_follows_the_fourier_series(ambient):
    def slab(x, section):
        mean = {"mean": section.integral(section.field) - ambient}
        return plain(capacity=4, flow=0.5, upper=Side("value", ambient), quantities=mean)

    result = march(slab, (0, 0.6), (0, 1), lambda y: ambient + 1.0)
    assert result.along["mean"].last == pytest.approx(slab_mean(0.3), rel=3e-4)
    assert result.along["mean"](0.2) == pytest.approx(slab_mean(0.1), rel=1e-3)
    assert result.outflow == pytest.approx((0, 2 * (1 - slab_mean(0.3))), rel=3e-4, abs=1e-9)


def test_flow_between_plates_reaches_the_graetz_nusselt_number():
    def channel(x, section):
        speed = 1.5 * (1 - section.y**2)
        bulk = section.integral(speed * section.field)
        return plain(flow=speed, lower=COLD, capacity=1, quantities={"bulk": bulk})

    bulk = march(channel, (0, 1), (-1, 1), lambda y: 1.0, [0.5]).along["bulk"]
    assert 4 * math.log(bulk(0.5) / bulk(1)) / 0.5 == pytest.approx(7.5407, rel=1e-3)


def test_the_cross_flow_carries_the_field_along_streamlines():
    def shifting(x, section):
        return plain(flow=1 + x * (2 * section.y - 1), conduction=0.0, upper=INSULATED)

    field = march(shifting, (0, 0.8), (0, 1), lambda y: y).field
    assert field.values == pytest.approx(
        field.nodes + 0.8 * (field.nodes**2 - field.nodes), abs=1e-3
    )


def test_a_source_may_depend_on_integrals_of_the_field():
    def decay(x, section):
        mean = section.integral(section.field)
        return plain(upper=INSULATED, source=-(mean**2), quantities={"mean": mean})

    result = march(decay, (0, 3), (0, 1), lambda y: 1.0)
    mean, running = result.along["mean"], result.running["mean"]
    assert (mean.greatest, mean.least) == pytest.approx((1, 0.25), rel=1e-3)
    assert running.last == pytest.approx(math.log(4), rel=1e-3)
    assert running.integral == pytest.approx(4 * math.log(4) - 3, rel=1e-3)


def test_a_fixed_gradient_feeds_heat_in():
    def heated(x, section):
        return plain(lower=Side("gradient", -1), upper=Side("gradient", 2), conduction=3.0)

    result = march(heated, (0, 2), (0, 1), lambda y: 0.0)
    assert result.field.integral == pytest.approx(18, rel=1e-4)
    assert result.outflow == pytest.approx((-6, -12), rel=1e-4)


def test_a_cusp_at_a_break_and_the_tools_of_a_section():
    def cusp(x, section):
        hump = np.sin(2 * section.y)
        quantities = {
            "cusp": abs(x - 1) ** 0.23,
            "top": section.greatest(hump),
            "bottom": section.least(-hump),
            "double": section.integral(section.running(section.y)),
        }
        return plain(quantities=quantities)

    result = march(cusp, (0, 3), (0, 1), lambda y: 0.0, [1, 7])
    assert result.running["cusp"].last == pytest.approx((1 + 2**1.23) / 1.23, rel=1e-4)
    found = [result.along[name].last for name in ("top", "bottom", "double")]
    assert found == pytest.approx([1, -1, 1 / 6], rel=1e-5)
    with pytest.raises(MathError, match="outside the interval"):
        result.along["top"](3.1)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (lambda x, s: {"flow": 1 + 2 * x * (2 * s.y - 1)}, "runs backwards"),
        (lambda x, s: {"flow": 1 + x}, "not that at the start"),
        (lambda x, s: {"conduction": -1.0}, "conduction not negative"),
        (lambda x, s: {"source": 50 * np.exp(s.field)}, "runs away|no finite value"),
        (lambda x, s: {"quantities": {"q": math.sin(1e5 * x)}}, "does not converge"),
        (lambda x, s: {"quantities": {"q": math.nan}}, "q has no finite value"),
    ],
)
def test_failures(changes, cause):
    with pytest.raises(MathError, match=cause):
        march(lambda x, section: plain(**changes(x, section)), (0, 1), (0, 1), lambda y: 0.0)


def test_limits_must_rise():
    with pytest.raises(MathError, match="must rise"):
        march(lambda x, section: plain(), (1, 0), (0, 1), lambda y: 0.0)


def test_coefficients_that_vary_across_settle_to_the_steady_field():
    def wall(x, section):
        heated = Side("gradient", 1.0)
        return plain(capacity=1 + section.y, conduction=1 + section.y, lower=COLD, upper=heated)

    marched = march(wall, (0.0, 12.0), (0.0, 1.0), lambda y: 0.0)
    assert marched.field.last == pytest.approx(2 * math.log(2), rel=1e-3)
    # What the sides gave is stored: the integral of (1 + y)·2·ln(1 + y).
    assert -sum(marched.outflow) == pytest.approx(4 * math.log(2) - 1.5, rel=2e-3)
