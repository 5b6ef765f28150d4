import csv
import io
from contextlib import suppress

import openpyxl
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from calcgraph.errors import CalcgraphError
from calcgraph.files.nodes import parse_yaml, plain
from calcgraph.files.sheets import match_variant, parse_grid, parse_sheet, split_header

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

YAML_PIECES = [*"[]{},:'\"|>#!?%\t\n\\ aя1(", ": ", "- ", "\n  ", "&x ", "*x", "---", "a: ", "\x85"]
TABLE_PIECES = [*',;|\t"\n\n a1.-', "sep=", "a", "1.1", "01.янв", "\r", "\x00"]


def soup(pieces):
    return st.lists(st.sampled_from(pieces), max_size=20).map("".join) | st.text(max_size=20)


def assert_rectangular(sheet):
    assert sheet.header
    assert all(len(row) == len(sheet.header) for row in sheet.rows)


@seeded
@given(soup(YAML_PIECES))
def test_accepted_yaml_is_text_lists_and_mappings(text):
    with suppress(CalcgraphError):
        assert isinstance(plain(parse_yaml(text, "a")), str | list | dict)


@seeded
@given(st.text("aя1 \n'\"\\#:|", max_size=40), st.sampled_from([None, "'", '"', "|", ">"]))
def test_every_letter_of_a_scalar_is_found_in_its_source(text, style):
    written = yaml.dump({"k": text}, default_style=style, allow_unicode=True, width=12)
    scalar = parse_yaml(written, "a").entries["k"]
    assert scalar.text == text
    for offset, letter in enumerate(text):
        place = scalar.place_at(offset)
        assert letter not in "aя1#:|" or place.source_line[place.column - 1] == letter


@seeded
@given(soup(TABLE_PIECES))
def test_a_grid_is_rectangular_or_refused(text):
    with suppress(CalcgraphError):
        assert_rectangular(parse_grid(parse_yaml("|\n " + text.replace("\n", "\n "), "a")))


@seeded
@given(soup(TABLE_PIECES).map(str.encode) | st.binary(max_size=30))
def test_a_csv_file_is_rectangular_or_refused(data):
    with suppress(CalcgraphError):
        sheet = parse_sheet(data, "a", lambda texts: True)
        assert_rectangular(sheet)
        assert split_header(sheet.header[0].text)[0] in sheet.header[0].text
        assert match_variant(sheet.header[0], ["1.1", "a"]) in ("1.1", "a")


CELL = st.text('aя1,;"|', min_size=1, max_size=4)


@seeded
@given(st.lists(st.lists(CELL, min_size=2, max_size=2), max_size=4), st.sampled_from(",;\t"))
def test_a_written_csv_file_reads_back(rows, delimiter):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows([["variant", "D, m"], *rows])
    sheet = parse_sheet(stream.getvalue().encode(), "a", lambda texts: "variant" in texts)
    assert [[cell.text for cell in row] for row in sheet.rows] == rows


def small_workbook():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["variant"])
    book.active.append([17])
    book.save(stream)
    return stream.getvalue()


WORKBOOK = small_workbook()


@settings(seeded, max_examples=60)
@given(st.integers(4, 4000), st.integers(0, 255))
def test_a_damaged_workbook_is_read_right_or_refused(position, byte):
    data = WORKBOOK[:position] + bytes([byte]) + WORKBOOK[position + 1 :]
    with suppress(CalcgraphError):
        assert parse_sheet(data, "a", lambda texts: "variant" in texts).rows[0][0].text == "17"
