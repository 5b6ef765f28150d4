"""What only the lecturer reads: editorial remarks, and the manual's errata."""

from __future__ import annotations

from collections.abc import Iterator

from calcgraph.document.blocks import Block, Document, Heading, Line, Paragraph, Remark
from calcgraph.report.context import Context, Reporter
from calcgraph.report.prose.lexicon import capitalized, ended, joined
from calcgraph.report.prose.subscripts import with_subscripts
from calcgraph.solve.solver import Result
from calcgraph.spec.errata import Erratum
from calcgraph.spec.model import Remarks
from calcgraph.spec.steps.use import Binding


def editorial_document(reporter: Reporter) -> Document | None:
    """All the editorial remarks and errata of an assignment, whatever its data. None if none."""
    context = Context(reporter, Result(reporter.plan, None, {}, {}, {}, ()))
    spec, lexicon = context.spec, context.lexicon
    blocks: list[Block] = []
    for title, section in (
        (lexicon.words["editorial_remarks"], _remark_blocks(context)),
        (context.words("audit")["errata"], errata_blocks(context)),
    ):
        blocks += [Heading(1, title), *section] if section else []
    if not blocks:
        return None
    source = ", ".join(lexicon.text(phrase) for phrase in (spec.manual, spec.section) if phrase)
    subtitles = tuple(filter(None, (lexicon.text(spec.title), source)))
    title = lexicon.words["editorial_title"]
    blocks.insert(0, Paragraph((lexicon.words["editorial_lead"],)))
    return Document(title, lexicon.language, subtitles, tuple(blocks), "report", spec.id)


def remaining_editorial(context: Context) -> list[Block]:
    """For the end of the lecturer's page: all that found no place beside a step or an input."""
    return _remark_blocks(context) + errata_blocks(context) if context.edition.teacher else []


def errata_blocks(context: Context, step: str = "") -> list[Block]:
    """Those not yet printed that concern this step; without one, all that are left."""
    errata = (*context.spec.errata, *context.spec.shared_errata)
    label = context.lexicon.words["erratum"]
    return [
        Remark(
            "editorial",
            label,
            (*erratum_place(context, each), " ", *erratum_line(context, each)),
            step,
        )
        for each in errata
        if (not step or step in each.steps) and context.is_first((each.ref.text, each.printed.text))
    ]


def erratum_place(context: Context, erratum: Erratum) -> Line:
    return ended(capitalized((context.lexicon.text(erratum.ref),)), ".")


def erratum_line(context: Context, erratum: Erratum) -> Line:
    words, sentences = context.words("audit"), list[Line]()
    for key, phrase in (
        ("printed", erratum.printed),
        ("right", erratum.right),
        ("why", erratum.why),
    ):
        if phrase is None:
            sentences.append((words["erratum_kept"],))
            continue
        before, _, after = words[f"erratum_{key}"].partition("{text}")
        line: Line = (
            before,
            *with_subscripts(context.lexicon.text(phrase)),
            *[after] * bool(after),
        )
        sentences.append(line if phrase.text.endswith(("?", "!", "…")) else ended(line, "."))
    return joined(sentences, " ")


def _remark_blocks(context: Context) -> list[Block]:
    """Those not yet printed. One that stands in several places comes once, with all of them."""
    found: dict[str, tuple[Remarks, list[Line]]] = {}
    for subject, remarks, _ in all_remarks(context):
        if remarks.editorial and remarks.editorial.text:
            subjects = found.setdefault(remarks.editorial.text, (remarks, []))[1]
            subjects += [subject] if subject and subject not in subjects else []
    return [
        context.editorial(remarks, subjects=joined(subjects, ", "))
        for text, (remarks, subjects) in found.items()
        if context.is_first(("editorial", text))
    ]


def all_remarks(context: Context) -> Iterator[tuple[Line, Remarks, bool]]:
    """What each remark is about, and whether that is the assignment's own or a used one's."""
    spec, text = context.spec, context.lexicon.text

    def subject(name: str) -> Line:
        definition = spec.definition(name)
        label = context.line(definition.label) if definition.label else ()
        found = context.plan.checker.names.get(name)
        has_symbol = found and found.kind == "number" and getattr(definition, "has_value", True)
        return (*label, *[" "] * bool(label), context.symbol(name)) if has_symbol else label

    yield (), spec.remarks, True
    for remarks in spec.shared_editorial:
        yield (), remarks, False
    yield (text(spec.variants.ref),) if spec.variants.ref else (), spec.variants.remarks, True
    for name, definition in spec.inputs.items():
        yield subject(name), definition.remarks, True
    for name, step in spec.steps.items():
        is_default = isinstance(step, Binding) and step.is_default
        own = step.input.remarks if isinstance(step, Binding) and is_default else step.remarks
        for each in filter(None, (own, *step.case_remarks)):
            yield subject(name), each, not step.owner
    for name, table in spec.tables.items():
        title = table.title or table.ref
        yield (text(title),) if title else (), table.remarks, "." not in name
    for name, series in spec.series.items():
        yield (text(series.title),), series.remarks, "." not in name
