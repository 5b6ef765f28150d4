"""The remarks for the lecturer, which stand beside the page and never on it."""

from __future__ import annotations

from markupsafe import Markup

from calcgraph.document.blocks import Heading, Line, Remark
from calcgraph.report.context import Reporter
from calcgraph.report.page.editorial import editorial_document
from calcgraph.web.form import math_markup


def editorial_sections(reporter: Reporter) -> dict[str, list[Markup]]:
    """The remarks under each heading."""
    document = editorial_document(reporter)
    sections: dict[str, list[Markup]] = {}
    heading = ""
    for block in document.blocks if document else ():
        if isinstance(block, Heading):
            heading = block.text
        elif isinstance(block, Remark):
            sections.setdefault(heading, []).append(_markup(block.line))
    return sections


def _markup(line: Line) -> Markup:
    return Markup().join(part if isinstance(part, str) else math_markup(part) for part in line)
