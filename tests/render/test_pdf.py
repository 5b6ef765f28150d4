import io
import re
import unicodedata

import pdfplumber
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcgraph.document.blocks import Contents, Equation, Figure, Heading, Paragraph, Table
from calcgraph.document.math import Digits, Fraction, Letter, Word, row
from calcgraph.errors import CalcgraphError
from calcgraph.render import merged_pdf, render, typesetter
from tests.document.formulas import formulas
from tests.render.documents import (
    HOSTILE,
    PLUS,
    Box,
    document,
    everything,
    hostile,
    joined,
    oversized,
    stress,
    wide_table,
)

MM = 72 / 25.4
LEFT, RIGHT = 30 * MM, 195 * MM


def pages_of(pdf):
    return pdfplumber.open(io.BytesIO(pdf)).pages


def pages(*blocks):
    return pages_of(render(document(*blocks), "pdf"))


def text_of(*pages):
    """In the order of drawing, without spaces, and with italic letters as ordinary ones."""
    text = "".join(char["text"] for page in pages for char in page.chars)
    return re.sub(r"[\s\xad\u200b]", "", unicodedata.normalize("NFKC", text))


def find(page, text):
    letters = "".join(char["text"][:1] for char in page.chars)
    start = letters.index(text)
    return page.chars[start : start + len(text)]


def assert_inside_margins(pages):
    for page in pages:
        marks = [char for char in page.chars if char["text"].strip()] + page.lines + page.rects
        assert min(mark["x0"] for mark in marks) > LEFT - 1
        assert max(mark["x1"] for mark in marks) < RIGHT + 1


@pytest.fixture(scope="module")
def sample():
    return pages_of(render(everything(), "pdf"))


def test_pages_are_a4_numbered_and_set_in_embedded_fonts(sample):
    assert_inside_margins(sample)
    for page in sample:
        assert (round(page.width / MM), round(page.height / MM)) == (210, 297)
        assert page.extract_text().splitlines()[-1] == str(page.page_number)
        assert all("NewCM" in char["fontname"] for char in page.chars)


def test_an_equation_reads_back_with_its_tag_at_the_right(sample):
    assert "σиз.ш=P·l0,4·d3=8000кН·0,75м0,4·(0,6м)3=69,4МПа(1.5)" in text_of(sample[1])
    tag, result = find(sample[1], "(1.5)"), find(sample[1], "69,4")
    assert tag[-1]["x1"] == pytest.approx(RIGHT, abs=2)
    assert tag[0]["matrix"][5] == pytest.approx(result[0]["matrix"][5], abs=0.5)


def test_no_gap_follows_a_decimal_comma(sample):
    _, _, comma, digit = find(sample[1], "69,4")
    assert digit["x0"] - comma["x1"] < 0.1


def test_a_clear_gap_follows_a_separator(sample):
    separator, letter = find(sample[1], ";Δ")
    assert 3.5 < letter["x0"] - separator["x1"] < 5.5


def test_a_cyrillic_subscript_is_small_and_upright(sample):
    letter = find(sample[1], "из.ш")[0]
    assert "Regular" in letter["fontname"] and letter["size"] < 9


def test_a_fraction_inside_a_fraction_keeps_its_size():
    (page,) = pages(Equation(Fraction(Fraction(Digits("71"), Digits("2")), Digits("3"))))
    assert find(page, "71")[0]["size"] == pytest.approx(12)


def test_captions_stand_above_tables_and_below_figures():
    (page,) = pages(wide_table(3))
    assert find(page, "Таблица")[0]["bottom"] < min(line["top"] for line in page.lines)
    (page,) = pages(Figure(("Рисунок 1",), Box()))
    assert find(page, "Рисунок")[0]["top"] > find(page, "Вариант")[0]["bottom"] + 30 * MM


def test_a_long_table_repeats_its_header():
    sheets = pages(wide_table(2, rows=60))
    assert len(sheets) == 2 and all("σ0,МПаσ1,МПа" in text_of(page) for page in sheets)


@pytest.mark.parametrize(("count", "is_whole"), [(12, True), (13, False)])
def test_only_a_short_table_stays_on_one_page(count, is_whole):
    rows = tuple((("строка " * 8,), ("ячейка " * 3,)) for _ in range(count))
    table = Table(("Таблица 1",), (("а",), ("б",)), rows, "ll")
    first, second = pages(*[Paragraph(("Текст.",))] * 30, table)
    assert "строка" in text_of(second)
    assert ("Таблица" in text_of(second)) == is_whole
    assert ("строка" in text_of(first)) != is_whole


