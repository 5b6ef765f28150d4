"""Loose matching of what people type, and hints for what they mistype."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable

MAX_LISTED = 12
_MAX_COMPARED_LENGTH = 80

_CYRILLIC = re.compile("[\u0400-\u04ff]")
_SAME_SHAPE = str.maketrans(
    "АВЕКМНОРСТХУаекорсху" + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοκνρ" + "ΓΠΦΔ\u00b5",
    "ABEKMHOPCTXYaekopcxy" + "ABEZHIKMNOPTYXokvp" + "ГПФД\u03bc",
)
_SAME_CAPITAL = str.maketrans("АВЕЁКМНОРСТХУ‐‑–—−", "ABEEKMHOPCTXY-----")
_FILLER = re.compile(r"(?<=\d)([.,]|\s+)(?=\d)|[\s.]")


def has_cyrillic(text: str) -> bool:
    return _CYRILLIC.search(text) is not None


def shape(text: str) -> str:
    """A key that is the same for texts that look the same, whatever their alphabets."""
    return text.translate(_SAME_SHAPE)


def fold(text: str) -> str:
    """A key that ignores case, spaces, dots and look-alike letters, but keeps 17.1 from 171."""
    capitals = unicodedata.normalize("NFKC", text).upper().translate(_SAME_CAPITAL)
    return _FILLER.sub(_keep_between_digits, capitals).lower()


def _keep_between_digits(filler: re.Match[str]) -> str:
    if filler[1] is None:
        return ""
    return " " if filler[1].isspace() else "."


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that says what to write instead of an unknown word."""
    names = [name for name in dict.fromkeys(known) if name != word]
    if not names:
        return ""
    for name in names:
        if shape(name) == shape(word):
            return _explain_look_alike(word, name)
    if closest := nearest(word, names):
        return "did you mean " + " or ".join(f"'{name}'" for name in closest) + "?"
    listed = ", ".join(names[:MAX_LISTED])
    rest = len(names) - MAX_LISTED
    return f"use one of: {listed}" + (f" (and {rest} more)" if rest > 0 else "")


def nearest(word: str, names: Iterable[str]) -> list[str]:
    """The few names that differ from the word only in case and such, else the most similar one."""
    key = fold(word[:_MAX_COMPARED_LENGTH])
    by_key: dict[str, list[str]] = {}
    for name in names:
        by_key.setdefault(fold(name[:_MAX_COMPARED_LENGTH]), []).append(name)
    similar = [key] if key in by_key else difflib.get_close_matches(key, by_key, n=1)
    return by_key[similar[0]][:3] if similar else []


def _explain_look_alike(word: str, name: str) -> str:
    typed, meant = next(pair for pair in zip(word, name, strict=True) if pair[0] != pair[1])
    return (
        f"did you mean '{name}'? The letters only look alike: "
        f"you typed a {_alphabet(typed)} '{typed}', and it has a {_alphabet(meant)} '{meant}'"
    )


def _alphabet(letter: str) -> str:
    return unicodedata.name(letter).split()[0].capitalize()
