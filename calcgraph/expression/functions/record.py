"""What the record of a built-in function says. Every stage reads its own fields of it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal

from calcgraph.expression.tree import Expr

MANY = 200


@dataclass(frozen=True)
class Argument:
    """Arguments of the sort `x` are quantities of one kind, and so are those of the sort `y`.

    `shape`: for `each`, a list makes the result a list; `either` takes a list or a value whole.
    """

    sort: Literal["x", "y", "plain", "angle", "temperature", "truth"]
    shape: Literal["each", "list", "single", "either"] = "each"
    # A distance between values of its sort, as the step of a grid is.
    is_step: bool = False

    @property
    def list(self) -> Argument:
        return replace(self, shape="list")

    @property
    def single(self) -> Argument:
        return replace(self, shape="single")

    @property
    def either(self) -> Argument:
        return replace(self, shape="either")


X, Y = Argument("x"), Argument("y")
PLAIN, ANGLE, TRUTH = Argument("plain"), Argument("angle"), Argument("truth")


@dataclass(frozen=True)
class Result:
    """The type rule. `x` and `y` are the powers of those sorts in the result's dimension.

    among:    a value of the same kind as the arguments, even if they are points in °C
    size:     the same, but it would depend on the zero of a scale
    total:    their sum
    spread:   a distance between them
    power:    a product of their powers
    rate:     a product of powers of distances
    area:     y summed along x
    whole:    a plain argument made a whole number
    count:    the length of a list
    absolute: a temperature counted from absolute zero
    point:    a temperature counted from 0 °C
    """

    rule: Literal[
        "plain",
        "angle",
        "truth",
        "among",
        "size",
        "total",
        "spread",
        "power",
        "rate",
        "area",
        "whole",
        "count",
        "absolute",
        "point",
    ]
    x: Fraction | int = 0
    y: Fraction | int = 0
    is_list: bool = False

    @property
    def keeps_unit(self) -> bool:
        return self.rule in ("among", "size", "total", "spread")


@dataclass(frozen=True)
class Form:
    """How a call is printed. The words files give a function's name in each language.

    call:     name(a, b)              prefix:    sin α; with `raised`, sin² α
    radical:  of the degree `sign`    fenced:    between the two brackets in `sign`
    sum:      ∑ over a list           running:   ∑ up to the current position
    area:     ∫ y dx                  curve:     y(x), for the list y
    marked:   `sign` before it        barred:    x̄
    letter:   a count, as `sign`      shifted:   `sign` and the zero of the scale after it
    defined:  as its `definition`
    """

    shape: Literal[
        "call",
        "prefix",
        "radical",
        "fenced",
        "sum",
        "running",
        "area",
        "curve",
        "marked",
        "barred",
        "letter",
        "shifted",
        "defined",
    ] = "call"
    sign: str = ""
    raised: bool = False


@dataclass(frozen=True)
class Feature:
    """Where the value breaks, spikes or swings as argument `of` moves, for the numerical methods.

    switch: at `by`                  steps, halves: at each multiple of `by`, or half-way between
    levels: at the values of a list  rivalry:       where another argument takes over
    power:  as x to the power `by`   growth, phase: as `by` to the power x; as a sine

    `by_argument` is the position of an argument that stands in place of `by`.
    """

    kind: Literal["switch", "steps", "halves", "levels", "rivalry", "power", "growth", "phase"]
    by: float = 0.0
    of: int = 0
    by_argument: int | None = None
    # A value within rounding error of the border counts as on it.
    is_fuzzy: bool = False


@dataclass(frozen=True)
class Function:
    name: str
    takes: tuple[Argument, ...]
    gives: Result
    # On floats in SI, with a tuple for a list.
    compute: Callable[..., Any]
    # On a section's arrays in `march`: a NumPy function's name, or code that takes NumPy first.
    on_arrays: str | Callable[..., Any] = ""
    # The name of a SymPy function, or of a real one in `graph/symbolic/real.py`.
    sympy: str = ""
    form: Form = Form()
    # Whether its value is printed in full: always, or where all its arguments are.
    exact: Literal["never", "kept", "always"] = "never"
    # Its last argument may be repeated; one argument alone is then a list if `folds`.
    repeats: bool = False
    folds: bool = False
    # Its value moves in jumps, so it has no derivative that tells anything.
    jumps: bool = False
    features: tuple[Feature, ...] = ()
    # It adds up its list, so what it gives may be only the error of the terms.
    adds: bool = False
    # It only lays out the values of a list, which say more than its formula does.
    is_self_evident: bool = False
    # `compute` and `definition` take one more argument: the zero of the scale that x is read on.
    needs_zero: bool = False
    # The same value by simpler functions, from the trees of its arguments.
    definition: Callable[..., Expr] | None = None
    # The same value from the elements of its lists, for the line with numbers.
    by_terms: Callable[..., Expr] | None = None

    @property
    def least(self) -> int:
        return len(self.takes)

    @property
    def most(self) -> int:
        return MANY if self.repeats else len(self.takes)

    def arguments(self, count: int) -> Sequence[Argument]:
        """What each argument of a call with so many of them is."""
        if self.folds and count == 1:
            return (self.takes[0].list,)
        return (*self.takes, *self.takes[-1:] * (count - len(self.takes)))
