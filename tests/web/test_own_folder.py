import pytest

from calcgraph.web.app import create_app
from calcgraph.web.own_folder import HISTORY, KEPT_VERSIONS

EDIT = "/edit/my/rod.yaml"


def files(folder):
    return {path: path.read_bytes() for path in folder.parent.rglob("*") if path.is_file()}


def read(client, address=EDIT):
    return client.post(address, json={"action": "read"}).json


def save(client, text, address=EDIT, version=None, **options):
    version = read(client, address).get("version", "") if version is None else version
    return client.post(
        address, json={"action": "save", "text": text, "version": version}, **options
    )


def link(path, target):
    try:
        path.symlink_to(target, target.is_dir())
    except OSError:
        pytest.skip("this account cannot make links")


def test_a_save_keeps_the_latest_versions(client, folder):
    assert client.post(EDIT, json={"action": "previous"}).status_code == 422
    for number in range(KEPT_VERSIONS + 3):
        assert save(client, f"unfinished: [{number}").status_code == 200
    assert (folder / "rod.yaml").read_text() == f"unfinished: [{number}"
    assert (
        client.post(EDIT, json={"action": "previous"}).json["text"] == f"unfinished: [{number - 1}"
    )
    assert len(list((folder / HISTORY / "rod.yaml").iterdir())) == KEPT_VERSIONS
    assert HISTORY not in client.get("/").text
    assert client.get(EDIT).status_code == 200


def test_a_file_from_notepad_keeps_its_letters_and_line_ends(client, folder):
    old = "title: Растяжение стержня\r\n".encode("cp1251")
    (folder / "rod.yaml").write_bytes(old)
    save(client, read(client)["text"] + "# σ\n")
    assert (folder / "rod.yaml").read_bytes() == "title: Растяжение стержня\r\n# σ\r\n".encode()
    assert old in files(folder).values()


def test_a_file_that_changed_on_disk_is_not_replaced_unasked(client, folder, edit):
    version = read(client)["version"]
    edit("rod.yaml", "240 MPa", "320 MPa")
    before = files(folder)
    assert save(client, "mine", version=version).status_code == 409
    assert save(client, "mine", version="").status_code == 409
    assert files(folder) == before


def test_a_failed_save_leaves_the_file(client, folder):
    (folder / HISTORY).write_text("in the way")
    before = files(folder)
    assert save(client, "mine").status_code == save(client, "\x00").status_code == 422
    assert files(folder) == before


@pytest.mark.parametrize(
    "name",
    [
        "../outside.yaml",
        "%2e%2e/outside.yaml",
        "a/../../outside.yaml",
        "..%5coutside.yaml",
        "C:outside.yaml",
        "variants.csv",
        "rod.yaml:x.yaml",
        "nul.yaml",
        "a%00.yaml",
        "lang/en.yaml",
        ".git/x.yaml",
    ],
)
def test_only_specs_inside_the_folder_are_written(client, folder, name):
    before = files(folder)
    assert save(client, "mine", f"/edit/my/{name}").status_code == 422
    assert client.get(f"/edit/my/{name}").status_code == 404
    assert files(folder) == before


@pytest.mark.parametrize(
    "name", ["out/outside.yaml", "out/new.yaml", "file.yaml", "table.yaml", "rod.yaml"]
)
def test_no_link_leads_out(client, folder, name):
    (folder.parent / "outside.yaml").write_text("private")
    link(folder / "out", folder.parent)
    link(folder / HISTORY, folder.parent)
    link(folder / "file.yaml", folder.parent / "outside.yaml")
    link(folder / "table.yaml", folder / "variants.csv")
    before = files(folder)
    assert "private" not in str(read(client, f"/edit/my/{name}"))
    assert save(client, "mine", f"/edit/my/{name}").status_code == 422
    assert client.post("/new", data={"name": name}).status_code == 422
    assert files(folder) == before


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "http://example.test"}, {"Sec-Fetch-Site": "same-site"}, {"Host": "example.test"}],
)
def test_another_site_cannot_write(client, folder, headers):
    before = files(folder)
    assert save(client, "mine", headers=headers).status_code in (400, 403)
    assert client.post("/new", data={"name": "x"}, headers=headers).status_code in (400, 403)
    assert client.post(EDIT, data={"action": "save", "text": "mine"}).status_code == 415
    assert client.get("/new?name=x").status_code == 200
    assert files(folder) == before


def test_one_file_opens_no_neighbour(folder):
    client = create_app(folder / "rod.yaml").test_client()
    assert save(client, "mine").status_code == 200
    assert save(client, "mine", "/edit/my/area.yaml").status_code == 422
    assert client.post("/new", data={"name": "x"}).status_code == 422


def test_the_offered_folder_is_made_with_the_first_assignment(tmp_path):
    client = create_app(tmp_path / "calcgraph").test_client()
    assert 'id="new"' in client.get("/").text
    assert list(tmp_path.iterdir()) == []
    made = client.post("/new?lang=ru", data={"name": " осень\\стержень "}, follow_redirects=True)
    assert made.request.path == "/edit/my/осень/стержень.yaml"
    (text,) = files(tmp_path / "calcgraph").values()
    assert "# Исходные данные" in text.decode()


@pytest.mark.parametrize("name", ["rod", "", "../x", "/x", "a?b", "con", "lang/x", "x" * 300])
def test_a_new_name_that_will_not_do_is_explained(client, folder, name):
    before = files(folder)
    page = client.post("/new?from=joints/bolt-head", data={"name": name})
    assert (page.status_code, 'class="fix"' in page.text) == (422, True)
    assert files(folder) == before
