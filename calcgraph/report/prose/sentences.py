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
from calcgraph.report.mathematics.operands import ends_in_radians
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.prose.lexicon import Lexicon, capitalized, ended, joined, uncapitalized
from calcgraph.report.prose.references import (
    EQUATION_NUMBERS,
    citation,
    cited_place,
    margin_number,
    same_section,
)
from calcgraph.spec.model import Step
from calcgraph.units import Unit

_SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[А-ЯЁ])")
# A clause with none of these is one object with its attributes, which may follow its verb.
_NOT_ONE_OBJECT = re.compile(
    r"[;:—]|, (и|а|но|то|поэтому) |,(?!.*,$)(?!$)|^(если|так|когда) ", re.I
)


def lead(
    context: Context,
    step: Step,
    choices: Sequence[Choice] = (),
    expr: Expr | None = None,
    word: str = "by_formula",
    more: Sequence[Line] = (),
    has_margin: bool = True,
) -> tuple[Line, str]:
    """The step's sentences and its number for the margin. `more` are further sentences."""
    if context.page.is_collecting:
        if choices:
            reasons(context, (each for choice in choices for each in choice.conditions))
        return (), ""
    text, ref = step.text or step.label, cited_place(step, choices)
    tag = margin_number(context, ref) if has_margin else ""
    is_repeated = ref is step.ref and step.name in same_section(context)
    if ref and context.is_same("reference", ref.text) and EQUATION_NUMBERS.search(ref.text):
        is_repeated = not tag
    key = (step, expr, word, tag, is_repeated, context.edition.style)
    is_fixed = not choices and not more and not (text and text.mentions)
    if is_fixed and key in context.reporter.fixed:
        return context.reporter.fixed[key], tag
    lexicon = context.lexicon
    cited = citation(context, None if is_repeated else ref, word, tag).words
    if more and cited and cited.strip(" ()") in linear_line(more[0]):
        cited = ""  # the sentence about the look-up names that table already
    sentences = [context.line(text)] if text else []
    by_formula = cited[1:2].isalpha()
    reason, told = _case(context, choices)
    if reason and not told and not by_formula:
        told, more = (more[0], more[1:]) if more else (lexicon.fill("hence"), more)
    if reason or told:
        sentences.append((*reason, *told) if told else ended(reason, "," * _is_clause(reason)))
    if sentences and word and not by_formula and not more:
        sentences[-1] = completed(lexicon, sentences[-1], word, may_turn=not (reason or told))
    if cited:
        last = sentences.pop() if sentences else ()
        last = last if reason and not told else ended(last, "") if last else ()
        sentences.append((*last, cited if last else cited.strip()))
    if expr is not None and (counted := fixed_units(context, expr)):
        sentences.append(counted)
    closed = [ended(capitalized(line), ".") for line in (*sentences, *more)]
    said = ended(joined(closed, " "), ":") if closed else ()
    if is_fixed:
        context.reporter.fixed[key] = said
    return said, tag


def _is_clause(reason: Line) -> bool:
    return isinstance(reason[-1], str) and reason[-1].endswith(", ")


def _case(context: Context, choices: Sequence[Choice]) -> tuple[Line, Line]:
    """Why this case is taken, ready to be continued, and the case's own words."""
    if not choices:
        return (), ()
    lexicon = context.lexicon
    told = joined([context.line(c.label.text) for c in choices if c.label.text], ", ")
    chosen, compared = reasons(context, (each for c in choices for each in c.conditions))
    if not (chosen or compared):
        return (), told
    if context.is_same("reason", linear_line(joined([*chosen, *compared], ", "))):
        return (), told
    if chosen and not _names_its_case(lexicon, told):
        facts = joined([*chosen, *compared], ", ")
        return (*lexicon.fill("in_case", facts=facts), " "), uncapitalized(told)
    if not compared:
        return (), told
    return (*lexicon.fill("since", facts=joined(compared, ", ")), ", "), uncapitalized(told)


def _names_its_case(lexicon: Lexicon, told: Line) -> bool:
    """«Для чугунного валка …» says which choice it is for; «принимаем» only continues a reason."""
    start = told[0] if told and isinstance(told[0], str) else ""
    return start[:1].isupper() or start.partition(" ")[0] in lexicon.words["case_openings"].split()


def completed(lexicon: Lexicon, line: Line, word: str, may_turn: bool) -> Line:
    """A text such as «Момент находим» was written for a formula's number to follow it."""
    line = ended(line, "")
    last = line[-1]
    assert isinstance(last, str)
    rest, _, verb = last.rpartition(" ")
    if verb.lower() not in lexicon.words["open_verbs"].split():
        return line
    if may_turn and (turned := _verb_first(lexicon, (*line[:-1], rest), verb)):
        return turned
    return (*line, " " + lexicon.words[word].format(number="").strip())


def _verb_first(lexicon: Lexicon, line: Line, verb: str) -> Line:
    """«Момент в бочке находим» as «Находим момент в бочке»."""
    if verb not in lexicon.words["leading_verbs"].split():
        return ()
    before: Line = ()
    for index, piece in reversed(list(enumerate(line))):
        if isinstance(piece, str) and len(parts := _SENTENCE_END.split(piece)) > 1:
            before = (*line[:index], " ".join(parts[:-1]) + " ")
            line = (parts[-1], *line[index + 1 :])
            break
    words = "".join(piece if isinstance(piece, str) else "x" for piece in line)
    if not words or _NOT_ONE_OBJECT.search(words):
        return ()
    return (*before, verb.capitalize() + " ", *ended(uncapitalized(line), ""))


def on_radians(context: Context, expr: Expr, unit: Unit) -> list[Line]:
    """The sentence for a line that gives radians, where its result is in degrees or rpm."""
    if unit.angle and not context.page.is_collecting and ends_in_radians(context.plan, expr, unit):
        return [context.lexicon.fill(f"radians_to_{unit.angle}")]
    return []


def fixed_units(context: Context, expr: Expr) -> Line:
    """The units in which an empirical formula takes its values."""
    lexicon, units = context.lexicon, {}
    for node in tree.walk(expr):
        if isinstance(node, tree.InUnit) and node.unit.text:
            symbol = context.reporter.formula(node.args[0])
            key = getattr(node.args[0], "name", None) or getattr(node.args[0], "variable", node)
            units[key] = lexicon.fill(
                "counted_in", symbol=symbol, unit=node.unit.label(lexicon.language)
            )
    return lexicon.fill("empirical", units=joined(list(units.values()), ", ")) if units else ()