def test_a_sentence_stays_with_its_equation():
    pair = (Paragraph(("Напряжение",), keep_with_next=True), Equation(stress()))
    documents = [document(*[Paragraph(("а",))] * count, *pair) for count in range(30, 40)]
    texts = [text_of(page) for page in pages_of(merged_pdf(documents))]
    assert len(documents) < len(texts) < 2 * len(documents)
    assert all(("Напряжение" in text) == ("69,4" in text) for text in texts)


def test_oversized_content_stays_inside_the_margins_and_whole():
    sheets = pages_of(render(oversized(), "pdf"))
    assert_inside_margins(sheets)
    text = text_of(*sheets)
    assert text.count("(112,5кН·м)2·2,40с") == 9
    assert all(f"{number},25" in text for number in range(1000, 1090))


def test_twelve_columns_shrink_into_one_table():
    assert len(pages(wide_table(12))[0].extract_table()[0]) == 12


def test_the_widest_glyphs_are_not_underestimated():
    glyphs = [*map(Letter, "MWmwDQGABωψΦΩ"), *map(Word, "ЖШЩЮМДжшщюмыдф%№W"), Digits("0")]
    assert_inside_margins(pages(*[Equation(joined([row(*[g] * 6)] * 12, PLUS)) for g in glyphs]))


@settings(max_examples=4, derandomize=True, database=None, deadline=None)
@given(st.lists(formulas(), min_size=6, max_size=6))
def test_random_equations_stay_inside_the_margins(drawn):
    maths = [formula.math for formula in drawn]
    table = Table((), (), (tuple((math,) for math in maths[:3]),), "lll")
    assert_inside_margins(pages(table, *[Equation(math, "(1.1)") for math in maths]))


def test_merged_documents_have_their_own_page_numbers_and_contents():
    def part(name):
        headings = Heading(1, f"{name} один"), Heading(1, f"{name} два", new_page=True)
        return document(Contents("Содержание"), *headings, title=name, subtitles=())

    sheets = pages_of(merged_pdf([part("Валок"), part("Болт")]))
    assert [text_of(page)[-1] for page in sheets] == list("123123")
    assert text_of(sheets[0]).replace(".", "") == "ВалокСодержаниеВалокодин2Валокдва31"
    assert text_of(sheets[3]).replace(".", "") == "БолтСодержаниеБолтодин2Болтдва31"


def test_text_stays_text():
    assert text_of(*pages_of(render(hostile(), "pdf"))).count(HOSTILE.replace(" ", "")) == 14


def test_the_same_document_gives_the_same_bytes():
    assert render(everything(), "pdf") == render(everything(), "pdf")


def title_folder(tmp_path, source):
    folder = tmp_path / "templates"
    (folder / "typst").mkdir(parents=True)
    (folder / "typst" / "title.typ").write_text(source, encoding="utf-8")
    return folder


def test_a_department_sets_its_own_title_block_with_a_logo(tmp_path):
    folder = title_folder(tmp_path, '#image("logo.png", width: 2cm)\nКафедра: {{ document.title }}')
    (folder / "typst" / "logo.png").write_bytes(Box().png())
    first = pages_of(render(hostile(), "pdf", folder))[0]
    assert text_of(first).startswith("Кафедра:" + HOSTILE.replace(" ", ""))
    assert len(first.images) == 1


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("#nonesuch[{{ document.title }}]", "unknown variable: nonesuch"),
        ('#read("../../outside.txt")', "root"),
        ('#import "other.typ"', "refused"),
        ('#eval("1")', "refused"),
    ],
)
def test_a_faulty_or_hostile_title_block_is_refused_at_its_line(tmp_path, source, message):
    (tmp_path / "outside.txt").write_text("private", encoding="utf-8")
    with pytest.raises(CalcgraphError, match=rf"title\.typ:2:.*{message}"):
        render(document(), "pdf", title_folder(tmp_path, f"Кафедра\n{source}\n"))


def test_a_title_block_that_never_ends_is_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(typesetter, "MAX_SECONDS", 0.5)
    folder = title_folder(tmp_path, "#for i in range(99999) { for j in range(99999) { } }")
    with pytest.raises(CalcgraphError, match="took more than"):
        render(document(), "pdf", folder)
