import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.files.text import MAX_FILE_BYTES, decode, read_text

TEXT = "title: Проверка валка\nname: Ёмкость, 20 °C\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866"],
)
def test_every_encoding_gives_the_same_text(tmp_path, encoding, line_end):
    path = tmp_path / "валок.yaml"
    path.write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(path) == TEXT


@pytest.mark.parametrize("text", ["8\u00a0000 «§1»", "0,85 м", ""])
def test_a_few_windows_characters_are_not_taken_for_another_encoding(text):
    assert decode(text.encode("cp1251"), "a") == text


def test_a_letter_and_its_mark_become_one_character():
    assert decode("шеи\u0306ка".encode(), "a") == "шейка"


def test_mixed_encodings_are_refused_at_their_line():
    with pytest.raises(CalcgraphError, match=r"a:3:4: .* mixes UTF-8"):
        decode(TEXT.encode() + "x: шейка".encode("cp1251"), "a")


@pytest.mark.parametrize(
    "data", [b"PK\x03\x04\x14\x00abcdef", b"\x89PNG\r\n\x1a\n\x00\x98", bytes(9)]
)
def test_binary_files_are_refused(data):
    with pytest.raises(CalcgraphError, match="not a text file"):
        decode(data, "a")


def test_missing_files_folders_and_huge_files_are_refused(tmp_path):
    (tmp_path / "huge").write_bytes(b" " * (MAX_FILE_BYTES + 1))
    for name, words in [("none", "no such file"), (".", "a folder"), ("huge", "larger than")]:
        with pytest.raises(CalcgraphError, match=words):
            read_text(tmp_path / name)


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("gbk", "student,班级\n学生甲,机械一班\n学生乙,机械二班\n"),
        ("big5", "title: 軋輥強度校核\nname: 彎曲應力與安全係數\n"),
        ("shift_jis", "title: ロールの強度計算\nname: 曲げ応力\n"),
        ("euc_jp", "title: ロールの強度計算\nname: 曲げ応力\n"),
        ("euc_kr", "title: 압연 롤의 강도 계산\nname: 굽힘 응력\n"),
    ],
)
def test_east_asian_code_pages_are_refused(encoding, text):
    with pytest.raises(CalcgraphError, match="Chinese, Japanese or Korean"):
        decode(text.encode(encoding), "a")


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
@pytest.mark.parametrize(
    "text", ["student\nСтудентАБ\nСтудентВГ\n", "W, кВтч;M, кН·м;E, кВтч\n", "ШИФР;Вариант\n"]
)
def test_terse_russian_is_not_taken_for_them(encoding, text):
    assert decode(text.encode(encoding), "a") == text


def test_a_pdf_is_not_taken_for_damaged_text():
    with pytest.raises(CalcgraphError, match="not a text file"):
        decode(b"%PDF-1.7\n%\x80\x80\x80\x80\n" + "(Вариант)".encode(), "a")


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Name;Variant\nJürgen Müller;1\nJosé Peña;2\nZoë Ørsted;3", "cp1252"),
        ("Student\nÉlodie à Paris\nO’Brien", "cp1252"),
        ("A, mm²\n5", "cp1252"),
        ("D, м;Mкр;Fтр\n1;2;3", "cp1251"),
        ("Name\nЛи Ян\nSmith\nIvanоv", "cp1251"),
        ("steel;s, MПa\n40Х;5\nСт3;4", "cp1251"),
    ],
)
def test_western_and_russian_code_pages_are_told_apart(text, page):
    assert decode(text.encode(page), "a.csv") == text
