"""One solution, read back from every format as its reader would see it."""

import math
import re

import pytest

import calcgraph
from calcgraph.render import FORMATS
from tests.browser import page  # noqa: F401
from tests.render.converters import latex_to_pdf, word_to_pdf
from tests.render.test_markdown import as_html
from tests.render.test_pdf import assert_inside_margins, pages_of, text_of

TITLE = "Вал <b> #1 & 50% $x$ @a"
SPEC = f"""
format: 1
title: "{TITLE}"
language: ru
given:
  M: {{name: изгибающий момент, unit: N*m, default: 640}}
  T: {{name: крутящий момент, unit: N*m, default: 910}}
  d: {{name: диаметр вала, unit: mm, default: 52}}
  sigma_y: {{name: предел текучести, symbol: σ_т, unit: MPa, default: 380}}
steps:
  M_eq: {{text: Приведённый момент, formula: sqrt(M^2 + 0.75 * T^2), unit: kN*m, ref: (2.1)}}
  sigma: {{text: Напряжение, formula: 32 * M_eq / (pi * d^3), unit: MPa, ref: (2.2)}}
  n: {{text: Запас прочности, formula: sigma_y / sigma, ref: (2.3)}}
  is_strong: {{check: n >= 2, pass: Вал выдержит., fail: Вал не выдержит.}}
find: [n]
"""
MOMENT = math.sqrt(640**2 + 0.75 * 910**2)
STRESS = 32 * MOMENT / (math.pi * 0.052**3) / 1e6
RESULTS = [
    text.replace(".", ",")
    for text in (f"={MOMENT / 1000:.3f}кН", f"={STRESS:.1f}МПа", f"={380 / STRESS:.2f}")
]


@pytest.fixture(scope="module")
def solution(tmp_path_factory):
    path = tmp_path_factory.mktemp("spec") / "shaft.yaml"
    path.write_text(SPEC, encoding="utf-8")
    return calcgraph.load(path).solve()


def read_back(output, format, request):
    if format == "text":
        return output
    if format in ("md", "html"):
        if format == "md":
            output = as_html(re.sub(r"\\text|\\thinspace|[{}]", "", output))
        browser_page = request.getfixturevalue("page")
        browser_page.set_content(output)
        return browser_page.inner_text("body").replace("\xad", "")
    to_pdf = {"pdf": bytes, "tex": latex_to_pdf, "docx": word_to_pdf}[format]
    pages = pages_of(to_pdf(output))
    assert_inside_margins(pages)
    return text_of(*pages)


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_shows_the_same_results(solution, format, request):
    text = "".join(read_back(solution.render(format), format, request).split())
    for expected in (*RESULTS, TITLE.replace(" ", ""), "(2.2)", "Валвыдержит."):
        assert expected in text
