"""What the pages for a whole class share: uploads, the job, and its result to download."""

from __future__ import annotations

import re
import secrets
import threading
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from flask import Response, abort, request

from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.web.pages import REFUSED, assignment_page, attachment, opened
from calcgraph.web.spec_library import SpecLibrary
from calcgraph.web.state import State

_KEPT_RESULTS = 8

_Job = Callable[[Engine, State], dict[str, Any]]


class Jobs:
    """It keeps the latest results in memory until they are downloaded."""

    def __init__(self, library: SpecLibrary) -> None:
        self._library = library
        self._results: dict[str, tuple[str, bytes]] = {}
        self._lock = threading.Lock()

    def result(self, token: str) -> Response:
        return attachment(*(self._results.get(token) or abort(404)))

    def page(self, template: str, id: str, job: _Job) -> Response:
        loaded, state = opened(self._library, id)
        variants = loaded.engine.spec.variants if loaded.engine else None
        content: dict[str, Any] = {"faults": loaded.faults}
        status = 200
        if request.method == "POST":
            try:
                content = job(self._library.private_engine(id), state)
            except CalcgraphError as error:
                content, status = {"faults": error.faults}, REFUSED
        content["faults"] = [_for_the_page(f, state.language) for f in content["faults"]]
        return assignment_page(template, loaded, state, status, variants=variants, **content)

    def keep(self, name: str, content: bytes) -> dict[str, str]:
        token = secrets.token_urlsafe(16)
        with self._lock:
            self._results[token] = name, content
            for old in list(self._results)[:-_KEPT_RESULTS]:
                del self._results[old]
        return {"name": name, "address": f"/result/{token}"}


def _for_the_page(fault: Fault, language: str) -> Fault:
    """A fix that names an option of the command line names the page's field in its place."""
    option = re.search(r"--(key|tolerance|roster|random|seed|merge|variants)\b", fault.fix)
    return replace(fault, advice=words(language, "web")[f"fix_{option[1]}"]) if option else fault


def typed(name: str) -> str | None:
    return request.form.get(name, "").strip() or None


def upload(name: str) -> tuple[bytes, str] | None:
    """The content, and the file's name, which serves only in messages."""
    file = request.files.get(name)
    return (file.read(), file.filename) if file and file.filename else None
