"""Tables from CSV, XLSX and the inline grids of specs, and the names in their headers."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.cells import Cell, HeaderTest, Sheet, tidy
from calcgraph.files.delimited import parse_delimited
from calcgraph.files.grids import parse_grid
from calcgraph.files.text import check_size, decode, read_bytes
from calcgraph.files.variant_cells import match_variant
from calcgraph.files.workbooks import Worksheet, parse_workbook, worksheets
from calcgraph.messages import Message
from calcgraph.spelling import fold, shape

__all__ = [
    "Cell",
    "Sheet",
    "Worksheet",
    "is_workbook",
    "match_name",
    "match_variant",
    "parse_grid",
    "parse_sheet",
    "parse_worksheets",
    "read_sheet",
    "read_worksheets",
    "split_header",
]

_ZIP_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"


def read_sheet(path: str | Path, is_header: HeaderTest) -> Sheet:
    return parse_sheet(read_bytes(path), str(path), is_header)


def parse_sheet(
    data: bytes, name: str, is_header: HeaderTest, faults: list[Fault] | None = None
) -> Sheet:
    """The table under the first row whose filled cells `is_header` accepts.

    The content tells the format. Empty rows and columns with no name are left out.
    Given a list of `faults`, a faulty cell is added to it and does not refuse the table.
    """
    check_size(len(data), name)
    if is_workbook(data, name):
        return parse_workbook(data, name, is_header, faults)
    return parse_delimited(decode(data, name), name, is_header, faults)


def read_worksheets(path: str | Path) -> list[Worksheet]:
    return parse_worksheets(read_bytes(path), str(path))


def parse_worksheets(data: bytes, name: str) -> list[Worksheet]:
    """Every worksheet as it stands, the visible ones first. A text file has none."""
    check_size(len(data), name)
    return list(worksheets(data, name)) if is_workbook(data, name) else []


def is_workbook(data: bytes, name: str) -> bool:
    if data.startswith(_XLS_SIGNATURE):
        raise CalcgraphError(Message("files.old_workbook"), Place(name))
    return data.startswith(_ZIP_SIGNATURE)


def split_header(text: str) -> tuple[str, str]:
    """The name and the unit of `D, m`, `D (m)` or `D [m]`. The unit may be empty."""
    text = tidy(text)
    depth, comma, bracket = 0, 0, 0
    for index, sign in enumerate(text):
        if sign in "([":
            bracket = bracket if depth else index
            depth += 1
        elif sign in ")]":
            depth -= 1
        elif sign == "," and not depth and not _is_decimal_comma(text, index):
            comma = index
    if comma:
        name, unit = text[:comma].strip(), text[comma + 1 :].strip()
        return name, unit[1:-1].strip() if unit.startswith("[") and unit.endswith("]") else unit
    if bracket and not depth and text.endswith((")", "]")):
        return text[:bracket].strip(), text[bracket + 1 : -1].strip()
    return text, ""


def _is_decimal_comma(text: str, index: int) -> bool:
    after = text[index + 1 : index + 3]
    return text[index - 1 : index].isdigit() and after[:1].isdigit() and after != "1/"


def match_name(text: str, names: Iterable[str]) -> str | None:
    """The name that a header means: the exact one, else the only one that fits loosely."""
    known = list(dict.fromkeys(names))
    for key in (tidy, shape, fold, _without_underscores):
        wanted = key(tidy(text))
        if fitting := [name for name in known if key(name) == wanted]:
            return fitting[0] if len(fitting) == 1 else None
    return None


def _without_underscores(text: str) -> str:
    return fold(text.replace("_", " "))
