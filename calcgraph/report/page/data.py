"""The data of a solution, and what is to be found."""

from __future__ import annotations

from collections.abc import Sequence

from calcgraph.document.blocks import Line, Paragraph, Remark
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear_line
from calcgraph.expression import tree
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import fact
from calcgraph.report.mathematics.deferred_layout import by_form
from calcgraph.report.page.tables import option, rows_table, value_row, values_table
from calcgraph.report.page.template_functions import bulleted
from calcgraph.report.prose.lexicon import Written, capitalized, ended, joined, uncapitalized
from calcgraph.report.steps.check import verdict
from calcgraph.solve.data import range_warnings, variant_data
from calcgraph.spec.model import Input, Remarks
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.use import Binding


def _named(context: Context, name: str) -> Line:
    label = context.lexicon.label(name)
    if label is None:
        return ()
    return uncapitalized(ended(context.line(label), " "))


def described(context: Context, name: str, number: Written | None = None) -> Line:
    """What a value is, with its symbol and value."""
    value = context.result.values[name]
    if isinstance(value, bool):
        line = verdict(context, context.spec.steps[name])
        step = context.spec.steps[name]
        return line if step.verdict(True) or step.verdict(False) else fact(context, name)
    if isinstance(value, str):
        return fact(context, name)
    return (*_named(context, name), context.stated(name, number), *option(context, name))


def _is_plain(context: Context, name: str) -> bool:
    """Whether only a number changes, from one solution to the next, where the name is described."""
    fixed = context.reporter.fixed
    if (name, "plain") not in fixed:
        found, label = context.plan.checker.names[name], context.lexicon.label(name)
        definition = context.spec.input_of(name)
        is_number = found.kind == "number" and not found.is_list
        varies = (label and label.mentions) or (definition and definition.choices)
        fixed[name, "plain"] = is_number and not varies
    return bool(fixed[name, "plain"])


def listed_values(context: Context, names: list[str]) -> list[Part]:
    if not all(_is_plain(context, name) for name in names):
        return bulleted([described(context, name) for name in names])

    def lay_out(numbers: Sequence[Written]) -> list[Part]:
        return bulleted([described(context, *pair) for pair in zip(names, numbers, strict=True)])

    return (
        by_form(context, tuple(names), list(map(context.figures, names)), lay_out) if names else []
    )


def to_find(context: Context) -> list[Part]:
    names = [name for name in context.spec.find if name in context.result.values]
    if names and all(_is_plain(context, name) for name in names):
        return by_form(context, ("find", tuple(names)), (), lambda _: _wanted(context, names))
    return _wanted(context, names)


def _wanted(context: Context, names: list[str]) -> list[Part]:
    lines = []
    for name in names:
        is_number = context.plan.checker.names[name].kind == "number"
        unit = context.unit_of(name).label(context.language)
        line = _named(context, name)
        if is_number or not line:
            line = (*line, context.symbol(name), *([f", {unit}"] if unit else []))
        lines.append(line)
    return bulleted(lines)


def data_blocks(context: Context, relevant: set[str]) -> list[Part]:
    spec, result, lexicon = context.spec, context.result, context.lexicon
    names = [name for name in spec.inputs if name in relevant]
    blocks: list[Part]
    if spec.layout == "problem" or not names:
        blocks = listed_values(context, names)
    else:
        blocks = [values_table(context, names, (lexicon.words["data"],))]
    chosen = {*result.given, *(variant_data(spec, result.variant) if result.variant else ())}
    blocks += input_remarks(context, [spec.inputs[name] for name in names], chosen)
    if not result.given.keys() >= set(spec.variants.columns):
        blocks += context.remarks(spec.variants.remarks)
    if note := spec.variants.notes.get(result.variant or ""):
        blocks += context.remarks(Remarks(note=note))
    for warning in [] if context.is_task else range_warnings(spec, result.data):
        if (name := warning.inputs[0]) in relevant and (usual := spec.inputs[name].range):
            low, high = (lexicon.written(end.text, end.unit) for end in usual)
            line = lexicon.fill("unusual", value=context.stated(name), low=low, high=high)
            blocks.append(Remark("warning", lexicon.words["warning"], line, name))
    return blocks


