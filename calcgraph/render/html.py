"""One self-contained HTML page, or its body alone for the workbench."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from markupsafe import Markup

from calcgraph.document.blocks import (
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
from calcgraph.document.layout_cache import BLANK, Filled, Form, Manuscript, position_of
from calcgraph.document.linear import linear_line
from calcgraph.document.templates.files import template_text
from calcgraph.document.words import words
from calcgraph.render.columns import BLANK_ROW_MM, blank_rows, page_parts
from calcgraph.render.escaping import html_text
from calcgraph.render.mathml import MathML
from calcgraph.render.outline import heading_text, listed_headings
from calcgraph.render.templating import render_page

_MATH = {False: MathML(interactive=False), True: MathML(interactive=True)}
_PRINTED_TABLE_EM = 42.0
_REPORT_TABLE_EM = 38.9
# A browser fits a table of so few columns by wrapping alone.
_FEW_COLUMNS = 4
_LONG_CELL = 24
_BLANK_NUMBER = re.compile(f"<mn>{BLANK.pattern}</mn>")
# Each form's markup with %s for its blanks, and the order in which they take the numbers.
_FORMS: WeakKeyDictionary[Form, tuple[str, list[int]]] = WeakKeyDictionary()
_text = lru_cache(maxsize=2048)(html_text)


def render_html(document: Document, templates: Path | None = None) -> str:
    return render_manuscript(Manuscript(document, document.blocks), templates)


def render_manuscript(manuscript: Manuscript, templates: Path | None = None) -> str:
    """The page straight from a report's forms, whose markup is made once and then filled in."""
    return render_page(
        "html/page.html",
        manuscript.head,
        templates,
        stylesheet=Markup(stylesheet(templates, manuscript.head.title_page is not None)),
        body=Markup(_Writer(manuscript, templates, interactive=False).blocks()),
    )


def html_body(document: Document, interactive: bool = False, templates: Path | None = None) -> str:
    """An `article` with the title block and the text, to be shown with `stylesheet()`.

    With `interactive`, blocks carry `data-step`, and symbols and values carry `data-name`.
    """
    body = Markup(_Writer(Manuscript(document, document.blocks), templates, interactive).blocks())
    return render_page("html/article.html", document, templates, body=body)


def stylesheet(templates: Path | None = None, with_gost: bool = True) -> str:
    """The rules for an `article`, with the font of its signs. They touch nothing outside it."""
    names = ("html/style.css", *["html/gost/style.css"] * with_gost, "html/math-font.css")
    return "".join([template_text(name, templates) for name in names])


