import math

import pytest

from tests.solutions import refusal, si, text

SLAB = """
    given: {{t_end: {{unit: s, default: 0.3}}, k: {{unit: m^2/s, default: 1}}}}
    steps:
      slab(wall):
        args: {{wall: K}}
        march:
          field: {{variable: theta, unit: K, initial: 0}}
          along: {{variable: t, unit: s, from: 0, to: t_end}}
          across: {{variable: y, unit: m, from: 0, to: 1 m}}
          capacity: 1
          flow: 1
          conduction: {conduction}
          source: 0
          lower: {{gradient: 0}}
          upper: {{value: wall}}
          results:
            stored: {{formula: "integral(theta, y, 0, 1 m)", unit: K*m}}
            lost: {{outflow: upper, unit: K*m}}
      heat: {{formula: "stored(t_end, 10 K)", unit: K*m}}
      loss: {{formula: lost(10 K), unit: K*m}}
"""


def test_a_slab_heats_as_fourier_found(load):
    spec = load(SLAB.format(conduction="k"))
    modes = ((2 * n + 1) * math.pi / 2 for n in range(20))
    exact = 10 * (1 - sum(2 / mode**2 * math.exp(-0.3 * mode**2) for mode in modes))
    assert si(spec)["heat"] == pytest.approx(exact, rel=1e-3)
    assert si(spec)["loss"] == pytest.approx(-exact, rel=1e-3)
    assert "граничные условия" in text(spec)


def test_the_terms_of_the_equation_must_agree_in_dimension(load):
    assert "m^2/s" in refusal(load, SLAB.format(conduction="k * t_end"))


def test_any_function_of_numbers_works_across_a_section(load):
    plain = si(load(SLAB.format(conduction="k")))["heat"]
    varied = "k * (cosh(theta / 10 K)^2 - sinh(theta / 10 K)^2)"
    assert si(load(SLAB.format(conduction=varied)))["heat"] == pytest.approx(plain)
