import datetime
from collections import Counter
from itertools import islice

import pytest

from calcgraph.classroom.building.file_names import distinct_stems, safe_stem
from calcgraph.classroom.dealing.class_list import read_class_list
from calcgraph.classroom.dealing.handouts import for_students
from calcgraph.classroom.dealing.variants import deal, listed_variants
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import BAR, CODES, bar_with, engine_of, roster, written, xlsx

CLEAN = "student,variant\nСтудент 1,2\nСтудент 2,\n"


def read(data, spec=None):
    faults = []
    listed = read_class_list(data, "roster").people
    handouts = for_students(spec or engine_of(BAR).spec, listed, faults)
    assert not faults
    return [(handout.student, handout.variant) for handout in handouts]


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-16"),
        f"{CLEAN}Итого: 2 чел.,2\n---,\n".encode(),
        "Группа 1\r\n\r\n№; Ф.И.О. ;ВАРИАНТ\r\n1;Студент  1;2\r\n;;\r\n2;Студент 2;-".encode(
            "cp1251"
        ),
        "Фамилия;Имя;№ варианта\nСтудент;1;2,0\nФамилия;Имя;№ варианта\nСтудент;2;".encode(),
        xlsx(["Список"], [], ["Вариант", "Студент"], [2, "Студент 1"], [None, "Студент 2"]),
    ],
    ids=["clean", "utf-16", "total", "excel-csv", "split-name", "xlsx"],
)
def test_a_roster_reads_the_same_however_it_is_saved(data):
    assert read(data) == [("Студент 1", "2"), ("Студент 2", None)]


def test_variants_that_excel_has_changed_are_recovered(tmp_path):
    assert read(xlsx(["ФИО", "Шифр"], ["А", 17]), written(tmp_path, CODES).spec) == [("А", "017")]
    dotted = bar_with(tmp_path, old="    2       |", new="    1.2     |").spec
    assert read(xlsx(["ФИО", "Вариант"], ["А", datetime.date(2026, 2, 1)]), dotted) == [
        ("А", "1.2")
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("кто;вариант\nА;1", "no student column"),
        ("student\n", "lists nobody"),
        ("ФИО;Варинат\nА;1", "cell B1 holds 'Варинат'"),
    ],
)
def test_a_roster_is_refused_with_the_cause(text, message):
    with pytest.raises(CalcgraphError, match=message):
        read(text.encode())


def test_namesakes_get_numbers_that_nobody_has():
    listed = roster("Ёж А.", "еж а", "Еж А (2)", "Ёж А.").people
    assert [person.name for person in listed] == ["Ёж А.", "еж а (3)", "Еж А (2)", "Ёж А. (4)"]


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Студент А. Б.", "Студент А. Б"),
        ("../x", "_x"),
        ('a<b>:"c|?*\x07', "a_b___c____"),
        ("nul.txt", "_nul.txt"),
        ("COM1 ", "_COM1"),
        ("Conrad", "Conrad"),
        ("...", "_"),
        ("я" * 300, "я" * 60),
    ],
)
def test_file_names_suit_windows(name, stem):
    assert safe_stem(name) == stem


def test_file_names_never_clash():
    assert distinct_stems(["a/b", "A:B", "a_b (2)"]) == ["a_b", "A_B (2)", "a_b (2) (2)"]


def test_lists_and_ranges_of_variants(tmp_path):
    assert listed_variants(engine_of(BAR).spec, "3, 1-2,1") == ["3", "1", "2"]
    assert listed_variants(written(tmp_path, CODES).spec, "098..100;007") == [
        *("098", "099", "100", "007")
    ]
    dashed = bar_with(tmp_path, old="    2       |", new="    1-b     |").spec
    assert listed_variants(dashed, "1-b") == ["1-b"]
    assert listed_variants(dashed, "1-b..3") == ["1-b", "3"]


@pytest.mark.parametrize(
    ("listing", "message"), [("3-1", "backwards"), ("1-9", "no variant '9'"), (",", "empty")]
)
def test_a_bad_list_is_refused(listing, message):
    with pytest.raises(CalcgraphError, match=message):
        listed_variants(engine_of(BAR).spec, listing)


def test_dealt_codes_use_every_digit_evenly_and_do_not_repeat(tmp_path):
    codes = list(islice(deal(written(tmp_path, CODES).spec, []), 1000))
    assert len(set(codes)) == 1000
    for place in range(3):
        assert set(Counter(code[place] for code in codes[:30]).values()) == {3}
