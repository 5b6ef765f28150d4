"""Citing the manual: in the sentence, or by an equation's number at the margin."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcgraph.expression import tree
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Phrase

_NUMBER = r"\([\w.]*[0-9][\w.]*\)"
EQUATION_NUMBERS = re.compile(rf"(?:^|(?<=[,;] )){_NUMBER}((?:\s*[,–-]\s*{_NUMBER})*)")
# Older specs write this where the manual has no such step. It names no source.
_NO_SOURCE = re.compile(r"\(?(дополнение|(an )?addition|supplement)\)?\.?", re.IGNORECASE)


class Citation(NamedTuple):
    """`words` continue a sentence. `tag` is the number for the margin."""

    words: str = ""
    tag: str = ""


def source(lexicon: Lexicon, ref: Phrase | None) -> str:
    """The place in the manual, if the reference names one."""
    return "" if ref is None or _NO_SOURCE.fullmatch(ref.text) else lexicon.text(ref)


def margin_number(context: Context, ref: Phrase | None) -> str:
    """The manual's number, for the first equation of the page that has it."""
    match = EQUATION_NUMBERS.search(source(context.lexicon, ref))
    return match[0] if match and not match[1] and context.is_first(("number", match[0])) else ""


def citation(context: Context, ref: Phrase | None, word: str = "", tag: str = "") -> Citation:
    """`word` is the key of what leads to a number, such as `by_formula`. A number that stands at
    the margin as `tag` is not said as well, unless the style numbers the formulas anew."""
    lexicon = context.lexicon
    text = source(lexicon, ref)
    match = EQUATION_NUMBERS.search(text)
    if match is None:
        return Citation(f" ({text})" if text else "")
    rest = (text[: match.start()] + text[match.end() :]).strip(" ,;")
    section = lexicon.spec.section
    if section and lexicon.text(section).partition(",")[0] == rest:
        rest = ""
    if tag and context.edition.style == "plain":
        return Citation(f" ({rest})" if rest else "", tag)
    cited = match[0]
    if word:
        cited = lexicon.words[word + "s" * bool(match[1])].format(number=cited)
    if rest:
        cited += f" {lexicon.words['of_section']} {rest}" if rest[0] == "§" else f" ({rest})"
    return Citation(f" {cited}", tag)


def cited_place(step: Step, choices: Sequence[Choice]) -> Phrase | None:
    """The reference of the step's own case, else the step's, else a shared formula's."""
    refs = [choice.label.ref for choice in choices]
    own = refs[:1] if isinstance(step.expr, tree.Cases) and len(step.expr.args) > 2 else []
    return next((ref for ref in (*own, step.ref, *refs) if ref), None)


def same_section(context: Context) -> set[str]:
    """The steps that cite the section which the step before them, under one heading, has cited."""
    fixed = context.reporter.fixed
    if "same section" not in fixed:
        names, last = set(), ""
        for name, opens in context.plan.outline:
            step = context.spec.steps[name]
            if opens:
                last = ""
            elif step.ref and not step.hidden:
                if step.ref.text == last and not EQUATION_NUMBERS.search(last):
                    names.add(name)
                last = step.ref.text if step.when is None or name in names else ""
        fixed["same section"] = names
    found: set[str] = fixed["same section"]
    return found
