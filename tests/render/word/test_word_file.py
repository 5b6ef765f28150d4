import io
import zipfile

import docx
import pytest
from docx.oxml.ns import nsmap, qn
from lxml import etree

from calcgraph.document.blocks import Contents, Document, Equation, Figure, Heading, Paragraph
from calcgraph.document.math import Word
from calcgraph.errors import CalcgraphError
from calcgraph.render.word import render_word
from tests.render.word import samples


def opened(document, templates=None):
    return docx.Document(io.BytesIO(render_word(document, templates)))


def find(node, path):
    return etree.XPath(path, namespaces=nsmap)(node)


def body_of(*blocks):
    return opened(samples.document(*blocks)).element.body


def override(folder, name, text):
    (folder / "word").mkdir()
    (folder / "word" / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def solution():
    return opened(samples.SOLUTION)


def test_an_equation_keeps_its_structure():
    (math,) = find(body_of(Equation(samples.BENDING)), ".//m:oMathPara/m:oMath")
    assert find(math, "m:sSub/*/m:r/m:t/text()") == ["σ", "изг"]
    assert find(math, "m:f[2]/m:num//m:t/text()") == ["\u200b", "3,30\u2009МН·м"]
    assert find(math, "m:f[2]/m:den/m:sSup/m:e/m:d//m:t/text()") == ["0,6\u2009м"]
    assert find(math, "m:f[2]/m:den/m:sSup/m:sup//m:t/text()") == ["3"]


def test_only_letters_and_signs_are_set_as_mathematics():
    body = body_of(Equation(samples.BENDING))
    assert set(find(body, ".//m:r[not(m:rPr/m:nor)]/m:t/text()")) == set("σMD=⋅\u200b")


def test_a_long_equation_repeats_its_sign_and_is_numbered_on_its_last_line():
    *rows, last = find(body_of(Equation(samples.LONG_SUM, "(1.5)")), "w:tbl/w:tr")
    assert rows
    for above, below in zip(rows, [*rows[1:], last], strict=True):
        ends = ["".join(find(row, ".//m:t/text()")).strip("\u200b") for row in (above, below)]
        assert ends[0][-1] == ends[1][0] in "+="
        assert not find(above, ".//w:t")
    assert find(last, "w:tc[2]//w:t/text()") == ["(1.5)"]


def test_styles_are_words_own(solution):
    styled = {paragraph.style.name: paragraph.text for paragraph in solution.paragraphs}
    assert styled["Title"] == f"Расчёт валка {samples.MARKUP}"
    assert styled["Heading 1"] == "2 Таблицы"
    assert styled["Heading 3"] == "Мелкий заголовок"
    assert styled["Caption"] == "Рисунок 2 — Во всю страницу"


def test_the_contents_link_to_the_later_headings_of_two_levels():
    headings = Heading(1, "Один", "1"), Heading(2, "Два", "1.1"), Heading(3, "Три")
    body = body_of(Heading(1, "Раньше"), Contents("Содержание"), *headings)
    links = find(body, ".//w:hyperlink")
    assert [find(link, ".//w:t/text()") for link in links] == [["1 Один"], ["1.1 Два"]]
    for link in links:
        target = f".//w:p[w:bookmarkStart/@w:name='{link.get(qn('w:anchor'))}']//w:t/text()"
        assert find(body, target) == find(link, ".//w:t/text()")
    marks = find(body, ".//w:fldChar/@w:fldCharType")
    assert marks == ["begin", "separate", *["begin", "separate", "end"] * 2, "end"]


def test_word_is_asked_to_update_fields_only_for_a_contents_page(solution):
    assert find(solution.settings.element, "w:updateFields")
    assert not find(opened(samples.document()).settings.element, "w:updateFields")


def test_pictures_are_described_and_distinct(solution):
    first, second = find(solution.element, ".//wp:docPr")
    assert first.get("descr") == "Рисунок 1 — Эпюра M; наибольший момент 3,30 МН·м"
    assert first.get("id") != second.get("id")


def test_tables_never_touch(solution):
    assert not find(
        solution.element, ".//w:tbl[w:tr/w:trPr/w:tblHeader][preceding-sibling::*[1][self::w:tbl]]"
    )


@pytest.mark.parametrize(("language", "locale"), [("ru", "ru-RU"), ("en", "en-GB")])
def test_the_file_names_its_language_and_no_author(language, locale):
    data = render_word(samples.document(language=language), None)
    file = docx.Document(io.BytesIO(data))
    assert find(file.styles.element, ".//w:lang/@w:val") == [locale]
    assert file.core_properties.author == file.core_properties.last_modified_by == ""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert not any(b"python-docx" in archive.read(name) for name in archive.namelist())


def test_control_characters_become_spaces():
    text = "а\x00б\x0bв\ud800г\nright: д"
    blocks = Paragraph((text,)), Equation(Word(text), text), Figure((text,), samples.Drawing())
    file = opened(samples.document(*blocks, title=text, subtitles=(text * 30,)))
    assert file.paragraphs[0].text == file.paragraphs[2].text == "а б в г right: д"


def test_a_department_replaces_the_title_block(tmp_path):
    template = "center: Кафедра\nright: {{ document.student }}\nnew page\n"
    document = Document("Валок", "ru", (), (Paragraph(("Текст",)),), student="Студент <1>")
    paragraphs = opened(document, override(tmp_path, "title.txt", template)).paragraphs
    assert [paragraph.text for paragraph in paragraphs] == ["Кафедра", "Студент <1>", "Текст"]
    assert paragraphs[1].alignment.name == "RIGHT"
    assert paragraphs[2].paragraph_format.page_break_before


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("title.txt", "centre: Кафедра", "no look: centre: Кафедра"),
        ("styles.xml", "<w:styles>", "valid XML"),
        ("styles.xml", "<styles/>", "Word's styles"),
    ],
)
def test_a_faulty_template_is_refused(tmp_path, name, text, cause):
    with pytest.raises(CalcgraphError, match=cause):
        render_word(samples.document(), override(tmp_path, name, text))
