"""A table of text cells, whichever kind of file it came from."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.messages import Message

MAX_CELLS = 500_000
MAX_ROWS_ABOVE_HEADER = 100

HeaderTest = Callable[[list[str]], bool]

_MARKED_NUMBER = re.compile(r"[-−]?[0-9 ]+([.,])[0-9]+(?![0-9.,])")
_MAYBE_THOUSANDS = re.compile(r"[-−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_NOTES_TITLE = re.compile(
    r"(?:прим|примеч|(?:примечани|замечани|пояснени|комментари)[еяий]|коммент|заметк[аи]"
    r"|(?:note|remark|comment)s?)[.:]?",
    re.IGNORECASE,
)
_INVISIBLE = str.maketrans("", "", "\ufeff\u200b\u200e\u200f\u00ad")


@dataclass(frozen=True, slots=True)
class Cell:
    """A cell's text, and whether the spreadsheet had turned it into a number or a date."""

    text: str
    place: Place
    stored: Literal["text", "number", "date"] = "text"
    date: datetime.date | None = None

    @property
    def address(self) -> str:
        """The cell's name in a spreadsheet, such as B7."""
        letters, column = "", self.place.column
        while column > 0:
            column, letter = divmod(column - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{letters}{self.place.line}"


@dataclass(frozen=True, slots=True)
class Sheet:
    """A header and the rows below it, each as long as the header."""

    header: tuple[Cell, ...]
    rows: tuple[tuple[Cell, ...], ...]


def tidy(text: str) -> str:
    """A cell's text on one line, without stray and invisible spaces."""
    return " ".join((text if text.isascii() else text.translate(_INVISIBLE)).split())


def is_notes_title(title: str) -> bool:
    return _NOTES_TITLE.fullmatch(title) is not None


def check_cell_count(count: int, place: Place) -> None:
    if count > MAX_CELLS:
        raise CalcgraphError(Message("files.too_many_cells", limit=MAX_CELLS), place)


def refuse_cell(fault: Fault, faults: list[Fault] | None) -> None:
    if faults is None:
        raise CalcgraphError.of([fault])
    faults.append(fault)


def check_thousands(
    rows: Iterable[tuple[Cell, ...]], expects_points: bool, faults: list[Fault] | None = None
) -> None:
    """Refuse `8,000` in a table whose decimals have points, and `8.000` where they have commas."""
    marked: dict[str, list[tuple[str, Cell]]] = {".": [], ",": []}
    for row in rows:
        for cell in row:
            if cell.stored == "text" and (number := _MARKED_NUMBER.match(cell.text)):
                marked[number[1]].append((number[0], cell))
    for mark, other in (",.", ".,"):
        if not all(_MAYBE_THOUSANDS.fullmatch(text) for text, _ in marked[mark]):
            continue
        for text, cell in marked[mark]:
            if (mark == "," and expects_points) or (marked[other] and text.endswith("00")):
                doubt = Message(
                    "files.decimals_or_thousands",
                    cell=cell.address,
                    mark=mark,
                    number=text,
                    decimal=_as_decimal(text, mark, other),
                    whole=text.replace(mark, ""),
                )
                refuse_cell(Fault(doubt, cell.place), faults)


def _as_decimal(text: str, mark: str, other: str) -> str:
    """Without its last zeros it cannot be taken for thousands again."""
    return text.rstrip("0").removesuffix(mark).replace(mark, other)


def no_header(name: str, is_empty: bool) -> CalcgraphError:
    cause = Message("files.empty") if is_empty else Message("files.no_header")
    return CalcgraphError(cause, Place(name))
