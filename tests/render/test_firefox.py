"""The HTML page in Firefox, whose mathematics and line breaking differ from Chromium's."""

from itertools import pairwise

import pytest

from calcgraph.document.blocks import Equation, Paragraph
from calcgraph.document.math import (
    Accent,
    Digits,
    Fenced,
    Fraction,
    Letter,
    Radical,
    Scripts,
    Word,
    row,
)
from calcgraph.render import render
from tests.browser import page  # noqa: F401
from tests.firefox import in_firefox
from tests.render.documents import EQUALS, document, long_sum, oversized, stress
from tests.render.test_html import OVERFLOWING, RUNS

# ruff: noqa: F811 (the fixture is imported)

X = Letter("x")
TALL = Fraction(Fraction(Digits("1"), Digits("2")), Fraction(Digits("3"), Digits("4")))
WIDTHS = (360, 640, 900)


def probe(script, *blocks, width=900):
    return render(document(*blocks), "html"), width, script


def boxes(selector):
    return f"""() => [...document.querySelectorAll('{selector}')]
        .map(node => node.getBoundingClientRect().toJSON())"""


def scripts(text):
    return Equation(row(text, Scripts(X, text), Scripts(X, sup=text), Radical(X, text)))


def wrapping(math):
    script = f"""() => [...Array(40).keys()].map(step => {{
        document.querySelector('article').style.width = `${{290 + 10 * step}}px`;
        return ({RUNS})() }})"""
    return probe(script, Equation(math))


PROBES = {
    "word": probe(boxes("mtext"), scripts(Word("изгиб"))),
    "number": probe(boxes("mn"), scripts(Digits("1234"))),
    "letter": probe(boxes("mi"), Paragraph((Scripts(X, X),))),
    "accent": probe(boxes("mover > *"), Equation(Accent(Letter("Q"), "\u0307"))),
    "brackets": probe(boxes("mo, math > mrow > mrow > mfrac"), Equation(Fenced(TALL))),
    "=": wrapping(stress()),
    "+": wrapping(row(Letter("S"), EQUALS, long_sum())),
    **{
        width: probe(
            f"() => ({OVERFLOWING})('html, .formula, p, li')", *oversized().blocks, width=width
        )
        for width in WIDTHS
    },
}


@pytest.fixture(scope="module")
def found():
    return dict(zip(PROBES, in_firefox(list(PROBES.values())), strict=True))


@pytest.mark.parametrize("kind", ["word", "number", "letter"])
def test_scripts_are_smaller_than_the_line(found, kind):
    plain, *smaller = [box["width"] for box in found[kind]]
    assert smaller and all(0.4 < width / plain < 0.8 for width in smaller)


@pytest.mark.parametrize("kind", ["word", "number", "letter"])
def test_both_browsers_set_letters_alike(found, page, kind):
    html, _, script = PROBES[kind]
    page.set_viewport_size({"width": 900, "height": 700})
    page.set_content(html)
    page.evaluate("document.fonts.ready")
    widths = [box["width"] for box in page.evaluate(script)]
    # Each has its own least size, which only the degree of a root reaches.
    assert [box["width"] for box in found[kind][:3]] == pytest.approx(widths[:3], rel=0.05, abs=1)


def test_an_accent_stands_over_its_letter(found):
    letter, mark = found["accent"]
    assert mark["top"] < letter["top"]
    assert letter["left"] < mark["left"] + mark["width"] / 2 < letter["right"]


def test_brackets_grow(found):
    left, inside, right = (box["height"] for box in found["brackets"])
    assert min(left, right) > 0.85 * inside > 40


@pytest.mark.parametrize("sign", "=+")
def test_a_sign_is_repeated_exactly_where_the_line_wraps(found, sign):
    for joints in found[sign]:
        for (shown, line), (_, next_line) in pairwise(joints):
            assert shown == (next_line > line + 5)
    assert any(shown for joints in found[sign] for shown, _ in joints)


@pytest.mark.parametrize("width", WIDTHS)
def test_equations_wrap_to_the_screen(found, width):
    assert found[width] == []
