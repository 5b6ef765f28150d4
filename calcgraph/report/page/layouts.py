"""The whole document: a solution in one of three layouts, or a task sheet."""

from __future__ import annotations

from calcgraph.document.blocks import Contents, Document, Heading, Paragraph
from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.document.layout_cache import Manuscript, Part
from calcgraph.report.context import Context, Reporter
from calcgraph.report.page.body import Body
from calcgraph.report.page.data import answer_blocks, data_blocks, data_of_uses, to_find
from calcgraph.report.page.relevance import relevant_names
from calcgraph.report.steps.check import summary
from calcgraph.solve.solver import Result
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.steps.illustration import Illustration


def solution_document(
    reporter: Reporter, result: Result, student: str = "", edition: Edition = PLAIN_EDITION
) -> Manuscript:
    context = Context(reporter, result, edition=edition)
    spec, words = context.spec, context.lexicon.words
    relevant = relevant_names(context)
    data = [*_prose(context, spec.statement), *data_blocks(context, relevant)]
    data += context.remarks(spec.remarks)
    body = Body(context, relevant)
    if spec.layout == "project":
        body.open(0, words["data"])
        body.add([*_prose(context, spec.aim), *data])
        body.add_steps()
        body.open(0, words["summary"])
        body.add([summary(context, body.checks)] if body.checks else [])
        blocks = [Contents(words["contents"]), *body.blocks]
        blocks += _section(words["conclusion"], answer_blocks(context))
        return _document(context, blocks, student)
    body.add_steps()
    is_problem = spec.layout == "problem"
    blocks = [
        *_section(words["aim"], _prose(context, spec.aim)),
        *_section(words["given" if is_problem else "data"], data),
        *_section(words["find"], to_find(context) if is_problem else []),
        *_section(words["solution"], body.blocks),
        *_section(words["answer" if is_problem else "conclusion"], answer_blocks(context)),
    ]
    return _document(context, blocks, student)


def task_document(
    reporter: Reporter, result: Result, student: str = "", edition: Edition = PLAIN_EDITION
) -> Manuscript:
    """The statement, the sketch, the data and what to find, and no computed value."""
    context = Context(reporter, result, is_task=True, edition=edition)
    spec, words = context.spec, context.lexicon.words
    blocks = _prose(context, spec.statement or spec.aim) + task_figures(context)
    relevant = relevant_names(context)
    data = data_blocks(context, relevant) + data_of_uses(context, relevant)
    blocks += _section(words["given" if spec.layout == "problem" else "data"], data)
    blocks += _section(words["find"], to_find(context))
    return _document(context, blocks, student)


def task_figures(context: Context) -> list[Part]:
    from calcgraph.report.figure import figure_block

    return [
        figure_block(step.figure, context, step.name)
        for step in context.spec.steps_of(Illustration)
        if step.figure.task and not step.owner and step.name in context.result.values
    ]


def _prose(context: Context, phrase: Phrase | None) -> list[Part]:
    return [Paragraph(context.sentence(phrase))] if phrase and phrase.text else []


def _section(title: str, blocks: list[Part]) -> list[Part]:
    return [Heading(1, title), *blocks] if blocks else []


def _document(context: Context, blocks: list[Part], student: str) -> Manuscript:
    spec, lexicon, variant = context.spec, context.lexicon, context.result.variant
    source = ", ".join(lexicon.text(phrase) for phrase in (spec.manual, spec.section) if phrase)
    own = ""
    if variant is not None:
        is_changed = not context.result.given.keys().isdisjoint(spec.variants.columns)
        own = lexicon.words["changed_variant" if is_changed else "variant_number"].format(
            variant=variant
        )
    head = Document(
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
    return Manuscript(head, tuple(blocks))
