"""LaTeX output: one source file that needs no other."""

from __future__ import annotations

from pathlib import Path

from markupsafe import Markup

from calcgraph.document.blocks import Document
from calcgraph.document.words import words
from calcgraph.render.latex.body import write_body
from calcgraph.render.latex.characters import stand_ins
from calcgraph.render.templating import render_page

__all__ = ["render_latex"]


def render_latex(document: Document, templates: Path | None) -> str:
    continued = words(document.language, "render", templates)["table_continued"]
    body = Markup(write_body(document.blocks, continued, 12 if document.title_page is None else 14))

    def source(characters: list[tuple[str, str]]) -> str:
        return render_page(
            "latex/document.tex",
            document,
            templates,
            body=body,
            characters=[(code, Markup(stand_in)) for code, stand_in in characters],
        )

    # The templates may bring characters of their own, so a draft shows which need defining.
    draft = source([])
    characters = stand_ins(draft)
    return source(characters) if characters else draft
