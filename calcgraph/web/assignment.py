"""An assignment's page, and its documents to download."""

from __future__ import annotations

from typing import Any

from flask import abort, redirect, request
from markupsafe import Markup
from werkzeug import Response

from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.render.html import html_body
from calcgraph.report.context import Context
from calcgraph.report.page.body import settle_figures
from calcgraph.report.page.relevance import relevant_names
from calcgraph.web.editorial import editorial_sections
from calcgraph.web.form import Form
from calcgraph.web.pages import REFUSED, assignment_page, attachment, file_name, opened
from calcgraph.web.spec_library import Loaded, SpecLibrary
from calcgraph.web.state import COVER_FIELDS, State
from calcgraph.web.tracing import trace

_DOWNLOADS = ("pdf", "docx")


def show(library: SpecLibrary, id: str) -> Response:
    loaded, state = opened(library, id)
    try:
        if loaded.engine is None:
            raise CalcgraphError.of(loaded.faults)
        with loaded.turn():
            if "format" in request.args:
                return _download(loaded.engine, loaded, state)
            if "filled_from" in request.args:
                return redirect(_only_changes(loaded.engine, state).address())
            content = _content(loaded.engine, state)
    except CalcgraphError as error:
        status = REFUSED if "format" in request.args else 200
        return assignment_page("assignment.html", loaded, state, status, faults=error.faults)
    return assignment_page("assignment.html", loaded, state, **content)


def _known_inputs(engine: Engine, state: State) -> dict[str, str]:
    return {name: text for name, text in state.inputs.items() if name in engine.spec.inputs}


def _content(engine: Engine, state: State) -> dict[str, Any]:
    spec, reporter = engine.spec, engine.reporter(state.language)
    inputs = _known_inputs(engine, state)
    form = Form(reporter.lexicon, state)
    content: dict[str, Any] = {"trace": None}
    faults: list[Fault] = []
    warnings: list[Fault] = []
    unused: set[str] = set()
    try:
        result = engine.solve(state.variant, inputs, state.language)
        warnings = engine.warnings(result)
        context = Context(reporter, result, state.is_task)
        relevant = relevant_names(context)
        unused = spec.inputs.keys() - relevant
        document = engine.document(
            result, state.language, state.is_task, student=state.student, edition=state.edition()
        )
        markup = html_body(document, interactive=not state.is_task)
        if not state.is_task:
            settle_figures(context, relevant)
            content["trace"] = trace(context, relevant, markup)
        content["document"] = Markup(markup)
    except CalcgraphError as error:
        faults = list(error.faults)
    return content | {
        "form": form,
        "editorial": editorial_sections(reporter),
        "cover_fields": COVER_FIELDS,
        "variants": spec.variants,
        "fields": form.fields([*faults, *warnings], unused),
        "faults": faults,
        "warnings": [warning for warning in warnings if not spec.inputs.keys() & warning.inputs],
        "strangers": [name for name in state.inputs if name not in inputs],
    }


def _only_changes(engine: Engine, state: State) -> State:
    """Without JavaScript the form sends every field, and the variant that it was filled from."""
    filled_from = request.args["filled_from"] or None
    lexicon = engine.reporter(state.language).lexicon
    form = Form(lexicon, State(state.id, state.language, filled_from, {}, False))
    replaced = engine.spec.variants.columns if filled_from != state.variant else ()
    inputs = _known_inputs(engine, state).items()
    return state.keeping({n: t for n, t in inputs if t != form.base(n) and n not in replaced})


def _download(engine: Engine, loaded: Loaded, state: State) -> Response:
    format = request.args["format"]
    if format not in _DOWNLOADS:
        abort(404)
    if request.args.get("stamp", loaded.stamp) != loaded.stamp:
        raise CalcgraphError(Message("web.changed_since"))
    # Only the page's own links have a stamp, and the page says which names it leaves out.
    inputs = _known_inputs(engine, state) if "stamp" in request.args else state.inputs
    result = engine.solve(state.variant, inputs, state.language)
    content = engine.render(
        result,
        format,
        state.language,
        state.is_task,
        student=state.student,
        edition=state.edition(),
    )
    assert isinstance(content, bytes)
    kind = "task" if state.is_task else "solution"
    return attachment(file_name(state, f".{format}", result.variant, kind), content)
