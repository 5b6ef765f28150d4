import pytest

from calcgraph.document.blocks import Equation
from calcgraph.document.math import Digits, Fraction, row
from calcgraph.render.word import render_word
from tests.render.converters import words_to_pdfs
from tests.render.word import pages, samples

STEPS = 30
FRACTION = Fraction(row(Digits("7"), samples.PLUS, Digits("8")), Digits("9"))
DOCUMENTS = {
    "signs": samples.document(
        Equation(row(samples.MINUS, FRACTION)),
        Equation(row(samples.X, samples.EQUALS, samples.MINUS, FRACTION)),
        Equation(row(Digits("5"), samples.TIMES, FRACTION)),
    ),
    "solution": samples.SOLUTION,
    "steps": samples.steps(STEPS),
    "random": samples.random_equations(8),
}


@pytest.fixture(scope="module")
def printed():
    pdfs = words_to_pdfs([render_word(document, None) for document in DOCUMENTS.values()])
    return dict(zip(DOCUMENTS, map(pages.Printed, pdfs), strict=True))


@pytest.mark.parametrize("name", DOCUMENTS)
def test_nothing_crosses_a_margin(printed, name):
    pages.assert_inside_margins(printed[name])


@pytest.mark.parametrize("name", DOCUMENTS)
def test_libreoffice_marks_no_equation_as_faulty(printed, name):
    assert "¿" not in printed[name].text


def test_the_pages_show_the_solution(printed):
    pages.assert_shows_the_solution(printed["solution"])


def test_a_sentence_or_heading_stays_with_what_it_introduces(printed):
    pages.assert_steps_are_whole(printed["steps"], STEPS)


def test_a_sign_or_factor_stays_outside_its_fraction(printed):
    chars = printed["signs"].pages[0].chars
    sevens, eights, nines = ([char for char in chars if char["text"] == digit] for digit in "789")
    assert len(nines) == 3
    for seven, eight, nine in zip(sevens, eights, nines, strict=True):
        assert nine["x0"] == pytest.approx((seven["x0"] + eight["x0"]) / 2, abs=1)