def data_of_uses(context: Context, relevant: set[str]) -> list[Part]:
    """For a task sheet: the inputs of used assignments that hold numbers of their own."""
    spec, seen = context.spec, set[str]()
    rows: dict[str, list[tuple[Line, ...]]] = {}
    for step in spec.steps_of(Binding):
        if step.name not in relevant:
            continue
        has_data = any(isinstance(node, tree.Text | tree.Number) for node in tree.walk(step.expr))
        if (
            step.name not in context.result.values
            or not has_data
            or not spec.steps[step.owner].heading
        ):
            continue
        row = value_row(context, step.name)
        if tree.names_in(step.expr):
            row = (*row[:2], (context.reporter.formula(step.expr),))
        if (key := " ".join(map(linear_line, row))) not in seen:
            seen.add(key)
            rows.setdefault(step.owner, []).append(row)
    titles = {use: spec.steps[use].heading for use in rows}
    return [
        rows_table(context, rows[use], context.line(title))
        for use, title in titles.items()
        if title
    ]


def input_remarks(context: Context, inputs: Sequence[Input], chosen: set[str]) -> list[Part]:
    """Inputs with the same remark share it. `assumed` speaks of a default, not a `chosen` value."""
    blocks: list[Part] = []
    inputs = [definition for definition in inputs if definition.remarks]
    for kind in ("assumed", "note", "warning"):
        sharing: dict[str, list[Input]] = {}
        for definition in inputs:
            phrase = getattr(definition.remarks, kind)
            if phrase and not (kind == "assumed" and definition.name in chosen):
                sharing.setdefault(phrase.text, []).append(definition)
        for group in sharing.values():
            subjects = [_subject(context, definition) for definition in group]
            text = ended(context.line(getattr(group[0].remarks, kind)), ".")
            line = capitalized((*joined(subjects, ", "), ": ", *text))
            label = context.lexicon.words[kind]
            blocks.append(Remark("warning" if kind == "warning" else "note", label, line))
    for definition in inputs if context.edition.teacher else ():
        if (own := definition.remarks.editorial) and context.is_new_editorial(definition.remarks):
            alike = (
                d for d in inputs if d.remarks.editorial and d.remarks.editorial.text == own.text
            )
            about = joined([_subject(context, d) for d in alike], ", ")
            blocks.append(context.editorial(definition.remarks, subjects=about))
    return blocks


def _subject(context: Context, definition: Input) -> Line:
    if definition.is_choice and definition.label:
        return ended(_named(context, definition.name), "")
    return (context.symbol(definition.name),)


def answer_blocks(context: Context) -> list[Part]:
    spec, values = context.spec, context.result.values
    found = [name for name in spec.find if name in values]
    numbers = [name for name in found if not isinstance(values[name], bool)]
    blocks = listed_values(context, numbers)
    if blocks and spec.layout != "problem":
        blocks.insert(0, Paragraph((context.lexicon.words["obtained"],), keep_with_next=True))
    if spec.conclusions:
        drawn = (
            c.text
            for c in spec.conclusions
            if c.when is None or context.result.evaluate(context.plan.condition(c.when))
        )
        lines = list(map(context.sentence, drawn))
    else:
        checks = (s.name for s in spec.steps_of(Check) if not (s.owner or s.hidden or s.borrowed))
        final = [name for name in checks if name in values and not context.plan.graph.succ[name]]
        verdicts = dict.fromkeys([*(name for name in found if name not in numbers), *final])
        lines = [ended(capitalized(described(context, name)), ".") for name in verdicts]
    return [*blocks, *([Paragraph(joined(lines, " "))] if lines else [])]
