"""Conditions with their numbers: why a case was taken, and how a check came out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from calcgraph.document import math as m
from calcgraph.document.blocks import Line
from calcgraph.document.linear import linear
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.methods.arithmetic import holds
from calcgraph.report.context import Context
from calcgraph.report.mathematics.deferred_layout import Draft
from calcgraph.report.mathematics.notation import EQUALS, RELATIONS
from calcgraph.report.mathematics.numbers import LONGEST_EXACT, MOST_DIGITS
from calcgraph.report.mathematics.operands import display_unit
from calcgraph.report.mathematics.rewriting import MOST_TERMS
from calcgraph.report.mathematics.substitution import substitution
from calcgraph.report.prose.lexicon import Written, rounded
from calcgraph.spec.steps.check import Check
from calcgraph.units import ONE, Unit

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def atoms(context: Context, node: Expr, every: bool = False) -> Iterator[Expr]:
    """The comparisons and verdicts that decide a condition; with `every`, all parts of an `and`."""
    if isinstance(node, tree.Logic):
        deciding = node.word == "or"
        if node.word == "not" or context.value(node) != deciding or (every and not deciding):
            parts: Iterable[Expr] = node.args
        else:
            parts = [next(arg for arg in node.args if context.value(arg) == deciding)]
        for part in parts:
            if _can_be_judged(context, part):
                yield from atoms(context, part, every)
    elif isinstance(node, tree.Call) and node.function in ("all", "any"):
        truths = context.value(node.args[0])
        if not isinstance(truths, tuple):
            yield from atoms(context, node.args[0], every)
            return
        deciding = node.function == "any"
        positions = [at for at, truth in enumerate(truths, 1) if truth == deciding][:1]
        if len(truths) <= MOST_TERMS and (every or not positions):
            positions = list(range(1, len(truths) + 1))
        for position in positions:
            yield from atoms(
                context, context.reporter.rewriter.element(node.args[0], position), every
            )
    elif isinstance(node, tree.Compare) and len(node.args) > 2 and not context.value(node):
        links = context.reporter.rewriter.links(node)
        yield next(link for link in links if not context.value(link))
    elif isinstance(node, tree.Name) and (hidden := _hidden_condition(context, node.name)):
        yield from atoms(context, hidden, every)
    elif not isinstance(node, tree.Otherwise):
        yield node


def _hidden_condition(context: Context, name: str) -> Expr | None:
    """The reader has not seen a hidden step, so its own condition stands for it."""
    step = context.spec.steps.get(name)
    if step is None or not step.hidden or step.expr is None:
        return None
    if isinstance(step, Check) and step.label:
        return None  # it sums up other checks, and its name says so
    return context.reporter.rewriter.chosen(step.expr, context.result, [])


def _can_be_judged(context: Context, node: Expr) -> bool:
    """After a false part, the rest of an `and` may have no value."""
    try:
        context.value(node)
    except CalcgraphError:
        return False
    return True


def is_numeric(context: Context, node: Expr) -> bool:
    return (
        isinstance(node, tree.Compare)
        and context.plan.checker.type_of(node.args[0]).kind == "number"
    )


def reasons(context: Context, conditions: Iterable[Expr]) -> tuple[list[Line], list[Line]]:
    """The facts behind some conditions, each once: the choices, and all the others."""
    chosen: dict[str, Line] = {}
    facts: dict[str, Line] = {}
    for atom in (atom for condition in conditions for atom in atoms(context, condition)):
        names = [node.name for node in (atom, *atom.args) if isinstance(node, tree.Name)]
        definition = context.spec.definition(names[0]) if names else None
        is_option = getattr(getattr(definition, "input", None) or definition, "choices", None)
        if isinstance(atom, tree.Compare) and is_numeric(context, atom) and not is_option:
            math = _equality(context, atom) or comparison(context, atom, in_full=False).math()
            facts[linear(math)] = (math,)
        else:
            for name in names:
                option = _option(context, name)
                is_choice = option or isinstance(context.result.values[name], str)
                said = option or fact(context, name, "choice_taken")
                (chosen if is_choice else facts)[name] = said
    fixed_by_equality = {key.partition(" = ")[0] for key in facts if key.count(" ") == 2}
    telling = [
        key for key in facts if " ≠ " not in key or key.partition(" = ")[0] not in fixed_by_equality
    ]
    # Options and verdicts are keyed by a name, and come before the comparisons.
    others = [facts[key] for key in sorted(telling, key=lambda key: " " in key)]
    return list(chosen.values()), others


def _option(context: Context, name: str) -> Line:
    """A numbered option in words, where the spec has words for it."""
    definition, value = context.spec.input_of(name), context.result.values[name]
    if definition is None or definition.label is None or not isinstance(value, float):
        return ()
    for key, label in definition.choices.items():
        if float(key) == round(value) and label.text != key:
            said = context.lexicon.text(label)
            return context.lexicon.fill(
                "choice_taken", name=context.line(definition.label), value=said
            )
    return ()


def _equality(context: Context, node: tree.Compare) -> m.Math | None:
    """A true `i == 1` needs no value beside it."""
    is_plain = node.relations == ("==",) and isinstance(node.args[1], tree.Number)
    return context.reporter.formula(node) if is_plain and context.value(node) else None


def fact(context: Context, name: str, word: str = "choice") -> Line:
    """What an input or step is here: its choice, its verdict or its value."""
    lexicon, value = context.lexicon, context.result.values[name]
    label = lexicon.label(name)
    if isinstance(value, str):
        chosen = lexicon.choice(name, value)
        if not label and name in context.reporter.hidden.formulas:
            return (chosen,)
        subject = context.line(label) if label else (context.symbol(name),)
        return lexicon.fill(word if label else "choice", name=subject, value=chosen)
    if isinstance(value, bool):
        subject = context.line(label) if label else (context.mentioned(name),)
        return lexicon.fill("is_met" if value else "is_not_met", name=subject)
    return (context.stated(name),)


def comparison(context: Context, node: tree.Compare, in_full: bool) -> Draft:
    """Each side with its value, and the relations as they really are."""
    reporter, rewriter = context.reporter, context.reporter.rewriter
    sides = tuple([rewriter.chosen(arg, context.result, []) for arg in node.args])
    values = [context.value(side) for side in sides]
    unit = common_unit(context, node)
    exact = [
        rewriter.is_exact(side) and len(rounded(value, unit, True, 0)) <= LONGEST_EXACT
        for side, value in zip(sides, values, strict=True)
    ]
    digits, texts = _telling_figures(values, exact, unit, rewriter.digits(sides))
    relations = tuple(
        relation if holds(left, relation, right) else _OPPOSITE[relation]
        for relation, (left, right) in zip(node.relations, pairwise(values), strict=True)
    )
    drafts = [
        substitution(context, rewriter.derived(side), value, unit, None if is_exact else digits)
        if in_full and side.args
        else None
        for side, value, is_exact in zip(sides, values, exact, strict=True)
    ]

    def lay_out(numbers: Sequence[Written]) -> m.Math:
        items: list[m.Math] = []
        rest = iter(numbers[len(sides) :])
        for relation, side, draft, number in zip(
            ("==", *relations), sides, drafts, numbers, strict=False
        ):
            items += m.Operator(RELATIONS[relation]), reporter.formula(side)
            if draft:
                items += EQUALS, draft.lay_out([next(rest) for _ in draft.numbers])
            if isinstance(side, tree.Name):
                items += EQUALS, context.named(side.name, number)
            elif not isinstance(
                side.args[0] if isinstance(side, tree.Negate) else side, tree.Number
            ):
                items += EQUALS, context.lexicon.written(*number)
        return m.Row(tuple(items[1:]))

    numbers = [(text, unit) for text in texts]
    numbers += [number for draft in drafts if draft for number in draft.numbers]
    return Draft((sides, relations, *[d.key if d else None for d in drafts]), numbers, lay_out)


def common_unit(context: Context, node: tree.Compare) -> Unit:
    fixed = context.reporter.fixed
    if (node, "unit") not in fixed:
        # A literal is printed as written, so the other side follows its unit.
        sides = sorted(
            node.args, key=lambda arg: (not isinstance(arg, tree.Number), bool(arg.args))
        )
        units = [display_unit(side, context.plan) for side in sides]
        fixed[node, "unit"] = next((unit for unit in units if unit.text), ONE)
    unit: Unit = fixed[node, "unit"]
    return unit


def _telling_figures(
    values: list[float], exact: list[bool], unit: Unit, fewest: int
) -> tuple[int, list[str]]:
    """The fewest figures at which the printed sides compare as the true ones do."""

    def order(numbers: list[float]) -> list[int]:
        return [0 if holds(a, "==", b) else 1 if a < b else -1 for a, b in pairwise(numbers)]

    true_order = order(values)
    for digits in range(fewest, MOST_DIGITS + 1):
        texts = [rounded(value, unit, e, digits) for value, e in zip(values, exact, strict=True)]
        if order([unit.to_si(float(text)) for text in texts]) == true_order:
            break
    return digits, texts
