"""Writing a document in each output format. A format's code loads when it is first asked for."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from calcgraph.document.blocks import Document
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message

FORMATS = {
    "text": ".txt",
    "md": ".md",
    "html": ".html",
    "tex": ".tex",
    "pdf": ".pdf",
    "docx": ".docx",
}


def render(document: Document, format: str, templates: Path | None = None) -> str | bytes:
    """Bytes for `pdf` and `docx`, text for the others."""
    match format:
        case "text":
            from calcgraph.render.text import render_text

            return render_text(document, templates)
        case "md":
            from calcgraph.render.markdown import render_markdown

            return render_markdown(document, templates)
        case "html":
            from calcgraph.render.html import render_html

            return render_html(document, templates)
        case "tex":
            from calcgraph.render.latex import render_latex

            return render_latex(document, templates)
        case "pdf":
            return merged_pdf([document], templates)
        case "docx":
            from calcgraph.render.word import render_word

            return render_word(document, templates)
    raise CalcgraphError(Message("render.no_format", name=format, names=list(FORMATS)))


def merged_pdf(documents: Iterable[Document], templates: Path | None = None) -> bytes:
    """One PDF in which each document starts a new page and numbers its own pages."""
    from calcgraph.render.pdf import render_pdf

    return render_pdf(documents, templates)
