import datetime

import pytest

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.sheets import Cell, match_variant

PLACE = Place("a.xlsx", 7, 28)
DOTTED = ["1.1", "1.2", "1.10", "1.13", "2.1"]


def text(value):
    return Cell(value, PLACE)


def number(value):
    return Cell(value, PLACE, "number")


def date(year, month, day):
    return Cell(f"{day:02}.{month:02}.{year}", PLACE, "date", datetime.date(year, month, day))


@pytest.mark.parametrize(
    ("cell", "variants", "meant"),
    [
        (number("17"), 4, "0017"),
        (text("17"), 4, "0017"),
        (number("17"), ["0017", "0170"], "0017"),
        (text("1.1"), DOTTED, "1.1"),
        (text("1.10"), DOTTED, "1.10"),
        (text("1,2"), DOTTED, "1.2"),
        (number("1.1"), ["1.10", "1.2"], "1.10"),
        (date(2026, 1, 1), DOTTED, "1.1"),
        (date(2026, 10, 1), DOTTED, "1.10"),
        (date(2026, 1, 2), DOTTED, "2.1"),
        (text("01.02.2026"), DOTTED, "1.2"),
        (text("2026-02-01 00:00:00"), DOTTED, "1.2"),
        (text("01.фев"), DOTTED, "1.2"),
        (text("1-Oct"), DOTTED, "1.10"),
        (text("янв.13"), DOTTED, "1.13"),
        (text("3 a"), ["3А", "3Б"], "3А"),
    ],
)
def test_the_only_variant_that_fits(cell, variants, meant):
    assert match_variant(cell, variants) == meant


@pytest.mark.parametrize(
    ("cell", "variants", "words"),
    [
        (number("1.1"), DOTTED, "number '1.1', which may stand for variant 1.1 or 1.10"),
        (text("1,1"), DOTTED, "1.1 or 1.10"),
        (date(2013, 1, 1), DOTTED, "date '01.01.2013', which may stand for variant 1.1 or 1.13"),
        (text("2/1/2026"), DOTTED, "1.2 or 2.1"),
        (date(2026, 5, 5), DOTTED, "Text format"),
        (number("11"), DOTTED, "no such variant"),
        (number("12345"), 4, "not a code of 4 digits"),
        (number("1.5"), 4, "not a code"),
        (date(2026, 1, 1), 4, "the date"),
        (text(""), 4, "no variant"),
    ],
)
def test_refusals_name_the_cell(cell, variants, words):
    with pytest.raises(CalcgraphError, match="cell AB7") as refusal:
        match_variant(cell, variants)
    assert words in str(refusal.value)
