"""Which inputs and borrowed steps one solution really uses."""

from __future__ import annotations

from collections.abc import Iterator

from calcgraph.expression import tree
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.spec.model import Step
from calcgraph.spec.steps.use import Binding


def relevant_names(context: Context) -> set[str]:
    """All but the inputs that only untaken branches use, and the borrowed steps nothing needs."""
    fixed = context.reporter.fixed
    if "relevant" not in fixed:
        steps = context.spec.steps.values()
        trees = (node for step in steps if step.expr for node in tree.walk(step.expr))
        branches = any(step.when for step in steps) or any(isinstance(n, tree.Cases) for n in trees)
        fixed["relevant"] = None if branches else _relevant_here(context)
    return fixed["relevant"] or _relevant_here(context)


def _relevant_here(context: Context) -> set[str]:
    spec, values = context.spec, context.result.values
    mentioned = [c.text for c in spec.conclusions] + [p for p in (spec.aim, spec.statement) if p]
    used = {*spec.find, *(name.name for phrase in mentioned for name in phrase.mentions.values())}
    for step in spec.steps.values():
        used.update(step.shows())
    for name, planned in context.plan.backwards():
        step = planned.step
        if name in used or not (step.borrowed or isinstance(step, Binding)):
            used.update(_names(context, step.when))
            if name in values:
                used.add(name)
                used.update(operands(context, step))
    graph = context.plan.graph
    return used | {name for name in spec.inputs if not graph.succ[name]}


def operands(context: Context, step: Step) -> Iterator[str]:
    """Of a step with cases: those of the case that was taken, and of what decided it."""
    if step.expr is not None:
        choices: list[Choice] = []
        yield from _names(
            context, context.reporter.rewriter.chosen(step.expr, context.result, choices)
        )
        for choice in choices:
            for condition in choice.conditions:
                yield from _names(context, condition)
    for other in step.expressions():
        if other is not step.expr:
            yield from _names(context, other)
    if step.source:
        yield step.source


def _names(context: Context, expr: tree.Expr | None) -> list[str]:
    fixed = context.reporter.fixed
    if (expr, "names") not in fixed:
        fixed[expr, "names"] = tree.names_in(expr) if expr else []
    names: list[str] = fixed[expr, "names"]
    return names
