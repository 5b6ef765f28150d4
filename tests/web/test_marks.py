import html
import re
from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pytest

from calcgraph.classroom.spreadsheets.answer_form import answer_form
from calcgraph.engine import Engine
from tests.classroom.classes import built, roster

MARKS = "/marks/my/rod.yaml?lang=en"


def download(client, page, id):
    address = html.unescape(re.search(rf'id="{id}"[^>]* href="([^"]+)"', page.text)[1])
    return BytesIO(client.get(address).data)


@pytest.fixture
def handed_in(folder, tmp_path):
    """The key of three students, and the forms of two. The second has slipped."""
    engine = Engine.load(folder / "rod.yaml")
    built(engine, tmp_path / "class", roster=roster("А;1", "Б;2", "В;3"), key_only=True)
    forms = {}
    for student, variant, answers in (("А", "1", (31.8, 7.54)), ("Б", "2", (955, 0.251))):
        blank = answer_form(engine.reporter().lexicon, student, variant, engine.spec.find)
        book, forms[student] = openpyxl.load_workbook(BytesIO(blank)), BytesIO()
        cells = {tag.value: cell for _, tag, cell in book.active.iter_rows()}
        cells["sigma, MPa"].value, cells["n"].value = answers
        book.save(forms[student])
        forms[student].seek(0)
    return (BytesIO((tmp_path / "class/key.xlsx").read_bytes()), "key.xlsx"), forms


def test_several_forms_give_marks_feedback_and_who_is_absent(client, handed_in):
    key, forms = handed_in
    answers = [(form, f"{student}.xlsx") for student, form in forms.items()]
    data = {"answers": answers, "key": key, "feedback": "on", "steps": "sigma=2, n"}
    page = client.post(MARKS, data=data)
    assert re.findall(r'class="score">([^<]+)', page.text) == ["3 of 3", "1 of 3"]
    assert '<p id="absent">В</p>' in page.text and "<td>50 %</td>" in page.text
    assert ZipFile(download(client, page, "sheets")).namelist() == ["А.pdf", "Б.pdf"]
    assert "Hardest steps" in openpyxl.load_workbook(download(client, page, "result")).sheetnames


@pytest.mark.parametrize(("name", "status"), [("A_1_assignsubmission_file/a", 200), ("../a", 422)])
def test_a_zip_is_read_unless_it_is_hostile(client, handed_in, name, status):
    archive = BytesIO()
    with ZipFile(archive, "w") as zipped:
        zipped.writestr(f"{name}.xlsx", handed_in[1]["А"].getvalue())
    page = client.post(MARKS, data={"answers": (BytesIO(archive.getvalue()), "all.zip")})
    assert (page.status_code, "2 of 2" in page.text) == (status, status == 200)
