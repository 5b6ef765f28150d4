"""Finding a word in any of its forms."""

import re
from functools import lru_cache

import snowballstemmer  # type: ignore[import-untyped]

from calcgraph.spelling import has_cyrillic

_WORD = re.compile(r"[^\W_]+")
# A stemmer leaves the vowel that drops out (валок, валка) and к turned to ч (заклёпочный).
_FLEETING = re.compile(r"(?<=\w\w\w)(?:[ое](?:к|чн)|чн)$")
_FLEETING_BEFORE_CONSONANT = re.compile(r"(?<=\w\w)(?:[ое]|ь)(?=[лнц]$)")


def matches(query: str, text: str) -> bool:
    """Each word of the query is a piece of the text, or shares its stem with a word of it."""
    text = _folded(text)
    stems = [_stem(word) for word in _WORD.findall(text)]

    def has_stem(word: str) -> bool:
        return word.isalpha() and any(stem.startswith(_stem(word)) for stem in stems)

    return all(word in text or has_stem(word) for word in _folded(query).split())


def _folded(text: str) -> str:
    return text.lower().replace("ё", "е")


@lru_cache(maxsize=8192)
def _stem(word: str) -> str:
    # A stemmer keeps its state while it works, so threads cannot share one.
    stem = snowballstemmer.stemmer("russian" if has_cyrillic(word) else "english").stemWord(word)
    return _FLEETING_BEFORE_CONSONANT.sub("", _FLEETING.sub("к", stem))
