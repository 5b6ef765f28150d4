"""Sentences that hold mathematics."""

import re

from calcgraph.document.blocks import Inline, Line
from calcgraph.report.mathematics.symbols import symbol_math

NOTHING: Line = ("—",)

_FIELD = re.compile(r"\{(\w+)\}")
_SUBSCRIPTED = re.compile(r"((?<![^\WΣΔ])[^\W\d_]_[^\W_²³⁴]+(?:\.[^\W_²³⁴]+)*)(?![^\W²³⁴])")


def filled(sentence: str, **fields: Inline | Line | int) -> Line:
    line: list[Inline] = []
    for index, piece in enumerate(_FIELD.split(sentence)):
        value = fields[piece] if index % 2 else piece
        line += (
            value if isinstance(value, tuple) else [str(value) if isinstance(value, int) else value]
        )
    return tuple(piece for piece in line if piece != "")


def with_subscripts(text: str) -> Line:
    """Plain text in which a symbol such as σ_в is set as one."""
    pieces = enumerate(_SUBSCRIPTED.split(text))
    return tuple(symbol_math(piece) if index % 2 else piece for index, piece in pieces if piece)
