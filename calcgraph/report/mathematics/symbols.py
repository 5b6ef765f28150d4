"""Setting a symbol such as `σ_из.ш`, `[τ]`, `sigma_1`, `x̄` or `GD^2`, and a unit."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction

from calcgraph.document import math as m
from calcgraph.units import Unit

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lamda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_GREEK = {
    spelling: unicodedata.lookup(f"GREEK {case} LETTER {name}")
    for name in _GREEK_NAMES.split()
    for spelling, case in ((name, "SMALL"), (name.capitalize(), "CAPITAL"))
    if spelling != "Nu"  # the Nusselt number; a capital nu would read as N
} | {"lambda": "λ", "Lambda": "Λ"}
_PARTS = re.compile(r"(?P<base>\[.*\]|[^_^]+)(?:_(?P<sub>[^^]*))?(?:\^(?P<sup>.*))?", re.DOTALL)
_PIECES = re.compile(r"[A-Za-z]+|[0-9]+|[α-ωΑ-Ωϑϕϵ]|[^A-Za-z0-9α-ωΑ-Ωϑϕϵ]+")
# Other ways to type a mark: an overline, a harpoon, and the signs that take a space of their own.
_SAME_MARKS = str.maketrans(
    "\u0305¯ˉ‾˙¨ˆ˜\u0342\u20d1", "\u0304\u0304\u0304\u0304\u0307\u0308\u0302\u0303\u0303\u20d7"
)
# The marks of й and ё belong to those letters.
_ACCENTED = re.compile(
    rf"({'|'.join(_GREEK)}|(?![иИуУ]\u0306|[еЕіІ]\u0308)[^\W_])([{''.join(m.ACCENTS)}]+)"
)
_LONGEST_ITALIC_RUN = 2
_SLASH = m.Operator("/")


def symbol_math(text: str, indices: tuple[str, ...] = ()) -> m.Math:
    """`indices` are added to the subscript."""
    left, slash, right = text.partition("/")
    if slash and left and right and not any(sign in text for sign in "[("):
        return m.Row((symbol_math(left), _SLASH, symbol_math(right, indices)))
    match = _PARTS.fullmatch(text)
    if match is None:
        return m.Word(text)
    base, sub, sup = match["base"], match["sub"] or "", match["sup"]
    if (bare := base.rstrip("'′″")) not in (base, "") and not sup:
        base, sup = bare, base[len(bare) :]
    if base.startswith("[") and base.endswith("]") and len(base) > 2:
        body: m.Math = m.Fenced(symbol_math(base[1:-1]), "[", "]")
    else:
        body = _letters(base, _LONGEST_ITALIC_RUN)
    parts = [_GREEK.get(part, part) for part in (*sub.split("_"), *indices) if part]
    if not parts and not sup:
        return body
    return m.Scripts(
        body, _letters(".".join(parts), 1) if parts else None, _letters(sup, 1) if sup else None
    )


def is_ratio(symbol: m.Math) -> bool:
    """A symbol such as b/h needs brackets inside a formula."""
    body = symbol.body if isinstance(symbol, m.Named) else symbol
    return isinstance(body, m.Row) and _SLASH in body.items


def _letters(text: str, longest_italic: int) -> m.Math:
    first, *rest = _ACCENTED.split(unicodedata.normalize("NFD", text).translate(_SAME_MARKS))
    items = _unaccented(first, longest_italic)
    for letter, marks, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        accented = m.row(*_unaccented(letter, longest_italic))
        for mark in marks:
            accented = m.Accent(accented, mark)
        items += accented, *_unaccented(after, longest_italic)
    return m.row(*items)


def _unaccented(text: str, longest_italic: int) -> list[m.Math]:
    items: list[m.Math] = []
    for piece in _PIECES.findall(unicodedata.normalize("NFC", text)):
        piece = _GREEK.get(piece, piece)
        is_variable = piece.isascii() or unicodedata.name(piece[0], "").startswith("GREEK")
        if piece.isascii() and piece.isdigit():
            items.append(m.Digits(piece))
        elif is_variable and piece.isalpha() and len(piece) <= longest_italic and piece not in "ΣΔ":
            items += map(m.Letter, piece)
        else:
            items.append(m.Word(piece.replace("'", "′")))
    return items


def unit_math(unit: Unit, language: str) -> m.Math:
    parts = unit.parts(language)
    if {power for _, power in parts} in ({1}, {1, -1}, set()):
        return m.Word(unit.label(language))
    above = [(symbol, power) for symbol, power in parts if power > 0]
    below = [(symbol, -power) for symbol, power in parts if power < 0]
    if not above or not below:
        return _product(parts)
    under = _product(below)
    slash = (m.Word("/"), under) if len(below) == 1 else (m.Word("/("), under, m.Word(")"))
    return m.Row((_product(above), *slash))


def _product(parts: Iterable[tuple[str, Fraction]]) -> m.Math:
    items: list[m.Math] = []
    for symbol, power in parts:
        word = m.Word("·" * bool(items) + symbol)
        size: m.Math = m.Digits(str(abs(power.numerator)))
        if power.denominator != 1:
            size = m.Row((size, m.Operator("/"), m.Digits(str(power.denominator))))
        raised = m.Row((m.Operator("−"), size)) if power < 0 else size
        items.append(word if power == 1 else m.Scripts(word, sup=raised))
    return m.row(*items)
