"""Reading a row of mathematics from left to right."""

from __future__ import annotations

from calcgraph.document.math import SIGNS, Gap, Math, Named, Operator, Row, Word

OPENING_BRACKETS = frozenset("([{⌈⌊")
_PRIMES = {"′": 1, "'": 1, "″": 2, "‴": 3}


def unnamed(math: Math) -> Math:
    while isinstance(math, Named):
        math = math.body
    return math


def flatten(math: Math) -> list[Math]:
    """The items side by side, with nested rows opened and names dropped."""
    math = unnamed(math)
    if isinstance(math, Row):
        return [item for part in math.items for item in flatten(part)]
    return [math]


def is_unary(item: Math, before: Math | None) -> bool:
    """Whether `item` is a sign with no operand to its left."""
    return isinstance(item, Operator) and item.text in SIGNS and awaits_operand(before)


def awaits_operand(before: Math | None) -> bool:
    if isinstance(before, Operator):
        return before.text != "…"
    if isinstance(before, Word):
        return before.text in OPENING_BRACKETS
    return before is None or isinstance(before, Gap)


def ends_term(neighbour: Math | None) -> bool:
    """Whether `neighbour` binds more loosely than a product does."""
    if isinstance(neighbour, Operator):
        return neighbour.text not in ("·", "/", "×")
    return neighbour is None or (isinstance(neighbour, Gap) and neighbour.wide)


def prime_count(math: Math | None) -> int:
    """How many primes a script such as ′′ or ″ stands for; 0 if it is anything else."""
    if not isinstance(math, Word | Operator) or math.text.strip("".join(_PRIMES)):
        return 0
    return sum(_PRIMES[mark] for mark in math.text)


def is_operator(item: Math | None, text: str) -> bool:
    return isinstance(item, Operator) and item.text == text
