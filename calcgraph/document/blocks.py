"""A document and its blocks. All text is plain: each format escapes it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, Protocol, TypeAlias

from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.document.math import Math

Inline: TypeAlias = str | Math
Line: TypeAlias = tuple[Inline, ...]


class Picture(Protocol):
    """An image that is drawn only when a format asks for it."""

    def size_mm(self) -> tuple[float, float]:
        """Width and height on paper; at most 165 by 200."""

    def svg(self) -> bytes:
        """A self-contained SVG that needs no fonts."""

    def png(self) -> bytes:
        """The same image at print resolution."""


@dataclass(frozen=True, slots=True, eq=False)
class Heading:
    """Level 1, 2 or 3. `number` is such as `2.1`, or empty."""

    level: int
    text: str
    number: str = ""
    new_page: bool = False
    centred: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Paragraph:
    """`step`, here and below, names the step that the block belongs to."""

    line: Line
    step: str = ""
    keep_with_next: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Bullets:
    """With a `lead`, such as the «где» of a legend, the items hang beside it and have no dashes."""

    items: tuple[Line, ...]
    step: str = ""
    lead: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Equation:
    """Displayed mathematics, not yet broken into lines. `tag` stands at the right margin."""

    math: Math
    tag: str = ""
    step: str = ""
    keep_with_next: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    """`caption` is complete («Таблица 1 — …») or empty. `align` has `l`, `c` or `r` per column.
    `continued`, if any, heads the table's later pages and parts."""

    caption: Line
    header: tuple[Line, ...]
    rows: tuple[tuple[Line, ...], ...]
    align: str
    step: str = ""
    continued: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Figure:
    """`caption` is complete («Рисунок 1 — …»). Plain text shows `key_values` for the picture."""

    caption: Line
    picture: Picture
    key_values: tuple[Line, ...] = ()
    step: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Remark:
    """A paragraph set apart: a note, a warning, a remark for the lecturer or a verdict. `label`
    leads it, and may be empty."""

    kind: Literal["note", "warning", "editorial", "pass", "fail"]
    label: str
    line: Line
    step: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Contents:
    """A contents page, made by each format from the headings of levels 1 and 2 that follow."""

    title: str


Block: TypeAlias = Heading | Paragraph | Bullets | Equation | Table | Figure | Remark | Contents


@dataclass(frozen=True, slots=True)
class TitlePage:
    """Its lines from top to bottom. The document's title stands after `kind`."""

    institution: tuple[str, ...]
    kind: str
    details: tuple[str, ...]
    signatures: tuple[str, ...]
    imprint: str


@dataclass(frozen=True, slots=True, eq=False)
class Document:
    """`subtitles` are the lines under the title; the fields after `blocks` serve title blocks.
    One that has a `title_page` is set as a report after GOST."""

    title: str
    language: str
    subtitles: tuple[str, ...]
    blocks: tuple[Block, ...]
    kind: Literal["solution", "task", "report"] = "solution"
    assignment: str = ""
    variant: str = ""
    student: str = ""
    edition: Edition = PLAIN_EDITION
    title_page: TitlePage | None = None
