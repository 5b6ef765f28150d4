"""The editor's page, and the requests that its script makes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from flask import Response, abort, jsonify, request

from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from calcgraph.messages import spoken_language
from calcgraph.spelling import has_cyrillic
from calcgraph.web.editor.draft import described
from calcgraph.web.editor.help import help_for
from calcgraph.web.editor.pasting import as_grid, with_variants
from calcgraph.web.editor.snippets import inserted, snippets
from calcgraph.web.editor.workers import OvertakenError, Workers
from calcgraph.web.own_folder import ChangedOnDiskError, OwnFolder
from calcgraph.web.pages import REFUSED, language_of_request, page
from calcgraph.web.spec_library import OWN
from calcgraph.web.state import State

SECONDS = {"preview": 30.0, "test": 300.0}
_CONFLICT = 409


class Editor:
    def __init__(self, folder: OwnFolder) -> None:
        self._folder, self._workers = folder, Workers()
        self._actions: dict[str, Callable[[str], Any]] = {
            "read": lambda name: asdict(folder.read(name)),
            "previous": lambda name: {"text": folder.previous(name)},
            "save": lambda name: {"version": folder.save(name, _sent("text"), _sent("version"))},
            "preview": lambda name: self._work("preview", name),
            "test": lambda name: self._work("test", name),
            "insert": _insert,
            "variants": _variants,
            "grid": lambda name: {"grid": as_grid(_sent("table"))},
        }

    def page(self, name: str) -> Response:
        """It loads no spec, so that it opens whatever the file holds."""
        path = self._folder.specs().get(name) or abort(404)
        language = language_of_request()
        content: dict[str, Any] = {
            "title": name,
            "state": State(OWN + name, language, None, {}, False),
        }
        try:
            stored = self._folder.read(name)
        except CalcgraphError as error:
            return page("error.html", language, REFUSED, reason="not_opened", faults=error.faults)
        own_words = dict(words(language, "editor"))
        data = {
            **asdict(stored),
            "file": str(path.resolve()),
            "words": own_words,
            **help_for(language),
        }
        labels = words(language, "snippets")
        buttons = {kind: labels[kind] for kind in snippets()}
        return page("editor.html", language, e=own_words, data=data, buttons=buttons, **content)

    def act(self, name: str) -> Response:
        action = self._actions.get(_sent("action")) or abort(400)
        try:
            reply = action(name)
        except OvertakenError:
            reply = {"is_overtaken": True}
        except CalcgraphError as error:
            refusal = jsonify(faults=[described(fault) for fault in error.faults])
            refusal.status_code = _CONFLICT if isinstance(error, ChangedOnDiskError) else REFUSED
            return refusal
        return (
            Response(reply, mimetype="application/json")
            if isinstance(reply, bytes)
            else jsonify(reply)
        )

    def _work(self, job: str, name: str) -> bytes:
        task = {
            "job": job,
            "path": str(self._folder.spec_path(name).absolute()),
            "folder": str(self._folder.path.absolute()),
            "language": spoken_language(),
            "text": _sent("text"),
            **{key: _sent(key, "") for key in ("variant", "view", "value")},
        }
        return self._workers.run((job, name), task, SECONDS[job])


def _sent(key: str, default: Any = None) -> Any:
    """A field of the request, of the default's type, or else text. Only JSON is taken, which a
    form on another site cannot send."""
    body = request.get_json()
    value = body.get(key, default) if isinstance(body, dict) else None
    return value if isinstance(value, str if default is None else type(default)) else abort(400)


def _insert(name: str) -> dict[str, Any]:
    text, kind = _sent("text"), _sent("kind")
    if kind not in snippets():
        abort(400)
    language = "ru" if has_cyrillic(text) else spoken_language()
    return asdict(inserted(text, kind, _sent("line", 0), language, [*map(str, _sent("known", []))]))


def _variants(name: str) -> dict[str, Any]:
    inputs = _sent("inputs", {})
    if not all(isinstance(h, list) and all(isinstance(t, str) for t in h) for h in inputs.values()):
        abort(400)
    edit, outcome = with_variants(_sent("text"), _sent("table"), inputs)
    return {**asdict(edit), "outcome": outcome}
