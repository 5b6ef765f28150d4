"""A figure as its spec declares it: formulas and phrases, not yet evaluated."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, is_dataclass
from typing import TypeAlias

from calcgraph.errors import Place
from calcgraph.expression.tree import Apply, Expr, Name, Negate, Number, Variable
from calcgraph.spec.figure.image import Image
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.units import ONE, Unit

# Formulas whose numbers and lists are joined into one list.
Values: TypeAlias = tuple[Expr, ...]


@dataclass(frozen=True, eq=False)
class Shape:
    """A part of a sketch. Unless `joined`, it repeats for each element of its lists."""

    kind: str
    place: Place
    xs: Values
    ys: Values
    joined: bool = False
    labels: tuple[Phrase, ...] = ()
    when: Expr | None = None
    only: str = ""
    style: str = ""
    fill: str = ""
    side: str = ""
    offset: float | None = None
    diameter: Expr | None = None
    angles: Values = ()
    direction: str | Expr = "down"
    sign: Expr | None = None
    mirror: bool = False
    closed: bool = False
    flip: bool = False
    values: Values = ()
    unit: Unit | None = None
    mark: str = ""


@dataclass(frozen=True, eq=False)
class Axis:
    label: Phrase | None = None
    symbol: Symbol | None = None
    unit: Unit | None = None
    low: Expr | None = None
    high: Expr | None = None
    log: bool = False
    flip: bool = False
    values: Values = ()


@dataclass(frozen=True, eq=False)
class Over:
    """What runs along the curves: a variable of their formulas, or an input to solve again for."""

    subject: Variable | Name
    symbol: Symbol | None
    low: Expr
    high: Expr
    points: int

    def unit(self, unit_of: Callable[[str], Unit]) -> Unit:
        subject = self.subject
        return unit_of(subject.name) if isinstance(subject, Name) else subject.unit or ONE


@dataclass(frozen=True, eq=False)
class Each:
    """A variable that makes one curve for each of its values."""

    variable: Variable
    symbol: Symbol
    values: Values


@dataclass(frozen=True, eq=False)
class Change:
    """An input given other values: several make a family of curves. A choice takes `words`."""

    input: Name
    values: Values
    words: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Trace:
    """A part of a plot. A `vertical` has no `ys`, and a `level` no `xs`."""

    kind: str
    place: Place
    xs: Values
    ys: Values
    labels: tuple[Phrase, ...] = ()
    when: Expr | None = None
    style: str = ""
    mark: str = ""
    at: Values = ()
    low: Expr | None = None
    high: Expr | None = None
    changes: tuple[Change, ...] = ()
    each: Each | None = None

    @property
    def is_series(self) -> bool:
        return self.kind in ("curve", "diagram", "steps")


@dataclass(frozen=True, eq=False)
class Panel:
    """It has `shapes`, `traces` or `blocks`."""

    place: Place
    shapes: tuple[Shape, ...] = ()
    traces: tuple[Trace, ...] = ()
    blocks: tuple[Phrase, ...] = ()
    y: Axis = Axis()
    title: Phrase | None = None
    height: float | None = None
    when: Expr | None = None
    only: str = ""

    @property
    def y_names(self) -> list[str]:
        """The distinct name of what each series shows; empty text for a longer formula."""
        return list(dict.fromkeys(name_of(trace.ys) for trace in self.traces if trace.is_series))

    def y_unit(self, unit_of: Callable[[str], Unit]) -> Unit:
        name = next(filter(None, self.y_names), "")
        return self.y.unit or (unit_of(name) if name else ONE)


@dataclass(frozen=True, eq=False)
class Figure:
    """It has `panels` or an `image`."""

    place: Place
    caption: Phrase
    task: bool = False
    task_caption: Phrase | None = None
    width: float | None = None
    panels: tuple[Panel, ...] = ()
    x: Axis = Axis()
    over: Over | None = None
    image: Image | None = None

    @property
    def x_subject(self) -> str | Variable:
        """The name or variable that the first series lays along x; empty text for a formula."""
        series = (trace for panel in self.panels for trace in panel.traces if trace.is_series)
        if xs := next((trace.xs for trace in series), ()) or self.x.values:
            return name_of(xs)
        if self.over is None:
            return ""
        subject = self.over.subject
        return subject.name if isinstance(subject, Name) else subject

    def x_unit(self, unit_of: Callable[[str], Unit]) -> Unit:
        subject = self.x_subject
        if self.x.unit is not None:
            return self.x.unit
        if isinstance(subject, Variable):
            return subject.unit or ONE
        return unit_of(subject) if subject else ONE

    def expressions(self) -> Iterator[Expr]:
        return _expressions(self)


def name_of(values: Values) -> str:
    """The input, step or function that the values are, or empty text."""
    return values[0].name if len(values) == 1 and isinstance(values[0], Name | Apply) else ""


def is_bare(expr: Expr) -> bool:
    """Whether it is a number with no unit, which on an axis counts in the axis's unit."""
    number = expr.args[0] if isinstance(expr, Negate) else expr
    return isinstance(number, Number) and number.unit is None


def _expressions(part: object) -> Iterator[Expr]:
    if isinstance(part, Expr):
        yield part
    elif isinstance(part, Phrase):
        yield from part.expressions()
    elif isinstance(part, tuple):
        for item in part:
            yield from _expressions(item)
    elif is_dataclass(part) and type(part).__module__ == __name__:
        for field in fields(part):
            yield from _expressions(getattr(part, field.name))
