import math
from fractions import Fraction

import pytest

from calcgraph.errors import CalcgraphError, Place
from calcgraph.units import KELVIN, ONE, is_unit_name, parse_unit
from calcgraph.units.atoms import spellings


@pytest.mark.parametrize(
    ("texts", "factor", "si"),
    [
        ("кН·м|кН*м|кНм|kN*m|kN m|kNm|кН.м|кН × м|кH·м", 1e3, "N*m"),
        ("Н/мм2|Н/мм²|N/mm^2|N/mm**2|N*mm^-2|N / mm ^ 2|H/mm2|МПа|MПа|МPa", 1e6, "Pa"),
        ("кH|kН|кН|kN", 1e3, "N"),
        ("мН", 1e-3, "N"),
        ("МН", 1e6, "N"),
        ("кгс|кГс|кГ|kgf", 9.80665, "N"),
        ("тс|tf", 9806.65, "N"),
        ("кгс/см²|ат", 98066.5, "Pa"),
        ("л.с.|л. с.|PS", 735.49875, "W"),
        ("об/мин|об./мин.|rpm|rev/min", math.pi / 30, "1/s"),
        ("мин⁻¹|мин-1|min^-1|min^(-1)|1/min", 1 / 60, "1/s"),
        ("rpm/s", math.pi / 30, "1/s^2"),
        ("°|deg|град", math.pi / 180, "1"),
        ("%", 0.01, "1"),
        ("\u00b5m|\u03bcm|um|мкм", 1e-6, "m"),
        ("J/(kg*K)|Дж/(кг·°С)|J/kg/degC|J kg^-1 K^-1", 1, "J/(kg*K)"),
        ("мм^0.5|мм^0,5|mm^(1/2)", math.sqrt(1e-3), "m^(1/2)"),
        ("(m/s)^2", 1, "m^2/s^2"),
        ("кВт·ч|кВтч|kWh", 3.6e6, "N*m"),
        ("мм рт. ст.|mmHg", 133.322387415, "Pa"),
        ("м/c|m/c", 1, "m/s"),
        ("mH|мГн|millihenry", 1e-3, "H"),
        ("H|Гн|Wb/A", 1, "H"),
        ("H/m|Гн/м", 1, "H/m"),
        ("H·м|H*m|Hm|N-m", 1, "N*m"),
        ("kH|кH|kilonewtons", 1e3, "N"),
        ("B/м|V/m", 1, "V/m"),
        ("mT|мТл", 1e-3, "T"),
        ("кВА|кВ·А|квар|кВАр|kVA|kvar|kVAR", 1e3, "W"),
        ("См|S|mho", 1, "S"),
        ("А·ч|Ач|Ah", 3600, "C"),
        ("Гкал/ч|Gcal/h|gigacalorie/hour", 1.163e6, "W"),
        ("м вод. ст.|м.вод.ст|mH2O", 9806.65, "Pa"),
        ("мм вод. ст.|mm H2O|mmH₂O", 9.80665, "Pa"),
        ("kip-ft|kip*ft|ft-kips", 1355.8179483314004, "N*m"),
        ("psf|lbf/sq ft|lbf/ft²", 47.88025898033584, "Pa"),
        ("pcf|lbf/cu. ft", 157.0874638462462, "N/m^3"),
        ("gpm|gal/min", 6.30901964e-5, "m^3/s"),
        ("cfs", 0.028316846592, "m^3/s"),
        ("кв. м|кв.м", 1, "m^2"),
        ("°K|°К|degK|deg K", 1, "K"),
        ("degR|°R|delta_degF|Δ°F", 5 / 9, "K"),
        ("Btu/(lb*°F)|Btu/(lb deg F)", 1055.056 / 0.45359237 * 1.8, "J/(kg*K)"),
        ("лк|lm/m^2", 1, "cd/m^2"),
        ("mcd", 1e-3, "cd"),
        ("mM|ммоль/л", 1, "mol/m^3"),
    ],
)
def test_spellings(texts, factor, si):
    for text in texts.split("|"):
        unit = parse_unit(text)
        assert unit.factor == pytest.approx(factor, rel=1e-15), text
        assert (unit.text, unit.offset, str(unit.dimension)) == (text, 0, si)


def test_every_spelling_and_its_labels_read_as_the_same_unit():
    for spelling, atoms in spellings().items():
        unit = parse_unit(spelling)
        assert tuple(atom for atom, _ in unit.terms) == atoms
        for language in ("ru", "en"):
            shown = parse_unit(unit.label(language))
            assert (shown.factor, shown.dimension) == (unit.factor, unit.dimension), spelling


