"""Paragraphs of text and inline mathematics."""

from __future__ import annotations

from collections.abc import Iterable

from calcgraph.document.blocks import Line
from calcgraph.render.word.markup import Element, element, text_run
from calcgraph.render.word.omml import inline_math


def paragraph(
    style: str, content: Iterable[Element] = (), *, keep: bool = False, align: str = ""
) -> Element:
    """`keep` holds it on one page with what follows."""
    properties = element("w:pPr", element("w:pStyle", val=style))
    if keep:
        properties.append(element("w:keepNext"))
    if align:
        properties.append(element("w:jc", val=align))
    return element("w:p", properties, *content)


def runs(line: Line) -> list[Element]:
    return [text_run(item) if isinstance(item, str) else inline_math(item) for item in line]


def strong_run(text: str) -> Element:
    run = text_run(text)
    run.insert(0, element("w:rPr", element("w:rStyle", val="Strong")))
    return run


def start_new_page(first: Element) -> None:
    first.get_or_add_pPr().pageBreakBefore_val = True
