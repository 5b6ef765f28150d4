"""Giving values to the inputs of another assignment."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.parser import Scope
from calcgraph.expression.tokens import is_word
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.model import Datum, Input
from calcgraph.spec.reader import Reader
from calcgraph.spelling import suggest
from calcgraph.units import Unit, is_common_unit_name, is_number, read_quantity

_FACTOR = re.compile(r"\*\s*([^\W\d]\w*)(\()?")


@dataclass
class InnerScope:
    """Passes every word on to an outer scope; a subclass adds words of its own."""

    outer: Scope

    def declares(self, word: str) -> bool:
        return self.outer.declares(word)

    def value(self, word: str, place: Place) -> Expr:
        return self.outer.value(word, place)

    def call(self, word: str, args: tuple[Expr, ...], place: Place) -> Expr:
        return self.outer.call(word, args, place)

    def series(self, word: str) -> str | None:
        return self.outer.series(word)

    def quoting(self, function: str) -> Callable[[str, Place], Expr] | None:
        return self.outer.quoting(function)


@dataclass
class _WithDefault(InnerScope):
    target: Input

    def value(self, word: str, place: Place) -> Expr:
        return default_of(self.target, place) if word == "default" else super().value(word, place)


def is_surely_formula(text: str, scope: Scope) -> bool:
    """Tried as a unit, the name in `1.7 * D` or `12 mm * sum(P)` would load Pint."""
    return any(
        (bracket or scope.declares(word)) and not is_common_unit_name(word)
        for word, bracket in _FACTOR.findall(text)
    )


def read_binding(target: Input, node: Node, reader: Reader) -> Expr:
    """A formula for an input. A choice needs no quotes, a bare number counts in the input's own
    unit, and the word `default` is the input's default."""
    if isinstance(node, Scalar):
        if target.is_choice and node.text in target.choices:
            return tree.Text(value=node.text, place=node.place)
        with suppress(CalcgraphError):  # what is not a typed value is a formula
            if not is_surely_formula(node.text, reader.scope):
                return literal(read_quantity(node.text, target.unit, node.place), node.place)
        if target.is_choice and is_word(node.text) and not reader.scope.declares(node.text):
            raise CalcgraphError(
                Message("spec.not_a_choice", text=node.text, name=target.name),
                node.place,
                suggest(node.text, target.choices),
            )
    return reader.within(_WithDefault(reader.scope, target)).formula(node)


def counted_in(unit: Unit, node: Node, reader: Reader) -> Expr:
    """A formula, or a number that counts in `unit` if it is bare."""
    if isinstance(node, Scalar) and is_number(node.text):
        return literal(read_quantity(node.text, unit, node.place), node.place)
    return reader.formula(node)


def default_of(target: Input, place: Place) -> Expr:
    if target.default is None:
        word = target.name.rpartition(".")[2]
        raise CalcgraphError(Message("spec.no_default", word=word), place)
    return literal(target.default, place)


def wrong_shape(target: Input) -> Message:
    if target.is_list:
        return Message("spec.takes_list", name=target.name)
    return Message("spec.takes_single_value", name=target.name)


def literal(datum: Datum, place: Place) -> Expr:
    if isinstance(datum, str):
        return tree.Text(value=datum, place=place)
    if isinstance(datum, tuple):
        return tree.ListOf(tuple(literal(item, place) for item in datum), place=place)
    unit = datum.unit if datum.unit.text else None
    return tree.Number(value=datum.si, text=datum.text, unit=unit, place=place)
