"""Every table and figure numbered in order, and cited in the text before it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from calcgraph.document.blocks import Block, Figure, Inline, Line, Paragraph, Table
from calcgraph.report.context import Context
from calcgraph.report.gost.phrasing import any_of, filled, merged, uncapitalized, with_aside
from calcgraph.report.prose.lexicon import capitalized, ended

# The first that fits a caption's first word decides.
_FORMS = ("unknown", "neuter", "plural", "feminine", "masculine")
_DETAILS = re.compile(r"[:;] |\. (?=[А-ЯA-Z])")


def with_cited_illustrations(blocks: list[Block], context: Context) -> list[Block]:
    words, common = context.words("gost"), context.lexicon.words
    counts: Counter[str] = Counter()
    result: list[Block] = []
    for block in blocks:
        if not isinstance(block, Table | Figure):
            result.append(block)
            continue
        kind = "table" if isinstance(block, Table) else "figure"
        counts[kind] += 1
        number = str(counts[kind])
        title = _title(block.caption, common[kind])
        last = result[-1] if result else None
        if isinstance(last, Paragraph) and last.keep_with_next:
            aside = words[f"{kind}_aside"].format(number=number)
            result[-1] = replace(last, line=ended(with_aside(last.line, aside), "."))
        else:
            result.append(Paragraph(_sentence(words, kind, number, title), block.step))
        caption: Line = (f"{common[kind]} {number}",)
        if title:
            caption = filled(common["caption"], kind=common[kind], number=number, text=title)
        if isinstance(block, Table):
            continued = words["table_continued"].format(number=number)
            result.append(replace(block, caption=caption, continued=continued))
        else:
            result.append(replace(block, caption=caption))
    return result


def _title(caption: Line, kind: str) -> Line:
    """A caption without the «Таблица 1 — » that it has in a plain document."""
    first, *rest = merged(caption) or ("",)
    if isinstance(first, str):
        first = re.sub(rf"^{re.escape(kind)}\s*\d+[\s.:—–-]*", "", first)
    return merged((first, *rest))


def _sentence(words: Mapping[str, str], kind: str, number: str, title: Line) -> Line:
    subject = _subject(title)
    if not subject:
        return filled(words[f"{kind}_untitled"], number=number)
    first = subject[0] if isinstance(subject[0], str) else ""
    head = re.split(r"[^\w-]", first)[0].rpartition("-")[2]
    form = next((f for f in _FORMS if re.fullmatch(any_of(words, f"{f}_words"), head)), "unknown")
    if head and re.match(rf"\S+(,| {any_of(words, 'and_words')}) ", first):
        form = "plural"
    if article := re.match(rf"{any_of(words, 'articles')} ", first):
        subject = (first[article.end() :], *subject[1:])
    pattern = words[f"{kind}_{form}"]
    return capitalized(filled(pattern, number=number, text=uncapitalized(subject)))


def _subject(title: Line) -> Line:
    """A title without the details that follow a colon."""
    parts: list[Inline] = []
    for part in title:
        if isinstance(part, str) and (details := _DETAILS.search(part)):
            parts.append(part[: details.start()])
            break
        parts.append(part)
    return merged(ended(tuple(parts), ""))
