"""Keeping a line's numbers apart from its layout, so that its template runs only once."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from calcgraph.document import math as m
from calcgraph.document.layout_cache import LONGEST_NUMBER, Filled, Form, Part, blank
from calcgraph.report.context import Context
from calcgraph.report.prose.lexicon import Written

_MOST_BLANKS = 500


class Draft(NamedTuple):
    """Mathematics yet to be laid out. Drafts with one `key` differ only in their `numbers`."""

    key: Hashable
    numbers: Sequence[Written]
    lay_out: Callable[[Sequence[Written]], m.Math]

    def math(self) -> m.Math:
        return self.lay_out(self.numbers)


def by_form(
    context: Context,
    key: Hashable,
    numbers: Sequence[Written],
    lay_out: Callable[[Sequence[Written]], list[Part]],
) -> list[Part]:
    """The blocks as a filled form. `key` must tell apart all that they hold but the numbers."""
    if context.page.is_collecting:
        return []
    if context.reporter.templates.folder is not None:
        return lay_out(numbers)  # a user's template may print more than the key tells apart
    texts, shape, sign = [], [key, context.edition.style], context.lexicon.decimal_sign
    for text, unit in numbers:
        # A sign, a power of ten or many figures change the brackets or the line breaks.
        if len(text) > LONGEST_NUMBER or "e" in text or "-" in text or "°" in text:
            return lay_out(numbers)
        texts.append(text.replace(".", sign))
        shape.append(unit.text)
    if len(texts) > _MOST_BLANKS:
        return lay_out(numbers)
    forms = context.reporter.forms
    form = forms.get(known := tuple(shape))
    if form is None:
        blanks = [(blank(position), unit) for position, (_, unit) in enumerate(numbers)]
        form = forms[known] = Form(tuple(lay_out(blanks)))
    return [Filled(form, tuple(texts))]
