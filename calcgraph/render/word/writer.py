"""Turns a document's blocks into the body of a Word file."""

from __future__ import annotations

import io
from itertools import count
from pathlib import Path
from typing import assert_never

from docx.document import Document as WordFile
from docx.oxml.ns import qn
from docx.shared import Mm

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
from calcgraph.document.linear import linear_line
from calcgraph.document.words import words
from calcgraph.render.escaping import plain_text
from calcgraph.render.fitting import MM_PER_POINT, TEXT_WIDTH_MM, wrap_math
from calcgraph.render.nonbreaking import tied
from calcgraph.render.outline import listed_headings
from calcgraph.render.word import front, tables
from calcgraph.render.word.markup import Element, element, text_run
from calcgraph.render.word.package import empty_file
from calcgraph.render.word.paragraphs import paragraph, runs, start_new_page, strong_run

_DEEPEST_INDENT_MM = 18


def write_document(document: Document, templates: Path | None) -> bytes:
    file = empty_file(document, templates)
    body, page_ended = front.title_block(document, templates)
    if page_ended:
        file.sections[0].different_first_page_header_footer = True
    continued = words(document.language, "render", templates)["table_continued"]
    writer = _Writer(file, document.blocks, continued)
    for position, block in enumerate(document.blocks):
        made = writer.elements(position, block)
        if made and (page_ended or (position and isinstance(block, Heading) and block.new_page)):
            if made[0].tag != qn("w:p"):
                made.insert(0, paragraph("TableGap"))
            start_new_page(made[0])
        body += made
        page_ended = isinstance(block, Contents)
    if not body or body[-1].tag != qn("w:p"):
        body.append(paragraph("TableGap"))
    file.element.body[:0] = body
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


def _type_size(file: WordFile, style_id: str) -> float | None:
    style = file.styles.element.get_by_id(style_id)
    size = None if style is None or style.rPr is None else style.rPr.sz_val
    return float(size.pt) if size else None


class _Writer:
    def __init__(self, file: WordFile, blocks: tuple[Block, ...], continued: str) -> None:
        self._continued = continued
        self._file = file
        self._blocks = blocks
        self._picture_ids = count(1)
        self._font_pt = _type_size(file, "Normal") or 12
        self._table_pt = _type_size(file, "TableText") or self._font_pt

    def elements(self, position: int, block: Block) -> list[Element]:
        match block:
            case Heading():
                return [front.heading(block, position)]
            case Paragraph():
                following = self._blocks[position + 1 : position + 2]
                keep = block.keep_with_next or any(isinstance(b, Equation) for b in following)
                return [paragraph("BodyText", self._runs(tied(block.line)), keep=keep)]
            case Bullets() if block.lead:
                lines = [
                    paragraph("Legend", [element("w:r", element("w:tab")), *self._runs(tied(item))])
                    for item in block.items
                ]
                lines[0].insert(1, text_run(block.lead))
                return lines
            case Bullets():
                return [paragraph("ListBullet", self._runs(tied(item))) for item in block.items]
            case Equation():
                return tables.equation(block, self._font_pt)
            case Table():
                return list(tables.data_table(block, self._table_pt, self._continued))
            case Figure():
                picture = paragraph("Figure", [self._picture(block)])
                return [picture, paragraph("Caption", self._runs(block.caption))]
            case Remark():
                label = [strong_run(f"{block.label} ")] if block.label else []
                return [paragraph(block.kind.title(), [*label, *self._runs(tied(block.line))])]
            case Contents():
                return front.contents(block.title, listed_headings(self._blocks, position))
            case _:
                assert_never(block)

    def _runs(self, line: Line) -> list[Element]:
        room_em = (TEXT_WIDTH_MM - _DEEPEST_INDENT_MM) / (self._font_pt * MM_PER_POINT)
        return runs(wrap_math(line, room_em))

    def _picture(self, figure: Figure) -> Element:
        width, height = figure.picture.size_mm()
        png = io.BytesIO(figure.picture.png())
        inline = self._file.part.new_pic_inline(png, Mm(width), Mm(height))
        number = next(self._picture_ids)
        description = "; ".join(map(linear_line, (figure.caption, *figure.key_values)))
        inline.docPr.attrib.update({"id": str(number), "name": f"Picture {number}"})
        inline.docPr.set("descr", plain_text(description))
        for side in "TBLR":
            inline.set(f"dist{side}", "0")
        return element("w:r", element("w:drawing", inline))
