"""Which columns of a roster hold the names and the variants."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calcgraph.classroom.spreadsheets.columns import STUDENT, VARIANT
from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import Cell
from calcgraph.messages import Message
from calcgraph.spelling import fold, nearest

_OF_WHOM = re.compile(
    r"\b(студент(а|ов)|обучающ(егося|ихся)|слушателя|учащегося|полностью|при наличии|задания)\b",
    re.I,
)
# In each group, the earlier title wins.
_TITLES = {
    "surname": ("фамилия", "surname", "last name", "family name", "nom", "nachname"),
    "given": (
        *("имя", "first name", "given name", "forename", "имя, отчество", "имя и отчество"),
        *("prénom", "vorname"),
    ),
    "middle": ("отчество", "middle name", "patronymic", "инициалы", "И. О."),
    "whole": (
        *STUDENT,
        *("students", "student's name", "student full name", "обучающийся", "слушатель"),
        *("учащийся", "студенты", "полное имя", "имя / фамилия", "фамилия и инициалы"),
        *("first name / surname", "first name / last name", "sortable name"),
    ),
    "variant": (
        *VARIANT,
        *("№ вар.", "вар. №", "номер вар.", "N вар.", "N варианта", "№ в-та", "в-т"),
        *("var.", "variant no.", "variant number", "variant #", "variant №"),
    ),
    "number": ("№", "№ п/п", "п/п", "N п/п", "N", "#", "no.", "nr", "номер"),
}


@dataclass(frozen=True)
class NameColumns:
    """One list's columns, by their positions in the header. `number` counts its rows."""

    name: tuple[int, ...]
    variant: int | None
    number: int | None


def _plain(title: str) -> str:
    short = _OF_WHOM.sub("", title)
    return fold(re.sub(r"[,_:()*/]", " ", short if any(map(str.isalpha, short)) else title))


_KNOWN = {
    _plain(title): (role, rank)
    for role, titles in reversed(_TITLES.items())
    for rank, title in reversed(list(enumerate(titles)))
}


def _role(title: str) -> str:
    return _KNOWN.get(_plain(title), ("", 0))[0]


def is_header(texts: Sequence[str]) -> bool:
    return any(_role(text) in ("whole", "surname") for text in texts)


def lists_under(header: Sequence[Cell]) -> list[NameColumns]:
    """Several where the same titles stand side by side. A merged title's cell is repeated."""
    roles = [_role(cell.text) for cell in header]
    if "variant" not in roles:
        _check_variant_title(header)
    first = next(n for n, role in enumerate(roles) if role in ("whole", "surname"))
    repeats = [
        n
        for n, cell in enumerate(header)
        if n > first and _plain(cell.text) == _plain(header[first].text) and cell != header[n - 1]
    ]
    starts = [0]
    for start in repeats:
        # The columns that stand before the first list's names may stand before these too.
        lead = 0
        while lead < first and roles[start - lead - 1] == roles[first - lead - 1] != "":
            lead += 1
        starts.append(start - lead)
    ends = [*starts[1:], len(header)]
    return [_columns(header, range(start, end)) for start, end in zip(starts, ends, strict=True)]


def _columns(header: Sequence[Cell], span: range) -> NameColumns:
    best: dict[str, int] = {}
    for index in sorted(span, key=lambda n: _KNOWN.get(_plain(header[n].text), ("", 0))[1]):
        best.setdefault(_role(header[index].text), index)
    whole = best.get("whole")
    if whole is not None and "surname" in best and _plain(header[whole].text) == "name":
        best.setdefault("given", whole)
        whole = None
    if whole is None:
        # The surname comes first, as in a register.
        titles = [best[role] for role in ("surname", "given", "middle") if role in best]
    else:
        titles = [whole]
    name = tuple(n for title in titles for n in span if header[n] == header[title])
    return NameColumns(name, best.get("variant"), best.get("number"))


def _check_variant_title(header: Sequence[Cell]) -> None:
    """Otherwise a misspelt title would have everyone dealt another variant."""
    for cell in header:
        if nearest(cell.text, ("variant", "вариант")):
            message = Message("roster.variant_title", cell=cell.address, text=cell.text)
            raise CalcgraphError(message, cell.place)
