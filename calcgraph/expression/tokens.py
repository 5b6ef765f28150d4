"""Cutting a formula into tokens."""

import re
from collections.abc import Callable
from typing import NamedTuple

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.units.numbers import DASHES, plain_signs

LONGEST_FORMULA = 20_000

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWER = str.maketrans(_RAISED, "0123456789-")
WORD = rf"[^\W\d{_RAISED}][^\W{_RAISED}]*"
DOTTED_WORD = rf"{WORD}(?:\.{WORD})*"
_SAME_AS = {
    **dict.fromkeys(DASHES, "-"),
    **dict.fromkeys("·⋅∙•×∗", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys(("≤", "⩽", "≦"), "<="),
    **dict.fromkeys(("≥", "⩾", "≧"), ">="),
    **dict.fromkeys(("≠", "<>"), "!="),
    **{"**": "^", "=": "==", "＋": "+"},
}
_TOKEN = re.compile(
    rf"""(?P<space>[\s\u00ad\u200b\u200e\u200f\u2060\u2061\ufeff]+)
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+{DASHES}]?[0-9]+)?)
    |(?P<sign>\*\*|<=|>=|==|!=|<>|[-+*/^()\[\],<>={DASHES}·⋅∙•×∗÷∕⁄≤⩽≦≥⩾≧≠＋°%])
    |(?P<word>{DOTTED_WORD})
    |(?P<text>"[^"]*"|'[^']*'|[“„”][^“„”"]*[”“"]|«[^«»]*»|[‘‚’][^‘’]*[’‘])
    |(?P<raised>[{_RAISED}]+)
    |(?P<stray>.)""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def is_word(text: str) -> bool:
    return re.fullmatch(WORD, text) is not None


def tokenize(text: str, place_at: Callable[[int], Place], position: int = 0) -> list[Token]:
    """A `stray` sign and a decimal `comma` are errors, unless they prove to be part of a unit."""
    if len(text) > LONGEST_FORMULA:
        raise CalcgraphError(Message("syntax.too_long", limit=LONGEST_FORMULA), place_at(0))
    tokens: list[Token] = []
    for match in _TOKEN.finditer(text, position):
        kind, (start, end) = str(match.lastgroup), match.span()
        after_number = bool(tokens) and tokens[-1].kind == "number" and tokens[-1].end == start
        if (
            after_number
            and text[start - 1] not in _RAISED
            and re.match(",[0-9]", text[start : end + 1])
        ):
            tokens.append(Token("comma", "", start, end))
        elif kind == "raised":
            tokens.append(Token("sign", "^", start, start))
            for piece in re.findall(r"-|[0-9]+", match[0].translate(_LOWER)):
                tokens.append(Token("sign" if piece == "-" else "number", piece, start, end))
        elif kind == "number":
            tokens.append(Token(kind, plain_signs(match[0]), start, end))
        elif kind != "space":
            tokens.append(Token(kind, _SAME_AS.get(match[0], match[0]), start, end))
    return [*tokens, Token("end", "", len(text), len(text))]


def stray_sign(token: Token) -> Message | None:
    """What is wrong with a token that can stand nowhere in a formula."""
    if token.kind == "comma":
        return Message("syntax.decimal_comma")
    if token.kind != "stray":
        return None
    if token.text in "√∛":
        return Message("syntax.root_sign", sign=token.text)
    if token.text == ";":
        return Message("syntax.semicolon")
    return Message("syntax.stray_sign", sign=token.text)
