"""The pages for a whole class: building its set, and marking its answers."""

from __future__ import annotations

import re
import secrets
import threading
from collections.abc import Callable, Mapping
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from flask import Response, abort, request

from calcgraph.classroom.building import class_set as building
from calcgraph.classroom.dealing.roster import read_roster
from calcgraph.classroom.marking import grading
from calcgraph.classroom.marking.feedback import feedback, step_title
from calcgraph.classroom.marking.key_reading import read_key
from calcgraph.classroom.marking.marks_workbook import marks_workbook
from calcgraph.classroom.marking.tolerance import read_tolerance
from calcgraph.classroom.spreadsheets.cell_values import value_text
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.web.form import math_markup
from calcgraph.web.pages import REFUSED, assignment_page, attachment, file_name, opened
from calcgraph.web.spec_library import SpecLibrary
from calcgraph.web.state import State

MOST_SHEETS = 1000
_KEPT_RESULTS = 8

_Job = Callable[[Engine, State], dict[str, Any]]


class Classroom:
    """It keeps the latest results in memory until they are downloaded."""

    def __init__(self, library: SpecLibrary) -> None:
        self._shelf = library
        self._results: dict[str, tuple[str, bytes]] = {}
        self._lock = threading.Lock()

    def class_set(self, id: str) -> Response:
        return self._page("class-set.html", id, self._build)

    def marks(self, id: str) -> Response:
        return self._page("marks.html", id, self._grade)

    def result(self, token: str) -> Response:
        return attachment(*(self._results.get(token) or abort(404)))

    def _page(self, template: str, id: str, job: _Job) -> Response:
        loaded, state = opened(self._shelf, id)
        variants = loaded.engine.spec.variants if loaded.engine else None
        content: dict[str, Any] = {"faults": loaded.faults}
        status = 200
        if request.method == "POST":
            try:
                content = job(self._shelf.private_engine(id), state)
            except CalcgraphError as error:
                content, status = {"faults": error.faults}, REFUSED
        content["faults"] = [_for_the_page(f, state.language) for f in content["faults"]]
        return assignment_page(template, loaded, state, status, variants=variants, **content)

    def _keep(self, name: str, content: bytes) -> dict[str, str]:
        token = secrets.token_urlsafe(16)
        with self._lock:
            self._results[token] = name, content
            for old in list(self._results)[:-_KEPT_RESULTS]:
                del self._results[old]
        return {"name": name, "address": f"/result/{token}"}

    def _build(self, engine: Engine, state: State) -> dict[str, Any]:
        phrases = words(state.language, "web")
        order = _order(engine, state, phrases)

        def limit(stage: str, done: int, total: int) -> None:
            if total > MOST_SHEETS:
                raise CalcgraphError(phrases["too_many"].format(most=MOST_SHEETS))

        archive = BytesIO()
        with TemporaryDirectory() as folder, ZipFile(archive, "w", ZIP_DEFLATED) as zipped:
            made = building.build(engine, Path(folder), order, limit)
            for name in made.files:
                zipped.write(Path(folder, name), name)
            if made.faults:
                zipped.writestr("problems.txt", "\n".join(map(str, made.faults)) + "\n")
        file = self._keep(file_name(state, ".zip", "class-set"), archive.getvalue())
        return {"file": file, "handouts": made.handouts, "faults": made.faults}

    def _grade(self, engine: Engine, state: State) -> dict[str, Any]:
        answers, key = _upload("answers"), _upload("key")
        if answers is None:
            raise CalcgraphError(words(state.language, "web")["no_answers"])
        handouts = read_key(engine.spec, *key) if key else None
        tolerance = read_tolerance(_typed("tolerance"))
        marks = grading.grade(engine, *answers, handouts, tolerance, state.language)
        lexicon = marks.lexicon
        return {
            "file": self._keep(file_name(state, ".xlsx", "marks"), marks_workbook(marks)),
            "marks": marks,
            "faults": marks.faults,
            "c": lexicon.topic("classroom"),
            "title_of": lambda name: step_title(lexicon, name),
            "symbol_of": lambda name: math_markup(lexicon.symbol(name)),
            "is_verdict": lambda name: engine.spec.steps[name].kind == "check",
            "text_of": lambda name, value: value_text(lexicon, name, value, in_full=True),
            "feedback": lambda paper: feedback(marks, paper),
        }


def _for_the_page(fault: Fault, language: str) -> Fault:
    """A fix that names an option of the command line names the page's field in its place."""
    option = re.search(r"--(key|tolerance|roster|random|seed|merge|variants)\b", fault.fix)
    return replace(fault, advice=words(language, "web")[f"fix_{option[1]}"]) if option else fault


def _order(engine: Engine, state: State, phrases: Mapping[str, str]) -> building.Order:
    roster, variants = _upload("roster"), _typed("variants")
    if roster and variants:
        raise CalcgraphError(phrases["roster_or_variants"])
    if engine.spec.variants.code and not (roster or variants):
        raise CalcgraphError(phrases["codes_needed"])
    return building.Order(
        variants,
        read_roster(*roster) if roster else None,
        _typed("seed"),
        _typed("format") or "pdf",
        state.language,
        merge="merge" in request.form,
    )


def _typed(name: str) -> str | None:
    return request.form.get(name, "").strip() or None


def _upload(name: str) -> tuple[bytes, str] | None:
    """The content, and the file's name, which serves only in messages."""
    file = request.files.get(name)
    return (file.read(), file.filename) if file and file.filename else None
