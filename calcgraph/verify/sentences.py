"""Sentences that hold mathematics."""

import re

from calcgraph.document.blocks import Inline, Line

NOTHING: Line = ("—",)

_FIELD = re.compile(r"\{(\w+)\}")


def filled(sentence: str, **fields: Inline | Line | int) -> Line:
    line: list[Inline] = []
    for index, piece in enumerate(_FIELD.split(sentence)):
        value = fields[piece] if index % 2 else piece
        line += (
            value if isinstance(value, tuple) else [str(value) if isinstance(value, int) else value]
        )
    return tuple(piece for piece in line if piece != "")
