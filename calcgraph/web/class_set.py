"""The page that builds a class set."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from flask import Response, request

from calcgraph.classroom.building import class_set as building
from calcgraph.classroom.dealing.class_list import read_class_list
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.web.jobs import Jobs, typed, upload
from calcgraph.web.pages import file_name
from calcgraph.web.state import State

MOST_SHEETS = 1000


def show(jobs: Jobs, id: str) -> Response:
    return jobs.page("class-set.html", id, partial(_build, jobs))


def _build(jobs: Jobs, engine: Engine, state: State) -> dict[str, Any]:
    phrases = words(state.language, "web")
    order = _order(engine, state, phrases)

    def limit(stage: object, done: int, total: int) -> None:
        if total > MOST_SHEETS:
            raise CalcgraphError(phrases["too_many"].format(most=MOST_SHEETS))

    archive = BytesIO()
    with TemporaryDirectory() as folder, ZipFile(archive, "w", ZIP_DEFLATED) as zipped:
        made = building.build(engine, Path(folder), order, limit)
        for name in made.files:
            zipped.write(Path(folder, name), name)
        if made.faults:
            zipped.writestr("problems.txt", "\n".join(map(str, made.faults)) + "\n")
    file = jobs.keep(file_name(state, ".zip", "class-set"), archive.getvalue())
    return {"file": file, "handouts": made.handouts, "faults": made.faults}


def _order(engine: Engine, state: State, phrases: Mapping[str, str]) -> building.Order:
    roster, variants = upload("roster"), typed("variants")
    if roster and variants:
        raise CalcgraphError(phrases["roster_or_variants"])
    if engine.spec.variants.code and not (roster or variants):
        raise CalcgraphError(phrases["codes_needed"])
    return building.Order(
        variants,
        read_class_list(*roster) if roster else None,
        typed("seed"),
        typed("format") or "pdf",
        state.language,
        merge="merge" in request.form,
    )
