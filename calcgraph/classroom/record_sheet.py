"""The key's hidden worksheet: packed JSON, which any spreadsheet program saves unchanged."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Mapping
from typing import Any

from calcgraph.classroom.spreadsheets.workbook import TEXT, Entry, Look, Worksheet
from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.sheets import parse_sheet
from calcgraph.messages import Message

_HEADER = "calcgraph record 1"
# A cell holds at most 32767 characters.
_CELL_BYTES = 15_000
_LARGEST = 200 * 2**20
_LOOK = Look(TEXT, "left", framed=False)


def packed(content: Mapping[str, object], title: str) -> Worksheet:
    data = zlib.compress(json.dumps(content).encode())
    pieces = (data[start : start + _CELL_BYTES] for start in range(0, len(data), _CELL_BYTES))
    rows = [[Entry(f"#{base64.b64encode(piece).decode()}", _LOOK)] for piece in pieces]
    return Worksheet("calcgraph", title, [60], [[Entry(_HEADER, _LOOK)]], rows, is_hidden=True)


def unpacked(data: bytes, name: str) -> dict[str, Any] | None:
    """None where the key has no such worksheet."""
    found = False

    def is_header(texts: list[str]) -> bool:
        nonlocal found
        found = found or texts == [_HEADER]
        return found

    try:
        rows = parse_sheet(data, name, is_header, []).rows
    except CalcgraphError:
        if found:
            raise
        return None
    try:
        pieces = b"".join(base64.b64decode(row[0].text[1:], validate=True) for row in rows)
        return dict(json.loads(zlib.decompressobj().decompress(pieces, _LARGEST)))
    except (ValueError, TypeError, RecursionError, zlib.error):
        raise CalcgraphError(Message("key.damaged"), Place(name)) from None
