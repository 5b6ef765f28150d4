import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcgraph.report.mathematics.numbers import exact_figures, figures


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (2, "2.00"),
        (999.6, "1000"),
        (1.2e-5, "1.20e-5"),
        (0.15 + 0.41 - 0.15 * 0.41, "0.499"),
        (2.5e5, "2.50e5"),
        (12345, "12300"),
        (-0.00304, "-0.00304"),
        (0.09996, "0.100"),
        (0.0, "0"),
    ],
)
def test_three_figures(value, shown):
    assert figures(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"), [(18.000000000000004, "18"), (0.36, "0.36"), (200000, "200000")]
)
def test_an_exact_value_is_not_padded(value, shown):
    assert exact_figures(value) == shown


@settings(derandomize=True, database=None, deadline=None)
@given(st.floats(1e-300, 1e300), st.integers(1, 17))
def test_figures_are_within_half_a_unit_of_the_last(value, digits):
    assert float(figures(value, digits)) == pytest.approx(value, rel=5.001 * 10**-digits + 1e-15)
