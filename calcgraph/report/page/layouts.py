"""The whole document: a solution in one of three layouts, or a task sheet."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calcgraph.document.blocks import Contents, Document, Heading, Paragraph
from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.document.layout_cache import Manuscript, Part
from calcgraph.document.linear import linear_line
from calcgraph.document.templates.composing import Marks
from calcgraph.report.context import Context, Reporter
from calcgraph.report.page.body import Body
from calcgraph.report.page.data import answer_blocks, data_blocks, data_of_uses, to_find
from calcgraph.report.page.editorial import remaining_editorial
from calcgraph.report.page.instructions import instruction_blocks, names_in_instructions
from calcgraph.report.page.relevance import relevant_names
from calcgraph.report.page.sheet_sections import sheet_sections
from calcgraph.report.steps.check import summary
from calcgraph.solve.solver import Result
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.steps.illustration import Illustration


@dataclass(frozen=True)
class _Opening:
    """A heading that waits for something to stand under it."""

    text: str
    is_chapter: bool


def solution_document(
    reporter: Reporter, result: Result, student: str = "", edition: Edition = PLAIN_EDITION
) -> Manuscript:
    context = Context(reporter, result, edition=edition)
    relevant = relevant_names(context)
    body = Body(context, relevant)

    def steps() -> list[Part]:
        # They bring their own numbered headings, so they go straight into the body.
        body.add_steps()
        return []

    parts = {
        "data": lambda: data_blocks(context, relevant),
        "notes": lambda: context.remarks(context.spec.remarks),
        "steps": steps,
        "checks": lambda: [summary(context, body.checks)] if body.checks else [],
        "answer": lambda: answer_blocks(context),
    }
    return _document(body, context.spec.layout, student, parts)


def task_document(
    reporter: Reporter, result: Result, student: str = "", edition: Edition = PLAIN_EDITION
) -> Manuscript:
    """The statement, the sketch, the data and what to find, and no computed value."""
    context = Context(reporter, result, is_task=True, edition=edition)
    relevant = relevant_names(context) | names_in_instructions(context)
    parts = {
        "sketches": lambda: task_figures(context),
        "data": lambda: data_blocks(context, relevant),
        "constants": lambda: data_of_uses(context, relevant),
        "instructions": lambda: _instructions(context),
        "sections": sheet_sections(context),
    }
    return _document(Body(context, relevant), "task", student, parts)


def _instructions(context: Context) -> list[Part]:
    blocks = instruction_blocks(context)
    if blocks and context.spec.manual:
        blocks.insert(0, Paragraph((context.lexicon.words["instructions_lead"],)))
    return blocks


def task_figures(context: Context) -> list[Part]:
    steps = context.spec.steps_of(Illustration)
    shown = [s for s in steps if s.figure.task and not s.owner and s.name in context.result.values]
    if not shown:
        return []
    from calcgraph.report.figure import figure_block

    return [figure_block(step.figure, context, step.name) for step in shown]


def _prose(context: Context, phrase: Phrase | None) -> Paragraph | None:
    return Paragraph(context.sentence(phrase)) if phrase and phrase.text else None


def _document(body: Body, layout: str, student: str, parts: dict[str, Any]) -> Manuscript:
    context, marks = body.context, Marks()
    spec, head = context.spec, _head(context, student)
    parts |= {
        "aim": _prose(context, spec.aim),
        "statement": _prose(context, spec.statement),
        "to_find": lambda: to_find(context),
        "title": head.title,
        "variant": head.variant,
        "student": student,
        "layout": spec.layout,
    }

    def titled(make: Callable[[str], object]) -> Callable[[object], Any]:
        return lambda text: marks.of(make(linear_line(marks.line(text))))

    variables = marks.of(parts) | {
        "section": titled(lambda text: _Opening(text, is_chapter=False)),
        "chapter": titled(lambda text: _Opening(text, is_chapter=True)),
        "contents": titled(Contents),
    }
    for block in context.compose(f"layouts/{layout}.jinja", variables, marks):
        if isinstance(block, Heading) and block.level == 1:
            body.add_heading(block)
        elif not isinstance(block, _Opening):
            body.add([block])
        elif block.is_chapter:
            body.open_chapter(block.text)
        else:
            body.open_section(Heading(1, block.text))
    body.open_section(Heading(1, context.lexicon.words["editorial_title"]))
    body.add([*remaining_editorial(context)])
    return Manuscript(head, tuple(body.blocks))


def _head(context: Context, student: str) -> Document:
    spec, lexicon, variant = context.spec, context.lexicon, context.result.variant
    source = ", ".join(lexicon.text(phrase) for phrase in (spec.manual, spec.section) if phrase)
    own = ""
    if variant is not None:
        is_changed = not context.result.given.keys().isdisjoint(spec.variants.columns)
        own = lexicon.words["changed_variant" if is_changed else "variant_number"].format(
            variant=variant
        )
    return Document(
        lexicon.text(spec.title),
        lexicon.language,
        tuple(line for line in (source, own, student) if line),
        (),
        "task" if context.is_task else "solution",
        spec.id,
        variant or "",
        student,
        context.edition,
    )
