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

    def refuse(self, key: str, cause: str, fix: str) -> CalcgraphError:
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
            cause = f"`{key}` has {len(node.items)} items"
            raise self.refuse(key, cause, f"give it 1 to {most}")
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
            cause = f"a label in a figure has at most {MAX_LABEL} characters"
            raise CalcgraphError(cause, node.place, "move the rest to the step's `text`")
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
            cause = f"`{key}` is a size on paper, and {self.text(key)!r} does not fit"
            raise self.refuse(key, cause, f"give a number of millimetres, {low} to {high}")
        return size

    def variable(self) -> Variable:
        if not re.fullmatch(WORD, self.text("variable")):
            cause = f"{self.text('variable')!r} cannot be a variable's name"
            raise self.refuse("variable", cause, "use letters, digits and _, such as x or alpha")
        return Variable(self.text("variable"), self.reader.unit(self.node.entries.get("unit")))

    def kind(self, kinds: collections.abc.Mapping[str, Kind], common: str) -> str:
        """Which part this is, once its keys are known to suit it."""
        named = [key for key in self.node.entries if key in kinds]
        if not named:
            cause = "this part does not say what it is"
            raise self.refuse("", cause, f"start it with one of: {', '.join(kinds)}")
        name, kind = named[0], kinds[named[0]]
        if len(named) > 1:
            cause = f"one part cannot be both `{name}` and `{named[1]}`"
            raise self.refuse(named[1], cause, "start the second on its own line, with a dash")
        allowed = f"{kind.needs} {kind.keys} {common}".split()
        for key in self.node.entries:
            if key != name and key not in allowed:
                fix = f"remove it; `{name}` takes {', '.join(dict.fromkeys(allowed))}"
                raise self.refuse(key, f"`{key}` has no meaning for `{name}`", fix)
        for key in kind.needs.split():
            if key not in self:
                raise self.refuse(name, f"`{name}` needs `{key}`", "add it")
        if "style" in self and self.text("style") not in kind.styles:
            cause = f"`{name}` has no style {self.text('style')!r}"
            raise self.refuse("style", cause, str(suggest(self.text("style"), kind.styles)))
        return name

    def pair(self, node: Node, written: str = "a point as [x, y]") -> tuple[Expr, Expr]:
        items = node.items if isinstance(node, Sequence) else ()
        if len(items) != 2:
            raise CalcgraphError("two formulas are expected here", node.place, f"write {written}")
        return self.reader.formula(items[0]), self.reader.formula(items[1])
