import io
import random

import pytest
from PIL import Image

from calcgraph.document.blocks import Document, Equation, Figure, Heading, Paragraph, Remark, Table
from calcgraph.document.math import Word
from calcgraph.render.latex import render_latex
from tests.render.converters import latex_to_pdf
from tests.render.word import pages, samples


def typeset(document, engine="pdflatex", templates=None):
    return pages.Printed(latex_to_pdf(render_latex(document, templates), engine))


@pytest.fixture(scope="module", params=["pdflatex", "xelatex", "lualatex"])
def solution(request):
    return typeset(samples.SOLUTION, request.param)


def test_the_pages_show_the_solution(solution):
    pages.assert_shows_the_solution(solution)
    pages.assert_inside_margins(solution)


def test_the_contents_give_the_real_pages(solution):
    assert (
        solution.pages[0]
        .extract_text()
        .splitlines()[-2]
        .endswith(f" {solution.page_of('[0]') + 1}")
    )
    assert "Мелкий" not in solution.texts[0]


def test_an_unknown_character_shows_its_code(solution):
    assert "[U+6F22]" in solution.text


def test_a_picture_keeps_its_colours_on_white(solution):
    page = solution.pages[-1]
    (box,) = page.images
    picture = page.crop((box["x0"], box["top"], box["x1"], box["bottom"])).to_image(resolution=30)
    image = picture.original.convert("RGB")
    assert image.getpixel((image.width // 2, image.height * 2 // 3)) == (255, 0, 0)
    assert image.getpixel((10, 10)) == (255, 255, 255)


def test_a_sentence_or_heading_stays_with_what_it_introduces():
    printed = typeset(samples.steps(30))
    pages.assert_steps_are_whole(printed, 30)
    pages.assert_inside_margins(printed)


def test_deep_equations_stay_inside_the_margins():
    pages.assert_inside_margins(typeset(samples.random_equations(25)))


@pytest.mark.parametrize("language", ["ru", "en"])
def test_no_character_stops_the_run(language):
    codes = [*range(0x530), *range(0x2000, 0x2320), 0xD800, 0xFEFF, 0xFFFF, 0x1D70E, 0x1F600]
    texts = [" ".join(map(chr, codes[start : start + 4])) for start in range(0, len(codes), 4)]
    blocks = [each for text in texts for each in (Paragraph((text,)), Equation(Word(text)))]
    source = render_latex(
        samples.document(*blocks, Heading(1, "Конец é ‰ $"), language=language), None
    )
    assert "Конец" in pages.Printed(latex_to_pdf(source)).texts[-1]


def test_blocks_longer_than_a_page_lose_nothing():
    remark = Remark("note", "", ("Длинное примечание. " * 300, "Конец."))
    table = Table((), (), ((("без шапки",), ()),), "lr")
    printed = typeset(samples.document(remark, table))
    pages.assert_inside_margins(printed)
    assert "Конец.безшапки" in printed.texts[-1]


def test_a_photograph_is_compressed_to_fit_texs_memory():
    class Photograph(samples.Drawing):
        def png(self):
            stream = io.BytesIO()
            Image.frombytes("RGB", (1000, 900), random.Random(1).randbytes(2_700_000)).save(
                stream, "PNG"
            )
            return stream.getvalue()

    document = samples.document(Figure(("Снимок",), Photograph()))
    assert len(render_latex(document, None)) < 700_000
    assert len(typeset(document).pages[0].images) == 1


def test_a_department_replaces_the_title_block(tmp_path):
    (tmp_path / "latex").mkdir()
    title = "Кафедра ≥ \\textbf{ {{ document.student }} }\\par"
    (tmp_path / "latex" / "title.tex").write_text(title, encoding="utf-8")
    document = Document("Валок", "ru", (), (Paragraph(("Текст",)),), student="Студент_1 & 2")
    printed = typeset(document, templates=tmp_path)
    assert printed.text == "Кафедра≥Студент_1&2Текст1"
    assert all("+" in char["fontname"] for char in printed.pages[0].chars), "a bitmap font"
