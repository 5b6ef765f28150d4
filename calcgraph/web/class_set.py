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

from calcgraph.classroom.building.class_set import build
from calcgraph.classroom.building.order import Order, read_renames
from calcgraph.classroom.dealing.class_list import read_class_list
from calcgraph.document.edition import COVER_KEYS, Edition, read_edition
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.web.jobs import Jobs, for_the_page, typed, upload
from calcgraph.web.pages import file_name
from calcgraph.web.state import State

MOST_SHEETS = 1000


def show(jobs: Jobs, id: str) -> Response:
    return jobs.page("class-set.html", id, partial(_build, jobs), cover_keys=COVER_KEYS)


def _build(jobs: Jobs, engine: Engine, state: State) -> dict[str, Any]:
    order = _order(engine, state)

    def limit(stage: Message, done: int, total: int) -> None:
        if total > MOST_SHEETS:
            raise CalcgraphError(Message("class_set.too_many", most=MOST_SHEETS))

    archive = BytesIO()
    with TemporaryDirectory() as folder, ZipFile(archive, "w", ZIP_DEFLATED) as zipped:
        made = build(engine, Path(folder), order, limit)
        for name in made.files:
            zipped.write(Path(folder, name), name)
        if made.faults:
            problems = (str(for_the_page(fault, state.language)) for fault in made.faults)
            zipped.writestr("problems.txt", "\n".join(problems) + "\n")
    return {
        "file": jobs.keep(file_name(state, ".zip", "class-set"), archive.getvalue()),
        "handouts": made.handouts,
        "faults": made.faults,
        "notes": made.notes,
        "names": [*order.renamed.items(), *made.unconfirmed],
        "confirmed": order.renamed,
        "is_in_doubt": bool(made.unconfirmed),
    }


def _order(engine: Engine, state: State) -> Order:
    roster, variants, key = upload("roster"), typed("variants"), upload("key")
    if roster and variants:
        raise CalcgraphError(Message("class_set.roster_or_variants"))
    if engine.spec.variants.code and not (roster or variants or key):
        raise CalcgraphError(Message("class_set.codes_needed"))
    return Order(
        variants,
        read_class_list(*roster) if roster else None,
        typed("seed"),
        typed("format") or "pdf",
        state.language,
        merge="merge" in request.form,
        forms="forms" in request.form,
        key=key,
        renamed=_renamed() if key else {},
        steps=typed("steps"),
        edition=_edition(),
    )


def _renamed() -> Mapping[str, str]:
    lines = request.form.get("renames", "").splitlines()
    return read_renames(dict.fromkeys(filter(str.strip, (*lines, *request.form.getlist("rename")))))


def _edition() -> Edition:
    style = typed("style")
    cover = {key: text for key in COVER_KEYS if (text := typed(f"cover.{key}"))}
    return read_edition(style, cover if style == "gost" else None, "teacher" in request.form)
