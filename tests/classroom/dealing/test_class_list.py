import io

import openpyxl
import pytest

from calcgraph.classroom.dealing.class_list import read_class_list

BOTH = [("Первый Альфа", "1"), ("Второй Бета", "2")]


def book(*rows, merged=""):
    made, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        made.active.append(row)
    for cells in merged.split():
        made.active.merge_cells(cells)
    made.save(stream)
    return stream.getvalue()


def read(table):
    listed = read_class_list(table.encode() if isinstance(table, str) else table, "roster")
    people = [(person.name, person.variant and person.variant.text) for person in listed.people]
    return people, [
        (f.kind.partition(".")[2], f.message.fields.get("text")) for f in listed.warnings
    ]


@pytest.mark.parametrize(
    "table",
    [
        "Ф.И.О. обучающегося;№ вар.\nПервый Альфа;1\nВторой Бета;2",
        "Name,Surname,Variant No.\nАльфа,Первый,1\nБета,Второй,2",
        '"First name","Last name",Groups,Variant\nАльфа,Первый,ME1,1\nБета,Второй,ME1,2',
        "Имя,Фамилия,Адрес электронной почты,Вариант задания\nАльфа,Первый,,1\nБета,Второй,,2",
        "№;ФИО;Вариант;;№;ФИО;Вариант\n1;Первый Альфа;1;;2;Второй Бета;2",
        "Вариант;Фамилия;Имя;Вариант;Фамилия;Имя\n1;Первый;Альфа;2;Второй;Бета",
        book(
            ["ФИО", None, "Вариант"], ["Первый", "Альфа", 1], ["Второй", "Бета", 2], merged="A1:B1"
        ),
        book(
            ["ФИО", None, "Вариант"],
            ["Первый Альфа", None, 1],
            ["Второй Бета", None, 2],
            merged="A1:B1 A2:B2 A3:B3",
        ),
        book(
            ["№", "Студент", None, "Вариант"],
            [None, "Фамилия", "Имя"],
            [1, "Первый", "Альфа", 1],
            [2, "Второй", "Бета", 2],
            merged="A1:A2 B1:C1 D1:D2",
        ),
        book(
            ["Сведения", None, "Вариант"],
            ["Фамилия", "Имя"],
            ["Первый", "Альфа", 1],
            ["Второй", "Бета", 2],
            merged="A1:B1 C1:C2",
        ),
        book(["№", "ФИО", "Вариант"], [1, 2, 3], [1, "Первый Альфа", 1], [2, "Второй Бета", 2]),
    ],
    ids=range(11),
)
def test_names_and_variants_are_found_under_any_heading(table):
    assert read(table) == (BOTH, [])


@pytest.mark.parametrize(
    "text",
    [
        *("Группа МО-21", "2 подгруппа", "Group B2", "Преподаватель ________", "Декан факультета"),
        *("Подпись", "Points Possible", "Student, Test", "Зав. кафедрой", "Всего студентов: 2"),
    ],
)
def test_a_heading_or_signature_is_left_out_by_name(text):
    table = f"ФИО;Вариант\n{text};\nПервый Альфа;1\nВторой Бета;2"
    assert read(table) == (BOTH, [("left_out", text)])


def test_a_line_merged_across_the_table_is_a_heading():
    rows = ["№", "ФИО", "Вариант"], ["Механики"], [1, "Первый Альфа", 1], [2, "Второй Бета", 2]
    assert read(book(*rows, merged="A2:C2")) == (BOTH, [("left_out", "Механики")])


def test_a_row_in_doubt_keeps_its_sheet():
    people, warnings = read("№;ФИО\n1;Первый\n2;Второй\n;Третий\n3;Декан")
    assert [name for name, _ in people] == ["Первый", "Второй", "Третий", "Декан"]
    assert warnings == [("doubtful", "Третий"), ("doubtful", "Декан")]


@pytest.mark.parametrize(
    "names", [["Деканов А.", "Группа Альфа", "Dean Beta"], ["ME-101", "ME-102"], ["1", "2"]]
)
def test_students_who_only_look_odd_stay(names):
    assert read("\n".join(["student", *names])) == ([(name, None) for name in names], [])
