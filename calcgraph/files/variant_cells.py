"""Recovering a variant that a spreadsheet turned into a number or a date."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal

from calcgraph.errors import CalcgraphError
from calcgraph.files.cells import Cell
from calcgraph.messages import Message
from calcgraph.spelling import fold, suggest

_NUMBER = re.compile(r"[0-9]{1,30}(?:[.,][0-9]{1,30})?")
_DIGIT_GROUPS = re.compile(r"[0-9]{1,4}(?:[-./][0-9]{1,4}){1,2}")
_VARIANT_WORD = re.compile(r"(?:(?:вариант|вар|variant)[ .№#-]*|[№#] ?)(?=[0-9])", re.I)
_MONTHS = (
    "янв|jan фев|feb мар|mar апр|apr ма[йя]|may июн|jun "
    "июл|jul авг|aug сен|sep окт|oct ноя|nov дек|dec"
)
_AS_TEXT = Message("variant_cells.as_text")

_Groups = tuple[int, ...]


def match_variant(cell: Cell, variants: Collection[str] | int) -> str:
    """The variant that a cell means, among the named ones or the codes of so many digits."""
    if not cell.text:
        raise CalcgraphError(Message("variant_cells.empty", cell=cell.address), cell.place)
    if (word := _VARIANT_WORD.match(cell.text)) and (
        isinstance(variants, int) or fold(cell.text) not in map(fold, variants)
    ):
        cell = replace(cell, text=cell.text[word.end() :])
    if isinstance(variants, int):
        return _match_code(cell, variants)
    if cell.stored == "text" and cell.text in variants:
        return cell.text
    dates = _typed_as(cell)
    if _NUMBER.fullmatch(cell.text):
        held = Message("variant_cells.number", text=cell.text)
        fitting = [name for name in variants if _value(name) == _value(cell.text)]
    elif dates or cell.stored == "date":
        held = Message("variant_cells.date", text=cell.text)
        fitting = [name for name in variants if name == cell.text or _groups(name) in dates]
    else:
        held = Message("variant_cells.text", text=cell.text)
        fitting = [name for name in variants if fold(name) == fold(cell.text)]
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        message = Message("variant_cells.several", cell=cell.address, held=held, names=fitting)
        fix = None if held.kind == "variant_cells.text" else _AS_TEXT
    else:
        message = Message("variant_cells.unknown", cell=cell.address, held=held)
        fix = _AS_TEXT if held.kind == "variant_cells.date" else suggest(cell.text, variants)
    raise CalcgraphError(message, cell.place, fix)


def _match_code(cell: Cell, length: int) -> str:
    whole = re.fullmatch(r"([0-9]+)(?:[.,]0+)?", cell.text.replace(" ", ""))
    if whole and len(whole[1]) <= length:
        return whole[1].zfill(length)
    held, fix = Message("variant_cells.text", text=cell.text), None
    if cell.stored == "date":
        held, fix = Message("variant_cells.date", text=cell.text), _AS_TEXT
    example = "17".zfill(length)[-length:]
    message = Message(
        "variant_cells.not_a_code", cell=cell.address, held=held, length=length, example=example
    )
    raise CalcgraphError(message, cell.place, fix)


def _value(text: str) -> Decimal | None:
    return Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def _groups(name: str) -> _Groups:
    return tuple(map(int, re.split("[-./]", name))) if _DIGIT_GROUPS.fullmatch(name) else ()


def _typed_as(cell: Cell) -> set[_Groups]:
    """The groups of digits that a spreadsheet could have turned into the cell's date."""
    if cell.date:
        return _sources(cell.date.day, cell.date.month, cell.date.year)
    # In a CSV file the date is written as it was shown: 01.02.2026, 2026-02-01 or 01.фев.
    text = re.sub(r"[ T]0?0:00(:00)?$", "", cell.text.lower().replace("t0", " 0"))
    groups = _groups(text)
    if len(groups) == 3 and groups[0] > 1900:
        return _sources(*reversed(groups))
    if len(groups) == 3 and groups[2] > 1900:
        first, second, year = groups
        month_first = _sources(second, first, year) if "/" in text else set()
        return _sources(first, second, year) | month_first
    for month, names in enumerate(_MONTHS.split(), 1):
        if day := re.fullmatch(rf"([0-9]{{1,2}})[-. ](?:{names})[^\W\d]*\.?", text):
            return {(int(day[1]), month)}
        if year_digits := re.fullmatch(rf"(?:{names})[^\W\d]*[-. ]+([0-9]{{2}})", text):
            return {(month, int(year_digits[1]))}
    return set()


def _sources(day: int, month: int, year: int) -> set[_Groups]:
    sources: set[_Groups] = {(day, month), (day, month, year % 100)}
    # Excel reads 1.13 as the first of January 2013.
    if day == 1 and year % 100 > 12:
        sources.add((month, year % 100))
    return sources
