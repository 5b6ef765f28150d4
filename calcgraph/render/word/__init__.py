"""Word output, with native equations."""

from __future__ import annotations

from pathlib import Path

from calcgraph.document.blocks import Document

__all__ = ["render_word"]


def render_word(document: Document, templates: Path | None) -> bytes:
    # python-docx is slow to import, and most runs do not need it.
    from calcgraph.render.word.writer import write_document

    return write_document(document, templates)