class _Writer:
    def __init__(self, manuscript: Manuscript, templates: Path | None, interactive: bool) -> None:
        self._document, self._parts = manuscript
        self._templates = templates
        self._interactive = interactive
        self._math = _MATH[interactive].wrapping
        self._position = 0

    def blocks(self) -> str:
        parts = []
        for position, block in enumerate(self._parts):
            self._position = position
            parts.append(_BLOCKS[type(block)](self, block))
        return "\n".join(parts)

    def _line(self, line: Line) -> str:
        return "".join(
            [_text(part) if isinstance(part, str) else self._math(part) for part in line]
        )

    def _step(self, step: str) -> str:
        return f' data-step="{_text(step)}"' if self._interactive and step else ""

    def heading(self, block: Heading) -> str:
        tag = f"h{block.level + 1}"
        classes = ("new-page " * block.new_page + "centred" * block.centred).strip()
        look = f' class="{classes}"' if classes else ""
        return f'<{tag} id="section-{self._position}"{look}>{_text(heading_text(block))}</{tag}>'

    def paragraph(self, block: Paragraph) -> str:
        look = ' class="lead"' if block.keep_with_next else ""
        return f"<p{look}{self._step(block.step)}>{self._line(block.line)}</p>"

    def bullets(self, block: Bullets) -> str:
        items = "".join([f"<li>{self._line(item)}</li>" for item in block.items])
        if block.lead:
            lead = f"<span>{_text(block.lead)}</span>"
            return f'<div class="legend"{self._step(block.step)}>{lead} <ul>{items}</ul></div>'
        return f"<ul{self._step(block.step)}>{items}</ul>"

    def equation(self, block: Equation) -> str:
        tag = f'<span class="tag">{_text(block.tag)}</span>' if block.tag else ""
        return (
            f'<div class="equation"{self._step(block.step)}><div>'
            f'<div class="formula">{self._math(block.math, True)}</div>{tag}</div></div>'
        )

    def table(self, block: Table) -> str:
        if len(block.align) <= _FEW_COLUMNS:
            return self._table(block, 1.0)
        continued = words(self._document.language, "render", self._templates)["table_continued"]
        room_em = _PRINTED_TABLE_EM if self._document.title_page is None else _REPORT_TABLE_EM
        parts = page_parts(block, room_em, continued)
        return "\n".join([self._table(part.table, part.scale) for part in parts])

    def _table(self, table: Table, scale: float) -> str:
        parts = [f'<div class="table"{self._step(table.step)}>']
        if table.caption:
            parts.append(f'<p class="caption">{self._line(table.caption)}</p>')
        size = "" if scale == 1.0 else f' style="--scale:{scale}"'
        parts.append(f'<div class="cells"><table{size}>')
        if table.header:
            header = "".join([f"<th>{self._line(cell)}</th>" for cell in table.header])
            parts.append(f"<thead><tr>{header}</tr></thead>")
        parts.append("<tbody>")
        blank = blank_rows(table)
        for index, row in enumerate(table.rows):
            parts.append(f'\n<tr style="height:{BLANK_ROW_MM}mm">' if index in blank else "\n<tr>")
            for cell, side in zip(row, table.align, strict=True):
                is_prose = cell and isinstance(cell[0], str) and len(cell[0]) > _LONG_CELL
                look = f"{side} prose" if is_prose else side
                parts.append(f'<td class="{look}">{self._line(cell)}</td>')
            parts.append("</tr>")
        parts.append("</tbody></table></div></div>")
        return "".join(parts)

    def figure(self, block: Figure) -> str:
        # In an `img`, an SVG can run no script and load nothing.
        address = "data:image/svg+xml;base64," + b64encode(block.picture.svg()).decode("ascii")
        description = html_text(linear_line(block.caption))
        width_mm, height_mm = block.picture.size_mm()
        size = f"width:{width_mm:.1f}mm;aspect-ratio:{width_mm:.1f}/{height_mm:.1f}"
        return (
            f'<figure{self._step(block.step)}><img alt="{description}" style="{size}" '
            f'src="{address}"><figcaption>{self._line(block.caption)}</figcaption></figure>'
        )

    def remark(self, block: Remark) -> str:
        label = f"<b>{_text(block.label)}</b> " if block.label else ""
        opening = f'<p class="remark {block.kind}"{self._step(block.step)}>'
        return f"{opening}{label}{self._line(block.line)}</p>"

    def filled(self, block: Filled) -> str:
        if block.form not in _FORMS:
            markup = "\n".join([_BLOCKS[type(part)](self, part) for part in block.form.blocks])
            order = [position_of(blank) for blank in _BLANK_NUMBER.finditer(markup)]
            _FORMS[block.form] = _BLANK_NUMBER.sub("<mn>%s</mn>", markup.replace("%", "%%")), order
        pattern, order = _FORMS[block.form]
        numbers = block.numbers
        return pattern % tuple([numbers[position] for position in order])

    def contents(self, block: Contents) -> str:
        entries = "".join(
            f'<li class="level-{heading.level}"><a href="#section-{position}">'
            f"{_text(heading_text(heading))}</a></li>"
            for position, heading in listed_headings(self._parts, self._position)
        )
        return f"<nav><h2>{_text(block.title)}</h2><ol>{entries}</ol></nav>"


_BLOCKS: dict[type, Callable[[_Writer, Any], str]] = {
    Heading: _Writer.heading,
    Paragraph: _Writer.paragraph,
    Bullets: _Writer.bullets,
    Equation: _Writer.equation,
    Table: _Writer.table,
    Figure: _Writer.figure,
    Remark: _Writer.remark,
    Contents: _Writer.contents,
    Filled: _Writer.filled,
}
