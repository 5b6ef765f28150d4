"""Running a template in the sandbox, and telling its author what went wrong and where."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.exceptions import SecurityError, UndefinedError

from calcgraph.document.templates.files import override, template_file, template_text
from calcgraph.document.templates.sandbox import RefusedError, Sandbox, budget
from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.resources import TEMPLATES


def sandbox(templates: Path | None, **options: Any) -> Sandbox:
    """A new environment, for the caller to cache. `options` are those of Jinja's Environment."""
    return Sandbox(
        loader=_Loader(templates),
        auto_reload=templates is not None,
        undefined=StrictUndefined,
        optimized=False,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **options,
    )


@contextmanager
def running(name: str, templates: Path | None, variables: Iterable[str]) -> Iterator[None]:
    """Load and render the template `name` inside: its work is limited and its faults placed."""
    try:
        with budget():
            yield
    except CalcgraphError:
        raise
    except Exception as error:  # A template is a program: it can raise anything.
        raise CalcgraphError(_cause(error, variables), _place(error, name, templates)) from None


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
        parts = PurePosixPath(name).parts
        if not parts or parts[0].startswith("/") or ".." in parts or "\\" in name or ":" in name:
            raise RefusedError(Message("templates.outside", name=name))
        path = template_file(name, self._templates)
        if not path.is_file():
            raise TemplateNotFound(name)
        return template_text(name, self._templates), path


def _cause(error: Exception, variables: Iterable[str]) -> Message:
    match error:
        case TemplateSyntaxError():
            return Message("templates.syntax", detail=error.message)
        case TemplateNotFound():
            return Message("templates.missing", name=str(error.name))
        case UndefinedError():
            return Message("templates.undefined", detail=error.message, names=sorted(variables))
        case RefusedError():
            return Message("templates.refused", reason=error.reason)
        case SecurityError():
            return Message("templates.refused", reason=Message("templates.call", detail=str(error)))
        case RecursionError():
            return Message("templates.refused", reason=Message("templates.endless"))
        case _:
            return Message("templates.failed", detail=str(error))


def _place(error: Exception, name: str, templates: Path | None) -> Place | None:
    if isinstance(error, TemplateSyntaxError) and error.filename:
        return Place(error.filename, error.lineno)
    # Jinja puts a frame for each template line into the traceback.
    frames = reversed(list(traceback.walk_tb(error.__traceback__)))
    lines = [Place(frame.f_code.co_filename, line) for frame, line in frames]
    lines = [line for line in lines if not line.file.endswith((".py", ">"))]
    own = [line for line in lines if not Path(line.file).is_relative_to(TEMPLATES)]
    if lines:
        return (own or lines)[0]
    path = None if ".." in name else override(name, templates)
    return None if path is None else Place(str(path))
