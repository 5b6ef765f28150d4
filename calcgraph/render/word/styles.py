"""The styles of a Word file: the user's or the bundled ones, and over them a report's."""

from __future__ import annotations

from pathlib import Path

from docx.oxml.ns import qn
from docx.oxml.parser import parse_xml
from lxml.etree import XMLSyntaxError, tostring

from calcgraph.document.templates.files import override, template_file
from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.render.templating import render_template
from calcgraph.render.word.markup import Element

_STYLES = "word/styles.xml"


def styles_xml(locale: str, is_gost: bool, templates: Path | None) -> str:
    styles = _read(_STYLES, locale, templates)
    if override(_STYLES, templates):
        # A folder that was copied from an earlier release lacks the newer styles.
        own = _by_id(styles)
        styles.extend(s for id, s in _by_id(_read(_STYLES, locale, None)).items() if id not in own)
    if is_gost:
        plain = _by_id(styles)
        for id, style in _by_id(_read("word/gost/styles.xml", locale, templates)).items():
            if id in plain:
                styles.replace(plain[id], style)
            else:
                styles.append(style)
    return str(tostring(styles, encoding="unicode"))


def _by_id(styles: Element) -> dict[str, Element]:
    return {style.get(qn("w:styleId")): style for style in styles.iter(qn("w:style"))}


def _read(name: str, locale: str, templates: Path | None) -> Element:
    try:
        styles = parse_xml(render_template(name, templates, locale=locale).strip().encode())
        if styles.tag == qn("w:styles"):
            return styles
        cause = Message("render.not_styles")
    except XMLSyntaxError as error:
        cause = Message("render.not_xml", detail=error.msg)
    raise CalcgraphError(cause, Place(str(template_file(name, templates))))
