# ruff: noqa: F811
from zipfile import ZipFile

import openpyxl
import pdfplumber
import pytest

from tests.browser import browser, page  # noqa: F401

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=30_000)

ROD = "/assignment/my/rod.yaml"


@pytest.fixture
def rod(page, site):
    """It also fails a test whose page breaks its security policy or asks another site."""
    problems = []
    page.on("pageerror", problems.append)
    page.on("console", lambda m: "Content Security" in m.text and problems.append(m.text))
    own = (site, "data:", "blob:")
    page.on("request", lambda r: r.url.startswith(own) or problems.append(r.url))
    page.goto(site + ROD)
    yield page
    assert problems == []


def field(page, name):
    return page.locator(f'[name="set.{name}"]')


def notes(page, name):
    return page.locator(f'[id="notes.{name}"]')


def shows(page, text):
    expect(page.locator("#bench:not(.busy, .stale) article")).to_contain_text(text)


def marked(page, selector):
    return set(page.locator(selector).evaluate_all("all => all.map(e => e.dataset.name)"))


def table(text):
    return {"name": "table.csv", "mimeType": "text/csv", "buffer": text.encode()}


def downloaded(page, selector, folder):
    with page.expect_download() as download:
        page.click(selector)
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def test_the_list_is_searched_and_gains_new_files(page, site, folder):
    page.goto(site + "/?lang=ru")
    page.fill("#search", "sheet-roll ЛИСТОВОГО")
    expect(page.locator("li:visible code")).to_have_text(["rolling-mill/sheet-roll"])
    page.fill("#search", "новый")
    expect(page.locator("#nothing")).to_be_visible()
    (folder / "новый #1.yaml").write_bytes((folder / "rod.yaml").read_bytes())
    page.click("li:visible a")
    shows(page, "63,7")


def test_the_solution_follows_the_form_and_the_address_holds_it(rod):
    rod.select_option("#variant", "2")
    shows(rod, "95,5")
    expect(field(rod, "F")).to_have_value("30")
    field(rod, "d").fill("1,25 см")
    field(rod, "shares").fill("0,25; 0,25")
    shows(rod, "122")
    rod.reload()
    shows(rod, "122")
    expect(field(rod, "d")).to_have_value("1,25 см")
    rod.click("#lang-en")
    shows(rod, "A rod in tension")
    shows(rod, "122")
    rod.click("#reset")
    shows(rod, "95.5")


def test_another_variant_replaces_only_its_own_inputs(rod):
    field(rod, "F").fill("70")
    field(rod, "d").fill("10")
    rod.select_option("#variant", "1")
    shows(rod, "127")
    assert rod.url.endswith("variant=1&set.d=10")


def test_a_refusal_stands_by_its_field_and_the_solution_is_out_of_date(rod):
    for text, reason in (("-1", "больше 0"), ("3 kg", "Нужно число"), ("600", "слишком толст")):
        field(rod, "d").fill(text)
        expect(notes(rod, "d")).to_contain_text(reason)
        expect(field(rod, "d")).to_have_attribute("aria-invalid", "true")
        expect(rod.locator(".out-of-date")).to_be_visible()
        expect(rod.locator("article")).to_contain_text("63,7")
        expect(rod.locator("#solution-pdf")).to_be_disabled()
    field(rod, "d").fill("50")
    shows(rod, "10,19")
    expect(notes(rod, "d")).to_contain_text("Обычно от 10 до 40")
    expect(field(rod, "d")).to_be_focused()


def test_inputs_of_other_branches_are_folded(rod):
    expect(field(rod, "a")).to_be_hidden()
    field(rod, "shape").select_option("square")
    shows(rod, "200")
    expect(field(rod, "a")).to_be_visible()
    expect(field(rod, "d")).to_be_hidden()
    rod.check("#show-unused")
    expect(field(rod, "d")).to_be_visible()


def test_a_late_reply_is_never_shown(rod):
    held = []
    rod.route("**/assignment/**", lambda route: held.append(route))
    with rod.expect_request("**/*set.F=30"):
        field(rod, "F").fill("30")
    expect(rod.locator(".working")).to_be_visible()
    expect(rod.locator("#solution-pdf")).to_be_disabled()
    field(rod, "F").fill("40")
    with rod.expect_request("**/*set.F=40"):
        held[0].continue_()
    expect(rod.locator(".busy article")).to_contain_text("63,7")
    held[1].continue_()
    shows(rod, "127")


