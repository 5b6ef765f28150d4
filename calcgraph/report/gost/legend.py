"""What each symbol means, told once, under the first formula that holds it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import fields

from calcgraph.document import math as m
from calcgraph.document.blocks import Equation, Line
from calcgraph.document.linear import linear, linear_line
from calcgraph.expression import tree
from calcgraph.report.context import Context
from calcgraph.report.gost.phrasing import any_of, filled, merged, uncapitalized
from calcgraph.report.prose.lexicon import ended
from calcgraph.units import ONE, Unit

_MOST_WORDS_IN_A_NAME = 12


class Legends:
    def __init__(self, context: Context) -> None:
        self._context, self._words = context, context.words("gost")
        self._sentence = re.compile(rf"[.:;!?] |\b{any_of(self._words, 'sentence_words')}\b")
        self._seen: set[str] = set()
        # Two used assignments may each have a name of their own for one quantity.
        self._told: set[str] = set()

    def is_symbol(self, named: m.Named) -> bool:
        """Whether it is the symbol of its name, perhaps with an index or a power, or the value."""
        return _first_sign(named) == _first_sign(self._context.symbol(named.name))

    def explain(self, equation: Equation, lead: str) -> tuple[Line, ...]:
        """`lead` is the sentence before it. A result that it names needs no legend alone."""
        lines: dict[str, Line] = {}
        for node in nodes_of(equation.math):
            if isinstance(node, m.Named) and node.name not in self._seen and self.is_symbol(node):
                self._seen.add(node.name)
                line = self._entry(node.name, equation.step)
                if line and linear_line(line) not in self._told:
                    self._told.add(linear_line(line))
                    lines[node.name] = line
        if list(lines) == [equation.step] and _names(lead, self._meaning(equation.step)):
            return ()
        marks = ";" * (len(lines) - 1) + "."
        return tuple(map(ended, lines.values(), marks))

    def _entry(self, name: str, step: str) -> Line:
        context = self._context
        meaning = self._meaning(name)
        if not meaning:
            return ()
        label = self._unit(name, step).label(context.language)
        counted = f", {self._words['degrees'] if label == '°' else label}" if label else ""
        return filled(
            self._words["legend"], symbol=(context.symbol(name),), text=(*meaning, counted)
        )

    def _unit(self, name: str, step: str) -> Unit:
        """In an empirical formula an operand counts in that formula's unit, not in its own."""
        context = self._context
        if name != step and (fixed := list(self._fixed_units(step, set()))):
            for node in fixed:
                operand = node.args[0]
                if (
                    isinstance(operand, tree.Name)
                    and context.lexicon.source_of(operand.name) == name
                ):
                    return node.unit
            return ONE
        if isinstance(context.result.values.get(name), float):
            return context.figures(name)[1]
        return context.spec.definition(name).unit

    def _fixed_units(self, name: str, visited: set[str]) -> Iterator[tree.InUnit]:
        step = self._context.spec.steps.get(name)
        if step is None or step.expr is None or name in visited:
            return
        visited.add(name)
        for node in tree.walk(step.expr):
            if isinstance(node, tree.InUnit):
                yield node
            elif isinstance(node, tree.Apply):
                yield from self._fixed_units(node.name, visited)

    def _meaning(self, name: str) -> Line:
        """Its name. A step that has none is explained by its own sentence, where it is found."""
        context = self._context
        phrase = context.lexicon.label(name)
        if phrase is None:
            return (self._words["given_value"],) if context.is_input(name) else ()
        line = merged(ended(context.line(phrase), ""))
        text = linear_line(line)
        is_sentence = self._sentence.search(text) or len(text.split()) > _MOST_WORDS_IN_A_NAME
        if is_sentence and phrase is not context.spec.definition(name).label:
            return ()
        return uncapitalized(line)


def _names(sentence: str, name: Line) -> bool:
    """Whether it holds every word of the name, with any ending."""
    words = re.findall(r"\w+", linear_line(name).lower())
    return all(word[: max(3, len(word) - 2)] in sentence.lower() for word in words)


def nodes_of(part: object) -> Iterator[m.Math]:
    """Every node in reading order, but for those inside a name or a unit."""
    if isinstance(part, tuple):
        for item in part:
            yield from nodes_of(item)
    elif isinstance(part, m.Math):
        yield part
        if isinstance(part, m.Amount):
            yield from nodes_of(part.number)
        elif isinstance(part, m.Named):
            # A power of a symbol stands inside its name.
            yield from nodes_of(part.body.sup if isinstance(part.body, m.Scripts) else None)
        else:
            yield from nodes_of(tuple(getattr(part, field.name) for field in fields(part)))


def _first_sign(math: m.Math) -> str:
    match math:
        case m.Named(body=inner) | m.Fenced(body=inner) | m.Scripts(base=inner):
            return _first_sign(inner)
        case m.Row(items=(inner, *_)):
            return _first_sign(inner)
    return linear(math)
