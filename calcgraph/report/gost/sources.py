"""The list of sources, and the numbers in square brackets by which the text cites them."""

from __future__ import annotations

import re
from dataclasses import replace

from calcgraph.document.blocks import (
    Block,
    Bullets,
    Contents,
    Equation,
    Heading,
    Line,
    Paragraph,
    Remark,
)
from calcgraph.document.linear import linear_line
from calcgraph.report.context import Context
from calcgraph.report.gost.phrasing import any_of, filled, merged, with_aside

_NUMBER = r"\((?:\w\.?)?\d[\w.]*\)"
_PLACE_NUMBER = r"(?:(?:[А-ЯA-Z]\.?)?\d+(?:\.\d+)*[а-яa-z]?|[А-ЯA-Z])(?!\w)"
_STANDARD = r"\b(?:(?:ГОСТ|GOST|ОСТ|ISO|ИСО|DIN|EN|ASTM|СНиП|СП|Р|R) )+\d\d+(?:[.:–—-]\d+)*"


def with_sources(blocks: list[Block], context: Context) -> list[Block]:
    words, spec = context.words("gost"), context.spec
    blocks = _with_manual_numbers(blocks, words["by_formula"])
    citations = _Citations(context, blocks)
    blocks = list(map(citations.marked, blocks))
    if spec.manual:
        section = f", {context.lexicon.text(spec.section)}" if spec.section else ""
        method = filled(words["task_method" if context.is_task else "method"], at=f"[1{section}]")
        blocks.insert(_opening(blocks), Paragraph(method))
    if not citations.sources:
        return blocks
    heading = Heading(1, words["sources"], new_page=not context.is_task, centred=True)
    entries = (
        Paragraph((f"{number}\u00a0{title.rstrip('.')}.",))
        for number, title in enumerate(citations.sources.values(), 1)
    )
    return [*blocks, heading, *entries]


def _with_manual_numbers(blocks: list[Block], wording: str) -> list[Block]:
    """The margin goes to the report's own numbers, so a sentence has to hold the manual's."""
    result: list[Block] = []
    for block in blocks:
        if isinstance(block, Equation) and block.tag and not _is_cited(block, result):
            cited, last = wording.format(number=block.tag), result[-1] if result else None
            if isinstance(last, Paragraph) and last.keep_with_next:
                result[-1] = replace(last, line=with_aside(last.line, f"— {cited}"))
            else:
                result.append(Paragraph((f"{cited[:1].upper()}{cited[1:]}:",), block.step, True))
        result.append(block)
    return result


def _is_cited(equation: Equation, before: list[Block]) -> bool:
    return any(
        isinstance(block, Paragraph)
        and block.step == equation.step
        and equation.tag in linear_line(block.line)
        for block in before
    )


def _opening(blocks: list[Block]) -> int:
    """Where to name the method: where the working starts, or else after the first sentences."""
    start = None
    for position, block in enumerate(blocks):
        if isinstance(block, Contents):
            break
        if isinstance(block, Heading) and block.level == 1:
            start = position + 1
        if isinstance(block, Equation) and start is not None:
            return start
    for position, block in enumerate(blocks):
        if not isinstance(block, Contents | Heading):
            return position + (isinstance(block, Paragraph) and not block.keep_with_next)
    return len(blocks)


class _Citations:
    """The manual is source 1. Standards follow in the order in which the text names them."""

    def __init__(self, context: Context, blocks: list[Block]) -> None:
        words, manual = context.words("gost"), context.spec.manual
        self.sources = {"manual": context.lexicon.text(manual)} if manual else {}
        self._tags = {block.tag for block in blocks if isinstance(block, Equation)}
        place = rf"(?<!\w){any_of(words, 'place_words')}"
        in_manual = (
            rf"|\((?P<place>{place}\s*(?:{_PLACE_NUMBER}|[«“])(?:[^()]|{_NUMBER})*)\)"
            rf"|{place}\s*{_PLACE_NUMBER}(?:[–-]{_PLACE_NUMBER})?"
            rf"|(?P<word>\b{any_of(words, 'formula_words')}\s+)?(?P<number>(?<!\S){_NUMBER})"
            rf"(?:\s*(?:[,–-]|{re.escape(context.lexicon.words['and'])})\s*{_NUMBER})*"
        )
        self._further_place = re.compile(rf"\s+\w{{1,4}}\s+{place}\s*{_PLACE_NUMBER}")
        self._pattern = re.compile(f"(?P<standard>{_STANDARD}){in_manual if manual else ''}")

    def marked(self, block: Block) -> Block:
        if isinstance(block, Bullets):
            return replace(block, items=tuple(map(self._line, block.items)))
        if isinstance(block, Paragraph) or (
            isinstance(block, Remark) and block.kind != "editorial"
        ):
            return replace(block, line=self._line(block.line))
        return block

    def _line(self, line: Line) -> Line:
        return tuple(
            self._pattern.sub(self._cited, part) if isinstance(part, str) else part
            for part in merged(line)
        )

    def _cited(self, found: re.Match[str]) -> str:
        text, after = found[0], found.string[found.end() :]
        if found["standard"]:
            key = re.sub("[–—]", "-", text)
            self.sources.setdefault(key, text)
            return f"{text}\u00a0[{list(self.sources).index(key) + 1}]"
        if found["place"] and re.search(_STANDARD, text):
            return re.sub(f"(?P<standard>{_STANDARD})", self._cited, text)
        if found["place"]:
            return f"[1, {found['place']}]"
        is_any_number = found["number"] and not found["word"] and found["number"] not in self._tags
        # «табл. 2 ГОСТ 6636» is the standard's table, and an author may have cited a source.
        if is_any_number or re.match(rf"\s*(?:\[\d|{_STANDARD})", after):
            return text
        # In «формула (2.12) из §2.2» the last place is cited for both.
        return text if self._further_place.match(after) else f"{text}\u00a0[1]"
