"""Loose matching of what people type, and hints for what they mistype."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable

from calcgraph.messages import Message

MAX_LISTED = 12
_MAX_COMPARED_LENGTH = 80

_CYRILLIC = re.compile("[\u0400-\u04ff]")
_SAME_SHAPE = str.maketrans(
    "АВЕКМНОРСТХУаекорсху" + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοκνρ" + "ΓΠΦΔ\u00b5",
    "ABEKMHOPCTXYaekopcxy" + "ABEZHIKMNOPTYXokvp" + "ГПФД\u03bc",
)
_SAME_CAPITAL = str.maketrans("АВЕЁКМНОРСТХУ‐‑‒–—―−", "ABEEKMHOPCTXY-------")
_CURLY_QUOTED = re.compile("[“„]([^“”]*)[”“]|«([^«»]*)»|‘([^‘’]*)’")
_FILLER = re.compile(r"(?<=\d)([.,]|\s+)(?=\d)|[\s.]")


def has_cyrillic(text: str) -> bool:
    return _CYRILLIC.search(text) is not None


def unquoted(text: str) -> str:
    """The text without the curly quotes that Word put in place of YAML's straight ones."""
    found = _CURLY_QUOTED.fullmatch(text.strip())
    return found[found.lastindex or 0] if found else text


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


def suggest(word: str, known: Iterable[str]) -> Message | None:
    """What to write instead of an unknown word."""
    names = [name for name in dict.fromkeys(known) if name != word]
    if not names:
        return None
    if guess := guessed(word, names):
        return guess
    if len(names) > MAX_LISTED:
        rest = len(names) - MAX_LISTED
        return Message("general.use_one_of_many", names=names[:MAX_LISTED], rest=rest)
    return Message("general.use_one_of", names=names)


def guessed(word: str, known: Iterable[str]) -> Message | None:
    """The name that was probably meant, if any is near enough."""
    names = [name for name in dict.fromkeys(known) if name != word]
    for name in names:
        if shape(name) == shape(word):
            return _explain_look_alike(word, name)
    closest = nearest(word, names)
    return Message("general.did_you_mean", names=closest) if closest else None


def nearest(word: str, names: Iterable[str]) -> list[str]:
    """The few names that differ from the word only in case and such, else the most similar one."""
    key = fold(word[:_MAX_COMPARED_LENGTH])
    by_key: dict[str, list[str]] = {}
    for name in names:
        by_key.setdefault(fold(name[:_MAX_COMPARED_LENGTH]), []).append(name)
    similar = [key] if key in by_key else difflib.get_close_matches(key, by_key, n=1)
    return by_key[similar[0]][:3] if similar else []


def _explain_look_alike(word: str, name: str) -> Message:
    typed, meant = next(pair for pair in zip(word, name, strict=True) if pair[0] != pair[1])
    return Message("general.look_alike", name=name, typed=_letter(typed), meant=_letter(meant))


def _letter(letter: str) -> Message:
    if has_cyrillic(letter):
        return Message("general.cyrillic_letter", letter=letter)
    if letter.isascii():
        return Message("general.latin_letter", letter=letter)
    return Message("general.greek_letter", letter=letter)
