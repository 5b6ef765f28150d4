import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcgraph.errors import CalcgraphError
from calcgraph.units import Dimension, parse_number, parse_unit, read_list, read_range

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

NUMBER_PIECES = [*"0123456789.,-−e ·;[]…", "10^", "⁵", "000", "..", "e308", " m", " mm"]
UNIT_PIECES = [*"*/()^-12 ·²°%.", "m", "кН", "мм", "rpm", "degC", "кНм", "^0.5", "^(1/3)", "^99"]


def soup(pieces):
    return st.lists(st.sampled_from(pieces), max_size=9).map("".join) | st.text(max_size=12)


@seeded
@given(soup(NUMBER_PIECES))
def test_numbers_are_finite_or_refused(text):
    with suppress(CalcgraphError):
        assert math.isfinite(float(parse_number(text)))
    for read in (read_list, read_range):
        with suppress(CalcgraphError):
            assert all(math.isfinite(item.si) for item in read(text, parse_unit("km")))


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(".,"))
def test_every_float_reads_back(value, mark):
    assert float(parse_number(repr(value).replace(".", mark))) == value


@seeded
@given(soup(UNIT_PIECES), st.sampled_from(["ru", "en"]))
def test_a_unit_is_refused_or_its_label_means_the_same(text, language):
    try:
        unit = parse_unit(text)
    except CalcgraphError:
        return
    again = parse_unit(unit.label(language))
    assert again.dimension == unit.dimension == unit.in_radians().dimension
    assert again.factor == pytest.approx(unit.factor)


@seeded
@given(st.lists(st.fractions(-4, 4, max_denominator=4), max_size=6))
def test_a_dimension_reads_back_from_its_text(exponents):
    dimension = Dimension.of(*exponents)
    unit = parse_unit(str(dimension))
    assert (unit.dimension, unit.factor) == (dimension, 1)
