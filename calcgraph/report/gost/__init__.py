"""A finished document rewritten as a report after GOST 2.105 and 7.32."""

from __future__ import annotations

from dataclasses import replace

from calcgraph.document.blocks import Document
from calcgraph.report.context import Context
from calcgraph.report.gost.formulas import with_numbered_formulas
from calcgraph.report.gost.illustrations import with_cited_illustrations
from calcgraph.report.gost.sources import with_sources
from calcgraph.report.gost.title_page import title_page


def gost_report(document: Document, context: Context) -> Document:
    # The manual's numbers get their source first, before the report's own stand beside them.
    blocks = with_sources(list(document.blocks), context)
    blocks = with_cited_illustrations(with_numbered_formulas(blocks, context), context)
    return replace(document, blocks=tuple(blocks), title_page=title_page(document, context))
