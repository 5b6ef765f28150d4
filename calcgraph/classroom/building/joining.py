"""One PDF for printing, joined from pages that are already set."""

from __future__ import annotations

import io
from collections.abc import Iterable
from contextlib import ExitStack
from itertools import islice

from pikepdf import Dictionary, OutlineItem, Pdf


def joined_pdf(parts: Iterable[tuple[str, bytes]], title: str) -> bytes:
    """Each part's bookmarks stand under one of its name."""
    stream, headings = io.BytesIO(), []
    # A part's pages are copied only on saving, so it stays open until then.
    with ExitStack() as opened, Pdf.new() as whole:
        for name, content in parts:
            part = opened.enter_context(Pdf.open(io.BytesIO(content)))
            headings.append((OutlineItem(name, len(whole.pages)), len(part.open_outline().root)))
            whole.add_pages_from(part, outlines="preserve")
        with whole.open_outline() as outline:
            copied = iter(outline.root)
            for heading, count in headings:
                heading.children, heading.is_closed = list(islice(copied, count)), True
            outline.root[:] = [heading for heading, _ in headings]
        whole.trailer.Info = whole.make_indirect(Dictionary(Title=title))
        whole.save(stream, min_version="1.7", deterministic_id=True)
    return stream.getvalue()
