"""One PDF for printing, joined from pages that are already set."""

from __future__ import annotations

import io
from collections.abc import Iterable


def joined_pdf(parts: Iterable[tuple[str, bytes]], title: str) -> bytes:
    """Each part's bookmarks stand under one of its name."""
    from pypdf import PdfWriter

    writer = PdfWriter()
    writer.metadata = {"/Title": title}
    for name, content in parts:
        writer.append(io.BytesIO(content), outline_item=name)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()
