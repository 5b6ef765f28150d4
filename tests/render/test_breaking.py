from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from calcgraph.document.linear import linear
from calcgraph.document.math import Digits, Fenced, Fraction, Gap, Letter, Operator, Word, row
from calcgraph.document.rows import flatten
from calcgraph.render.breaking import break_equation, is_repeated
from calcgraph.render.widths import width
from tests.document.formulas import formulas, reads_as
from tests.render.documents import (
    EQUALS,
    MINUS,
    PLUS,
    TIMES,
    amount,
    joined,
    long_sum,
    root_mean_square,
    stress,
)


def texts(math, width_em):
    return [linear(line) for line in break_equation(math, width_em)]


def rejoined(lines):
    items = flatten(lines[0])
    for above, line in pairwise(map(flatten, lines)):
        if is_repeated(above[-1]):
            assert line.pop(0) is above[-1]
        items += line
    return linear(row(*items))


def test_what_fits_stays_whole():
    math = stress()
    assert break_equation(math, 40) == [math]


def test_an_equals_sign_is_preferred_to_a_later_plus():
    side = joined([amount("10,5")] * 3, PLUS)
    assert texts(joined([Letter("a"), side, side], EQUALS), 30) == [
        "a = 10,5 МПа + 10,5 МПа + 10,5 МПа =",
        "= 10,5 МПа + 10,5 МПа + 10,5 МПа",
    ]


def test_a_check_breaks_between_its_sides():
    side = row(Letter("a"), EQUALS, amount("10,5"))
    check = row(side, Operator("≤"), side)
    assert texts(check, width(check) - 1) == ["a = 10,5 МПа ≤", "≤ a = 10,5 МПа"]


def test_a_sum_of_twelve_terms_breaks_at_plus_and_repeats_it():
    lines = texts(row(Letter("S"), EQUALS, long_sum()), 35)
    assert lines[0].startswith("S = (101,5")
    assert all(above.endswith("+") and below.startswith("+") for above, below in pairwise(lines))
    assert "".join(lines).count("кН·м)²·2,40 с") == 12


def test_a_unary_minus_is_never_left_at_the_end_of_a_line():
    product = joined([Fenced(row(MINUS, amount("10,5")))] * 6, TIMES)
    for width_em in range(12, 30):
        lines = texts(row(Letter("a"), EQUALS, MINUS, product), width_em)
        assert not any(line.endswith("−") for line in lines)


def test_a_list_breaks_after_its_separators_without_repeating_them():
    lines = texts(row(Word("max"), Fenced(joined([amount("10,5")] * 9, Operator(";")))), 20)
    assert all(above.endswith(";") and below.startswith("10") for above, below in pairwise(lines))


def test_two_statements_part_at_the_gap_between_them():
    statement = row(Letter("a"), EQUALS, amount("10,5"))
    math = row(statement, Operator(";"), Gap(wide=True), statement)
    assert texts(math, 13) == ["a = 10,5 МПа;", "a = 10,5 МПа"]


def test_a_wide_root_of_a_fraction_is_written_flat():
    text = rejoined(break_equation(root_mean_square(), 30))
    assert text.startswith("M = (((101,5")
    assert text.endswith("2,40 с)/(28,8 с))^(1/2) = 107 кН·м")


def test_a_wide_fraction_after_a_slash_keeps_its_own_brackets():
    math = row(Digits("1"), Operator("/"), Fraction(long_sum(), Digits("2")))
    text = rejoined(break_equation(math, 30))
    assert text.startswith("1/(((") and text.endswith(")/2)")


@settings(max_examples=200, derandomize=True, database=None, deadline=None)
@given(formulas(), st.integers(10, 40))
def test_lines_fit_and_keep_the_value(formula, width_em):
    lines = break_equation(formula.math, width_em)
    assert max(map(width, lines)) <= width_em + 1e-9
    assert reads_as(rejoined(lines), formula.value), (linear(formula.math), rejoined(lines))