def test_a_value_shows_its_sources_and_dependants(rod):
    rod.locator('.equation [data-name="sigma"]:visible').first.click()
    expect(rod.locator("#trace-ref")).to_have_text("(2.1)")
    assert marked(rod, ".value.source:not(.far)") == {"F", "shares", "A"}
    assert "d" in marked(rod, ".value.source.far")
    assert marked(rod, ".value.dependant") == {"n"}
    rod.keyboard.press("Escape")
    expect(rod.locator("#trace")).to_be_hidden()
    rod.focus('[data-name="A"][tabindex]')
    rod.keyboard.press("Tab")
    rod.keyboard.press("Shift+Tab")
    rod.keyboard.press("Enter")
    expect(rod.locator("#trace-sources button")).to_have_text(["d", "Сечение"])


def test_downloads_have_the_data_on_the_screen(rod, tmp_path):
    rod.select_option("#variant", "2")
    field(rod, "d").fill("12,5")
    shows(rod, "244")
    path = downloaded(rod, "#solution-pdf", tmp_path)
    assert path.name == "rod-2-solution.pdf"
    with pdfplumber.open(path) as pdf:
        assert "244" in pdf.pages[0].extract_text()
    task = ZipFile(downloaded(rod, "#task-docx", tmp_path)).read("word/document.xml").decode()
    assert "12,5" in task
    assert ">244<" not in task


def test_saving_any_of_its_files_refreshes_the_page(rod, edit):
    rod.click("#lang-en")
    rod.select_option("#variant", "1")
    field(rod, "d").fill("10")
    shows(rod, "127")
    edit("variants.csv", "1;10", "1;20")
    shows(rod, "254")
    expect(field(rod, "F")).to_have_value("20")
    edit("area.yaml", "/ 4", "/ 8")
    shows(rod, "509")
    edit("lang/en.yaml", "A rod", "A bar")
    shows(rod, "A bar in tension")
    edit("rod.yaml", "240 MPa / sigma", "240 MPa / sigmo")
    expect(rod.locator("#outcome pre")).to_contain_text("240 MPa / sigmo")
    expect(rod.locator(".out-of-date")).to_be_visible()
    edit("rod.yaml", "240 MPa / sigmo", "320 MPa / sigma")
    shows(rod, "0.628")
    expect(field(rod, "d")).to_have_value("10")
    expect(field(rod, "d")).to_be_focused()


def test_a_spec_opened_broken_recovers_with_its_address(page, site, folder):
    (folder / "area.yaml").rename(folder / "area.bak")
    page.goto(site + ROD + "?set.d=10")
    expect(page.locator("#outcome")).to_contain_text("there is no spec 'area'")
    (folder / "area.bak").rename(folder / "area.yaml")
    shows(page, "254")
    expect(field(page, "d")).to_have_value("10")


def test_a_class_set_and_its_marks(rod, tmp_path):
    rod.click("#tab-class_set")
    rod.set_input_files("#roster", table("ФИО;Вариант\nСтудент 1;2\n"))
    names = ZipFile(downloaded(rod, "#job button", tmp_path)).namelist()
    assert "tasks/Студент 1.pdf" in names
    rod.click("#tab-marks")
    rod.set_input_files("#answers", table("ФИО;Вариант;sigma;n\nСтудент 1;2;955;0,251\n"))
    rod.click("#job button")
    expect(rod.locator("#marks .score")).to_have_text("1 из 2")
    expect(rod.locator("#marks .wrong")).to_contain_text("955")
    sheet = openpyxl.load_workbook(downloaded(rod, "#result", tmp_path)).active
    assert any("Студент 1" in row for row in sheet.values)


def test_a_digit_code_is_typed_on_a_phone(page, site):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(site + "/assignment/joints/rivet-assignment")
    page.fill("#variant", "04")
    expect(page.locator("#variant-notes")).to_contain_text("Число цифр в шифре: 4")
    page.fill("#variant", "0417")
    shows(page, "0417")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_form_works_without_javascript(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(site + ROD + "?variant=1")
        page.select_option("#variant", "2")
        field(page, "d").fill("10")
        page.click("#data button")
        shows(page, "382")
        assert page.url.endswith("variant=2&set.d=10")
