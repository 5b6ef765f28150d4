"""The page that marks a class's answers."""

from __future__ import annotations

from functools import partial
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from flask import Response, request

from calcgraph.classroom.marking import grading
from calcgraph.classroom.marking.collecting import HandedIn, unpack_all
from calcgraph.classroom.marking.feedback import answer_text, feedback, score_text, step_title
from calcgraph.classroom.marking.feedback_sheets import feedback_files
from calcgraph.classroom.marking.marks_workbook import marks_workbook
from calcgraph.classroom.marking.papers import Marks
from calcgraph.classroom.marking.tolerance import read_tolerance
from calcgraph.classroom.record import read_record
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.web.form import math_markup
from calcgraph.web.jobs import Jobs, typed, upload
from calcgraph.web.pages import file_name
from calcgraph.web.state import State

_HARDEST_SHOWN = 5


def show(jobs: Jobs, id: str) -> Response:
    page_words = partial(words, topic="marks_page")
    return jobs.page("marks.html", id, partial(_grade, jobs), page_words=page_words)


def _grade(jobs: Jobs, engine: Engine, state: State) -> dict[str, Any]:
    found: list[Fault] = []
    files, key = _handed_in(found), upload("key")
    record = read_record(engine.spec, *key) if key else None
    terms = grading.Terms(read_tolerance(typed("tolerance")), typed("steps"), state.language)
    marks = grading.grade(engine, files, record, terms, found)
    lexicon, sheets = marks.lexicon, None
    if "feedback" in request.form:
        sheets = jobs.keep(file_name(state, ".zip", "feedback"), _feedback_archive(engine, marks))
    return {
        "file": jobs.keep(file_name(state, ".xlsx", "marks"), marks_workbook(marks)),
        "sheets": sheets,
        "marks": marks,
        "steps": marks.steps,
        "hardest": [tally for tally in marks.hardest() if tally.share_lost][:_HARDEST_SHOWN],
        "faults": marks.faults,
        "c": lexicon.topic("classroom"),
        "title_of": partial(step_title, lexicon),
        "symbol_of": lambda name: math_markup(lexicon.symbol(name)),
        "is_verdict": lambda name: engine.plan.checker.names[name].kind != "number",
        "text_of": partial(answer_text, lexicon),
        "score_of": partial(score_text, lexicon),
        "feedback": partial(feedback, marks),
    }


def _handed_in(faults: list[Fault]) -> list[HandedIn]:
    uploads = [(f.read(), f.filename) for f in request.files.getlist("answers") if f.filename]
    if not uploads:
        raise CalcgraphError(Message("answers.not_chosen"))
    return unpack_all(uploads, faults)


def _feedback_archive(engine: Engine, marks: Marks) -> bytes:
    archive = BytesIO()
    with ZipFile(archive, "w") as zipped:
        for name, content in feedback_files(engine, marks):
            zipped.writestr(name, content)
    return archive.getvalue()
