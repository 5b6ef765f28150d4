import io
import os
from itertools import pairwise

import pytest
from PIL import Image, ImageOps

from calcgraph.document.blocks import Equation
from calcgraph.document.math import Digits, Fenced, Fraction, Letter, Radical, row
from calcgraph.render import render
from calcgraph.render.html import html_body
from tests.browser import launch, page, playwright  # noqa: F401
from tests.render.documents import (
    EQUALS,
    HOSTILE,
    document,
    everything,
    hostile,
    long_sum,
    oversized,
    stress,
)
from tests.render.test_pdf import assert_inside_margins, pages_of, text_of

# ruff: noqa: F811 (the fixtures are imported)

OVERFLOWING = """selector => [...document.querySelectorAll(selector)]
    .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.innerText.slice(0, 80))"""
# For each run of an equation: its line, and whether a sign is drawn in the joint after it.
RUNS = """() => [...document.querySelectorAll('.joint')].filter(joint => joint.checkVisibility())
    .map(joint => [[...joint.getClientRects()].some(box => box.width > 5),
                   joint.getBoundingClientRect()])
    .map(([shown, box]) => [shown, Math.round(box.bottom)])"""


def show(page, shown, width=900):
    page.set_viewport_size({"width": width, "height": 700})
    page.set_content(render(shown, "html"))
    page.evaluate("document.fonts.ready")


def visible_text(page):
    return "".join(page.inner_text("body").replace("\xad", "").split())


def test_the_page_asks_for_nothing_outside_itself(page):
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    show(page, everything())
    assert [url for url in requests if not url.startswith("data:")] == complaints == []
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]
    assert page.evaluate("document.images[0].naturalWidth") > 0


def test_an_equation_reads_back(page):
    show(page, everything())
    assert "σиз.ш=P·l0,4·d3=8000кН·0,75м0,4·(0,6м)3=69,4МПа(1.5)" in visible_text(page)
    styles = "tag => getComputedStyle(document.querySelector(tag)).fontStyle"
    assert page.evaluate(styles, "msub > mi") == "italic"
    assert page.evaluate(styles, "msub > mrow > mtext") == "normal"


def test_the_contents_link_to_their_headings(page):
    show(page, everything())
    links = page.eval_on_selector_all(
        "nav a", "links => links.map(a => [a.innerText, document.querySelector(a.hash).innerText])"
    )
    assert links == [[text] * 2 for text in ("1 Исходные данные", "2 Решение", "2.1 Напряжения")]


@pytest.mark.parametrize("width", [360, 500, 640, 900])
def test_equations_wrap_to_the_screen_and_show_each_term_once(page, width):
    show(page, oversized(), width)
    assert page.evaluate(OVERFLOWING, "html, .formula, p, li") == []
    assert visible_text(page).count("(112,5кН·м)2·2,40с") == 9


@pytest.mark.parametrize("math", [stress(), row(Letter("S"), EQUALS, long_sum())], ids=["=", "+"])
def test_a_sign_is_repeated_exactly_where_the_line_wraps(page, math):
    show(page, document(Equation(math)))
    wrapped = 0
    for width in range(290, 700, 7):
        page.evaluate(f"document.querySelector('article').style.width = '{width}px'")
        joints = page.evaluate(RUNS)
        for (shown, line), (_, next_line) in pairwise(joints):
            assert shown == (next_line > line + 5), width
        wrapped += any(shown for shown, _ in joints)
    assert wrapped


def test_it_prints_on_a4_inside_the_margins(page):
    show(page, oversized())
    sheets = pages_of(page.pdf(prefer_css_page_size=True))
    assert_inside_margins(sheets)
    # Chromium would shrink the whole page to take in something too wide.
    assert max(char["size"] for char in sheets[0].chars) == pytest.approx(12 * 1.35, abs=0.2)
    assert all(f"{number},25" in text_of(*sheets) for number in range(1000, 1090))


def test_brackets_and_roots_grow_where_no_math_font_is_installed(playwright, tmp_path):
    import matplotlib

    fonts = tmp_path / "fonts.conf"
    fonts.write_text(
        f"<fontconfig><dir>{matplotlib.get_data_path()}/fonts/ttf</dir>"
        f"<cachedir>{tmp_path}</cachedir></fontconfig>",
        encoding="utf-8",
    )
    tall = Fraction(Fraction(Digits("1"), Digits("2")), Fraction(Digits("3"), Digits("4")))
    with launch(playwright, env={**os.environ, "FONTCONFIG_FILE": str(fonts)}) as bare:
        page = bare.new_page()
        for math in (Fenced(tall), Radical(tall)):
            show(page, document(Equation(math)))
            whole, inside = (page.locator(tag).first.bounding_box() for tag in ("math", "mfrac"))
            sign = page.screenshot(clip=whole | {"width": inside["x"] - whole["x"]})
            _, top, _, bottom = ImageOps.invert(Image.open(io.BytesIO(sign)).convert("L")).getbbox()
            assert bottom - top > 0.9 * inside["height"] > 40


def test_text_stays_text(page):
    show(page, hostile())
    assert visible_text(page).count(HOSTILE.replace(" ", "")) == 14
    assert page.title() == HOSTILE
    page.set_content(html_body(hostile(), interactive=True))
    assert page.get_attribute("[data-step]", "data-step") == HOSTILE
    assert page.get_attribute("[data-name]", "data-name") == HOSTILE


def test_only_an_interactive_body_carries_names():
    sample = everything()
    interactive = html_body(sample, interactive=True)
    assert interactive.count('data-step="sigma_neck"') == 2
    assert '<mrow data-name="P"><mrow><mn>8000</mn>' in interactive
    assert "data-" not in html_body(sample)
