"""Jinja templates: a user's folder first, then the bundled ones.

A template's extension (.html, .xml, .md, .tex, .typ) decides how `{{ value }}` is escaped; any
other extension is plain text. Pass finished markup as `markupsafe.Markup`. In .tex and .typ
templates, where `{#` is ordinary text, a comment is written `{{# like this #}}`.
"""

from __future__ import annotations

import traceback
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path, PurePosixPath

from jinja2 import (
    BaseLoader,
    Environment,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
    pass_context,
)
from jinja2.exceptions import SecurityError, UndefinedError
from markupsafe import Markup

from calcgraph.document.overrides import override
from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.text import read_text
from calcgraph.render import escaping
from calcgraph.render.sandbox import MAX_VALUE_SIZE, Sandbox, budget
from calcgraph.resources import TEMPLATES

_ESCAPES: dict[str, Callable[[str], str]] = {
    ".html": escaping.html_text,
    ".xml": escaping.html_text,
    ".md": escaping.markdown_text,
    ".tex": escaping.latex_text,
    ".typ": escaping.typst_text,
}
_BUNDLED_FIX = "start again from a copy of the bundled template"


def render_template(name: str, templates: Path | None, /, **context: object) -> str:
    """`name` is a path inside the templates folder, such as `html/page.html`."""
    environment = _environment(templates, name[name.rfind(".") :])
    try:
        with budget():
            return environment.get_template(name).render(context)
    except CalcgraphError:
        raise
    except Exception as error:  # A template is a program: it can raise anything.
        raise _refusal(error, name, templates, context) from None


def template_file(name: str, templates: Path | None) -> Path:
    """The user's file of this name if there is one, else the bundled one."""
    parts = PurePosixPath(name).parts
    if not parts or parts[0].startswith("/") or ".." in parts or "\\" in name or ":" in name:
        raise SecurityError(f"{name!r} lies outside the templates folder")
    path = override(name, templates) or TEMPLATES / name
    if not path.is_file():
        raise TemplateNotFound(name)
    return path


def template_text(name: str, templates: Path | None) -> str:
    """A file that is used as it is, such as a stylesheet."""
    path = None if templates is None else override(name, templates)
    return _bundled_text(name) if path is None else _read(path)


@lru_cache(maxsize=32)
def _bundled_text(name: str) -> str:
    return (TEMPLATES / name).read_text(encoding="utf-8")


def _read(path: Path) -> str:
    if path.stat().st_size > MAX_VALUE_SIZE:
        raise CalcgraphError(
            f"the template is larger than {MAX_VALUE_SIZE} bytes", Place(str(path)), "shorten it"
        )
    return read_text(path)


class _Loader(BaseLoader):
    def __init__(self, templates: Path | None) -> None:
        self._templates = templates

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        found = self._find(template)
        # Texts are compared, not times: an edit may fall within one tick of the file's clock.
        return found[0], str(found[1]), lambda: self._find(template) == found

    def _find(self, name: str) -> tuple[str, Path]:
        path = template_file(name, self._templates)
        return template_text(name, self._templates), path


@lru_cache(maxsize=32)
def _environment(templates: Path | None, extension: str) -> Sandbox:
    escape = _ESCAPES.get(extension)
    comment = ("{{#", "#}}") if extension in (".tex", ".typ") else ("{#", "#}")
    environment = Sandbox(
        loader=_Loader(templates),
        auto_reload=templates is not None,
        undefined=StrictUndefined,
        # With autoescape on, a macro's output counts as markup and is not escaped again.
        autoescape=escape is not None,
        finalize=None if escape is None else _finalizer(escape),
        optimized=False,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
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


def _refusal(
    error: Exception, name: str, templates: Path | None, context: dict[str, object]
) -> CalcgraphError:
    place = _place(error, name, templates)
    match error:
        case TemplateSyntaxError():
            return CalcgraphError(
                f"the template cannot be read: {error.message}", place, _BUNDLED_FIX
            )
        case TemplateNotFound():
            fix = "name it by its path inside the templates folder, such as html/title.html"
            return CalcgraphError(f"there is no template {error.name!r}", place, fix)
        case UndefinedError():
            fix = f"check the spelling; the template receives {', '.join(sorted(context))}"
            return CalcgraphError(f"in the template, {error.message}", place, fix)
        case SecurityError():
            return CalcgraphError(f"the template is refused: {error}", place, "remove that part")
        case RecursionError():
            cause = "the template is refused: it nests too deeply, or calls itself without end"
            return CalcgraphError(cause, place, "remove that part")
        case _:
            return CalcgraphError(f"the template failed: {error}", place, _BUNDLED_FIX)


def _place(error: Exception, name: str, templates: Path | None) -> Place | None:
    if isinstance(error, TemplateSyntaxError) and error.filename:
        return Place(error.filename, error.lineno)
    frames = reversed(list(traceback.walk_tb(error.__traceback__)))
    # Jinja puts a frame for each template line into the traceback.
    lines = [
        Place(frame.f_code.co_filename, line)
        for frame, line in frames
        if "__jinja_exception__" in frame.f_globals
    ]
    own = [line for line in lines if not Path(line.file).is_relative_to(TEMPLATES)]
    if lines:
        return (own or lines)[0]
    path = None if ".." in name else override(name, templates)
    return None if path is None else Place(str(path))
