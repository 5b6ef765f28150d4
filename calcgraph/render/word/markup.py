"""Small tools for writing Office Open XML."""

from __future__ import annotations

from typing import Any, TypeAlias

from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement

from calcgraph.render.escaping import plain_text

Element: TypeAlias = Any


def element(tag: str, *children: Element, **attributes: object) -> Element:
    """An element such as `w:jc`, whose attributes share its namespace."""
    made = OxmlElement(tag)
    prefix = tag.partition(":")[0]
    for name, value in attributes.items():
        made.set(qn(f"{prefix}:{name}"), str(value))
    made.extend(children)
    return made


def text_element(tag: str, text: str) -> Element:
    made = element(tag)
    made.set(qn("xml:space"), "preserve")
    made.text = plain_text(text)
    return made


def text_run(text: str) -> Element:
    return element("w:r", text_element("w:t", text))


def field_mark(kind: str) -> Element:
    return element("w:r", element("w:fldChar", fldCharType=kind))


def field_start(instruction: str) -> list[Element]:
    """The runs that come before a field's result; `field_mark("end")` follows it."""
    code = element("w:r", text_element("w:instrText", f" {instruction} "))
    return [field_mark("begin"), code, field_mark("separate")]


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)
