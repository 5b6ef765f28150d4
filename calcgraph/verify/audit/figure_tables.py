"""The audit's tables: each printed figure beside the computed one."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import zip_longest

from calcgraph.document.blocks import Block, Line, Paragraph, Remark, Table
from calcgraph.errors import CalcgraphError
from calcgraph.report.context import Context
from calcgraph.report.mathematics.numbers import MOST_DIGITS, figures
from calcgraph.report.page.tables import label_of
from calcgraph.report.prose.lexicon import capitalized
from calcgraph.report.prose.subscripts import with_subscripts
from calcgraph.spec.expectations import Example
from calcgraph.units import Reading
from calcgraph.verify.sentences import NOTHING, filled
from calcgraph.verify.testing.claims import Item, agrees
from calcgraph.verify.testing.examples import Finding, case_of, findings, solve_example
from calcgraph.verify.testing.search import Solutions


class FigureTables:
    """Numbers the tables and the notes through one manual, and adds its verdicts to `counts`."""

    def __init__(self, words: Mapping[str, str], counts: Counter[str]) -> None:
        self.words, self.counts = words, counts
        self._tables = self._notes = 0

    def blocks(self, context: Context) -> list[Block]:
        examples = [example for example in context.spec.examples if example.printed]
        return [
            block
            for number, example in enumerate(examples, 1)
            for block in self._example(context, example, number)
        ]

    def _example(self, context: Context, example: Example, number: int) -> list[Block]:
        lexicon, said = context.lexicon, self.words
        variant = case_of(context.spec, example).variant
        try:
            result = solve_example(context.plan, example, Solutions())
        except CalcgraphError as error:
            self.counts["unexplained"] += len(example.printed)
            return [Remark("fail", "", filled(said["not_solved"], cause=error.faults[0].cause))]
        context = Context(context.reporter, result)
        notes: dict[str, int] = {}
        rows = [
            row for f in findings(result, example.printed) for row in self._rows(context, f, notes)
        ]
        name = lexicon.text(example.name) if example.name else said["example"].format(number=number)
        more = [lexicon.text(example.ref)] if example.ref else []
        more += [said["variant"].format(variant=variant)] if variant else []
        more = [text for text in more if text.lower() not in name.lower()]
        self._tables += 1
        caption = lexicon.fill(
            "caption",
            kind=lexicon.words["table"],
            number=str(self._tables),
            text=capitalized((f"{name} ({', '.join(more)})" if more else name,)),
        )
        titles = (
            lexicon.words["quantity"],
            said["printed"],
            said["computed"],
            lexicon.words["outcome"],
        )
        return [
            Table(caption, tuple((title,) for title in titles), tuple(rows), "lccc"),
            *(self._note(why, number) for why, number in notes.items()),
        ]

    def _note(self, why: str, number: int) -> Paragraph:
        line = with_subscripts(why if why.endswith((".", "!", "?")) else why + ".")
        # A capital would turn a leading symbol into another.
        line = capitalized(line) if why[:2].isalpha() else line
        return Paragraph((*filled(self.words["reason"], number=number), " ", *line))

    def _rows(
        self, context: Context, finding: Finding, notes: dict[str, int]
    ) -> Iterator[tuple[Line, ...]]:
        """A row for each element of a list, with a verdict of its own."""
        name, value, why = finding.claim.name, finding.value, finding.claim.why
        values = value if isinstance(value, tuple) else (value,)
        found = context.plan.checker.names[name]
        for position, (item, number) in enumerate(zip_longest(finding.stated.items, values), 1):
            verdict = finding.verdict
            if verdict != "needless" and item is not None and number is not None:
                verdict = "agrees" if agrees(item, number) else verdict
            self.counts["unexplained" if verdict == "needless" else verdict] += 1
            note = 0
            if verdict == "erratum" and why:
                text = context.lexicon.text(why)
                if text not in notes:
                    self._notes += 1
                note = notes.setdefault(text, self._notes)
            # A step's `text` is a sentence that leads to its formula, and reads badly as a name.
            own = context.spec.definition(name).label
            label = capitalized(context.line(own)) if own and position == 1 else ()
            if found.kind == "number":
                symbol = context.symbol(name, str(position) if found.is_list else "")
                label = (*label, *[" "] * bool(label), symbol)
            yield (
                label or label_of(context, name) or (name,),
                _stated(context, name, item),
                _computed(context, name, number, item),
                filled(self.words[verdict], number=note),
            )


def _stated(context: Context, name: str, item: Item | None) -> Line:
    if isinstance(item, Reading):
        return (context.lexicon.written(item.text, item.unit),)
    if isinstance(item, bool):
        return (context.lexicon.words["yes" if item else "no"],)
    return NOTHING if item is None else (context.choice(name, item),)


def _computed(context: Context, name: str, value: float | str | None, item: Item | None) -> Line:
    """In the printed figure's unit and power of ten, and to one more place."""
    if value is None or isinstance(value, bool | str):
        return _stated(context, name, value)
    unit, digits = context.unit_of(name), 3
    if isinstance(item, Reading):
        unit = item.unit
        if size := abs(unit.from_si(value)):
            last = round(math.log10(max(item.resolution / unit.factor, 1e-300)))
            digits = min(max(3, math.floor(math.log10(size)) - last + 2), MOST_DIGITS)
            if (exponent := item.text.partition("e")[2]) and abs(int(exponent)) < 300:
                mantissa = figures(unit.from_si(value) / 10.0 ** int(exponent), digits)
                if "e" not in mantissa:
                    return (context.lexicon.written(f"{mantissa}e{exponent}", unit),)
    planned = context.plan.steps.get(name)
    return (context.amount(value, unit, planned is None or planned.exact, digits),)
