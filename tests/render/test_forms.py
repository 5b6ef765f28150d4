"""A table with cells left empty is a form, and has room for handwriting."""

from itertools import pairwise

import pytest

from calcgraph.document.blocks import Remark, Table
from calcgraph.render import render
from calcgraph.render.columns import blank_rows
from tests.browser import page  # noqa: F401
from tests.render.converters import latex_to_pdf, word_to_pdf
from tests.render.documents import document
from tests.render.test_pdf import pages_of

FORM = Table((), (("Опыт",), ("h",)), tuple(((f"N{n}",), ()) for n in range(3)), "lc")


def test_a_stray_empty_cell_makes_no_form():
    rows = ((("a",), (), ("1",)), (("b",), ("x",), ("2",)), (("c",), ("",), ()))
    assert blank_rows(Table((), (), rows, "lcc")) == {2}


@pytest.mark.parametrize("format", ["pdf", "docx", "tex", "html"])
def test_rows_are_tall_enough_to_write_in(format, request):
    output = render(document(FORM, Remark("editorial", "Лектору.", ("Сверить.",))), format)
    if format == "html":
        browser_page = request.getfixturevalue("page")
        browser_page.set_content(output)
        output = browser_page.pdf(prefer_css_page_size=True)
    (sheet,) = pages_of({"tex": latex_to_pdf, "docx": word_to_pdf}.get(format, bytes)(output))
    tops = [found["top"] * 25.4 / 72 for found in sheet.search(r"N\d")]
    assert len(tops) == 3 and all(8.5 < lower - upper < 11 for upper, lower in pairwise(tops))
    assert sheet.search("Сверить")
