import pytest
from hypothesis import given, settings

from calcgraph.document.linear import linear, linear_line
from calcgraph.document.math import (
    Amount,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Large,
    Letter,
    Operator,
    Radical,
    Scripts,
    Word,
    row,
)
from tests.document.formulas import formulas, reads_as
from tests.render.documents import METRE, MINUS, MOMENT_UNIT, PLUS, SIGMA, TIMES, amount, power

a, b, c, n = map(Letter, "abcn")
ONE, TWO = Digits("1"), Digits("2")
FORCE = amount("5", Word("кН"))


@pytest.mark.parametrize(
    ("math", "text"),
    [
        (row(TWO, TIMES, Fenced(row(power(Digits("3"), "2"), PLUS, ONE))), "2·(3² + 1)"),
        (power(Fenced(amount("0,6", METRE)), "3"), "(0,6 м)³"),
        (power(amount("0,6", METRE), "3"), "(0,6 м)³"),
        (row(Digits("5"), MINUS, Fenced(row(MINUS, Digits("3")))), "5 − (−3)"),
        (row(a, Operator("="), MINUS, b), "a = −b"),
        (SIGMA, "σ_из.ш"),
        (Scripts(Letter("σ"), ONE, TWO), "σ₁²"),
        (Scripts(a, row(n, PLUS, ONE)), "a_(n + 1)"),
        (
            row(Digits("1,20"), TIMES, Scripts(Digits("10"), sup=row(MINUS, Digits("5")))),
            "1,20·10⁻⁵",
        ),
        (Fraction(a, row(b, TIMES, c)), "a/(b·c)"),
        (Fraction(a, row(TWO, b)), "a/(2b)"),
        (Fraction(Fraction(a, b), c), "(a/b)/c"),
        (Fraction(a, Fraction(b, c)), "a/(b/c)"),
        (row(Fraction(a, b), TIMES, c), "(a/b)·c"),
        (row(Word("sin"), Gap(), Fraction(a, b)), "sin (a/b)"),
        (Fraction(FORCE, amount("2", METRE)), "5 кН/(2 м)"),
        (Fraction(FORCE, a), "(5 кН)/a"),
        (Fraction(amount("5", MOMENT_UNIT), TWO), "(5 кН·м)/2"),
        (Fraction(amount("5", Word("м/с")), TWO), "(5 м/с)/2"),
        (row(amount("5", MOMENT_UNIT), TIMES, TWO), "(5 кН·м)·2"),
        (Amount(Digits("45"), Word("°"), tight=True), "45°"),
        (Scripts(a, sup=Fraction(ONE, n)), "a^(1/n)"),
        (Scripts(Scripts(a, sup=b), sup=c), "(a^b)^c"),
        (power(a, "0,5"), "a^(0,5)"),
        (Radical(row(a, PLUS, b)), "√(a + b)"),
        (Radical(a, Digits("3")), "∛a"),
        (Radical(Scripts(a, Word("ном"))), "√a_ном"),
        (Radical(power(a, "3")), "√(a³)"),
        (row(Radical(TWO), TIMES, a), "(√2)·a"),
        (Fraction(Radical(a), TWO), "(√a)/2"),
        (Radical(FORCE), "√(5 кН)"),
        (Fraction(row(Word("d"), a), row(Word("d"), b)), "da/db"),
        (power(Radical(a, n), "2"), "(a^(1/n))²"),
        (row(Large("∑", a, ONE, n), TIMES, b), "(∑₁^n a)·b"),
        (
            row(Word("min"), Fenced(row(Digits("1,5"), Operator(";"), Gap(), MINUS, a))),
            "min(1,5; −a)",
        ),
    ],
)
def test_one_line_form(math, text):
    assert linear(math) == text


def test_a_line_mixes_text_and_mathematics():
    assert linear_line(("при ", row(a, Operator("≤"), TWO), ".")) == "при a ≤ 2."


@settings(max_examples=300, derandomize=True, database=None, deadline=None)
@given(formulas(4))
def test_the_text_reads_back_to_the_same_value(formula):
    assert reads_as(linear(formula.math), formula.value), linear(formula.math)
