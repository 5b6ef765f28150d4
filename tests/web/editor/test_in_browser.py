# ruff: noqa: F811
import re
from zipfile import ZipFile

import pdfplumber
import pytest

from calcgraph.web.own_folder import HISTORY
from tests.browser import browser, page  # noqa: F401

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=60_000)

SELECT = """(area, text) => {
  const at = area.value.indexOf(text);
  if (at < 0) throw new Error(`no ${text}`);
  area.focus();
  area.setSelectionRange(at, at + text.length);
}"""


@pytest.fixture
def page_on_site(page, site):
    """It also fails a test whose page breaks its security policy or asks another site."""
    problems = []
    page.on("pageerror", problems.append)
    page.on("console", lambda m: "Content Security" in m.text and problems.append(m.text))
    own = (site, "data:", "blob:")
    page.on("request", lambda r: r.url.startswith(own) or problems.append(r.url))
    yield page
    assert problems == []


def retype(page, old, new):
    page.locator("#text").evaluate(SELECT, old)
    page.keyboard.type(new)


def shows(page, text):
    expect(page.locator("#preview:not(.busy, .stale) article")).to_contain_text(text)


def line_at_cursor(page):
    return page.locator("#text").evaluate("a => a.value.slice(a.selectionStart).split('\\n')[0]")


def holds(page, text):
    expect(page.locator("#text")).to_have_value(re.compile(re.escape(text)))


def test_from_a_bundled_assignment_to_a_class_set(page_on_site, site, folder, tmp_path):
    page = page_on_site
    page.goto(site + "/?lang=ru")
    page.fill("#search", "листовой валок")
    expect(page.locator("li:visible code")).to_have_text(["rolling-mill/sheet-roll"])
    page.click("li:visible a")
    page.click("#copy")
    page.fill("#name", "мой валок")
    page.click("#create")
    shows(page, "69,4")
    copied = (folder / "мой валок.yaml").read_text(encoding="utf-8")

    page.locator('.equation[data-step="sigma_neck"]').first.click()
    assert line_at_cursor(page) == "sigma_neck:"
    retype(page, "(0.4 * d_neck^3)", "(0.2 * d_nek^3)")
    expect(page.locator("#faults")).to_contain_text("возможно, нужно «d_neck»")
    expect(page.locator("#underlines .refusal")).to_have_text("d_nek")
    retype(page, "d_nek", "d_ne")
    expect(page.locator("#choice-help")).to_contain_text("диаметр шейки")
    page.keyboard.press("Tab")
    shows(page, "138,9")
    expect(page.locator("#underlines .refusal")).to_have_count(0)

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    rows = [
        line.replace("|", "\t") for line in copied.split("\n") if re.match(r" +(N|1) +\|", line)
    ]
    cells = f"{rows[0]}\r\n{rows[1].replace('1', '21', 1).replace('8000', '6000')}\r\n"
    page.evaluate("text => navigator.clipboard.writeText(text)", cells)
    page.keyboard.press("Control+v")
    expect(page.locator("#notices")).to_contain_text("дописаны")
    page.select_option("#variant", "21")
    shows(page, "104")

    assert (folder / "мой валок.yaml").read_text(encoding="utf-8") == copied
    page.click("#tab-class_set")
    page.click("#save_and_go")
    page.fill("#variants", "21")
    with page.expect_download() as download:
        page.click("#job .primary")
    archive = ZipFile(download.value.path())
    with pdfplumber.open(archive.extract("solutions/variant-21.pdf", tmp_path)) as pdf:
        assert "104" in "".join(sheet.extract_text() for sheet in pdf.pages)
    assert [file.read_text(encoding="utf-8") for file in (folder / HISTORY).rglob("*.bak")] == [
        copied
    ]


def test_unsaved_text_outlives_the_page_the_server_and_a_change_on_disk(
    page_on_site, site, folder, edit
):
    page = page_on_site
    page.goto(site + "/edit/my/rod.yaml?lang=en")
    edit("rod.yaml", "240 MPa", "250 MPa")
    holds(page, "250 MPa")
    page.route("**/edit/**", lambda route: route.abort())
    retype(page, "250", "191")
    page.keyboard.press("Control+s")
    expect(page.locator("#notice-save")).to_contain_text("does not answer")
    page.unroute("**/edit/**")
    page.reload()
    expect(page.locator("#notice-draft")).to_be_visible()
    shows(page, "3.00")

    edit("rod.yaml", "250 MPa", "320 MPa")
    page.reload()
    page.click("#save")
    expect(page.locator("#notice-disk")).to_be_visible()
    assert "320 MPa" in (folder / "rod.yaml").read_text(encoding="utf-8")
    page.click("#keep_mine")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert "191 MPa" in (folder / "rod.yaml").read_text(encoding="utf-8")
    page.click("#previous")
    holds(page, "320 MPa")
    page.keyboard.press("Control+z")
    expect(page.locator("#saved")).to_have_text("Saved")

    # The same page, since each new one starts a process.
    retype(page, "ref: (2.1)", "dig")
    expect(page.locator("#choice-help")).to_contain_text("Significant figures")
    page.keyboard.press("Tab")
    page.keyboard.type("5")
    retype(page, "MPa, digits", "kP")
    page.keyboard.press("Tab")
    page.keyboard.type(", digits")
    shows(page, "662")
    holds(page, "unit: kPa, digits: 5}")
    retype(page, "    unit: mm^2", "    unit: mm^2\n")
    page.keyboard.press("Control+Space")
    expect(page.locator("#choices")).to_contain_text("heading")
    page.click("#insert summary")
    page.click('[data-kind="check"]')
    shows(page, "Прочность обеспечена")
    assert page.locator("#painted > div").all_text_contents() == page.input_value("#text").split(
        "\n"
    )
