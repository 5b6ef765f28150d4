"""A formula as its author wrote it. The same tree is evaluated and printed.

Every node keeps its operands in `args`, so one traversal serves them all. Nodes compare by
identity: later stages hang their caches on them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from calcgraph.errors import Place
from calcgraph.units import Unit


@dataclass(frozen=True, eq=False)
class Variable:
    """A function's argument, or the variable of an integral, root or extremum."""

    name: str
    unit: Unit | None = None


@dataclass(frozen=True, eq=False)
class Expr:
    args: tuple[Expr, ...] = ()
    place: Place | None = field(default=None, kw_only=True, repr=False)


@dataclass(frozen=True, eq=False, kw_only=True)
class Number(Expr):
    """A literal. `value` is in SI; `text` is as typed, such as `2.1e5`, or `-5` for -5 °C."""

    value: float
    text: str
    unit: Unit | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Pi(Expr):
    pass


@dataclass(frozen=True, eq=False, kw_only=True)
class Text(Expr):
    """A choice in quotes."""

    value: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Otherwise(Expr):
    """The condition of a last case, which always holds."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Name(Expr):
    """An input or a step."""

    name: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Local(Expr):
    variable: Variable


@dataclass(frozen=True, eq=False, kw_only=True)
class Negate(Expr):
    pass


@dataclass(frozen=True, eq=False, kw_only=True)
class Sum(Expr):
    """`signs` has `+` or `-` for each term; the first is `+`."""

    signs: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Product(Expr):
    """`signs` has `*` or `/` for each factor; the first is `*`."""

    signs: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Power(Expr):
    """args: base, exponent."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Compare(Expr):
    """A chain such as `a < b <= c`, with `<`, `<=`, `>`, `>=`, `==` or `!=` between its args."""

    relations: tuple[str, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class Logic(Expr):
    word: Literal["and", "or", "not"]


@dataclass(frozen=True, eq=False, kw_only=True)
class ListOf(Expr):
    pass


@dataclass(frozen=True, eq=False, kw_only=True)
class Index(Expr):
    """args: a list, and a position counted from 1, or from -1 at the end."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Call(Expr):
    """A built-in function; `functions.py` lists them."""

    function: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Apply(Expr):
    """A call of a step that has arguments. Such a step's name ends in `()`."""

    name: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Lookup(Expr):
    """A table's column at the keys in `args`; with no keys, the whole column as a list."""

    table: str
    column: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Round(Expr):
    """args: the value, then the step to round to unless a standard `series` is named."""

    direction: Literal["up", "down", "nearest"]
    series: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Over(Expr):
    """A numerical method over an interval. args: body, low, high, then any break points.

    The body of a `root` is an equation.
    """

    method: Literal["integral", "root", "maximum", "minimum", "argmax", "argmin"]
    variable: Variable


@dataclass(frozen=True, eq=False, kw_only=True)
class Derivative(Expr):
    """args: the body, the Name or Local to differentiate by and, once planned, the result."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Cases(Expr):
    """args: condition, value, condition, value… The first true condition decides.

    `labels` holds for each case what the spec says of it, such as its equation number.
    """

    labels: tuple[object, ...] = ()

    @property
    def branches(self) -> list[tuple[Expr, Expr]]:
        return list(zip(self.args[::2], self.args[1::2], strict=True))


@dataclass(frozen=True, eq=False, kw_only=True)
class InUnit(Expr):
    """Its argument as a plain number of `unit`, inside an empirical formula."""

    unit: Unit


@dataclass(frozen=True, eq=False, kw_only=True)
class WithUnit(Expr):
    """An empirical formula: its plain number counts in `unit`."""

    unit: Unit


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, parents first, in the author's order."""
    pending = [expr]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(node.args))


def rebuild(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The node with `change` applied to each operand; the same node if none changed."""
    args = tuple(map(change, expr.args))
    return expr if args == expr.args else replace(expr, args=args)


def bind(expr: Expr, values: Mapping[Variable, Expr]) -> Expr:
    """The tree with the given variables replaced."""
    if isinstance(expr, Local):
        return values.get(expr.variable, expr)
    if isinstance(expr, Over):
        # Each copy gets its own variable, since its dimension may differ from copy to copy.
        fresh = replace(expr.variable)
        values = {**values, expr.variable: Local(variable=fresh, place=expr.place)}
        expr = replace(expr, variable=fresh)
    return rebuild(expr, lambda arg: bind(arg, values))


def names_in(expr: Expr) -> list[str]:
    """The inputs, steps and functions that the tree mentions, in order of first mention."""
    return list(dict.fromkeys(n.name for n in walk(expr) if isinstance(n, Name | Apply)))


def free_variables(expr: Expr) -> set[Variable]:
    nodes = list(walk(expr))
    bound = {node.variable for node in nodes if isinstance(node, Over)}
    return {node.variable for node in nodes if isinstance(node, Local)} - bound
