"""Reading the keys of one mapping inside a figure."""

from __future__ import annotations

import collections.abc
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tokens import WORD
from calcgraph.expression.tree import Expr, Variable
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.messages import Message
from calcgraph.spec.figure.kinds import MAX_LABEL, MAX_NODES, Kind
from calcgraph.spec.figure.parts import Values
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.spelling import suggest
from calcgraph.units import Unit

if TYPE_CHECKING:
    from calcgraph.spec.reader import Reader

_MILLIMETRES = re.compile(r"(-?\d{1,3}(?:[.,]\d{1,3})?)\s*(?:mm|мм)?")


@dataclass(frozen=True)
class Keys:
    """A key that is absent gives None, or an empty value."""

    node: Mapping
    reader: Reader

    def __contains__(self, key: str) -> bool:
        return key in self.node.entries

    def refuse(self, key: str, cause: Message, fix: Message | None = None) -> CalcgraphError:
        return CalcgraphError(cause, self.node.key_places.get(key, self.node.place), fix)

    def inner(self, key: str) -> Keys:
        node = self.node.entries.get(key)
        inner = node if isinstance(node, Mapping) else Mapping({}, {}, self.node.place)
        return Keys(inner, self.reader)

    def items(self, key: str, most: int = MAX_NODES) -> tuple[Node, ...]:
        """The items of a list, or the one value that stands in its place."""
        node = self.node.entries.get(key)
        if not isinstance(node, Sequence):
            return () if node is None else (node,)
        if not 0 < len(node.items) <= most:
            raise self.refuse(
                key, Message("figure.item_count", key=key, count=len(node.items), most=most)
            )
        return node.items

    def records(self, key: str, most: int) -> list[Keys]:
        items = self.items(key, most)
        return [Keys(item, self.reader) for item in items if isinstance(item, Mapping)]

    def text(self, key: str) -> str:
        node = self.node.entries.get(key)
        return node.text.strip() if isinstance(node, Scalar) else ""

    def formula(self, key: str) -> Expr | None:
        return self.reader.formula(self.node.entries[key]) if key in self else None

    def values(self, key: str, variables: tuple[Variable, ...] = ()) -> Values:
        return tuple(self.reader.formula(item, variables) for item in self.items(key))

    def phrase(self, key: str) -> Phrase | None:
        return self._lettered(self.node.entries[key]) if key in self else None

    def phrases(self, key: str, most: int = MAX_NODES) -> tuple[Phrase, ...]:
        return tuple(map(self._lettered, self.items(key, most)))

    def _lettered(self, node: Node) -> Phrase:
        phrase = self.reader.phrase(node)
        if len(phrase.text) > MAX_LABEL:
            raise CalcgraphError(Message("figure.long_label", limit=MAX_LABEL), node.place)
        return phrase

    def symbol(self, key: str) -> Symbol | None:
        return self.reader.symbol(self.node.entries[key]) if key in self else None

    def unit(self) -> Unit | None:
        return self.reader.unit(self.node.entries["unit"]) if "unit" in self else None

    def flag(self, key: str) -> bool:
        return self.reader.flag(self.node.entries.get(key))

    def millimetres(self, key: str, low: int, high: int) -> float | None:
        if key not in self:
            return None
        match = _MILLIMETRES.fullmatch(self.text(key))
        if not match or not low <= (size := float(match[1].replace(",", "."))) <= high:
            raise self.refuse(
                key, Message("figure.paper_size", key=key, key2=self.text(key), low=low, high=high)
            )
        return size

    def variable(self) -> Variable:
        if not re.fullmatch(WORD, self.text("variable")):
            raise self.refuse(
                "variable", Message("figure.bad_variable", text=self.text("variable"))
            )
        return Variable(self.text("variable"), self.reader.unit(self.node.entries.get("unit")))

    def kind(self, kinds: collections.abc.Mapping[str, Kind], common: str) -> str:
        """Which part this is, once its keys are known to suit it."""
        named = [key for key in self.node.entries if key in kinds]
        if not named:
            raise self.refuse("", Message("figure.no_kind", kinds=list(kinds)))
        name, kind = named[0], kinds[named[0]]
        if len(named) > 1:
            raise self.refuse(named[1], Message("figure.two_kinds", name=name, named=named[1]))
        allowed = f"{kind.needs} {kind.keys} {common}".split()
        for key in self.node.entries:
            if key != name and key not in allowed:
                raise self.refuse(
                    key,
                    Message(
                        "figure.misplaced_key",
                        key=key,
                        name=name,
                        allowed=list(dict.fromkeys(allowed)),
                    ),
                )
        for key in kind.needs.split():
            if key not in self:
                raise self.refuse(name, Message("figure.missing_key", name=name, key=key))
        if "style" in self and self.text("style") not in kind.styles:
            raise self.refuse(
                "style",
                Message("figure.no_style", name=name, text=self.text("style")),
                suggest(self.text("style"), kind.styles),
            )
        return name

    def pair(self, node: Node, fix: Message | None = None) -> tuple[Expr, Expr]:
        items = node.items if isinstance(node, Sequence) else ()
        if len(items) != 2:
            raise CalcgraphError(Message("figure.pair_expected"), node.place, fix)
        return self.reader.formula(items[0]), self.reader.formula(items[1])
