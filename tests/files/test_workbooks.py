import datetime
import io
import zipfile

import openpyxl
import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import match_variant, parse_sheet, read_worksheets
from calcgraph.files.workbooks import MAX_UNPACKED_BYTES


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, old=b"", new=b""):
    original, edited = io.BytesIO(), io.BytesIO()
    book.save(original)
    with zipfile.ZipFile(original) as source, zipfile.ZipFile(edited, "w") as target:
        assert old in source.read("xl/worksheets/sheet1.xml")
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new), zipfile.ZIP_DEFLATED)
    return edited.getvalue()


def read(data):
    return parse_sheet(data, "a.xlsx", lambda texts: "variant" in texts)


def texts(data):
    return [[cell.text for cell in row] for row in read(data).rows]


def test_the_table_is_found_among_titles_gaps_and_other_worksheets():
    book = workbook(["Notes"])
    hidden = book.create_sheet()
    hidden.append(["variant"])
    hidden.sheet_state = "hidden"
    table = book.create_sheet()
    for row in [["Title"], [], [None, " variant", None, "D"], [], [None, 1, None, "0,85", "note"]]:
        table.append(row)
    assert texts(saved(book)) == [["1", "0,85"]]
    assert read(saved(book)).rows[0][1].address == "D5"


@pytest.mark.parametrize(
    ("value", "number_format", "text", "stored"),
    [
        (0.8500000000000001, "General", "0.85", "number"),
        (2.645, "0.0", "2.645", "number"),
        (0.07, "0%", "7 %", "number"),
        (7, '0"%"', "7", "number"),
        (17, "0000", "0017", "number"),
        ("0017", "@", "0017", "text"),
        (True, "General", "true", "text"),
        (datetime.datetime(2026, 2, 1), "d-mmm", "01.02.2026", "date"),
        (datetime.time(1, 12), "h:mm", "1:12", "date"),
    ],
)
def test_stored_values(value, number_format, text, stored):
    book = workbook(["variant"], [value])
    book.active["A2"].number_format = number_format
    cell = read(saved(book)).rows[0][0]
    assert (cell.text, cell.stored) == (text, stored)


def test_variants_that_became_a_number_or_a_date_are_recovered():
    (number,), (date,) = read(saved(workbook(["variant"], [17], [datetime.date(2026, 2, 1)]))).rows
    assert match_variant(number, 4) == "0017"
    assert match_variant(date, ["1.1", "1.2", "2.1"]) == "1.2"


def test_a_merged_cell_holds_for_every_row_that_it_covers():
    book = workbook(["variant", "D"], [1, 5], [2], [3])
    book.active.merge_cells("B2:B3")
    assert texts(saved(book)) == [["1", "5"], ["2", "5"], ["3", ""]]
    assert texts(saved(book, b"B2:B3", b"B2:XFD1048576"))[2] == ["3", "5"]


def test_a_wrong_declared_size_loses_no_row():
    assert texts(saved(workbook(["variant"], [1], [2]), b"A1:A3", b"A1:A1")) == [["1"], ["2"]]


def test_a_formula_gives_its_saved_value_or_is_refused():
    book = workbook(["variant", "D"], [1, "=2*3"])
    with pytest.raises(CalcgraphError, match="B2 holds a formula that was never calculated"):
        read(saved(book))
    assert texts(saved(book, b"</f>", b"</f><v>6</v>")) == [["1", "6"]]
    assert texts(saved(book, b'<c r="B2"', b'<c t="str" r="B2"')) == [["1", ""]]


def test_an_error_cell_is_refused_only_inside_the_table():
    assert texts(saved(workbook(["variant"], [1, "#REF!"]))) == [["1"]]
    with pytest.raises(CalcgraphError, match="A2 holds the error #DIV/0!"):
        read(saved(workbook(["variant"], ["#DIV/0!"])))


def test_old_damaged_and_oversized_workbooks_are_refused():
    book = workbook(["variant"])
    for data, words in [
        (b"\xd0\xcf\x11\xe0" + bytes(99), "old .xls"),
        (saved(book)[:300], "damaged"),
        (saved(book, b"</sheetData>", b"<"), "damaged"),
        (saved(book, b"</sheetData>", b" " * MAX_UNPACKED_BYTES), "unpacks to more"),
        (saved(workbook()), "empty"),
    ]:
        with pytest.raises(CalcgraphError, match=words):
            read(data)


def test_every_worksheet_comes_with_its_merged_ranges(tmp_path):
    book = openpyxl.Workbook()
    book.active.title, book.active.sheet_state = "Old", "hidden"
    group = book.create_sheet("ММ-21")
    group.append(["Student", "Answers"])
    group.merge_cells("B1:D1")
    book.active = group
    book.save(tmp_path / "a.xlsx")
    shown, hidden = read_worksheets(tmp_path / "a.xlsx")
    assert (shown.title, shown.merged, shown.cell(1, 2).text) == (
        "ММ-21",
        [(2, 1, 4, 1)],
        "Answers",
    )
    assert (hidden.title, hidden.is_visible, hidden.rows) == ("Old", False, {})
