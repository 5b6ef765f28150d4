"""How the functions of readings are written, given what else the solution names."""

from __future__ import annotations

from functools import lru_cache

from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr
from calcgraph.graph.plan import Plan
from calcgraph.graph.shapes import elementwise_args
from calcgraph.spec.steps.formula import Formula


def defined(plan: Plan, call: tree.Call) -> Expr:
    """Its definition, in which an earlier step stands for what it found, such as a slope."""
    found: dict[object, str] = {}
    for name, planned in plan.steps.items():
        step = planned.step
        if any(n.place == call.place for expr in step.expressions() for n in tree.walk(expr)):
            break
        is_seen = isinstance(step, Formula) and not (step.hidden or step.when or step.borrowed)
        if is_seen and step.expr and (key := _of_named_lists(step.expr)):
            found.setdefault(key, name)

    def with_steps(node: Expr) -> Expr:
        name = found.get(_of_named_lists(node))
        return tree.Name(name=name) if name else tree.rebuild(node, with_steps)

    return with_steps(plan.checker.definition_of(call))


def _of_named_lists(node: Expr) -> tuple[str, ...]:
    if not (isinstance(node, tree.Call) and function_of(node).form.shape == "defined"):
        return ()
    names = [arg.name for arg in node.args if isinstance(arg, tree.Name)]
    return (node.function, *names) if len(names) == len(node.args) else ()


@lru_cache(maxsize=64)
def is_sole_count(plan: Plan, letter: str) -> bool:
    """Whether the letter can mean only one thing: the length of the one list that is counted."""
    counted: set[object] = set()
    for name in (*plan.spec.inputs, *plan.steps):
        step = plan.steps[name].step if name in plan.steps else None
        nodes = (n for expr in (step.expressions() if step else ()) for n in tree.walk(expr))
        calls = [n for n in nodes if isinstance(n, tree.Call) and _counts(plan, n)]
        counted.update(_first_list(plan, call) for call in calls)
        symbol = plan.spec.definition(name).symbol
        is_count = bool(step and step.expr in calls[:1] and function_of(calls[0]).form.sign)
        if symbol.text == letter and not (symbol.indices or is_count):
            return False
    return len(counted) < 2


def _counts(plan: Plan, call: tree.Call) -> bool:
    shape = function_of(call).form.shape
    if shape != "defined":
        return shape == "letter"
    parts = tree.walk(plan.checker.definition_of(call))
    return any(isinstance(n, tree.Call) and function_of(n).form.shape == "letter" for n in parts)


def _first_list(plan: Plan, call: tree.Call) -> object:
    """The list that gives the counted one its length, as readings do their deviations."""
    node: Expr = call.args[0]
    while True:
        planned = plan.steps.get(node.name) if isinstance(node, tree.Name) else None
        if planned and isinstance(planned.step, Formula):
            node = planned.step.expr
            continue
        lists = (node.args[at] for at in elementwise_args(node))
        source = next((arg for arg in lists if plan.checker.type_of(arg).is_list), None)
        if source is None:
            return node.name if isinstance(node, tree.Name) else node
        node = source
