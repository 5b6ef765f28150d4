"""The page that marks a class's answers."""

from __future__ import annotations

from functools import partial
from typing import Any

from flask import Response

from calcgraph.classroom.marking import grading
from calcgraph.classroom.marking.feedback import feedback, step_title
from calcgraph.classroom.marking.key_reading import read_key
from calcgraph.classroom.marking.marks_workbook import marks_workbook
from calcgraph.classroom.marking.tolerance import read_tolerance
from calcgraph.classroom.spreadsheets.cell_values import value_text
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.spec.steps.check import Check
from calcgraph.web.form import math_markup
from calcgraph.web.jobs import Jobs, typed, upload
from calcgraph.web.pages import file_name
from calcgraph.web.state import State


def show(jobs: Jobs, id: str) -> Response:
    return jobs.page("marks.html", id, partial(_grade, jobs))


def _grade(jobs: Jobs, engine: Engine, state: State) -> dict[str, Any]:
    answers, key = upload("answers"), upload("key")
    if answers is None:
        raise CalcgraphError(words(state.language, "web")["no_answers"])
    handouts = read_key(engine.spec, *key) if key else None
    tolerance = read_tolerance(typed("tolerance"))
    marks = grading.grade(engine, *answers, handouts, tolerance, state.language)
    lexicon = marks.lexicon
    return {
        "file": jobs.keep(file_name(state, ".xlsx", "marks"), marks_workbook(marks)),
        "marks": marks,
        "faults": marks.faults,
        "c": lexicon.topic("classroom"),
        "title_of": lambda name: step_title(lexicon, name),
        "symbol_of": lambda name: math_markup(lexicon.symbol(name)),
        "is_verdict": lambda name: isinstance(engine.spec.steps[name], Check),
        "text_of": lambda name, value: value_text(lexicon, name, value, in_full=True),
        "feedback": lambda paper: feedback(marks, paper),
    }
