import pytest

from calcgraph.document.edition import Edition, read_edition
from tests.solutions import refusal


def cover(folder, text, encoding="utf-8"):
    path = folder / "титул.yaml"
    path.write_text(text, encoding=encoding)
    return path


def test_the_styles():
    assert read_edition(None, None, False) == Edition()
    assert read_edition("ГОСТ", None, True) == Edition("gost", {}, True)
    assert "did you mean 'gost'" in refusal(read_edition, "gots", None, False)


def test_a_cover_is_text_and_implies_its_style(tmp_path):
    path = cover(tmp_path, "university:\n- Один\n- Два\ngroup: 0017\nyear: 2031\ncity:", "cp1251")
    fields = {"university": "Один\nДва", "group": "0017", "year": "2031", "city": ""}
    assert read_edition(None, path, False) == Edition("gost", fields)
    assert "add --style gost" in refusal(read_edition, "plain", path, False)


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("city: A\ndepartement: B", 2, "did you mean 'department'"),
        ("teacher: {name: B}", 1, "must be text"),
        ("year: 1\ngroup: " + "x" * 50, 2, "too long"),
        ("- city", 1, "not a cover file"),
    ],
)
def test_a_bad_cover_is_refused_at_its_line(tmp_path, text, line, said):
    message = refusal(read_edition, "gost", cover(tmp_path, text), False)
    assert f"титул.yaml:{line}:" in message and said in message
