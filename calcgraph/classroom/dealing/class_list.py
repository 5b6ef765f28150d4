"""The students on a roster, as Moodle, Canvas or a dean's office exports it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcgraph.classroom.dealing.roster import DASHES, Person, identity
from calcgraph.classroom.dealing.roster_titles import NameColumns, is_header, lists_under
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.sheets import Cell, Sheet, Worksheet, parse_sheet, parse_worksheets
from calcgraph.messages import Message

_SUMMARY = re.compile(
    r"(итого|всего|среднее|средний балл|total|average)\b[^a-zа-я]*(чел\w*\.?)?", re.I
)
_NOT_A_STUDENT = re.compile(
    r"""^((учебная\ |под)?группа|гр\.|курс|поток|факультет|кафедра|специальность|направление
      |дисциплина|семестр|(sub)?group|section|semester)\s*([:№#]|\S*\d|$)
    |^(кафедра|факультет|дисциплина|итого|всего|total|average)\b
    |^\d+(-?я)?\ (под)?группа
    |^(преподаватель|ст\.\ ?преподаватель|экзаменатор|подпись|за[вм](?=\.)|заведующ\w+|секретарь
      |методист|куратор|дата|примечание|signature|instructor|lecturer|examiner|teacher)\b
    |^(декан|староста|dean|date)\s*($|[:_]|факультета|группы|of\b)
    |^(points\ possible|student,\ test|test\ student|overall\ average|общее\ среднее)$
    |_{3}""",
    re.I | re.X,
)
# Such as МО-21, or a line that ends in a colon. It may still be a student's login.
_DOUBTFUL = re.compile(r"^[A-ZА-ЯЁ]{2,}[a-zа-я]?[- ]\d[\w./-]*$|:|^(\S+ ){6}")

_Row = Sequence[Cell]


@dataclass(frozen=True)
class ClassList:
    people: Sequence[Person]
    warnings: Sequence[Fault] = ()


def read_class_list(data: bytes, name: str) -> ClassList:
    """A second student of the same name becomes `Name (2)`."""
    warnings: list[Fault] = []
    sheet = _table(data, name, warnings)
    everyone: list[Person] = []
    for columns in lists_under(sheet.header):
        everyone += _listed(sheet, columns, warnings)
    if not everyone:
        raise CalcgraphError(Message("roster.nobody"), sheet.header[0].place)
    return ClassList(_told_apart(everyone), warnings)


def _table(data: bytes, name: str, warnings: list[Fault]) -> Sheet:
    worksheets = parse_worksheets(data, name)
    found = [(sheet, row) for sheet in worksheets if (row := sheet.find_header(is_header))]
    if found:
        if others := [sheet.title for sheet, _ in found[1:] if sheet.is_visible]:
            message = Message("roster.other_worksheets", used=found[0][0].title, names=others)
            warnings.append(Fault(message, Place(name), is_warning=True))
        return _under_heading(*found[0])
    try:
        return parse_sheet(data, name, is_header, [])
    except CalcgraphError as error:
        if error.faults[0].kind != "files.no_header":
            raise
        raise CalcgraphError(Message("roster.no_student_column"), Place(name)) from None


def _under_heading(worksheet: Worksheet, row: int) -> Sheet:
    """A merged title stands over each of its columns, and a heading may be two rows high."""
    rows = worksheet.rows
    last = max(max(cells) for cells in rows.values())
    merged = [span for span in worksheet.merged if span.top <= row <= span.bottom]
    below = rows.get(row + 1, {})
    is_double = any(span.bottom > row for span in merged) or (
        any(span.right > span.left for span in merged)
        and is_header([cell.text for cell in below.values()])
    )
    header = dict(rows[row])
    for span in merged:
        if title := rows.get(span.top, {}).get(span.left):
            for column in range(span.left, min(span.right, last) + 1):
                header[column] = title
    if is_double:
        row += 1
        header |= below
    rows[row] = header
    faults: list[Fault] = []
    sheet = worksheet.table(row, faults)
    used = {
        sorted(header)[index]
        for columns in lists_under(sheet.header)
        for index in (*columns.name, columns.variant)
        if index is not None
    }
    if unusable := [f for (_, at), f in worksheet.unusable.items() if at in used and f in faults]:
        raise CalcgraphError.of(unusable)
    return sheet


def _listed(sheet: Sheet, columns: NameColumns, warnings: list[Fault]) -> Iterator[Person]:
    rows = [row for row in sheet.rows if not _repeats_header(row, sheet.header, columns)]
    names = [_name(row, columns) for row in rows]
    is_numbered = [_is_numbered(row, columns) for row in rows]
    is_doubtful = [bool(_DOUBTFUL.search(name)) for name in names]
    total = sum(map(bool, names))
    for row, name, has_number, looks_odd in zip(rows, names, is_numbered, is_doubtful, strict=True):
        variant = None if columns.variant is None else row[columns.variant]
        variant = variant if variant and variant.text not in ("", *DASHES) else None
        cell = next((row[n] for n in columns.name if row[n].text), row[columns.name[0]])
        if _SUMMARY.fullmatch(name):
            continue
        if not name:
            if variant:
                message = Message("roster.variant_of_nobody", cell=variant.address)
                warnings.append(Fault(message, variant.place, is_warning=True))
            continue
        # What most rows share is the way of this list, and no cause for doubt.
        lacks_number = not has_number and 2 * sum(is_numbered) > total
        looks_odd = looks_odd and 2 * sum(is_doubtful) <= total
        is_heading = _NOT_A_STUDENT.search(name) or _is_merged_across(row, columns)
        if (is_heading and not has_number) or (looks_odd and lacks_number):
            message = Message("roster.left_out", cell=cell.address, text=name)
            warnings.append(Fault(message, cell.place, is_warning=True))
            continue
        if is_heading or looks_odd or lacks_number:
            message = Message("roster.doubtful", cell=cell.address, text=name)
            warnings.append(Fault(message, cell.place, is_warning=True))
        yield Person(name, variant, tuple(row))


def _repeats_header(row: _Row, header: _Row, columns: NameColumns) -> bool:
    """A long list may do so on each page, and a register numbers its columns 1, 2, 3."""
    numbers = [str(number) for number in range(1, len(row) + 1)]
    if columns.number is not None and [cell.text for cell in row] == numbers:
        return True
    return row[columns.name[0]].text == header[columns.name[0]].text


def _name(row: _Row, columns: NameColumns) -> str:
    parts = [row[index].text for index in columns.name if row[index].text not in ("", *DASHES)]
    # A name may be merged over the columns of its parts.
    name = " ".join(parts if len(set(parts)) > 1 else parts[:1])
    return name if any(map(str.isalnum, name)) else ""


def _is_numbered(row: _Row, columns: NameColumns) -> bool:
    return columns.number is not None and row[columns.number].text.rstrip(".)").isdigit()


def _is_merged_across(row: _Row, columns: NameColumns) -> bool:
    """A merged cell's text stands in each of its columns."""
    text = row[columns.name[0]].text
    beside = (row[index].text for index in (columns.number, columns.variant) if index is not None)
    return not text.isdigit() and text != "" and text in beside


def _told_apart(everyone: Sequence[Person]) -> list[Person]:
    listed = {identity(person.name) for person in everyone}
    counts: dict[str, int] = {}
    named = []
    for person in everyone:
        key = identity(person.name)
        counts[key] = counts.get(key, 0) + 1
        if counts[key] > 1:
            while identity(f"{person.name} ({counts[key]})") in listed:
                counts[key] += 1
            person = replace(person, name=f"{person.name} ({counts[key]})")
        named.append(person)
    return named
