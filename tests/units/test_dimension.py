from fractions import Fraction

import pytest

from calcgraph.units import DIMENSIONLESS, LENGTH, ONE, TIME, parse_unit, si_unit


def test_exponents_are_exact():
    product = LENGTH ** Fraction("0.1") * LENGTH ** Fraction("0.2")
    assert product == LENGTH ** Fraction("0.3")
    assert {(LENGTH ** Fraction(1, 3)) ** Fraction(3)} == {LENGTH}
    assert TIME / TIME == DIMENSIONLESS


FAMILIAR = (
    "Pa N N*m N/m N*m^2 N/m^3 m^3 m/s^2 kg kg/m^3 kg*m^2 kg/s W W/m^2 W/(m*K) W/(m^2*K) Pa*s "
    "J/(kg*K) 1/K 1/Pa m/N V"
)


@pytest.mark.parametrize("text", FAMILIAR.split())
def test_a_dimension_reads_as_the_familiar_unit(text):
    unit = parse_unit(text)
    assert str(unit.dimension) == text
    assert si_unit(unit.dimension) == unit


def test_no_dimension():
    assert str(DIMENSIONLESS) == "1"
    assert si_unit(DIMENSIONLESS) is ONE
