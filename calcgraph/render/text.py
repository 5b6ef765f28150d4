"""Plain text for a terminal."""

from __future__ import annotations

import re
import textwrap
from itertools import accumulate, zip_longest
from pathlib import Path
from typing import assert_never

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
from calcgraph.document.linear import linear
from calcgraph.document.math import RELATIONS
from calcgraph.document.words import words
from calcgraph.render.columns import Extent, TablePart, column_extents, split_table
from calcgraph.render.escaping import plain_text
from calcgraph.render.outline import heading_text, listed_headings
from calcgraph.render.templating import render_page

COLUMNS = 100
_INDENT = "    "
_SIGNED = " " * (COLUMNS // 2)
_UNBROKEN = 30
# Stands for a space inside short mathematics while a paragraph is wrapped.
_GLUE = "\x00"
# In order of preference. The dots of 1,2·10⁵ and of кН·м are not places to break.
_BREAKS = re.compile(
    rf"(  +)| ([{''.join(sorted(RELATIONS))}]) |(?<=[,;])( )| ([+−]) "
    r"|((?<![^\W\d²³])[·/](?!10[⁻⁰¹²³⁴-⁹])|[·/](?=[(√]))|(?<=[^\W\d])(·)(?=\d)|( )"
)
_LAST_RESORT = 7


def render_text(document: Document, templates: Path | None = None) -> str:
    chunks: list[str] = []
    for position, block in enumerate(document.blocks):
        lines = _block(block, document, position, templates)
        if chunks and not _continues(block, document.blocks[position - 1]):
            chunks.append("")
        chunks += lines
    return render_page(
        "text/page.txt",
        document,
        templates,
        title_page_lines=_title_page(document),
        title_lines=_wrapped((document.title,)),
        subtitle_lines=[line for text in document.subtitles for line in _wrapped((text,))],
        body="\n".join(chunks),
    )


def _title_page(document: Document) -> list[str]:
    if (page := document.title_page) is None:
        return []
    above = (*page.institution, "", page.kind, document.title, *page.details, "")
    return [
        *(line.center(COLUMNS).rstrip() for text in above for line in _wrapped((text,))),
        *(line for text in page.signatures for line in _wrapped((text,), _SIGNED, _SIGNED)),
        *(line.center(COLUMNS).rstrip() for line in ("", *_wrapped((page.imprint,)))),
    ]


def _continues(block: Block, before: Block) -> bool:
    if isinstance(block, Equation):
        return isinstance(before, Paragraph | Equation)
    return isinstance(block, Bullets) and (isinstance(before, Paragraph) or bool(block.lead))


def _block(block: Block, document: Document, position: int, templates: Path | None) -> list[str]:
    match block:
        case Heading():
            lines = _wrapped((heading_text(block),))
            return [*lines, "-" * max(map(len, lines))] if block.level == 1 else lines
        case Paragraph():
            return _wrapped(block.line)
        case Bullets() if block.lead:
            hang = " " * (len(block.lead) + 1)
            lines = [line for item in block.items for line in _wrapped(item, hang, hang + "  ")]
            return [plain_text(block.lead) + lines[0][len(block.lead) :], *lines[1:]]
        case Bullets():
            return [line for item in block.items for line in _wrapped(item, "  – ", _INDENT)]
        case Equation():
            return _equation(block)
        case Table():
            continued = words(document.language, "render", templates)["table_continued"]
            extents = column_extents(block, _extent)
            gap = 2 if sum(least + 2 for least, _ in extents) <= COLUMNS + 2 else 1
            parts = split_table(block, extents, COLUMNS + gap, gap, continued)
            return [line for part in parts for line in ("", *_table(part, " " * gap))][1:]
        case Figure():
            values = [_wrapped(value, "  – ", _INDENT) for value in block.key_values]
            return _wrapped(block.caption) + [line for lines in values for line in lines]
        case Remark():
            label = (block.label, " ") if block.label else ()
            return _wrapped((*label, *block.line), "  | ", "  | ")
        case Contents():
            lines = _wrapped((block.title,))
            for _, heading in listed_headings(document.blocks, position):
                indent = "  " * heading.level
                lines += _wrapped((heading_text(heading),), indent, indent + "  ")
            return lines
        case _:
            assert_never(block)


def _glued(line: Line) -> str:
    texts = []
    for part in line:
        text = plain_text(part if isinstance(part, str) else linear(part))
        is_short_math = not isinstance(part, str) and len(text) <= _UNBROKEN
        texts.append(text.replace(" ", _GLUE) if is_short_math else text)
    return "".join(texts)


def _wrapped(line: Line, first: str = "", rest: str = "", columns: int = COLUMNS) -> list[str]:
    text = _glued(line)
    lines = [(first + text).rstrip(" ")]
    if len(lines[0]) > columns:
        lines = textwrap.wrap(
            text, columns, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
        )
    return [line.replace(_GLUE, " ") for line in lines] or [""]


def _equation(equation: Equation) -> list[str]:
    text, tag = plain_text(linear(equation.math)), plain_text(equation.tag)
    lines = [_INDENT + line for line in _broken(text, COLUMNS - len(_INDENT))]
    if not tag:
        return lines
    if len(lines[-1]) + 2 + len(tag) > COLUMNS and len(tag) <= _UNBROKEN:
        lines = [_INDENT + line for line in _broken(text, COLUMNS - len(_INDENT) - 2 - len(tag))]
    if len(lines[-1]) + 2 + len(tag) > COLUMNS:
        return lines + [line.rjust(COLUMNS) for line in _wrapped((tag,))]
    return [*lines[:-1], lines[-1] + tag.rjust(COLUMNS - len(lines[-1]))]


def _broken(text: str, columns: int) -> list[str]:
    lines = []
    depth = 0
    while len(text) > columns:
        steps = ((sign in "([{") - (sign in ")]}") for sign in text[:columns])
        depths = list(accumulate(steps, initial=depth))
        best, end, start = (True, True, 10**6), columns, columns
        for found in _BREAKS.finditer(text, 2, columns + 3):
            kind = found.lastindex or _LAST_RESORT
            is_sign = not found[kind].isspace()
            line_end = found.end(kind) if is_sign else found.start()
            if line_end > columns:
                break
            rank = min(kind, 5) + 5 * depths[found.start()]
            key = (kind == _LAST_RESORT, line_end < 0.3 * columns, rank)
            if key <= best:
                best, end, start = key, line_end, found.start(kind) if is_sign else found.end()
        lines.append(text[:end])
        depth, text = depths[min(start, columns)], text[start:]
    return [*lines, text]


def _extent(line: Line) -> Extent:
    text = _glued(line)
    return min(max(map(len, text.split(" "))), _UNBROKEN), len(text)


def _table(part: TablePart, gap: str) -> list[str]:
    table, widths = part.table, [max(1, int(width + 1e-9)) for width in part.widths]
    rule = gap.join("-" * width for width in widths)
    lines = _wrapped(table.caption) if table.caption else []
    if table.header:
        lines += [*_table_row(table.header, widths, table.align, gap), rule]
    for row in table.rows:
        lines += _table_row(row, widths, table.align, gap)
    return lines


def _table_row(cells: tuple[Line, ...], widths: list[int], align: str, gap: str) -> list[str]:
    wrapped = [_wrapped(cell, columns=width) for cell, width in zip(cells, widths, strict=True)]
    justify = {"l": str.ljust, "c": str.center, "r": str.rjust}
    return [
        gap.join(
            justify[side](text, width)
            for text, width, side in zip(texts, widths, align, strict=True)
        ).rstrip()
        for texts in zip_longest(*wrapped, fillvalue="")
    ]
