import html
import re
from base64 import b64decode

import pytest
from markdown_it import MarkdownIt

from calcgraph.document.blocks import Equation, Paragraph, Table
from calcgraph.document.math import Digits, Fenced, Letter, Word
from calcgraph.render import render
from calcgraph.render.tex_math import tex
from tests.render.converters import latex_to_pdf
from tests.render.documents import (
    HOSTILE,
    SIGMA,
    Box,
    constructs,
    document,
    everything,
    hostile,
    root_mean_square,
    stress,
)

_MATHEMATICS = re.compile(r"\$\$\n.*\n\$\$|(?<!\\)\$(?:\\.|[^$\\])+\$")


def as_html(markdown):
    return MarkdownIt().enable("table").render(markdown)


def test_an_equation_is_displayed_with_its_tag():
    assert (
        "$$\n"
        r"\sigma_{\text{из.ш}} = \frac{P \cdot l}{0{,}4 \cdot d^{3}} = "
        r"\frac{8000\,\text{кН} \cdot 0{,}75\,\text{м}}{0{,}4 \cdot (0{,}6\,\text{м})^{3}} = "
        r"69{,}4\,\text{МПа} \tag*{(1.5)}"
        "\n$$"
    ) in render(everything(), "md")


def test_a_long_equation_is_broken_with_the_sign_repeated():
    assert r"+ {} \\ {} +" in render(document(Equation(root_mean_square())), "md")


def test_a_reader_finds_the_tables_headings_and_picture():
    page = as_html(render(everything(), "md"))
    assert page.count("<table>") == 2 and page.count("<td") == 6 + 36
    assert "<h3>2.1 Напряжения</h3>" in page
    assert b64decode(re.search('src="data:image/png;base64,(.*?)"', page)[1]) == Box().png()


def test_bars_in_a_cell_do_not_start_a_column():
    cells = (("a | b",), (Fenced(Letter("x"), "|", "|"),), ("last",))
    page = as_html(render(document(Table((), (), (cells,), "lll")), "md"))
    assert ">a | b</td>" in page and ">last</td>" in page


def test_text_stays_text():
    page = as_html(_MATHEMATICS.sub("", render(hostile(), "md")))
    assert not re.search("<(b|em|code|a)[ >]", page)
    # Two of the 14 places are mathematics; the picture's description repeats its caption.
    assert html.unescape(re.sub("<img.*?>", "", page)).count(HOSTILE) == 12


@pytest.mark.parametrize(
    "text", ["- a", "+ a", "1. a", "2) a", "> a", "---", "~~~", "    a", "# a"]
)
def test_a_paragraph_cannot_become_another_block(text):
    page = as_html(render(document(Paragraph((text,))), "md"))
    assert page.endswith(f"<p>{html.escape(text.strip())}</p>\n")


def test_neighbouring_formulas_do_not_open_a_displayed_one():
    assert "$$" not in render(document(Paragraph((SIGMA, Digits("2")))), "md")


def test_the_mathematics_needs_only_amsmath():
    formulas = [stress(), *constructs(), Word(HOSTILE + " м² σ₁ ~^|°′")]
    source = (
        r"\documentclass{article}\usepackage[T2A]{fontenc}\usepackage{amsmath}"
        r"\textwidth=19cm\begin{document}"
        + "".join(rf"\[{tex(formula)}\]" for formula in formulas)
        + r"\end{document}"
    )
    assert latex_to_pdf(source).startswith(b"%PDF")
