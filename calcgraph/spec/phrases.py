"""The words and symbols of a spec, which a catalogue may translate."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from calcgraph.errors import Place
from calcgraph.expression.tokens import DOTTED_WORD
from calcgraph.expression.tree import Expr, Name

# {d} stands for the symbol of d, and {d=} for "symbol = value".
MENTION = re.compile(rf"\{{({DOTTED_WORD})(=?)\}}")


@dataclass(frozen=True, eq=False)
class Phrase:
    text: str
    place: Place
    mentions: Mapping[str, Name] = field(default_factory=dict)
    # Whether it also mentions an argument of its function, which has a symbol but no value.
    has_arguments: bool = False

    def expressions(self) -> list[Expr]:
        return list(self.mentions.values())


@dataclass(frozen=True, eq=False)
class Symbol:
    """`text` is such as `σ_из.ш`. `name` serves in a language that has no form of it.
    `indices` are added to the subscript by the `use` steps that it came through."""

    text: str
    name: str
    place: Place | None = None
    indices: tuple[Symbol, ...] = ()
