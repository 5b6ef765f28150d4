"""Running a template that lays out blocks, once for every format.

A template only ever handles text. Mathematics and finished blocks reach it as marks of one private
character each, which are put back when its output is read as paragraphs.
"""

from __future__ import annotations

import re
import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeAlias

from jinja2 import Environment, Template, Undefined

from calcgraph.document import math as m
from calcgraph.document.blocks import Bullets, Equation, Figure, Inline, Line, Paragraph, Table
from calcgraph.document.layout_cache import Part
from calcgraph.document.templates.files import template_file
from calcgraph.document.templates.running import running, sandbox
from calcgraph.document.templates.sandbox import MAX_SECONDS, MAX_STEPS, RefusedError, spend
from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message

# Blocks that are made when their turn comes, so that tables and figures are numbered in order.
Later: TypeAlias = Callable[[], list[Part]]

MAX_PAGE_PIECES = 50_000
_PIECES_IN_A_STEP, _FIGURE_PIECES, _CHARACTERS_IN_A_PIECE = 50, 250, 50
_FIRST_MARK, _MOST_MARKS = 0xF0000, 0x1FFFE
_LED_BY_TEXT = Equation | Bullets
_MARK = re.compile("([\U000f0000-\U0010ffff])")
_NOT_PLAIN = re.compile("[\n\U000f0000-\U0010ffff]")
_BLANK_LINE, _LINE_BREAK = re.compile(r"\n[ \t\r]*\n"), re.compile(r"[\r\n]+[ \t]*")


class _Listed(list[Any]):
    """A list that a template may print whole."""

    def __str__(self) -> str:
        return "".join(map(str, self))


class Marks:
    """The values behind the marks of one run of a template."""

    def __init__(self) -> None:
        self._values: list[Any] = []

    def of(self, value: Any) -> Any:
        """The value as a template sees it. A tuple is a line of text and mathematics."""
        if value is None:
            return ""
        if isinstance(value, int) or (isinstance(value, str) and not _NOT_PLAIN.search(value)):
            return value
        if isinstance(value, tuple):
            return "".join(map(self.of, value))
        if isinstance(value, list):
            return _Listed(map(self.of, value))
        if isinstance(value, dict):
            return {key: self.of(item) for key, item in value.items()}
        if len(self._values) == _MOST_MARKS:
            raise RefusedError(Message("layout.long_page", limit=MAX_PAGE_PIECES))
        self._values.append(value)
        return chr(_FIRST_MARK + len(self._values) - 1)

    def pieces(self, text: str) -> Iterator[Any]:
        for index, piece in enumerate(_MARK.split(text)):
            if index % 2 and (position := ord(piece) - _FIRST_MARK) < len(self._values):
                yield self._values[position]
            elif piece:
                yield piece if index % 2 else _LINE_BREAK.sub(" ", piece)

    def text(self, given: object) -> str:
        """What a template gave to a function, charged to its budget."""
        text = str(given).strip(" \t\r\n")
        if len(text) > MAX_PAGE_PIECES:
            raise RefusedError(Message("templates.large_value", limit=MAX_PAGE_PIECES))
        spend(1 + len(text) // _CHARACTERS_IN_A_PIECE)
        return text

    def line(self, text: object) -> Line:
        line = tuple(self.pieces(self.text(text)))
        if not all(isinstance(piece, Inline) for piece in line):
            raise RefusedError(Message("layout.block_in_line"))
        return line

    def math(self, text: object) -> m.Math | None:
        line = self.line(text)
        return m.row(*[m.Word(p) if isinstance(p, str) else p for p in line]) if line else None


class Templates:
    """The templates of one folder, each read once."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self._loaded: dict[str, Template] = {}

    def get(self, name: str) -> Template:
        if name not in self._loaded:
            self._loaded[name] = _environment(self.folder).get_template(name)
        return self._loaded[name]


@lru_cache(maxsize=32)
def _environment(folder: Path | None) -> Environment:
    return sandbox(folder, finalize=_printable)


def _printable(value: object) -> object:
    if callable(value) and not isinstance(value, Undefined):
        raise RefusedError(Message("layout.not_called"))
    return "" if value is None else value


class Composer:
    """Lays out one document. A user's templates share one allowance, however often they run."""

    def __init__(self, templates: Templates, steps: int) -> None:
        self._templates = templates
        self._seconds = MAX_SECONDS
        self._pieces = self._most_pieces = MAX_PAGE_PIECES + steps * _PIECES_IN_A_STEP

    def compose(
        self, name: str, variables: Mapping[str, Any], marks: Marks, step: str = ""
    ) -> Iterator[Any]:
        """The blocks in their order. `variables` have been through `marks`."""
        folder, start = self._templates.folder, time.thread_time()
        with running(name, folder, variables):
            text = self._templates.get(name).render(variables)
        self._seconds -= time.thread_time() - start
        if folder is not None:
            self._charge(name, len(text) // _CHARACTERS_IN_A_PIECE + len(_MARK.findall(text)))
        for item in _blocks(text, marks, step):
            for block in item() if callable(item) else (item,):
                if folder is not None:
                    self._charge(name, _weight(block))
                yield block

    def _charge(self, name: str, pieces: int) -> None:
        self._pieces -= pieces
        if self._pieces < 0:
            reason = Message("layout.long_page", limit=self._most_pieces)
        elif self._seconds < 0:
            reason = Message("templates.slow", steps=MAX_STEPS, seconds=MAX_SECONDS)
        else:
            return
        place = Place(str(template_file(name, self._templates.folder)))
        raise CalcgraphError(Message("templates.refused", reason=reason), place)


def _weight(block: object) -> int:
    """About as much as a format has to do for it, where a word or a symbol is 1."""
    match block:
        case Figure():
            return _FIGURE_PIECES
        case Table():
            return 1 + sum(_length(cell) for row in (block.header, *block.rows) for cell in row)
        case Bullets():
            return sum(map(_length, block.items))
        case Equation(math=m.Row(items)):
            return len(items) // 2
        case _:
            return _length(getattr(block, "line", (getattr(block, "text", ""),)))


def _length(line: Line) -> int:
    letters = sum(len(piece) for piece in line if isinstance(piece, str))
    return max(1, len(line) // 4 + letters // _CHARACTERS_IN_A_PIECE)


def _blocks(text: str, marks: Marks, step: str) -> list[Any]:
    """A blank line or a block ends a paragraph."""
    blocks: list[Any] = []
    for passage in _BLANK_LINE.split(text):
        line: list[Inline] = []
        for piece in marks.pieces(passage):
            if isinstance(piece, Inline):
                line.append(piece)
                continue
            blocks += _paragraph(line, step)
            if blocks and isinstance(blocks[-1], Paragraph) and isinstance(piece, _LED_BY_TEXT):
                blocks[-1] = replace(blocks[-1], keep_with_next=True)
            blocks.append(piece)
            line = []
        blocks += _paragraph(line, step)
    return blocks


def _paragraph(line: list[Inline], step: str) -> list[Paragraph]:
    if line and isinstance(line[0], str):
        line[0] = line[0].lstrip(" \t")
    if line and isinstance(line[-1], str):
        line[-1] = line[-1].rstrip(" \t")
    kept = tuple(piece for piece in line if piece != "")
    leads = bool(kept) and isinstance(kept[-1], str) and kept[-1].endswith(":")
    return [Paragraph(kept, step, leads)] if kept else []
