import html
import json
import re
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from zipfile import ZipFile

import pytest

from calcgraph import CalcgraphError
from calcgraph.document.words import words
from calcgraph.messages import spoken_language
from calcgraph.spelling import has_cyrillic
from calcgraph.web import spec_library
from calcgraph.web.app import create_app
from calcgraph.web.guards import LARGEST_UPLOAD

ROD = "/assignment/my/rod.yaml"


def link(response, id):
    return html.unescape(re.search(rf'id="{id}"[^>]* href="([^"]+)"', response.text)[1])


def own_ids(client):
    return re.findall(r'href="/assignment/my/([^?]+)', client.get("/").text)


def archive(client, **form):
    page = client.post("/class-set/my/rod.yaml", data=form)
    return ZipFile(BytesIO(client.get(link(page, "result")).data))


def test_both_languages_have_the_same_words_and_fields():
    def fields(language):
        return {key: set(re.findall(r"{\w+}", t)) for key, t in words(language, "web").items()}

    assert fields("ru") == fields("en")


def test_the_list_has_broken_specs_but_no_parts_or_catalogues(client, folder):
    (folder / "bad.yaml").write_text("title: [", encoding="utf-8")
    assert own_ids(client) == ["bad.yaml", "rod.yaml"]
    assert "bad.yaml:1:" in client.get("/assignment/my/bad.yaml").text


@pytest.mark.parametrize(
    ("query", "accepted", "said"),
    [
        ("?lang=ru", "en", "неизвестное имя"),
        ("?lang=en", "ru", "unknown name"),
        ("", "ru", "неизвестное имя"),
    ],
)
def test_a_fault_is_in_the_pages_language(client, edit, query, accepted, said):
    edit("rod.yaml", "/ sigma}", "/ sigm}")
    client.get(ROD + "?lang=en")
    assert said in client.get(ROD + query, headers={"Accept-Language": accepted}).text
    assert spoken_language() == "en"


def test_a_refusal_and_a_warning_follow_the_specs_language(client):
    page = client.get(ROD + "?set.F=900", headers={"Accept-Language": "en"})
    assert "Обычно от 5 до 80" in page.text
    page = client.get(ROD + "?set.F=9+m", headers={"Accept-Language": "en"})
    assert all(map(has_cyrillic, re.findall(r'<p class="(?:refusal|fix)">(.*?)</p>', page.text)))


def test_a_single_file_offers_none_of_its_neighbours(folder):
    (folder / "other.yaml").write_bytes((folder / "rod.yaml").read_bytes())
    client = create_app(folder / "rod.yaml").test_client()
    assert "63,7" in client.get(ROD).text
    assert client.get("/assignment/my/other.yaml").status_code == 404


@pytest.mark.parametrize(
    "address",
    [
        "/assignment/my/../outside.yaml",
        "/assignment/my/%2e%2e/outside.yaml",
        "/assignment/my/variants.csv",
        "/static/..%2fbase.html",
        "/result/unknown",
        ROD + "?format=exe",
    ],
)
def test_nothing_else_is_served(client, folder, address):
    (folder.parent / "outside.yaml").write_bytes((folder / "rod.yaml").read_bytes())
    assert client.get(address).status_code == 404


def test_a_link_out_of_the_folder_is_not_followed(client, folder):
    (folder.parent / "outside.yaml").write_text("private: [", encoding="utf-8")
    assert client.get(ROD).status_code == 200
    (folder / "rod.yaml").unlink()
    try:
        (folder / "rod.yaml").symlink_to(folder.parent / "outside.yaml")
    except OSError:
        pytest.skip("this account cannot make links")
    assert own_ids(client) == []
    assert "link out of the folder" in client.get(ROD + "?lang=en").text


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("GET", {"Host": "127.0.0.1:8765"}, 200),
        ("GET", {"Host": "localhost.example.test"}, 400),
        ("GET", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"}, 200),
        ("GET", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors"}, 403),
        ("POST", {"Origin": "http://localhost"}, 422),
        ("POST", {"Origin": "http://localhost:81"}, 403),
        ("POST", {"Origin": "null"}, 403),
    ],
)
def test_only_its_own_pages_may_use_it(client, method, headers, status):
    response = client.open("/marks/my/rod.yaml", method=method, headers=headers)
    assert response.status_code == status
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_an_upload_is_capped(client):
    data = {"answers": (BytesIO(b"x" * (LARGEST_UPLOAD + 1)), "a.csv")}
    response = client.post("/marks/my/rod.yaml?lang=en", data=data)
    assert response.status_code == 413
    assert "10 MB" in response.text


def test_text_from_specs_and_addresses_is_escaped(client, edit):
    edit("rod.yaml", "name: напряжение", 'name: "</script><u>x"')
    for query in ("", '?set.F="><u>&variant=<u>&set.<u>=1'):
        text = client.get(ROD + query).text
        assert "&lt;u&gt;" in text
        assert "<u>" not in text


def test_a_download_is_refused_once_the_spec_differs_from_the_page(client, edit):
    address = link(client.get(ROD), "solution-docx")
    assert client.get(address).data.startswith(b"PK")
    edit("rod.yaml", "240 MPa", "320 MPa")
    assert client.get(address).status_code == 422


