import re
import subprocess
import sys
from itertools import pairwise

import pytest
from hypothesis import given, settings

from calcgraph.document.blocks import Equation, Paragraph
from calcgraph.errors import CalcgraphError
from calcgraph.render import render
from tests.document.formulas import formulas, reads_as
from tests.render.documents import (
    HOSTILE,
    Box,
    amount,
    document,
    everything,
    hostile,
    long_sum,
    oversized,
    wide_table,
)


def body(*blocks):
    return render(document(*blocks), "text").splitlines()[4:]


def test_an_equation_has_its_tag_at_the_right_margin():
    line = next(line for line in render(everything(), "text").splitlines() if "(1.5)" in line)
    assert "σ_из.ш = P·l/(0,4·d³) = 8000 кН·0,75 м/(0,4·(0,6 м)³) = 69,4 МПа" in line
    assert len(line) == 100 and line.endswith("(1.5)")


def test_a_figure_is_its_caption_and_values_and_is_never_drawn():
    picture = Box()
    assert "Рисунок 1 — Эпюра\n  – M = 330 кН·м" in render(everything(picture), "text")
    assert picture.drawn == 0


def test_nothing_is_wider_than_the_page_and_no_cell_is_lost():
    text = render(oversized(), "text")
    assert max(map(len, text.splitlines())) <= 100
    assert all(f"{number},25" in text for number in range(1000, 1090))


def test_a_long_sum_repeats_its_sign():
    lines = body(Equation(long_sum()))
    assert len(lines) > 1
    assert all(a.endswith(" +") and b.startswith("    + ") for a, b in pairwise(lines))


def test_a_number_stays_with_its_unit():
    for padding in range(88, 100):
        assert any(
            "69,4 МПа" in line for line in body(Paragraph(("а" * padding, " ", amount("69,4"))))
        )


def test_twelve_columns_line_up_in_one_table():
    *_, rule, first, second, third = body(wide_table())
    ends = [
        [found.end() for found in re.finditer(r"\S+", line)]
        for line in (rule, first, second, third)
    ]
    assert len(ends[0]) == 12 and ends == [ends[0]] * 4


@settings(max_examples=60, derandomize=True, database=None, deadline=None)
@given(formulas(6))
def test_a_wrapped_equation_keeps_its_value(formula):
    text = "\n".join(line.strip() for line in body(Equation(formula.math)))
    text = re.sub(r"([+−·/])\n\1", r"\1", text)
    assert reads_as(re.sub(r"(?<=\d)\n(?=[мк])", " ", text).replace("\n", ""), formula.value)


def test_text_stays_text_but_cannot_drive_the_terminal():
    assert render(hostile(), "text").replace("\n  |", "").count(HOSTILE) == 14
    assert "\x1b" not in render(document(Paragraph(("\x1b[2J",)), title="\x1b[2J"), "text")


def test_an_unknown_format_lists_the_known_ones():
    with pytest.raises(CalcgraphError, match="text, md, html, tex, pdf, docx"):
        render(document(), "rtf")


def test_text_loads_no_other_format():
    program = (
        "import sys; from calcgraph.render import render;"
        "from calcgraph.document.blocks import Document;"
        "render(Document('a', 'ru', (), ()), 'text');"
        "print({'typst', 'docx', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"
