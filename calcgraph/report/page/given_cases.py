"""What the data alone decide. A task sheet may show that much, and nothing that is computed."""

from __future__ import annotations

from dataclasses import replace

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.report.context import Context
from calcgraph.spec.steps.use import Binding


def truth(context: Context, condition: Expr | None) -> bool | None:
    """None where it takes a computed value to tell."""
    if condition is None or isinstance(condition, tree.Otherwise):
        return True
    if isinstance(condition, tree.Logic):
        parts = [truth(context, part) for part in condition.args]
        if condition.word == "not":
            return None if parts[0] is None else not parts[0]
        deciding = condition.word == "or"
        return deciding if deciding in parts else None if None in parts else not deciding
    if tree.free_variables(condition) or not _is_given(context, condition):
        return None
    try:
        value = context.value(condition)
    except (CalcgraphError, KeyError):
        return None
    return value if isinstance(value, bool) else None


def _is_given(context: Context, expr: Expr) -> bool:
    for name in tree.names_in(expr):
        step = context.spec.steps.get(name)
        if step and not (isinstance(step, Binding) and _is_given(context, step.formula)):
            return False
    return True


def undecided(context: Context, condition: Expr) -> Expr:
    """What is left of a condition that the data alone do not decide."""
    if not isinstance(condition, tree.Logic):
        return condition
    parts = tuple(undecided(context, arg) for arg in condition.args if truth(context, arg) is None)
    if len(parts) == 1 and condition.word != "not":
        return parts[0]
    return condition if parts == condition.args else replace(condition, args=parts)


def without_other_cases(context: Context, node: Expr) -> Expr:
    """Without the cases that the data rule out. Those that a result decides all stay."""
    if not isinstance(node, tree.Cases):
        return tree.rebuild(node, lambda arg: without_other_cases(context, arg))
    args: list[Expr] = []
    for condition, value in node.branches:
        holds = truth(context, condition)
        if holds is not False:
            left = tree.Otherwise() if holds else undecided(context, condition)
            args += left, without_other_cases(context, value)
        if holds:
            break
    if len(args) == 2 and isinstance(args[0], tree.Otherwise):
        return args[1]
    return replace(node, args=tuple(args), labels=()) if args else node


def needed_steps(context: Context) -> set[str]:
    """Those that a student with these data may have to work."""
    needed = set(context.spec.find)
    for name, planned in context.plan.backwards():
        step = planned.step
        is_wanted = name in needed or not (step.borrowed or isinstance(step, Binding))
        if not is_wanted or truth(context, step.when) is False:
            needed.discard(name)
            continue
        needed.update((name, step.source, *step.shows(), *step.also_needs()))
        for expr in filter(None, (*step.expressions(), step.when)):
            needed.update(tree.names_in(without_other_cases(context, expr)))
    return needed
