"""Reading single YAML values as formulas, units, phrases and symbols."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.parser import Scope, parse
from calcgraph.expression.tree import Expr, Name, Variable
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.messages import Message
from calcgraph.spec.entries import as_scalar
from calcgraph.spec.library import locate_file
from calcgraph.spec.model import Remarks, Series, Table
from calcgraph.spec.phrases import MENTION, Phrase, Symbol
from calcgraph.units import ONE, Unit, parse_unit

if TYPE_CHECKING:
    from calcgraph.spec.declarations import Sources

LARGEST_TREE = 10_000
DEEPEST_TREE = 70
LONGEST_SYMBOL = 40


class Reader:
    """Reads values within one scope, and records every phrase and symbol in `phrases`."""

    def __init__(
        self,
        scope: Scope,
        sources: Sources,
        phrases: list[Phrase | Symbol],
        table: Callable[[Scalar], Table],
        series: Callable[[str], Series | None],
    ) -> None:
        self.scope = scope
        self.sources = sources
        self.phrases = phrases
        self.table, self.series = table, series

    def within(self, scope: Scope) -> Reader:
        return Reader(scope, self.sources, self.phrases, self.table, self.series)

    def formula(self, node: Node, variables: Iterable[Variable] = ()) -> Expr:
        if isinstance(node, Sequence) and node.items:
            variables = tuple(variables)
            items = tuple(self.formula(item, variables) for item in node.items)
            return tree.ListOf(items, place=node.place)
        scalar = as_scalar(node)
        return checked_size(parse(scalar.text, self.scope, scalar.place_at, variables))

    def condition(self, nodes: Iterable[Node], outer: Expr | None = None) -> Expr | None:
        """The outer condition and all of these."""
        parts = [*([outer] if outer else []), *map(self.formula, nodes)]
        if len(parts) < 2:
            return parts[0] if parts else None
        return tree.Logic(tuple(parts), word="and", place=parts[-1].place)

    def name(self, node: Node) -> Name:
        found = self.scope.value(as_scalar(node).text, node.place)
        if not isinstance(found, Name):
            raise CalcgraphError(Message("spec.name_expected"), node.place)
        return found

    def unit(self, node: Node | None) -> Unit:
        return ONE if node is None else parse_unit(as_scalar(node).text, node.place)

    def label(self, node: Node) -> Phrase:
        """Plain text, in which braces mean nothing."""
        phrase = Phrase(" ".join(as_scalar(node).text.split()), node.place)
        self.phrases.append(phrase)
        return phrase

    def phrase(self, node: Node, arguments: Collection[str] = ()) -> Phrase:
        scalar = as_scalar(node)
        mentions = {
            match[1]: self.name(
                replace(scalar, text=match[1], place=scalar.place_at(match.start()))
            )
            for match in MENTION.finditer(scalar.text)
            if match[1] not in arguments
        }
        has_arguments = any(word in arguments for word, _ in MENTION.findall(scalar.text))
        phrase = Phrase(" ".join(scalar.text.split()), node.place, mentions, has_arguments)
        self.phrases.append(phrase)
        return phrase

    def label_at(self, node: Mapping, key: str) -> Phrase | None:
        return self.label(node.entries[key]) if key in node.entries else None

    def phrase_at(self, node: Mapping, key: str, arguments: Collection[str] = ()) -> Phrase | None:
        return self.phrase(node.entries[key], arguments) if key in node.entries else None

    def remarks(self, node: Mapping) -> Remarks:
        note, assumed, warning = (self.phrase_at(node, k) for k in ("note", "assumed", "warning"))
        return replace(
            self.editorial(node.entries.get("editorial")),
            note=note,
            assumed=assumed,
            warning=warning,
        )

    def editorial(self, node: Node | None) -> Remarks:
        if node is None:
            return Remarks()
        self.sources.has_editorial = True
        if isinstance(node, Mapping):
            return Remarks(editorial=self.phrase(node.entries["change"]), changes_method=True)
        return Remarks(editorial=self.phrase(node))

    def symbol(self, node: Node | None, name: str = "") -> Symbol:
        if node is None:
            return Symbol(name, name)
        text = as_scalar(node).text.strip()
        if not 0 < len(text) <= LONGEST_SYMBOL:
            raise CalcgraphError(Message("spec.symbol_length", limit=LONGEST_SYMBOL), node.place)
        symbol = Symbol(text, name or text, node.place)
        self.phrases.append(symbol)
        return symbol

    def flag(self, node: Node | None) -> bool:
        return node is not None and as_scalar(node).text == "true"

    def whole(self, node: Node, low: int, high: int) -> int:
        text = as_scalar(node).text.strip()
        if not (text.isascii() and text.isdigit() and len(text) < 10 and low <= int(text) <= high):
            raise CalcgraphError(
                Message("spec.not_whole", text=text, low=low, high=high), node.place
            )
        return int(text)

    def file(self, node: Node) -> Path:
        path = locate_file(as_scalar(node), self.sources.home)
        self.sources.files.append(path)
        return path


def checked_size(expr: Expr) -> Expr:
    """Shared formulas that call each other can multiply a short text into a huge tree."""
    pending, count = [(expr, 1)], 0
    while pending:
        node, depth = pending.pop()
        count += 1
        if count > LARGEST_TREE or depth > DEEPEST_TREE:
            raise CalcgraphError(
                Message("spec.formula_too_large", limit=LARGEST_TREE, most=DEEPEST_TREE), expr.place
            )
        pending += ((arg, depth + 1) for arg in node.args)
    return expr
