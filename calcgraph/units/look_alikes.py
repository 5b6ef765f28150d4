"""Latin names, such as H and B, that are units of their own and also look like Russian ones."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from calcgraph.errors import Place
from calcgraph.units.atoms import find_atoms, is_basic_unit_name, look_alike

_LATIN_WORD = re.compile(r"(?<![^\W\d])[A-Za-z]+(?![^\W\d])")


@dataclass
class LookAlikes:
    """`met` has the Russian name that each such word may stand for, and where it first stands."""

    as_russian: bool
    met: dict[str, tuple[str, Place | None]] = field(default_factory=dict)


_watched: ContextVar[LookAlikes | None] = ContextVar("look-alikes", default=None)


@contextmanager
def watching_look_alikes(as_russian: bool) -> Iterator[LookAlikes]:
    token = _watched.set(watch := LookAlikes(as_russian))
    try:
        yield watch
    finally:
        _watched.reset(token)


def as_meant(text: str, place: Place | None) -> str:
    """The text of a unit, with such words in Russian if that is how the spec is being read."""
    watch = _watched.get()
    # What starts with a sign is the rest of a formula, such as 3 * B, that was tried as a value.
    if watch is None or not re.match(r"\s*[\w(]", text):
        return text

    def respelt(match: re.Match[str]) -> str:
        word = match[0]
        atoms = () if is_basic_unit_name(word) else look_alike(word)
        if len(atoms) != 1 or atoms == find_atoms(word):
            return word
        watch.met.setdefault(word, (atoms[0].russian, place))
        return atoms[0].russian if watch.as_russian else word

    return _LATIN_WORD.sub(respelt, text)
