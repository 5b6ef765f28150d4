import pytest

from calcgraph.document.linear import linear
from calcgraph.render.escaping import latex_text
from calcgraph.render.tex_math import tex
from calcgraph.report.mathematics.symbols import symbol_math


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("x\u0304", r"\bar{x}"),
        ("x\u0305", r"\bar{x}"),
        ("x¯_1", r"\bar{x}_{1}"),
        ("\u0233", r"\bar{y}"),
        ("Q\u0307_вх", r"\dot{Q}_{\text{вх}}"),
        ("\u1e8d", r"\ddot{x}"),
        ("\u1e41^2", r"\dot{m}^{2}"),
        ("x\u0302", r"\hat{x}"),
        ("\u00f1", r"\tilde{n}"),
        ("F\u20d7'", r"\vec{F}^{{\prime}}"),
        ("r\u20d7\u0307", r"\dot{\vec{r}}"),
        ("\u1fb1", r"\bar{\alpha}"),
        ("sigma\u0304", r"\bar{\sigma}"),
        ("[τ\u0304]", r"[\bar{\tau}]"),
        ("S_x\u0304", r"S_{\bar{x}}"),
        ("Δx\u0304", r"{\Delta} \bar{x}"),
        ("Р\u0304", r"\bar{\text{Р}}"),
        ("k_зуб.й", r"k_{\text{зуб.й}}"),
        ("V_объе\u0308м", r"V_{\text{объём}}"),
    ],
)
def test_an_accent_is_typeset_however_it_is_typed(symbol, expected):
    assert tex(symbol_math(symbol)) == expected


def test_plain_text_keeps_the_mark_on_its_letter():
    assert linear(symbol_math("Q\u0307_1")) == "Q\u0307₁"


def test_latex_sets_an_accent_in_a_sentence():
    assert latex_text("среднее x\u0304") == r"среднее \ensuremath{\bar{x}}"


def test_the_nusselt_number_is_no_greek_letter():
    assert [linear(symbol_math(name)) for name in ("Nu", "nu", "Xi")] == ["Nu", "ν", "Ξ"]
