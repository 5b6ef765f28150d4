"""Word and Excel refuse a file that departs from the Open XML schemas."""

import pytest
from openxml_audit import OpenXmlValidator

import calcgraph
from calcgraph.render import render
from tests.render.documents import document, everything, hostile, oversized
from tests.render.test_forms import FORM
from tests.render.word.samples import SOLUTION
from tests.solutions import ROLL_CHECK, run


def faults(path):
    found = OpenXmlValidator().validate(path).errors
    return sorted({f"{path.name} {fault.part_uri}: {fault.description}" for fault in found})


@pytest.mark.parametrize(
    "sample", [SOLUTION, everything(), hostile(), oversized(), document(FORM)], ids=range(5)
)
def test_a_word_file_is_valid(tmp_path, sample):
    path = tmp_path / "sample.docx"
    path.write_bytes(render(sample, "docx"))
    assert faults(path) == []


def test_a_report_in_word_is_valid(tmp_path):
    path = tmp_path / "report.docx"
    path.write_bytes(calcgraph.load(ROLL_CHECK).solve("1").render("docx", style="gost"))
    assert faults(path) == []


def test_the_validator_notices_a_fault(tmp_path):
    (tmp_path / "word").mkdir()
    (tmp_path / "word" / "styles.xml").write_text(
        '<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">'
        '<w:style w:type="paragraph" w:styleId="A"><w:rPr/><w:name w:val="A"/>'
        "</w:style></w:styles>",
        encoding="utf-8",
    )
    path = tmp_path / "wrong.docx"
    path.write_bytes(render(document(), "docx", tmp_path))
    assert faults(path)


def test_the_workbooks_of_a_class_are_valid(tmp_path):
    done = run(
        "build", ROLL_CHECK, "--variants", "1-2", "--format", "text", "--forms", "-o", tmp_path
    )
    assert done.returncode == 0, done.stderr
    workbooks = list(tmp_path.rglob("*.xlsx"))
    assert len(workbooks) >= 4
    found = [fault for path in workbooks for fault in faults(path)]
    # Inline strings are valid; the validator only advises shared ones.
    assert [fault for fault in found if "inline-string cell" not in fault] == []
