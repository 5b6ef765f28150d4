import html
import re
from base64 import b64decode

import pytest
from markdown_it import MarkdownIt

from calcgraph.document.blocks import Equation, Paragraph, Table
from calcgraph.document.math import Amount, Digits, Fenced, Letter, Operator, Scripts, Word, row
from calcgraph.render import render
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

_MATHEMATICS = re.compile(r"\$\$\n.*\n\$\$|```math\n.*\n```|(?<!\\)\$(?:\\.|[^$\\])+\$")


def as_html(markdown):
    return MarkdownIt().enable(["table", "strikethrough"]).render(markdown)


def test_an_equation_is_displayed_with_its_tag():
    assert (
        "$$\n"
        r"\sigma_{\text{из.ш}} = \frac{P \cdot l}{0{,}4 \cdot d^{3}} = "
        r"\frac{8000\thinspace \text{кН} \cdot 0{,}75\thinspace \text{м}}"
        r"{0{,}4 \cdot (0{,}6\thinspace \text{м})^{3}} = "
        r"69{,}4\thinspace \text{МПа} \qquad {(}\text{1.5}{)}"
        "\n$$"
    ) in render(everything(), "md")


def test_a_long_equation_is_broken_with_the_sign_repeated():
    assert r"+ {} \cr {} +" in render(document(Equation(root_mean_square())), "md")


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


FORMULAS = [
    stress(),
    root_mean_square(),
    *constructs(),
    row(Scripts(Word("Р"), Digits("1")), Operator("<"), Scripts(Letter("x"), Digits("2"))),
    row(Operator("−"), Scripts(Letter("a"), sup=Word("*")), Scripts(Letter("b"), sup=Word("*"))),
    row(Fenced(SIGMA, "[", "]"), Fenced(Letter("x"))),
    Amount(Digits("5"), Word("%")),
    Word(HOSTILE + " м² σ₁ ~^|°′"),
]


@pytest.mark.parametrize("formula", FORMULAS)
def test_markdown_leaves_the_mathematics_as_it_is_written(formula):
    blocks = Equation(formula), Paragraph(("«", formula, "», ", formula, "й"))
    markdown = render(document(*blocks, Table((), (), (((formula,),),), "l")), "md")
    written = _MATHEMATICS.findall(markdown)
    assert len(written) == 4
    page = html.unescape(as_html(markdown))
    for each in written:
        assert each.removeprefix("```math").strip("$`\n") in page
    assert not re.search("<(em|strong|s|a|li)[ >]", page)
    assert "« $" in markdown and "$ й" in markdown


def test_the_mathematics_needs_only_amsmath():
    written = _MATHEMATICS.findall(render(document(*map(Equation, FORMULAS)), "md"))
    source = (
        r"\documentclass{article}\usepackage[T2A]{fontenc}\usepackage{amsmath}"
        r"\textwidth=25cm\begin{document}"
        + "".join(rf"\[{each.removeprefix('```math').strip('$`')}\]" for each in written)
        + r"\end{document}"
    )
    assert latex_to_pdf(source).startswith(b"%PDF")
