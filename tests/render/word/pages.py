"""What the printed pages of the samples must show, whichever program set them."""

import io

import pdfplumber
import pytest

from tests.render.word.samples import MARKUP, TERMS

MM = 72 / 25.4


def _squeezed(page):
    return "".join("".join(char["text"] for char in page.chars).split())


class Printed:
    """A PDF's pages, with their text in the order of writing and without spaces."""

    def __init__(self, pdf):
        self.pages = pdfplumber.open(io.BytesIO(pdf)).pages
        self.texts = [_squeezed(page) for page in self.pages]
        self.text = "".join(self.texts)

    def page_of(self, text):
        return next(index for index, page in enumerate(self.texts) if text in page)


def assert_inside_margins(printed):
    for page in printed.pages:
        assert (page.width / MM, page.height / MM) == pytest.approx((210, 297), abs=0.5)
        marks = [char for char in page.chars if char["text"].strip()] + page.images + page.lines
        assert min(mark["x0"] for mark in marks) / MM > 29.5
        assert max(mark["x1"] for mark in marks) / MM < 195.5
        footer = [char["text"] for char in page.chars if char["top"] / MM > 277]
        assert "".join(footer).strip() == str(page.page_number)


def assert_shows_the_solution(printed):
    for text in ("3,30МН", "153МПа", "1508,5кН", "Условиепрочностивыполняется", "7019,5", *TERMS):
        assert text in printed.text
    # In the title, the contents, a heading and a cell.
    assert printed.text.count(MARKUP.replace(" ", "")) == 4
    first, last = printed.page_of("[0]"), printed.page_of("[44]")
    assert first < last
    assert printed.texts[first].startswith("2Таблицы")
    assert printed.texts[last].startswith("ОпытПояснение")
    (tag,) = printed.pages[printed.page_of("(1.4)")].search("(1.4)", regex=False)
    assert tag["x1"] / MM == pytest.approx(195, abs=0.5)
    images = [image for page in printed.pages for image in page.images]
    sizes = [image[side] / MM for image in images for side in ("width", "height")]
    assert sizes == pytest.approx([120, 45, 165, 200], abs=0.5)


def assert_steps_are_whole(printed, count):
    assert len(printed.pages) > 4
    for index in range(count):
        assert printed.page_of(f"Шаг{index}я") == printed.page_of(f"итог{index}я")
        if index % 2:
            assert printed.page_of(f"Раздел{index}я") == printed.page_of(f"ячейка{index}я")
