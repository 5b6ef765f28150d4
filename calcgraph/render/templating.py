"""The page templates of the formats.

A template's extension (.html, .xml, .md, .tex, .typ) decides how `{{ value }}` is escaped; any
other extension is plain text. Pass finished markup as `markupsafe.Markup`. In .tex and .typ
templates, where `{#` is ordinary text, a comment is written `{{# like this #}}`.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, pass_context
from markupsafe import Markup

from calcgraph.document.blocks import Document
from calcgraph.document.templates.running import running, sandbox
from calcgraph.render import escaping

_ESCAPES: dict[str, Callable[[str], str]] = {
    ".html": escaping.html_text,
    ".xml": escaping.html_text,
    ".md": escaping.markdown_text,
    ".tex": escaping.latex_text,
    ".typ": escaping.typst_text,
}


def render_template(name: str, templates: Path | None, /, **context: object) -> str:
    """`name` is a path inside the templates folder, such as `html/page.html`."""
    with running(name, templates, context):
        return _environment(templates, name[name.rfind(".") :]).get_template(name).render(context)


def render_page(name: str, document: Document, templates: Path | None, **context: object) -> str:
    if document.title_page is not None:
        context["cover"] = document.title_page
    return render_template(page_template(name, document), templates, document=document, **context)


def page_template(name: str, document: Document) -> str:
    """A report after GOST takes its templates from the folder gost/ of its format."""
    return name if document.title_page is None else name.replace("/", "/gost/")


@lru_cache(maxsize=32)
def _environment(templates: Path | None, extension: str) -> Environment:
    escape = _ESCAPES.get(extension)
    comment = ("{{#", "#}}") if extension in (".tex", ".typ") else ("{#", "#}")
    environment = sandbox(
        templates,
        # With autoescape on, a macro's output counts as markup and is not escaped again.
        autoescape=escape is not None,
        finalize=None if escape is None else _finalizer(escape),
        comment_start_string=comment[0],
        comment_end_string=comment[1],
    )
    if extension == ".typ":
        environment.filters["quoted"] = lambda text: Markup(escaping.typst_string(str(text)))
    return environment


def _finalizer(escape: Callable[[str], str]) -> Callable[..., Markup]:
    # Without the context, Jinja would escape a template's own literals as HTML while compiling.
    @pass_context
    def escaped(_: object, value: object) -> Markup:
        return value if isinstance(value, Markup) else Markup(escape(str(value)))

    return escaped
