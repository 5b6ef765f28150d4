"""PDF: each block becomes a call of a function that templates/typst/style.typ defines."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, assert_never

from markupsafe import Markup

from calcgraph.document.blocks import (
    Block,
    Bullets,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Line,
    Paragraph,
    Remark,
    Table,
)
from calcgraph.document.math import Math, Operator
from calcgraph.document.rows import flatten
from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.render.breaking import break_equation, is_repeated
from calcgraph.render.columns import BLANK_ROW_MM, TablePart, blank_rows, page_parts
from calcgraph.render.escaping import typst_string, typst_text
from calcgraph.render.nonbreaking import tied
from calcgraph.render.outline import heading_text
from calcgraph.render.templating import render_page
from calcgraph.render.typesetter import typeset
from calcgraph.render.typst_math import typst_row
from calcgraph.render.widths import text_width, width


class _Room(NamedTuple):
    """The width of the page in em: of the text's type, of the tables', and of a title's."""

    line: float
    indented: float
    table: float
    title: float


# Type of 12 pt with tables of 11 pt, and of 14 pt with tables of 12 pt.
_PLAIN = _Room(38.9, 34.0, 42.4, 22.0)
_REPORT = _Room(33.4, 29.0, 38.9, 21.0)
_LONGEST_TAG_EM = 8.0
_UNBROKEN_EM = 14.0
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_WRITING_ROOM = f"block(height: {BLANK_ROW_MM}mm - 0.76em)"
_WORD = re.compile("[^ ]+")


def render_pdf(documents: Iterable[Document], templates: Path | None = None) -> bytes:
    return typeset(typst_source(documents, templates), templates)


def typst_source(documents: Iterable[Document], templates: Path | None) -> str:
    sources = [_source(document, templates) for document in documents]
    if not sources:
        raise CalcgraphError(Message("render.no_document"))
    return "\n".join(f"#[\n{source}\n]" for source in sources)


def _source(document: Document, templates: Path | None) -> str:
    continued = words(document.language, "render", templates)["table_continued"]
    room = _PLAIN if document.title_page is None else _REPORT
    body = Markup("\n\n".join(_block(block, room, continued) for block in document.blocks))
    return render_page("typst/page.typ", document, templates, body=body)


def _block(block: Block, room: _Room, continued: str) -> str:
    match block:
        case Heading():
            text = _line((heading_text(block),), room.title)
            new_page = "#pagebreak(weak: true)\n" if block.new_page else ""
            call = "centred-heading" if block.centred else f"heading(level: {block.level})"
            return f"{new_page}#{call}{text}"
        case Paragraph():
            return (
                f"#paragraph(keep: {str(block.keep_with_next).lower()}){_prose(block.line, room)}"
            )
        case Bullets():
            items = ", ".join(_prose(item, room) for item in block.items)
            return (
                f"#legend({_prose((block.lead,), room)}, {items})"
                if block.lead
                else f"#list({items})"
            )
        case Equation():
            return _equation(block, room.line)
        case Table():
            return "\n\n".join(
                _table(part, room.indented) for part in page_parts(block, room.table, continued)
            )
        case Figure():
            width_mm, height_mm = block.picture.size_mm()
            svg = typst_string(block.picture.svg().decode("utf-8-sig", "replace"))
            size = f"{width_mm:.2f}mm, {height_mm:.2f}mm"
            return f"#picture(bytes({svg}), {size}){_line(block.caption, room.indented)}"
        case Remark():
            label = _line((block.label,), room.indented) if block.label else "none"
            return f'#remark("{block.kind}", {label}){_prose(block.line, room)}'
        case Contents():
            return f"#contents{_line((block.title,), room.title)}"
        case _:
            assert_never(block)


def _prose(line: Line, room: _Room) -> str:
    return _line(tied(line), room.indented)


def _line(line: Line, room_em: float) -> str:
    """A content block. Nothing in it that cannot wrap is wider than `room_em`."""
    parts = [
        typst_text(_cuttable(part, room_em)) if isinstance(part, str) else _inline(part, room_em)
        for part in line
    ]
    return f"[{''.join(parts)}]"


def _cuttable(text: str, room_em: float) -> str:
    if text_width(text) <= room_em + 0.01:
        return text
    return _WORD.sub(
        lambda word: word[0] if text_width(word[0]) <= room_em + 0.01 else "\u200b".join(word[0]),
        text,
    )


def _inline(math: Math, room_em: float) -> str:
    lines = _formulas(break_equation(math, room_em + 0.01), display=False)
    if len(lines) == 1 and width(math) > _UNBROKEN_EM:
        return lines[0]
    return "#linebreak();".join(f"#box({line});" for line in lines)


def _formulas(lines: list[Math], display: bool) -> list[str]:
    formulas = []
    continues = False
    for line in lines:
        items = flatten(line)
        formula = typst_row(items, display, continues)
        continues = bool(items) and is_repeated(items[-1])
        # An empty operand keeps the space before a sign that ends the line.
        closing = '""' if items and isinstance(items[-1], Operator) else ""
        formulas.append(f"${formula}{closing}$")
    return formulas


def _equation(equation: Equation, line_em: float) -> str:
    tag_em = min(text_width(equation.tag), _LONGEST_TAG_EM) + 0.8 if equation.tag else 0.0
    tag = _line((equation.tag,), _LONGEST_TAG_EM) if equation.tag else "none"
    broken = break_equation(equation.math, line_em)
    if width(broken[-1]) > line_em - tag_em:
        broken = break_equation(equation.math, line_em - tag_em)
    lines = ",\n  ".join(_formulas(broken, display=True))
    call = f"equation({tag}, {tag_em:.2f}em,\n  {lines})"
    return f"#kept({call})" if equation.keep_with_next else f"#{call}"


def _table(part: TablePart, caption_em: float) -> str:
    table = part.table

    def cells(row: tuple[Line, ...], is_blank: bool = False) -> str:
        return "".join(
            f"{_WRITING_ROOM if is_blank and not any(cell) else _line(cell, room)}, "
            for cell, room in zip(row, part.widths, strict=False)
        )

    blank = blank_rows(table)
    rows = "\n  ".join(cells(row, index in blank) for index, row in enumerate(table.rows))
    caption = _line(table.caption, caption_em) if table.caption else "none"
    continued = f"continued: {_line((table.continued,), caption_em)}, " if table.continued else ""
    return (
        f"#data-table({continued}{caption}, {part.scale},\n"
        f"  ({''.join(f'{room:.2f}, ' for room in part.widths)}),\n"
        f"  ({''.join(f'{_ALIGNMENTS[side]}, ' for side in table.align)}),\n"
        f"  ({cells(table.header)}),\n  {rows})"
    )
