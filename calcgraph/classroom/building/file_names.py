"""File names made of people's names, safe on Windows and inside their folder."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

# 60 characters stay under every system's limit of 255 bytes, and leave room in Windows' 260.
LONGEST_STEM = 60

_FORBIDDEN = frozenset('<>:"/\\|?*')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³])(?= *(\.|$))", re.I)


def safe_stem(text: str) -> str:
    text = unicodedata.normalize("NFC", text)
    text = "".join("_" if sign in _FORBIDDEN or not sign.isprintable() else sign for sign in text)
    text = text.lstrip(". ~-")[:LONGEST_STEM].rstrip(". ")
    return f"_{text}" if not text or _DEVICE.match(text) else text


def distinct_stems(texts: Iterable[str]) -> list[str]:
    """No two differ only in case."""
    taken: set[str] = set()
    stems = []
    for base in map(safe_stem, texts):
        stem, number = base, 1
        while stem.casefold() in taken:
            number += 1
            stem = f"{base} ({number})"
        taken.add(stem.casefold())
        stems.append(stem)
    return stems
