"""Symbols in text that is otherwise plain, such as an erratum."""

import re

from calcgraph.document.blocks import Line
from calcgraph.report.mathematics.symbols import symbol_math

_SUBSCRIPTED = re.compile(r"((?<![^\WΣΔ])[^\W\d_]_[^\W_²³⁴]+(?:\.[^\W_²³⁴]+)*)(?![^\W²³⁴])")


def with_subscripts(text: str) -> Line:
    """Plain text in which a symbol such as σ_в is set as one."""
    pieces = enumerate(_SUBSCRIPTED.split(text))
    return tuple(symbol_math(piece) if index % 2 else piece for index, piece in pieces if piece)
