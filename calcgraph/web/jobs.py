"""What the pages for a whole class share: uploads, the job, and its result to download."""

from __future__ import annotations

import secrets
import threading
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from flask import Response, abort, request

from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.web.pages import REFUSED, assignment_page, attachment, opened
from calcgraph.web.spec_library import SpecLibrary
from calcgraph.web.state import State

_KEPT_RESULTS = 8
_PAGE_FIXES = {
    kind: word
    for word, kinds in {
        "fix_key": (
            *("key.foreign", "key.no_random_data", "key.unknown_input", "marking.no_variant"),
            *("marking.code_without_key", "marking.code_not_in_key", "marking.default_data"),
        ),
        "fix_roster": ("dealing.how_many",),
        "fix_random": ("dealing.variants_unused", "dealing.same_for_all"),
        "fix_seed": ("dealing.same_draw",),
        "fix_merge": ("building.too_many_merged",),
        "fix_variants": ("dealing.too_many", "dealing.codes_needed"),
        "fix_rename": ("dealing.taken_as_renamed", "dealing.maybe_renamed"),
        "fix_redeal": ("dealing.variants_kept", "dealing.seed_kept", "key.data_changed"),
    }.items()
    for kind in kinds
}

_Job = Callable[[Engine, State], dict[str, Any]]


class Jobs:
    """It keeps the latest results in memory until they are downloaded."""

    def __init__(self, library: SpecLibrary) -> None:
        self._library = library
        self._results: dict[str, tuple[str, bytes]] = {}
        self._lock = threading.Lock()

    def result(self, token: str) -> Response:
        return attachment(*(self._results.get(token) or abort(404)))

    def page(self, template: str, id: str, job: _Job, **fixed: Any) -> Response:
        loaded, state = opened(self._library, id)
        variants = loaded.engine.spec.variants if loaded.engine else None
        content: dict[str, Any] = {"faults": loaded.faults}
        status = 200
        if request.method == "POST":
            try:
                content = job(self._library.private_engine(id), state)
            except CalcgraphError as error:
                content, status = {"faults": error.faults}, REFUSED
        content["faults"] = [for_the_page(f, state.language) for f in content["faults"]]
        content |= {"variants": variants, "own": words(state.language, "class_set"), **fixed}
        return assignment_page(template, loaded, state, status, **content)

    def keep(self, name: str, content: bytes) -> dict[str, str]:
        token = secrets.token_urlsafe(16)
        with self._lock:
            self._results[token] = name, content
            for old in list(self._results)[:-_KEPT_RESULTS]:
                del self._results[old]
        return {"name": name, "address": f"/result/{token}"}


def for_the_page(fault: Fault, language: str) -> Fault:
    """A fix that names an option of the command line names the page's field in its place."""
    kind = fault.advice.kind if isinstance(fault.advice, Message) else fault.kind
    word = _PAGE_FIXES.get(kind)
    return replace(fault, advice=words(language, "class_set")[word]) if word else fault


def typed(name: str) -> str | None:
    return request.form.get(name, "").strip() or None


def upload(name: str) -> tuple[bytes, str] | None:
    """The content, and the file's name, which serves only in messages."""
    file = request.files.get(name)
    return (file.read(), file.filename) if file and file.filename else None