def test_celsius_is_absolute_alone_and_a_difference_in_a_compound():
    celsius = parse_unit("°C")
    cold, hot = celsius.to_si(20), celsius.to_si(80)
    assert celsius.from_si((cold + hot) / 2) == pytest.approx(50)
    assert KELVIN.from_si(hot - cold) == pytest.approx(60)
    assert parse_unit("1/°C").to_si(12e-6) == 12e-6
    assert parse_unit("°C/min").to_si(60) == 1


def test_decimal_prefixes_add_no_float_noise():
    assert parse_unit("mm").to_si(18) == 0.018
    assert parse_unit("mm").from_si(0.018) == 18
    assert parse_unit("mm^3").factor == 1e-9


@pytest.mark.parametrize(
    ("text", "russian", "english"),
    [
        ("kN*m", "кН·м", "kN·m"),
        ("N/mm^2", "Н/мм²", "N/mm²"),
        ("J/(kg*K)", "Дж/(кг·К)", "J/(kg·K)"),
        ("1/min", "мин⁻¹", "min⁻¹"),
        ("rpm", "об/мин", "rpm"),
        ("rpm/s", "об/(мин·с)", "rpm/s"),
        ("deg", "°", "°"),
        ("degC", "°C", "°C"),
        ("кГ", "кгс", "kgf"),
        ("kVA", "кВ·А", "kVA"),
        ("kilonewtons", "кН", "kN"),
        ("Mg", "Мг", "Mg"),
        ("furlong", "furlong", "furlong"),
        ("delta_degC", "°C", "°C"),
        ("MPa*m^0.5", "МПа·м^(1/2)", "MPa·m^(1/2)"),
        ("", "", ""),
    ],
)
def test_labels(text, russian, english):
    unit = parse_unit(text)
    assert (unit.label("ru"), unit.label("en")) == (russian, english)


def test_parts_keep_the_authors_order():
    assert parse_unit("m*kN").parts("en") == (("m", Fraction(1)), ("kN", Fraction(1)))
    assert parse_unit("rpm").parts("ru") == (("об", 1), ("мин", -1))


@pytest.mark.parametrize(
    ("text", "angle", "is_frequency", "in_radians"),
    [
        ("deg", "deg", False, "rad"),
        ("rpm", "rev", False, "rad/s"),
        ("об/мин", "rev", False, "rad/s"),
        ("rpm/s", "rev", False, "rad/s^2"),
        ("deg/m", "deg", False, "rad/m"),
        ("рад/с", "rad", False, "рад/с"),
        ("Hz", "", True, "Hz"),
        ("мин⁻¹", "", True, "мин⁻¹"),
        ("1/s", "", False, "1/s"),
    ],
)
def test_angles_and_frequencies(text, angle, is_frequency, in_radians):
    unit = parse_unit(text)
    assert (unit.angle, unit.is_frequency) == (angle, is_frequency)
    assert unit.in_radians() == parse_unit(in_radians)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Дж/кг·К", "write Дж/(кг·К)"),
        ("W/m^2 K", "ambiguous"),
        ("Mpa", "'MPa'"),
        ("KN", "did you mean 'kN'?"),
        ("С", "did you mean '°С'?"),
        ("dB", "logarithmic"),
        ("dBm/km", "logarithmic"),
        ("neper", "logarithmic"),
        ("дБ", "logarithmic"),
        ("k", "unknown unit"),
        ("kdegC", "unknown unit"),
        ("кгсм", "unknown unit"),
        ("N/(m", "cannot read"),
        ("m^", "cannot read"),
        ("m^(1/0)", "cannot read"),
        ("10 m", "cannot read"),
        ("m^999999999", "exponent above"),
        ("nm^99", "too large or too small"),
        ("(" * 500 + "m" + ")" * 500, "longer than"),
    ],
)
def test_refusals_name_the_place(text, words):
    with pytest.raises(CalcgraphError) as refusal:
        parse_unit(text, Place("a.yaml", 3, 9))
    assert str(refusal.value).startswith("a.yaml:3:9:")
    assert words in str(refusal.value)


def test_constants_and_names():
    assert parse_unit("") is parse_unit(" 1 ") is ONE
    assert parse_unit("K") == KELVIN
    assert all(map(is_unit_name, ["MPa", "кНм", "°", "%", "degC"]))
    assert not any(map(is_unit_name, ["and", "if", "else", "sigma", "kN*m", "", "pi"]))
