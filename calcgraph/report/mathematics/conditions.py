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
from calcgraph.report.mathematics.notation import ABOUT, EQUALS, RELATIONS, ends_about
from calcgraph.report.mathematics.numbers import (
    MOST_SHOWN,
    Precision,
    figure_count,
    is_round,
    significant,
)
from calcgraph.report.mathematics.operands import display_unit, precision_in
from calcgraph.report.mathematics.rewriting import MOST_TERMS
from calcgraph.report.mathematics.substitution import substitution
from calcgraph.report.prose.lexicon import Written, rounded
from calcgraph.spec.steps.check import Check
from calcgraph.units import ONE, Unit

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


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
    precisions, texts, is_telling = _telling_figures(context, sides, values, unit)
    relations = tuple(
        relation if holds(left, relation, right) else OPPOSITE[relation]
        for relation, (left, right) in zip(node.relations, pairwise(values), strict=True)
    )
    drafts = [
        substitution(context, rewriter.derived(side), value, unit, precision)
        if in_full and side.args
        else None
        for side, value, precision in zip(sides, values, precisions, strict=True)
    ]

    def lay_out(numbers: Sequence[Written]) -> m.Math:
        items: list[m.Math] = []
        rest = iter(numbers[len(sides) :])
        for relation, side, draft, number, precision in zip(
            ("==", *relations), sides, drafts, numbers, precisions, strict=False
        ):
            items += m.Operator(RELATIONS[relation]), reporter.formula(side)
            if isinstance(side.args[0] if isinstance(side, tree.Negate) else side, tree.Number):
                continue
            if draft:
                items += EQUALS, draft.lay_out([next(rest) for _ in draft.numbers])
            sign = EQUALS if is_telling or precision is None else ABOUT
            items += [] if ends_about(items[-1]) else [sign]
            if isinstance(side, tree.Name):
                items.append(context.named(side.name, number))
            else:
                items.append(context.lexicon.written(*number))
        return m.Row(tuple(items[1:]))

    numbers = [(text, unit) for text in texts]
    numbers += [number for draft in drafts if draft for number in draft.numbers]
    key = (sides, relations, is_telling or tuple(precisions), *[d and d.key for d in drafts])
    return Draft(key, numbers, lay_out)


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
    context: Context, sides: Sequence[Expr], values: list[float], unit: Unit
) -> tuple[list[Precision | None], list[str], bool]:
    """Each side's precision (None: exact) and text, with the fewest figures at which the printed
    sides compare as the true ones do; and whether any sane number of figures does that."""
    page, pairs = context.page, list(zip(sides, values, strict=True))
    exact = [_exact_text(context, side, value, unit) for side, value in pairs]
    own = [precision_in(context.plan, side, unit) for side in sides]
    fewest = max([3, *(each for each in own if isinstance(each, int))])
    # A formula has no figures of its own, and takes those of the step beside it.
    own = [fewest if side.args and p == 3 else p for side, p in zip(sides, own, strict=True)]

    def written(digits: int) -> tuple[list[Precision | None], list[str]]:
        precisions: list[Precision | None] = []
        texts = []
        for value, text, precision in zip(values, exact, own, strict=True):
            if digits and digits > (least := significant(precision, unit.from_si(value))):
                shown = page.text(value, unit, least, digits)
                precision = max(least, figure_count(shown))
            precisions.append(None if text else precision)
            texts.append(text or page.text(value, unit, precision))
        return precisions, texts

    true_order = _order(values)
    for digits in (0, *range(3, MOST_SHOWN + 1)):
        precisions, texts = written(digits)
        if _order([unit.to_si(float(text)) for text in texts]) == true_order:
            for value, text in zip(values, exact, strict=True) if digits else ():
                page.need(value, 0 if text else digits)
            return precisions, texts, True
    return *written(0), False


def _exact_text(context: Context, side: Expr, value: float, unit: Unit) -> str:
    """An input as typed, a table entry or a standard size; nothing for a computed value."""
    if isinstance(side, tree.Name):
        if (datum := context.reading(side.name)) and datum.unit == unit and not datum.sexagesimal:
            return datum.text
        is_exact = side.name not in context.plan.steps or context.is_exact(side.name)
    else:
        is_exact = context.reporter.rewriter.is_exact(side)
    return text if is_exact and is_round(text := rounded(value, unit, True, 0)) else ""


def _order(numbers: list[float]) -> list[int]:
    return [0 if holds(a, "==", b) else 1 if a < b else -1 for a, b in pairwise(numbers)]
