import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import match_name, parse_sheet, read_sheet, split_header


def is_header(texts):
    return any(match_name(split_header(text)[0], ["variant", "D"]) for text in texts)


def texts(sheet):
    return [[cell.text for cell in row] for row in (sheet.header, *sheet.rows)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1251", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "variant;D, м\n1;0,85\n2;0,8\n",
        "variant\tD, м\r\n1\t0,85\r\n2\t0,8",
        "variant|D, м\n1|0,85\n2|0,8",
        'variant, "D, м"\n1, "0,85"\n2, "0,8"',
        "sep=:\nvariant:D, м\n1:0,85\n2:0,8",
        "Таблица 1, валки;;\n\n; variant ;;D,\u00a0м;\n;;;;\n;1;;0,85;\n\n;2;;0,8;note\n",
        'variant;"D,\nм"\n="1";0,85;\n2;0,8;',
    ],
)
def test_every_form_gives_the_same_table(tmp_path, text, encoding):
    path = tmp_path / "a.csv"
    path.write_bytes(text.encode(encoding))
    assert texts(read_sheet(path, is_header)) == [["variant", "D, м"], ["1", "0,85"], ["2", "0,8"]]


def test_one_column_keeps_its_commas():
    assert texts(parse_sheet(b"D, m\n0,85\n1\n", "a", is_header)) == [["D, m"], ["0,85"], ["1"]]


@pytest.mark.parametrize("text", ["variant;D\n1.1;2,645", 'variant,D\n1,"2,645"\n2,"0,5"'])
def test_three_decimals_are_not_taken_for_thousands(text):
    assert parse_sheet(text.encode(), "a", is_header).rows[0][1].text == "2,645"


def test_short_rows_are_padded_and_cells_know_their_address():
    sheet = parse_sheet(b"title\n\nvariant;D\n1", "a.csv", is_header)
    cell = sheet.rows[0][1]
    assert (cell.text, cell.address, str(cell.place)) == ("", "B4", "a.csv:4:2")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("variant,D\n1,2\n2,0,85", "(?s)a:3:3:.*decimal comma"),
        ("variant,D,d\n1,2,3\n2,0,85,", "(?s)a:3:.*decimal comma"),
        ("variant;D\n1;2;3", "a:2:3:.*3 cells"),
        ('variant;D\n1;"2\n2;3', "a:2:1:.*never closed"),
        ('variant,D\n1,"8,000"\n2,0.5', "B2.*thousands"),
        ("variant;D\n1;0,5\n2;8.000", "B3.*thousands"),
        ("a;b\n1;2", "no row holds"),
        (" \n", "empty"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(CalcgraphError, match=words):
        parse_sheet(text.encode(), "a", is_header)
