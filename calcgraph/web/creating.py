"""The page that makes a new assignment, or a copy of one."""

from __future__ import annotations

from pathlib import PurePosixPath
from urllib.parse import quote

from flask import abort, redirect, request
from werkzeug import Response

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.web.pages import REFUSED, language_of_request, page
from calcgraph.web.spec_library import OWN, SpecLibrary


def new(library: SpecLibrary) -> Response:
    language, folder = language_of_request(), library.folder
    if folder is None or folder.is_one_file:
        return page("error.html", language, REFUSED, reason="no_folder")
    id = request.args.get("from", "")
    source = (library.path_of(id) or abort(404)) if id else None
    name = request.form.get("name", folder.free_name(PurePosixPath(id).stem or "assignment"))
    faults: tuple[Fault, ...] = ()
    if request.method == "POST":
        try:
            return redirect(f"/edit/{OWN}{quote(folder.create(name, source))}?lang={language}", 303)
        except CalcgraphError as error:
            faults = error.faults
    return page(
        "new.html",
        language,
        REFUSED if faults else 200,
        original=library.title_of(id, language) if id else "",
        folder=folder.path.absolute(),
        name=name,
        faults=faults,
    )
