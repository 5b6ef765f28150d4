"""Finding a character of a quoted, folded or block scalar in the file that it came from."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

_WORD = re.compile(r"\S+")
_PIECES = {
    "'": re.compile(r"''|[^\s']+"),
    '"': re.compile(r'\\(?:x..|u....|U........|.|$)|[^\s\\"]+'),
}
_ANCHOR = re.compile(r"&[\w-]+\s*")


@dataclass(frozen=True)
class Span:
    """Where a scalar is written. Lines and columns count from 0.

    YAML changes only white space, quotes and escapes, so the n-th visible character
    of the text is the n-th visible character of the source.
    """

    text: str
    style: str
    lines: list[str]
    start: tuple[int, int]
    end: tuple[int, int]

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and column of `text[offset]`."""
        starts, words = self._words
        counts, positions = self._pieces
        if not words or not positions:
            return self.start
        word = max(bisect_right(starts, offset) - 1, 0)
        length, seen = words[word]
        inside = max(0, min(offset - starts[word], length - 1))
        piece = bisect_right(counts, seen + inside) - 1
        line, column = positions[piece]
        column += seen - counts[piece] + offset - starts[word]
        return line, max(0, min(column, len(self.lines[line])))

    @cached_property
    def _words(self) -> tuple[list[int], list[tuple[int, int]]]:
        starts, words, seen = [], [], 0
        for word in _WORD.finditer(self.text):
            starts.append(word.start())
            words.append((len(word[0]), seen))
            seen += len(word[0])
        return starts, words

    @cached_property
    def _pieces(self) -> tuple[list[int], list[tuple[int, int]]]:
        counts, positions, seen = [], [], 0
        for line, start, end in self._stretches():
            for piece in _PIECES.get(self.style, _WORD).finditer(self.lines[line], start, end):
                if length := self._visible_length(piece[0]):
                    counts.append(seen)
                    positions.append((line, piece.start()))
                    seen += length
        return counts, positions

    def _stretches(self) -> Iterator[tuple[int, int, int]]:
        first, column = self.start
        if anchor := _ANCHOR.match(self.lines[first], column):
            column = anchor.end()
        if self.style in ("|", ">"):
            first, column = first + 1, 0
        elif self.style:
            column += 1
        for line in range(first, min(self.end[0] + 1, len(self.lines))):
            end = self.end[1] if line == self.end[0] else len(self.lines[line])
            yield line, column if line == first else 0, end

    def _visible_length(self, piece: str) -> int:
        if self.style == "'" and piece == "''":
            return 1
        if self.style == '"' and piece.startswith("\\"):
            if len(piece) > 2:
                return int(not chr(int(piece[2:], 16)).isspace())
            return int(piece[1:] not in "ntrvfNLP_ \t")
        return len(piece)
