"""What all pages share: the language, the frame and files to download."""

from __future__ import annotations

from collections.abc import Iterable
from io import BytesIO
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote, urlencode

from flask import Flask, Response, abort, render_template, request, send_file

from calcgraph.classroom.building.file_names import safe_stem
from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from calcgraph.messages import LANGUAGES, speak, speaking
from calcgraph.spec.catalogue import Catalogues
from calcgraph.web.spec_library import Loaded, SpecLibrary
from calcgraph.web.state import State

REFUSED = 422

# Windows takes these from its registry, where other programs may have changed them.
MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".pdf": "application/pdf",
    ".zip": "application/zip",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def language_of_request(usual: str | None = None) -> str:
    """The address decides, then the spec, then the browser."""
    if (asked := request.args.get("lang", "")) in LANGUAGES:
        return asked
    accepted = [tag[:2].lower() for tag in request.accept_languages.values()]
    return usual or ("en" if "en" in accepted and "ru" not in accepted else "ru")


def speak_as_the_page(app: Flask) -> None:
    """Messages follow each request's language, and leave the thread as they found it."""
    answer = app.wsgi_app

    def in_its_language(environ: Any, start_response: Any) -> Iterable[bytes]:
        with speaking("en"):
            return answer(environ, start_response)

    app.wsgi_app = in_its_language  # type: ignore[method-assign]
    app.before_request(lambda: speak(language_of_request()))


def opened(library: SpecLibrary, id: str) -> tuple[Loaded, State]:
    loaded = library.open(id) or abort(404)
    language = language_of_request(loaded.engine.spec.language if loaded.engine else None)
    speak(language)
    return loaded, State.read(id, language, request.args)


def page(template: str, language: str, status: int = 200, **content: Any) -> Response:
    here = quote(request.path) if request.url_rule else "/"
    languages = {
        other: f"{here}?{urlencode({**request.args.to_dict(), 'lang': other})}"
        for other in LANGUAGES
    }
    text = render_template(
        template, language=language, languages=languages, w=words(language, "web"), **content
    )
    return Response(text, status)


def assignment_page(
    template: str, loaded: Loaded, state: State, status: int = 200, **content: Any
) -> Response:
    title = PurePosixPath(state.id).name
    if loaded.engine:
        spec = loaded.engine.spec
        try:
            title = Catalogues(spec, state.language).text(spec.title)
        except CalcgraphError:
            title = spec.title.text
    return page(
        template, state.language, status, title=title, state=state, stamp=loaded.stamp, **content
    )


def file_name(state: State, suffix: str, *parts: str | None) -> str:
    return safe_stem(PurePosixPath(state.id).stem) + "".join(
        [*(f"-{safe_stem(part)}" for part in parts if part), suffix]
    )


def attachment(name: str, content: bytes) -> Response:
    media_type = MEDIA_TYPES[PurePosixPath(name).suffix]
    return send_file(BytesIO(content), media_type, as_attachment=True, download_name=name)
