"""One assignment's words, symbols and units in one language. It is kept between solutions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import TypeAlias

from calcgraph.document import math as m
from calcgraph.document.blocks import Inline, Line
from calcgraph.document.words import words
from calcgraph.graph.plan import Plan
from calcgraph.report.mathematics.numbers import (
    Places,
    Precision,
    exact_figures,
    figures,
    number_math,
    to_places,
)
from calcgraph.report.mathematics.symbols import symbol_math, unit_math
from calcgraph.spec.catalogue import Catalogues
from calcgraph.spec.model import Step
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.spec.steps.formula import Formula
from calcgraph.units import Unit

# A rounded number as text that float() reads, and its unit.
Written: TypeAlias = tuple[str, Unit]

_ONE_LETTER_WORDS = ("В ", "К ", "С ", "У ", "О ")
_SIXTIETHS = re.compile("([-0-9.]+)([°′″])")
_FIELD = re.compile(r"\{(\w+)\}")


class Lexicon:
    def __init__(self, plan: Plan, language: str, templates: Path | None = None) -> None:
        self.plan, self.spec = plan, plan.spec
        self.language, self.templates = language, templates
        self.words = words(language, "report", templates)
        self.decimal_sign = self.words["decimal_sign"]
        self.separator = m.Operator(self.words["separator"])
        self._catalogues = Catalogues(plan.spec, language)
        self.text = cache(self._catalogues.text)
        self.symbol = cache(self._symbol)
        self._units: dict[str, tuple[m.Math, bool]] = {}

    def topic(self, topic: str) -> Mapping[str, str]:
        return words(self.language, topic, self.templates)

    def series_title(self, title: Phrase) -> str:
        """As it follows the word «ряд», which it must not repeat."""
        return re.sub(r"(?i)^(?:ряд|(?:the )?series)\s+", "", self.text(title))

    def fill(self, key: str, /, **fields: Inline | Line) -> Line:
        """A fixed sentence, with text or mathematics in its fields."""
        line: list[Inline] = []
        for index, piece in enumerate(_FIELD.split(self.words[key])):
            value = fields[piece] if index % 2 else piece
            line += value if isinstance(value, tuple) else (value,)
        return tuple(piece for piece in line if piece != "")

    def symbol_math(self, symbol: Symbol, *more: str) -> m.Math:
        indices = tuple(map(self._catalogues.symbol, symbol.indices))
        return symbol_math(self._catalogues.symbol(symbol), (*indices, *more))

    def _symbol(self, name: str, index: str = "") -> m.Math:
        """An input that is simply passed on to a used assignment keeps its outer symbol."""
        name = self.source_of(name)
        index = self.position(name, int(index)) if index.isdigit() else index
        return m.Named(name, self.symbol_math(self.spec.definition(name).symbol, index))

    def labels(self, name: str) -> tuple[Phrase, ...]:
        step = self.spec.steps.get(name)
        return step.labels if isinstance(step, Formula) else ()

    def position(self, name: str, number: int) -> str:
        """The label of a list's value, or else its number."""
        labels = self.labels(name)
        return self.text(labels[number - 1]) if 0 < number <= len(labels) else str(number)

    def source_of(self, name: str) -> str:
        while (step := self.spec.steps.get(name)) and (outer := step.passes_on):
            name = outer
        return name

    def label(self, name: str) -> Phrase | None:
        """What a value is, in words."""
        definition = self.spec.definition(name)
        return definition.label or (definition.text if isinstance(definition, Step) else None)

    def choice(self, name: str, word: str) -> str:
        label = self.plan.checker.names[name].options.get(word)
        return self.text(label) if label else word

    def unit_math(self, unit: Unit) -> m.Math:
        return self._unit(unit)[0]

    def _unit(self, unit: Unit) -> tuple[m.Math, bool]:
        if unit.text not in self._units:
            tight = unit.label(self.language) in ("°", "′", "″")
            self._units[unit.text] = unit_math(unit, self.language), tight
        return self._units[unit.text]

    def written(self, text: str, unit: Unit | None = None) -> m.Math:
        """A number that is already rounded, with its unit. An angle may be as typed: 20°30′."""
        if "°" in text:
            parts = _SIXTIETHS.findall(text)
            return m.row(*[m.Amount(self.written(n), m.Word(sign), True) for n, sign in parts])
        number = number_math(text, self.decimal_sign)
        return m.Amount(number, *self._unit(unit)) if unit and unit.text else number

    def listed(self, items: list[m.Math]) -> m.Math:
        return m.row(*[part for item in items for part in (self.separator, item)][1:])


def rounded(
    value: float, unit: Unit, exact: bool, digits: Precision, least: int | None = None
) -> str:
    shown = unit.from_si(value)
    if unit.offset:
        shown = round(shown, 10)  # 273.15 K is 0 °C, whatever the float says
    if isinstance(digits, Places):
        return to_places(shown, digits.count)
    return exact_figures(shown) if exact else figures(shown, digits, least)


def capitalized(line: Line) -> Line:
    first = line[0] if line else ""
    return (first[0].upper() + first[1:], *line[1:]) if isinstance(first, str) and first else line


def uncapitalized(line: Line) -> Line:
    """To continue a sentence or a list. An abbreviation keeps its capitals."""
    first = line[0] if line else ""
    if isinstance(first, str) and (first[1:2].islower() or first[:2] in _ONE_LETTER_WORDS):
        return (first[0].lower() + first[1:], *line[1:])
    return line


def ended(line: Line, mark: str) -> Line:
    """The line with one closing mark."""
    last = line[-1] if line else ""
    if isinstance(last, str):
        return (*line[:-1], last.rstrip(".:;, ") + mark)
    return (*line, mark)


def joined(lines: Iterable[Line], separator: str) -> Line:
    return tuple(piece for line in lines for piece in (separator, *line))[1:]
