"""The working of a check, and the summary of all checks."""

from __future__ import annotations

from collections.abc import Sequence

from calcgraph.document.blocks import Line, Table
from calcgraph.document.layout_cache import Part
from calcgraph.expression import tree
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import atoms, comparison, is_numeric
from calcgraph.report.mathematics.deferred_layout import by_form
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.page.tables import label_of
from calcgraph.report.prose.lexicon import Written, ended, joined
from calcgraph.report.prose.references import citation
from calcgraph.report.prose.sentences import lead
from calcgraph.report.steps.lookups import asides
from calcgraph.report.steps.numerical import numerical_blocks
from calcgraph.spec.model import Step
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.formula import Formula


def _comparisons(context: Context, step: Formula, choices: list[Choice]) -> list[tree.Compare]:
    condition = context.reporter.rewriter.chosen(step.expr, context.result, choices)
    found = atoms(context, condition, every=True)
    return [atom for atom in found if isinstance(atom, tree.Compare) and is_numeric(context, atom)]


def verdict(context: Context, step: Step) -> Line:
    is_met = context.result.values[step.name]
    own = step.verdict(is_met)
    return (
        context.sentence(own) if own else (context.lexicon.words["met" if is_met else "not_met"],)
    )


def check_blocks(context: Context, step: Formula) -> list[Part]:
    choices: list[Choice] = []
    comparisons = _comparisons(context, step, choices)
    drafts = [comparison(context, node, in_full=True) for node in comparisons]
    is_met = context.result.values[step.name]
    sentence, tag = lead(context, step, choices, word="", has_margin=bool(drafts))
    if not (step.text or step.label or choices):
        cited = (
            "" if tag and context.edition.style == "plain" else citation(context, step.ref).words
        )
        sentence = ended((*ended((context.lexicon.words["checking"],), ""), cited), ":")
        sentence = sentence * bool(drafts)
    elif sentence and not drafts:
        sentence = ended(sentence, ".")

    def lay_out(numbers: Sequence[Written]) -> list[Part]:
        rest = iter(numbers)
        return context.lay_out(
            "check",
            step,
            sentence=sentence,
            tag=tag,
            comparisons=[draft.lay_out([next(rest) for _ in draft.numbers]) for draft in drafts],
            outcome=verdict(context, step),
            is_met=is_met,
            is_check=isinstance(step, Check),
        )

    before = [block for node in comparisons for block in asides(context, step.name, node)]
    numbers = [number for draft in drafts for number in draft.numbers]
    after = [block for node in comparisons for block in numerical_blocks(context, step, node)]
    if choices or step.mentions_values:
        return before + lay_out(numbers) + after
    key = (step, is_met, sentence, tag, *[draft.key for draft in drafts])
    return before + by_form(context, key, numbers, lay_out) + after


def summary(context: Context, checks: list[tuple[str, Check]]) -> Table:
    """`checks` pairs each check with the number of its chapter."""
    words, rows = context.lexicon.words, []
    for chapter, step in checks:
        lines: list[Line] = [
            (comparison(context, n, in_full=False).math(),) for n in _comparisons(context, step, [])
        ]
        label = label_of(context, step.name) or verdict(context, step)
        outcome = words["passes" if context.result.values[step.name] else "fails"]
        rows.append(((chapter,), ended(label, ""), joined(lines, "; ") or ("—",), (outcome,)))
    header = tuple((words[key],) for key in ("chapter", "check", "condition", "outcome"))
    return Table(context.table_caption((words["summary"],)), header, tuple(rows), "cllc")
