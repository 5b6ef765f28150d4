"""The routes of the workbench, and its front page."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from flask import Flask, Response, abort, request, send_from_directory
from werkzeug.exceptions import HTTPException

from calcgraph.messages import LANGUAGES
from calcgraph.render.html import stylesheet
from calcgraph.resources import TEMPLATES
from calcgraph.web import assignment, class_set, creating, marks
from calcgraph.web.editor.routes import Editor
from calcgraph.web.guards import LARGEST_UPLOAD, guard
from calcgraph.web.jobs import Jobs
from calcgraph.web.pages import MEDIA_TYPES, language_of_request, page, speak_as_the_page
from calcgraph.web.search import matches
from calcgraph.web.spec_library import OWN, Entry, SpecLibrary

_STATIC = TEMPLATES / "web" / "static"


def create_app(path: Path | None = None) -> Flask:
    app = Flask(__name__, static_folder=None, template_folder=TEMPLATES / "web")
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals["largest_upload"] = LARGEST_UPLOAD
    speak_as_the_page(app)
    guard(app)
    library = SpecLibrary(path)
    app.jinja_env.globals.update(own_prefix=OWN, own_folder=library.folder)
    jobs = Jobs(library)
    route, both = app.add_url_rule, ["GET", "POST"]
    route("/", "front", partial(_front, library))
    route("/assignment/<path:id>", "assignment", partial(assignment.show, library))
    route("/class-set/<path:id>", "class_set", partial(class_set.show, jobs), methods=both)
    route("/marks/<path:id>", "marks", partial(marks.show, jobs), methods=both)
    route("/new", "new", partial(creating.new, library), methods=both)
    if library.folder:
        editor = Editor(library.folder)
        route(f"/edit/{OWN}<path:name>", "edit", editor.page)
        route(f"/edit/{OWN}<path:name>", "editing", editor.act, methods=["POST"])
    route("/result/<token>", "result", jobs.result)
    route("/stamp", "stamp", partial(_stamp, library))
    route("/static/<name>", "static", _static)
    app.register_error_handler(HTTPException, partial(_error, library))
    return app


def _front(library: SpecLibrary) -> Response:
    language, stamp = language_of_request(), library.list_stamp()
    groups: dict[str, list[Entry]] = {OWN: []} if library.folder else {}
    for entry in library.entries(language):
        groups.setdefault(entry.id.partition("/")[0] + "/", []).append(entry)
    query = request.args.get("q", "")
    # A title is found in either language, whichever the page is in.
    searched = LANGUAGES if query.strip() else (language,)
    found = {
        entry.id
        for other in searched
        for entry in library.entries(other)
        if matches(query, f"{entry.title} {entry.id} {entry.manual}")
    }
    return page("front.html", language, groups=groups, query=query, found=found, stamp=stamp)


def _stamp(library: SpecLibrary) -> Response:
    id = request.args.get("id")
    return Response(library.stamp(id) if id else library.list_stamp(), mimetype="text/plain")


def _static(name: str) -> Response:
    if name == "solution.css":
        return Response(stylesheet(), mimetype="text/css")
    media_type = MEDIA_TYPES.get(Path(name).suffix) or abort(404)
    return send_from_directory(_STATIC, name, mimetype=media_type)


def _error(library: SpecLibrary, error: HTTPException) -> Response:
    status = error.code or 500
    reason = {404: "not_found", 413: "too_large", 500: "failed"}.get(status, "bad_request")
    # With the stamp, an open page asks again only after the next save.
    stamp = library.stamp((request.view_args or {}).get("id", ""))
    return page("error.html", language_of_request(), status, reason=reason, stamp=stamp)
