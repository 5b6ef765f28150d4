import math
import re

import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.units import parse_unit, read_list, read_quantity, read_range


@pytest.mark.parametrize(
    ("typed", "expected", "value"),
    [
        ("8000 kN", "MN", 8),
        ("8 000кН", "MN", 8),
        ("0,85 м", "mm", 850),
        ("850", "mm", 850),
        ("45°", "rad", math.pi / 4),
        ("1 rad", "deg", 180 / math.pi),
        ("5 %", "", 0.05),
        ("5", "%", 5),
        ("293,15 K", "degC", 20),
        ("-40 °С", "K", 233.15),
        ("1 л.с.", "W", 735.49875),
        ("8 мН", "МН", 8e-9),
        ("2,1·10^5 МПа", "GPa", 210),
        ("60 1/min", "rpm", 60),
        ("60 мин⁻¹", "rpm", 60),
        ("1 Hz", "rpm", 60),
        ("1 1/s", "rpm", 60),
        ("1 rad/s", "rpm", 30 / math.pi),
        ("1 Hz", "rad/s", math.tau),
        ("60 1/min", "rad/s", math.tau),
        ("1 1/s", "rad/s", 1),
        ("1 rad/s", "1/s", 1),
        ("60 rpm", "Hz", 1),
        ("60 об/мин", "1/min", 60),
        ("1 1/s", "1/min", 60),
    ],
)
def test_quantities(typed, expected, value):
    unit = parse_unit(expected)
    reading = read_quantity(typed, unit)
    assert unit.from_si(reading.si) == pytest.approx(value, rel=1e-13)
    assert reading.unit.to_si(float(reading.text)) == reading.si


@pytest.mark.parametrize(
    ("typed", "expected", "words"),
    [
        ("165 кг/см2", "MPa", "did you mean кгс/см²"),
        ("5 t", "kN", "did you mean tf"),
        ("50 Вт/(м·град)", "W/(m*K)", "did you mean Вт/(м·°C)"),
        ("5 kN", "mm", "'kN' does not convert to 'mm'"),
        ("5 mm", "", "with no unit"),
        ("60 rpm", "1/s", "ambiguous"),
        ("2 1/s^2", "rpm/s", "ambiguous"),
        ("30°", "", "is an angle"),
        ("1 rad", "%", "is an angle"),
        ("5 %", "deg", "not an angle"),
        ("8 1", "", "not a number"),
        ("kN", "kN", "not a number"),
        ("1e308 GPa", "Pa", "too large"),
    ],
)
def test_quantity_refusals(typed, expected, words):
    with pytest.raises(CalcgraphError) as refusal:
        read_quantity(typed, parse_unit(expected))
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "resolution"), [("5.70", 1e-5), ("8000", 1e-3), ("2,1·10^5 m", 1e4), ("0", 1e-3)]
)
def test_resolution(typed, resolution):
    assert read_quantity(typed, parse_unit("mm")).resolution == pytest.approx(resolution)


@pytest.mark.parametrize(
    ("typed", "metres"),
    [
        ("[0.21, 0.46] m", [0.21, 0.46]),
        ("[0.21,0.46] m", [0.21, 0.46]),
        ("[0,21; 0,46] м", [0.21, 0.46]),
        ("0,21; 0,46 м", [0.21, 0.46]),
        ("210; 460", [0.21, 0.46]),
        ("[0,5, 1,2] m", [0.5, 1.2]),
        ("[1 m, 20 cm]", [1, 0.2]),
        ("[1 500; 2 000]", [1.5, 2]),
        ("[0,5;] m", [0.5]),
        ("0,5 m", [0.5]),
        ("8 000", [8]),
        ("[]", []),
    ],
)
def test_lists(typed, metres):
    assert [item.si for item in read_list(typed, parse_unit("mm"))] == pytest.approx(metres)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("[1,2,3]", "decimal comma"),
        ("[1,2]", "decimal comma"),
        ("[0.5, 1,2]", "decimal comma"),
        ("[100 200 300]", "thousands"),
        ("[1, 20 cm]", "ambiguous"),
        ("[1 m, 2 m] cm", "ambiguous"),
        ("[1; ; 2]", "missing"),
        ("", "missing"),
        ("[1, 2", "cannot read"),
        ("1;" * 10_001, "more than 10000"),
    ],
    ids=lambda text: text[:20],
)
def test_list_refusals(typed, words):
    with pytest.raises(CalcgraphError, match=words):
        read_list(typed, parse_unit("m"))


@pytest.mark.parametrize(
    ("typed", "newtons"),
    [
        ("3000 .. 9000", (3e6, 9e6)),
        ("0,1 .. 100 N", (0.1, 100)),
        ("100 N .. 1 MN", (100, 1e6)),
        ("-1…1", (-1e3, 1e3)),
        ("1...2", (1e3, 2e3)),
        ("0.5..0.5", (500, 500)),
    ],
)
def test_ranges(typed, newtons):
    assert tuple(end.si for end in read_range(typed, parse_unit("kN"))) == newtons


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("9 .. 3", "backwards"),
        ("3 to 9", "not a range"),
        ("3 ..", "not a range"),
        ("1 N..2", "no unit"),
    ],
)
def test_range_refusals(typed, words):
    with pytest.raises(CalcgraphError, match=words):
        read_range(typed, parse_unit("kN"))


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("20°30′", "deg", math.radians(20.5)),
        ("−0° 30'", "rad", math.radians(-0.5)),
        ("20º30'36''", "deg", math.radians(20.51)),
        ("20 град 30,6 мин", "deg", math.radians(20.51)),
        ("30'", "deg", math.radians(0.5)),
        ("212 °F", "degC", 373.15),
        ("10 °C", "delta_degF", 10),
        ("18 Δ°F", "K", 10),
        ("5 H", "kN", 5),
        ("220 B", "V", 220),
        ("—３．５", "m", -3.5),
        ("\u20112e\u20131", "m", -0.2),
    ],
)
def test_values_as_people_type_them(text, unit, value):
    assert read_quantity(text, parse_unit(unit)).si == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("10 mH", "N", "does not convert"),
        ("20 C", "degC", "did you mean '°C'"),
        ("5 kn", "N", "did you mean 'kN'"),
        ("5 См", "m", "did you mean 'см'"),
        ("5 lb/in^2", "Pa", "lbf/in²"),
        ("5 delta_degC", "degC", "a difference"),
        ("20,5°30′", "deg", "only the last part"),
        ("20°30", "deg", "cannot read"),
    ],
)
def test_slips_are_named(text, unit, words):
    with pytest.raises(CalcgraphError, match=re.escape(words)):
        read_quantity(text, parse_unit(unit))


def test_minutes_belong_to_their_own_angle():
    degree = parse_unit("deg")
    low, high = read_range("10–20°30′", degree)
    assert (low.text, high.text, high.resolution) == ("10", "20.5", pytest.approx(math.pi / 10800))
    assert [angle.text for angle in read_list("10; 20°10′", degree)] == ["10", "20.1667"]
