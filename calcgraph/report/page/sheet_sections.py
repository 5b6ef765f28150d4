"""The further sections of a task sheet: questions, the contents of a report, a blank form."""

from __future__ import annotations

from typing import Any

from calcgraph.document.blocks import Line
from calcgraph.report.context import Context
from calcgraph.report.page.instructions import holds
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.sheet import BlankForm


def sheet_sections(context: Context) -> list[dict[str, Any]]:
    """As layouts/task.jinja receives them."""
    return [
        {
            "heading": context.lexicon.text(section.heading) if section.heading else "",
            "text": context.sentence(section.text) if section.text and section.text.text else (),
            "points": [context.sentence(item) for item in section.items if item.text],
            "form": _form(context, section.form) if section.form else None,
        }
        for section in context.spec.sheet.sections
        if (section.text or section.items or section.form) and holds(context, section.when)
    ]


def _form(context: Context, form: BlankForm) -> dict[str, Any]:
    """Where rows have titles, the first column holds them; several without are numbered."""
    words = context.lexicon.words
    header, rows = _titles(context, form.columns), _titles(context, form.rows)
    if form.rows == 1:
        rows = [()]
    elif isinstance(form.rows, int):
        header.insert(0, (words["row_number"],))
    elif isinstance(form.columns, int):
        header.insert(0, (words["quantity"],))
    return {
        "caption": context.line(form.caption) if form.caption else (),
        "header": header,
        "rows": [[title] for title in rows],
    }


def _titles(context: Context, titles: tuple[Phrase, ...] | int) -> list[Line]:
    if isinstance(titles, int):
        return [(str(number),) for number in range(1, titles + 1)]
    return [context.line(title) for title in titles]
