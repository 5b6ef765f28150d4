"""The working of a check, and the summary of all checks."""

from __future__ import annotations

from calcgraph.document.blocks import Block, Equation, Line, Paragraph, Remark, Table
from calcgraph.expression import tree
from calcgraph.report.conditions import atoms, comparison, is_numeric
from calcgraph.report.context import Context
from calcgraph.report.rewriting import Choice
from calcgraph.report.sentences import lead
from calcgraph.report.tables import label_of
from calcgraph.report.wording import ended, joined
from calcgraph.report.working import asides
from calcgraph.spec.model import Step


def _comparisons(context: Context, step: Step, choices: list[Choice]) -> list[tree.Compare]:
    assert step.expr is not None
    condition = context.reporter.rewriter.chosen(step.expr, context.result, choices)
    found = atoms(context, condition, every=True)
    return [atom for atom in found if isinstance(atom, tree.Compare) and is_numeric(context, atom)]


def verdict(context: Context, step: Step) -> Line:
    is_met = context.result.values[step.name]
    own = step.passed if is_met else step.failed
    return (
        context.sentence(own) if own else (context.wording.words["met" if is_met else "not_met"],)
    )


def check_blocks(context: Context, step: Step) -> list[Block]:
    choices: list[Choice] = []
    comparisons = _comparisons(context, step, choices)
    blocks, tag = lead(context, step, choices, word="")
    if not (step.text or step.label or choices):
        opening = Paragraph((context.wording.words["checking"],), step.name, keep_with_next=True)
        blocks = [opening] if comparisons else []
    for node in comparisons:
        blocks[:0] = asides(context, step.name, node)
        math = comparison(context, node, in_full=True)
        blocks.append(Equation(math, tag if node is comparisons[0] else "", step.name))
    if step.kind != "check":
        return [*blocks, Paragraph(verdict(context, step), step.name)]
    is_met = context.result.values[step.name]
    return [*blocks, Remark("pass" if is_met else "fail", "", verdict(context, step), step.name)]


def summary(context: Context, checks: list[tuple[str, Step]]) -> Table:
    """`checks` pairs each check with the number of its chapter."""
    words, rows = context.wording.words, []
    for chapter, step in checks:
        lines: list[Line] = [
            (comparison(context, n, in_full=False),) for n in _comparisons(context, step, [])
        ]
        label = label_of(context, step.name) or verdict(context, step)
        outcome = words["passes" if context.result.values[step.name] else "fails"]
        rows.append(((chapter,), ended(label, ""), joined(lines, "; ") or ("—",), (outcome,)))
    header = tuple((words[key],) for key in ("chapter", "check", "condition", "outcome"))
    return Table(context.table_caption((words["summary"],)), header, tuple(rows), "cllc")
