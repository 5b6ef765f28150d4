"""Small changes to a finished line of text."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import groupby

from calcgraph.document.blocks import Inline, Line


def merged(line: Line) -> Line:
    """The line with neighbouring texts made one."""
    parts: list[Inline] = []
    for is_text, group in groupby(filter(None, line), lambda part: isinstance(part, str)):
        run = list(group)
        parts += ["".join(map(str, run))] if is_text else run
    return tuple(parts)


def filled(pattern: str, **fields: str | Line) -> Line:
    parts: list[Inline] = []
    for index, piece in enumerate(re.split(r"\{(\w+)\}", pattern)):
        value = fields[piece] if index % 2 else piece
        parts += value if isinstance(value, tuple) else (value,)
    return merged(tuple(parts))


def uncapitalized(line: Line) -> Line:
    """An abbreviation or a lone letter keeps its capital."""
    first = line[0] if line else ""
    if isinstance(first, str) and first[1:2].islower():
        return (first[0].lower() + first[1:], *line[1:])
    return line


def with_aside(line: Line, aside: str) -> Line:
    """The line with a few words before its closing mark."""
    *start, last = merged(line) or ("",)
    if not isinstance(last, str):
        return (*start, last, f" {aside}")
    text = last.rstrip(".: ")
    return (*start, f"{text} {aside}{last[len(text) :]}")


def any_of(words: Mapping[str, str], key: str) -> str:
    """A pattern for any word of a list, in which * stands for any letters."""
    patterns = (re.escape(word).replace(r"\*", r"[^\W\d]*") for word in words[key].split())
    return f"(?i:{'|'.join(patterns) or '(?!)'})"
