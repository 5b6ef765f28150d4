"""The sentence that leads a step: what is found, why this way, and by which formula."""

from __future__ import annotations

import re
from collections.abc import Sequence

from calcgraph.document.blocks import Line
from calcgraph.document.linear import linear_line
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import reasons
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.prose.lexicon import Lexicon, capitalized, ended, joined
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Phrase

_NUMBER = r"\([\w.]*[0-9][\w.]*\)"
_EQUATIONS = re.compile(rf"(?:^|(?<=[,;] )){_NUMBER}((?:\s*[,–-]\s*{_NUMBER})*)")


def reference(lexicon: Lexicon, ref: Phrase | None, word: str = "by_formula") -> tuple[str, str]:
    """The words that cite a place in the manual, and the equation number for the margin."""
    if ref is None:
        return "", ""
    text = lexicon.text(ref)
    match = _EQUATIONS.search(text)
    if match is None or not word:
        return f" {text}" if match and match[0] == text else f" ({text})", match[
            0
        ] if match and not match[1] else ""
    rest = (text[: match.start()] + text[match.end() :]).strip(" ,;")
    cited = lexicon.words[word + "s" * bool(match[1])].format(number=match[0])
    section = lexicon.spec.section
    if rest and not (section and lexicon.text(section).partition(",")[0] == rest):
        cited += f" {lexicon.words['of_section']} {rest}" if rest[0] == "§" else f" ({rest})"
    return f" {cited}", "" if match[1] else match[0]


def cited_place(step: Step, choices: Sequence[Choice]) -> Phrase | None:
    """The reference of the step's own case, else the step's, else a shared formula's."""
    refs = [choice.label.ref for choice in choices]
    own = refs[:1] if isinstance(step.expr, tree.Cases) and len(step.expr.args) > 2 else []
    return next((ref for ref in (*own, step.ref, *refs) if ref), None)


def _same_section(context: Context) -> set[str]:
    """The steps that cite the section which the step before them, under one heading, has cited."""
    fixed = context.reporter.fixed
    if "same section" not in fixed:
        names, last = set(), ""
        for name, opens in context.plan.outline:
            step = context.spec.steps[name]
            if opens:
                last = ""
            elif step.ref and not step.hidden:
                if step.ref.text == last and not _EQUATIONS.search(last):
                    names.add(name)
                last = step.ref.text if step.when is None or name in names else ""
        fixed["same section"] = names
    found: set[str] = fixed["same section"]
    return found


def lead(
    context: Context,
    step: Step,
    choices: Sequence[Choice] = (),
    expr: Expr | None = None,
    word: str = "by_formula",
    more: Sequence[Line] = (),
) -> tuple[Line, str]:
    """The step's sentences and its equation number. `more` are further sentences."""
    text = step.text or step.label
    key = (step, expr, word)
    is_fixed = not choices and not more and not (text and text.mentions)
    if is_fixed and key in context.reporter.fixed:
        known: tuple[Line, str] = context.reporter.fixed[key]
        return known
    lexicon = context.lexicon
    ref = cited_place(step, choices)
    is_repeated = ref is step.ref and step.name in _same_section(context)
    cited, tag = reference(lexicon, None if is_repeated else ref, word)
    if more and cited and cited.strip(" ()") in linear_line(more[0]):
        cited = ""  # the sentence about the look-up names that table already
    sentences = [context.line(text)] if text else []
    facts = reasons(context, (condition for choice in choices for condition in choice.conditions))
    told = [context.line(choice.label.text) for choice in choices if choice.label.text]
    if facts and context.is_same_reason(linear_line(joined(facts, ", "))):
        facts = []
    by_formula = cited[1:2].isalpha()
    if facts:
        since = lexicon.fill("since", facts=joined(facts, ", "))
        if not told and by_formula:
            cited = "," + cited
        elif not told:
            told, more = ([more[0]], more[1:]) if more else ([lexicon.fill("hence")], more)
        sentences.append(joined([since, *told], ", "))
    else:
        sentences += told
    if cited:
        last = ended(sentences.pop(), "") if sentences else ()
        sentences.append((*last, cited if last else cited.strip()))
    if expr is not None and (counted := _fixed_units(context, expr)):
        sentences.append(counted)
    sentences += more
    closed = [ended(capitalized(line), ".") for line in sentences]
    said = ended(joined(closed, " "), ":") if closed else ()
    if is_fixed:
        context.reporter.fixed[key] = said, tag
    return said, tag


def _fixed_units(context: Context, expr: Expr) -> Line:
    lexicon, units = context.lexicon, {}
    for node in tree.walk(expr):
        if isinstance(node, tree.InUnit) and node.unit.text:
            symbol = context.reporter.formula(node.args[0])
            key = getattr(node.args[0], "name", None) or getattr(node.args[0], "variable", node)
            units[key] = lexicon.fill(
                "counted_in", symbol=symbol, unit=node.unit.label(lexicon.language)
            )
    return lexicon.fill("empirical", units=joined(list(units.values()), ", ")) if units else ()
