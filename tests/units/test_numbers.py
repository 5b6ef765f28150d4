import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.units import is_number, parse_number


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("0,85", "0.85"),
        ("5.70", "5.70"),
        ("\u22122,645", "-2.645"),
        ("+3", "3"),
        (",5", "0.5"),
        ("5.", "5"),
        ("8 000", "8000"),
        ("1\u00a0234\u202f567,5", "1234567.5"),
        ("2.1e5", "2.1e5"),
        ("2,10E+05", "2.10e5"),
        ("2,1·10^5", "2.1e5"),
        ("2,1·10⁵", "2.1e5"),
        ("1,2 × 10⁻⁵", "1.2e-5"),
        ("1.2*10^(-5)", "1.2e-5"),
        ("10^6", "1e6"),
        ("0", "0"),
    ],
)
def test_forms(typed, normal):
    assert parse_number(typed) == normal
    assert is_number(typed)


@pytest.mark.parametrize(
    "typed",
    [
        *["", "nan", "inf", "1e999", "1e-999", "1,234.5", "1.234,5", "1_0", "0x10", "1:12"],
        *["1/2", "8 00", "12 3456", "0 500", "1.2.3", "--1", "2·10", "5 m", "2²", "٣", "9" * 500],
    ],
)
def test_refusals(typed):
    assert not is_number(typed)
    with pytest.raises(CalcgraphError, match="fix:"):
        parse_number(typed)
