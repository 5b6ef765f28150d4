"""What each value of a solution came from, for the page to highlight."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from calcgraph.document.linear import linear_line
from calcgraph.report.context import Context
from calcgraph.report.export import ref_of
from calcgraph.report.page.relevance import operands
from calcgraph.report.prose.lexicon import capitalized
from calcgraph.web.form import math_markup

_NAME = re.compile(r'<mrow data-name="([^"]+)"')


def trace(context: Context, relevant: set[str], markup: str) -> dict[str, Any]:
    """`values` has what the solution prints; `aliases` has other names of the same values."""
    spec, lexicon = context.spec, context.lexicon
    printed = set(_NAME.findall(markup))
    used = relevant | printed
    known = [name for name in context.result.named_values() if name in used]
    aliases = {name: source for name in known if (source := lexicon.source_of(name)) != name}
    # A hidden step has no formula in the solution, but a table or a sentence may show its value.
    hidden = {name for name, step in spec.steps.items() if step.hidden} - printed
    shown = dict.fromkeys(name for name in known if name not in aliases and name not in hidden)
    values = {}
    for name in shown:
        label, ref = lexicon.label(name), ref_of(context.reporter, context.result, name)
        is_word = isinstance(context.result.values[name], bool | str)
        words = linear_line(capitalized(context.line(label))) if label else ""
        values[name] = {
            "label": words or name * is_word,
            "symbol": "" if is_word else math_markup(lexicon.symbol(name)),
            "stated": math_markup(context.shown(name) if is_word else context.stated(name)),
            "ref": lexicon.text(ref) if ref else "",
            "is_input": name in spec.inputs,
            "sources": _shown_sources(context, name, shown),
        }
    return {"values": values, "aliases": aliases}


def _shown_sources(context: Context, name: str, shown: dict[str, None]) -> list[str]:
    """Looks through functions, systems and hidden steps to the values behind them."""
    found = dict.fromkeys(_operands(context, name))
    pending = list(found)
    while pending:
        if (other := pending.pop()) not in shown:
            fresh = [operand for operand in _operands(context, other) if operand not in found]
            found.update(dict.fromkeys(fresh))
            pending += fresh
    return [other for other in found if other in shown and other != name]


def _operands(context: Context, name: str) -> Iterable[str]:
    step = context.spec.steps.get(name)
    return operands(context, step) if step and name in context.result.values else ()
