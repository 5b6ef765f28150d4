"""The title block and the contents page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcgraph.document.blocks import Document, Heading
from calcgraph.document.templates.files import template_file
from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.render.escaping import plain_text
from calcgraph.render.fitting import TEXT_WIDTH_MM
from calcgraph.render.outline import heading_text
from calcgraph.render.templating import page_template, render_page
from calcgraph.render.word.markup import (
    Element,
    element,
    field_mark,
    field_start,
    text_run,
    twips,
)
from calcgraph.render.word.paragraphs import paragraph, start_new_page

_LOOKS = {
    "title": ("Title", ""),
    "subtitle": ("Subtitle", ""),
    "center": ("Normal", "center"),
    "left": ("Normal", "left"),
    "right": ("Normal", "right"),
    "kind": ("CoverKind", ""),
    "signature": ("CoverSignature", ""),
    "imprint": ("CoverImprint", ""),
}
_AT_THE_FOOT = {
    "w": twips(TEXT_WIDTH_MM),
    "wrap": "notBeside",
    "vAnchor": "margin",
    "hAnchor": "margin",
    "xAlign": "center",
    "yAlign": "bottom",
}
_NEW_PAGE = "new page"


def title_block(document: Document, templates: Path | None) -> tuple[list[Element], bool]:
    """Its paragraphs, and whether it ends its page."""
    paragraphs: list[Element] = []
    page_ended = False
    name = "word/title.txt"
    text = render_page(name, _on_single_lines(document), templates)
    for line in filter(None, map(str.strip, text.splitlines())):
        if line == _NEW_PAGE:
            page_ended = True
            continue
        look, colon, words = line.partition(":")
        if not colon or look not in _LOOKS:
            raise CalcgraphError(
                Message("render.no_look", line=line, looks=[f"{each}:" for each in _LOOKS]),
                Place(str(template_file(page_template(name, document), templates))),
            )
        style, align = _LOOKS[look]
        paragraphs.append(paragraph(style, [text_run(words.strip())], align=align))
        if look == "imprint":
            paragraphs[-1].pPr.append(element("w:framePr", **_AT_THE_FOOT))
        if page_ended:
            start_new_page(paragraphs[-1])
            page_ended = False
    return paragraphs, page_ended


def _on_single_lines(document: Document) -> Document:
    return replace(
        document,
        title=plain_text(document.title),
        subtitles=tuple(map(plain_text, document.subtitles)),
        assignment=plain_text(document.assignment),
        variant=plain_text(document.variant),
        student=plain_text(document.student),
    )


def heading(block: Heading, position: int) -> Element:
    start = element("w:bookmarkStart", id=position, name=_bookmark(position))
    end = element("w:bookmarkEnd", id=position)
    made = paragraph(f"Heading{block.level}", [start, text_run(heading_text(block)), end])
    if block.centred:
        made.pPr.extend([element("w:ind", firstLine=0), element("w:jc", val="center")])
    return made


def contents(title: str, headings: Sequence[tuple[int, Heading]]) -> list[Element]:
    """A contents field. `headings` come with their positions among the document's blocks."""
    entries = [_entry(position, block) for position, block in headings]
    if entries:
        entries[0][1:1] = field_start(r'TOC \o "1-2" \h \z')
        entries[-1].append(field_mark("end"))
    return [paragraph("TOCHeading", [text_run(title)]), *entries]


def _entry(position: int, block: Heading) -> Element:
    # Only the word processor knows the pages: it fills the numbers in when it opens the file.
    page = [*field_start(rf"PAGEREF {_bookmark(position)} \h"), field_mark("end")]
    text = [text_run(heading_text(block)), element("w:r", element("w:tab"))]
    link = element("w:hyperlink", *text, *page, anchor=_bookmark(position))
    return paragraph(f"TOC{block.level}", [link])


def _bookmark(position: int) -> str:
    return f"_Toc{position:09d}"