def test_a_name_that_is_no_input_is_reported(client):
    assert "They are left out: G." in client.get(ROD + "?lang=en&set.G=1").text


def test_a_hidden_step_is_traced_only_if_its_value_is_printed(client, edit):
    def sources():
        data = re.search(r'id="trace-data">(.*?)</script>', client.get(ROD).text)[1]
        return {name: value["sources"] for name, value in json.loads(data)["values"].items()}

    edit("rod.yaml", "  n: {", "  half: {formula: d / 2, unit: mm, hide: true}\n  n: {")
    assert "half" not in sources()
    edit("rod.yaml", "  n: {", '  said: {text: "Радиус {half=}"}\n  n: {')
    assert sources()["half"] == ["d"]


def test_a_page_is_current_until_a_save(client, edit):
    shown = re.search(r'data-stamp="(\w+)"', client.get(ROD).text)[1]
    assert client.get("/stamp?id=my/rod.yaml").text == shown
    edit("area.yaml", "/ 4", "/ 8")
    assert client.get("/stamp?id=my/rod.yaml").text != shown


def test_threads_get_their_own_solutions(folder):
    app = create_app(folder)
    addresses = [f"{ROD}?set.F={force}" for force in range(10, 26)]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda a: app.test_client().get(a).text, addresses))
    assert together == [app.test_client().get(address).text for address in addresses]
    assert "63,7" in together[10]


def test_a_spec_that_is_being_solved_keeps_no_request_for_ever(folder, monkeypatch):
    monkeypatch.setattr(spec_library, "LONGEST_WAIT", 0.01)
    loaded = spec_library.SpecLibrary(folder).open("my/rod.yaml")
    with loaded.turn(), pytest.raises(CalcgraphError, match="still being solved"), loaded.turn():
        pass


def test_the_gost_style_and_its_cover_reach_the_page_and_the_downloads(client):
    query = "?style=gost&cover.department=Детали+машин&cover.student=Студент+1&variant=2"
    page = client.get(ROD + query)
    sheet = ZipFile(BytesIO(client.get(link(page, "solution-docx")).data))
    for text in (page.text.partition("<article")[2], sheet.read("word/document.xml").decode()):
        assert "Детали машин" in text
        assert "Студент 1" in text
    plain = client.get(ROD + query.replace("gost", "")).text
    assert "Детали машин" not in plain.partition("<article")[2]
    for wrong in ("?style=gots", "?style=gost&cover.year=" + "9" * 99):
        assert 'class="refusal"' in client.get(ROD + wrong).text


def test_editorial_remarks_stand_beside_the_page_and_in_no_download(client, edit):
    assert 'id="editorial"' not in client.get(ROD).text
    edit("rod.yaml", "ref: (2.1)", 'ref: (2.1), editorial: "В скане <u>пятно"')
    page = client.get(ROD)
    beside, _, sheet = page.text.partition("<article")
    assert "В скане &lt;u&gt;пятно" in beside
    word = ZipFile(BytesIO(client.get(link(page, "solution-docx")).data))
    assert "пятно" not in sheet + word.read("word/document.xml").decode()


def test_a_class_set_of_all_variants_changes_no_file(client, folder):
    def files():
        return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    before = files()
    sheets = {f"{kind}/variant-{n}.docx" for kind in ("tasks", "solutions") for n in "123"}
    assert set(archive(client, format="docx").namelist()) == sheets | {"key.xlsx", "answers.xlsx"}
    assert files() == before


def test_random_data_are_marked_only_with_their_key(client):
    roster = (BytesIO("ФИО\nСтудент 1\n".encode()), "roster.csv")
    made = archive(client, roster=roster, seed="осень", format="text")
    code = re.search(r"R-\w+", made.read("tasks/Студент 1.txt").decode())[0]
    answers = f"ФИО;Вариант;sigma\nСтудент 1;{code};1\n".encode()

    def mark(**more):
        data = {"answers": (BytesIO(answers), "a.csv"), **more}
        return client.post("/marks/my/rod.yaml?lang=en", data=data)

    assert "key.xlsx as the key" in mark().text
    assert "0 of 2" in mark(key=(BytesIO(made.read("key.xlsx")), "key.xlsx")).text


def test_a_student_who_is_left_out_is_named_in_the_archive(client):
    roster = (BytesIO("ФИО;Вариант\nСтудент 1;1\nСтудент 2;9\n".encode()), "roster.csv")
    assert "Студент 2" in archive(client, roster=roster).read("problems.txt").decode()


@pytest.mark.parametrize(
    ("variants", "message"), [("", "too many codes"), ("all", "at most 1000 sheets")]
)
def test_every_digit_code_is_too_many(client, variants, message):
    address = "/class-set/joints/rivet-assignment?lang=en"
    assert message in client.post(address, data={"variants": variants, "format": "text"}).text


def test_a_typed_download_address_with_a_misspelt_input_is_refused(client):
    assert client.get(ROD + "?set.G=1&format=pdf").status_code == 422
    page = client.get(ROD + "?set.G=1")
    own = html.unescape(re.search(r'href="([^"]*format=pdf[^"]*)"', page.text)[1])
    assert client.get(own).data.startswith(b"%PDF")
