"""Cutting a formula into tokens."""

import re
from collections.abc import Callable
from typing import NamedTuple

from calcgraph.errors import CalcgraphError, Place

LONGEST_FORMULA = 20_000

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWER = str.maketrans(_RAISED, "0123456789-")
WORD = rf"[^\W\d{_RAISED}][^\W{_RAISED}]*"
DOTTED_WORD = rf"{WORD}(?:\.{WORD})*"
_TOKEN = re.compile(
    rf"""(?P<space>\s+)
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<word>{DOTTED_WORD})
    |(?P<text>"[^"]*"|'[^']*')
    |(?P<raised>[{_RAISED}]+)
    |(?P<sign>\*\*|<=|>=|==|!=|[-+*/^()\[\],<>=−·×≤≥≠°%])""",
    re.VERBOSE,
)
_SAME_AS = {"**": "^", "−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def is_word(text: str) -> bool:
    return re.fullmatch(WORD, text) is not None


def tokenize(text: str, place_at: Callable[[int], Place]) -> list[Token]:
    if len(text) > LONGEST_FORMULA:
        raise CalcgraphError(
            f"the formula is longer than {LONGEST_FORMULA} characters",
            place_at(0),
            "split it into steps",
        )
    tokens = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise CalcgraphError(
                f"{text[position]!r} has no meaning in a formula",
                place_at(position),
                "use numbers, names, + - * / ^, brackets, and commas between arguments",
            )
        kind, start, position = str(match.lastgroup), match.start(), match.end()
        if kind == "number" and re.match(r",[0-9]", text[position : position + 2]):
            raise CalcgraphError(
                "a formula takes a decimal point, not a decimal comma",
                place_at(position),
                "write 0.5 for 0,5; between arguments, put a space after the comma",
            )
        if kind == "raised":
            tokens.append(Token("sign", "^", start, start))
            for piece in re.findall(r"-|[0-9]+", match[0].translate(_LOWER)):
                tokens.append(Token("sign" if piece == "-" else "number", piece, start, position))
        elif kind != "space":
            tokens.append(Token(kind, _SAME_AS.get(match[0], match[0]), start, position))
    return [*tokens, Token("end", "", len(text), len(text))]
