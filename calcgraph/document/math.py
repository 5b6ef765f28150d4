"""Mathematics as it is laid out: no meaning, no format.

Every bracket that a stacked (two-dimensional) layout needs is already present as `Fenced`.
A format that sets a fraction, root or script on one line adds the brackets that this takes.
Nodes compare by identity, so that a format can cache its work on those that a report reuses.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True, slots=True, eq=False)
class Letter:
    """An italic variable: one Latin or Greek letter."""

    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Word:
    """Upright text: a function's name, a unit, a word or a Cyrillic letter in a subscript."""

    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Digits:
    """An unsigned number with the language's decimal sign, such as `3,30`."""

    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Operator:
    """One of RELATIONS, SIGNS or SEPARATORS, or `·`, `/`, `…`, `.`. A leading sign is unary."""

    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Gap:
    """A thin space, or a wide one between two statements."""

    wide: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """Items side by side. A line may break at the operators of nested rows too."""

    items: tuple[Math, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Amount:
    """A number with its unit, never split. A thin space parts them unless `tight`, as in 45°."""

    number: Math
    unit: Math
    tight: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Fraction:
    numerator: Math
    denominator: Math


@dataclass(frozen=True, slots=True, eq=False)
class Radical:
    body: Math
    degree: Math | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Scripts:
    base: Math
    sub: Math | None = None
    sup: Math | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Accent:
    """A letter under one of the combining marks of ACCENTS, as in x̄ or Q̇."""

    base: Math
    mark: str


@dataclass(frozen=True, slots=True, eq=False)
class Fenced:
    """Brackets that grow with their body: `()`, `[]`, `||`, `⌈⌉` or `⌊⌋`."""

    body: Math
    left: str = "("
    right: str = ")"


@dataclass(frozen=True, slots=True, eq=False)
class Large:
    """`∫` or `∑` with its limits, before its body."""

    sign: str
    body: Math
    lower: Math | None = None
    upper: Math | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Piecewise:
    """Rows of (value, condition) behind a left brace."""

    rows: tuple[tuple[Math, Math], ...]


@dataclass(frozen=True, slots=True, eq=False)
class Named:
    """The symbol or the value of the input or step `name`. Only interactive pages use the name."""

    name: str
    body: Math


Math: TypeAlias = (
    Letter
    | Word
    | Digits
    | Operator
    | Gap
    | Row
    | Amount
    | Fraction
    | Radical
    | Scripts
    | Accent
    | Fenced
    | Large
    | Piecewise
    | Named
)

RELATIONS = frozenset("=≠<>≤≥≈⇒∈∉")
SIGNS = frozenset("+−")
SEPARATORS = frozenset(",;")
# Each mark by its name in TeX.
ACCENTS = {
    "\u0302": "hat",
    "\u0303": "tilde",
    "\u0304": "bar",
    "\u0306": "breve",
    "\u0307": "dot",
    "\u0308": "ddot",
    "\u030c": "check",
    "\u20d7": "vec",
    "\u20db": "dddot",
}


def row(*items: Math) -> Math:
    return items[0] if len(items) == 1 else Row(items)
