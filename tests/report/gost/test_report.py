import io
import re

import docx
import pytest

import calcgraph
from calcgraph.document.edition import read_edition
from calcgraph.engine import Engine
from calcgraph.render import merged_pdf
from tests.browser import page  # noqa: F401
from tests.render.converters import latex_to_pdf, word_to_pdf
from tests.render.documents import HOSTILE
from tests.render.test_pdf import assert_inside_margins, pages_of, text_of
from tests.solutions import ROOT, refusal

SPEC = """
format: 1
title: Расчёт вала
language: ru
layout: practical
manual: Детали машин. Практикум
section: §4
given:
  T: {name: крутящий момент, unit: N*m, default: 900}
  d: {name: диаметр вала, unit: mm, default: 50}
  N: {name: мощность, unit: kW, default: 8}
  k: {default: 2}
  limit: {name: допускаемое напряжение, symbol: "[τ]", unit: MPa, default: 40}
  x: {name: длины участков, unit: m, default: [LENGTHS]}
steps:
  W: {name: момент сопротивления, formula: 0.2 * d^3, unit: cm^3, ref: (7.2)}
  tau: {text: Находим напряжение, formula: T / W, unit: MPa, ref: (7.1)}
  c: {name: запас, text: Запас нормирован в ГОСТ 25.504–82, formula: k * limit / tau, ref: §4.2}
  e: {name: зазор, formula: 3 * N, units: {N: W, e: mm}, unit: mm}
  h: {name: высота шпонки, formula: d / 5, unit: mm}
  y: {name: удвоенные длины, formula: 2 * x, unit: m}
  lengths: {table: {caption: Длины участков, columns: [x, y]}}
  is_strong: {check: tau <= limit}
find: [tau, c, e, h]
""".replace("LENGTHS", ", ".join(map(str, range(1, 19))))
COVER = {
    "university": "Технический университет",
    "faculty": "Механический факультет",
    "department": "деталей машин",
    "discipline": "«Механика»",
    "group": "М-21",
    "teacher": HOSTILE,
    "city": "Тверь",
    "year": 2031,
}


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "shaft.yaml"
    path.write_text(SPEC, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def solution(path):
    return calcgraph.load(path).solve()


@pytest.fixture(scope="module")
def text(solution):
    return " ".join(solution.render(cover=COVER).split())


def squeezed(text):
    return "".join(text.replace("\xad", "").split())


def test_formulas_are_numbered_in_order_and_sentences_cite_the_manual(solution, text):
    tags = re.findall(r"   \(([\d.]+)\)$", solution.render(style="gost"), re.MULTILINE)
    assert len(tags) >= 5 and tags == [str(number + 1) for number in range(len(tags))]
    assert text.index("(7.2) [1]") < text.index("(1) где") < text.index("(7.1) [1]")
    assert "[1, §4.2]" in text


def test_a_symbol_is_explained_once_between_its_formula_and_the_working(text):
    assert (
        "W = 0,2·d³, (1) где W — момент сопротивления, см³; d — диаметр вала, мм. "
        "W = 0,2·(50 мм)³ = 25,0 см³."
    ) in text
    assert "τ = T/W, (2) где T — крутящий момент, Н·м. τ =" in text
    assert "k — заданная величина;" in text
    assert text.count("[τ] — допускаемое напряжение, МПа") == 1


def test_a_result_that_its_sentence_names_needs_no_legend_of_its_own(text):
    assert "h = d/5 = 50 мм/5 = 10,0 мм. (5)" in text


def test_the_legend_of_an_empirical_formula_has_that_formulas_units(text):
    assert "N — мощность, Вт." in text


def test_every_table_is_cited_before_it(text):
    assert "В таблице 1 приведены исходные данные. Таблица 1 — Исходные данные" in text
    for number in re.findall(r"Таблица (\d+)", text):
        assert re.search(rf"таблиц. {number}\b", text[: text.index(f"Таблица {number}")])


@pytest.mark.parametrize(
    ("lang", "cited", "caption"),
    [("ru", "На рисунке 1 показана схема", "Рисунок 1 —"), ("en", "Figure 1 shows", "Figure 1 —")],
)
@pytest.mark.parametrize("task", [False, True])
def test_a_figure_is_cited_before_it(lang, cited, caption, task):
    solution = calcgraph.load("rolling-mill/sheet-roll").solve("3")
    text = solution.render(lang=lang, task=task, style="gost")
    assert text.index(cited) < text.index(caption)
    assert re.search("(Вариант|Variant) 3", text[: text.index("=====")])


def test_the_sources_are_the_manual_and_the_standards_that_the_text_names(text):
    assert "по методике [1, §4]." in text and "ГОСТ 25.504–82 [2]" in text
    assert text.endswith("ИСТОЧНИКОВ " + "-" * 32 + " 1 Детали машин. Практикум. 2 ГОСТ 25.504–82.")


def test_with_no_manual_nothing_is_cited(tmp_path):
    path = tmp_path / "bare.yaml"
    source = "format: 1\ntitle: A\ngiven: {a: {default: 1}}\nsteps: {b: {formula: 2 * a, ref: (5)}}"
    path.write_text(source, encoding="utf-8")
    text = calcgraph.load(path).solve().render(style="gost", lang="en")
    assert "(5)" in text and "[1" not in text and "REFERENCES" not in text


def test_what_the_cover_lacks_is_a_line_to_fill_in_and_what_it_leaves_empty_is_dropped(solution):
    assert re.search(r"Факультет _+\s+Кафедра _+", solution.render(style="gost"))
    text = solution.render(cover={"faculty": "", "department": "Кафедра механики"})
    assert "Факультет" not in text and text.count("Кафедра") == 1 and "группы ___" in text


@pytest.mark.parametrize("format", ["pdf", "docx", "tex", "html"])
def test_the_printed_report(solution, format, request):
    output = solution.render(format, cover=COVER)
    if format == "html":
        browser_page = request.getfixturevalue("page")
        browser_page.set_content(output)
        output = browser_page.pdf(prefer_css_page_size=True)
    pages = pages_of({"tex": latex_to_pdf, "docx": word_to_pdf}.get(format, bytes)(output))
    assert_inside_margins(pages)
    cover, *texts = (squeezed(text_of(sheet)) for sheet in pages)
    expected = "Технический университет Механический факультет Кафедра деталей машин ОТЧЁТ"
    assert cover.startswith(squeezed(f"{expected} Расчёт вала по дисциплине «Механика»"))
    assert "Тверь2031" in cover and squeezed(HOSTILE) in cover
    assert not [char for char in pages[0].chars if char["top"] > 278 * 72 / 25.4]
    assert re.fullmatch(f"{len(pages)}СПИСОК.*|СПИСОК.*{len(pages)}", texts[-1])
    sentence = pages[1].search("В таблице 1")[0]
    assert sentence["chars"][0]["size"] == pytest.approx(14, abs=0.1)
    assert sentence["x0"] * 25.4 / 72 == pytest.approx(42.5, abs=0.6)
    if format in ("pdf", "tex"):
        assert any(re.match(r"Продолжениетаблицы\d", text) for text in texts)
        assert all("Продолжение" not in text[1:] for text in texts)


def test_each_report_of_a_merged_pdf_has_its_own_cover_and_page_numbers(path):
    engine, edition = Engine.load(path), read_edition("gost", None, False)
    result = engine.solve(None, {})
    tasks = [
        engine.document(result, task=True, student=s, edition=edition) for s in ("Аня", "Боря")
    ]
    texts = [squeezed(text_of(sheet)) for sheet in pages_of(merged_pdf(tasks))]
    half = len(texts) // 2
    assert "ЗАДАНИЕ" in texts[0] and texts[0].replace("Аня", "Боря") == texts[half] != texts[0]
    assert texts[1:half] == texts[half + 1 :] and texts[1].endswith("2")


def test_a_folder_with_only_the_plain_styles_still_gives_a_report(solution, tmp_path):
    styles = (ROOT / "templates" / "word" / "styles.xml").read_text(encoding="utf-8")
    (tmp_path / "word").mkdir()
    older = styles.replace('("Editorial", "dotted", 18), ', "").replace("Times New Roman", "Arial")
    (tmp_path / "word" / "styles.xml").write_text(older, encoding="utf-8")
    file = docx.Document(io.BytesIO(solution.render("docx", style="gost", templates=tmp_path)))
    assert "Arial" in file.styles.element.xml and file.styles["Normal"].font.size.pt == 14
    assert {"Editorial", "Legend"} <= {style.name for style in file.styles}


def test_a_reports_own_typst_runs_in_the_sandbox(solution, tmp_path):
    (tmp_path / "typst" / "gost").mkdir(parents=True)
    (tmp_path / "typst" / "gost" / "title.typ").write_text('#import "a.typ"', encoding="utf-8")
    said = refusal(solution.render, "pdf", style="gost", templates=tmp_path)
    assert "title.typ:1:" in said and "could load code" in said
