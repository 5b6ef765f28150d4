"""An assignment's definitions, with includes and used assignments merged into one namespace."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from calcgraph.errors import Fault, Place
from calcgraph.expression.tree import Cases, Expr, Name, Variable, walk
from calcgraph.spec.march import March
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.units import ONE, Reading, Unit

if TYPE_CHECKING:
    from calcgraph.spec.expectations import Erratum, Example, Invariant
    from calcgraph.spec.figure import Figure

Value: TypeAlias = float | bool | str | tuple[float, ...] | tuple[bool, ...]
# An input's value as it was typed: a number, a list of numbers or a choice.
Datum: TypeAlias = Reading | tuple[Reading, ...] | str


def value_of(datum: Datum) -> Value:
    if isinstance(datum, tuple):
        return tuple(reading.si for reading in datum)
    return datum if isinstance(datum, str) else datum.si


@dataclass(frozen=True)
class Remarks:
    """What the solution says beside an input, a step or a table."""

    note: Phrase | None = None
    assumed: Phrase | None = None
    warning: Phrase | None = None

    def __bool__(self) -> bool:
        return bool(self.note or self.assumed or self.warning)


@dataclass(frozen=True, eq=False)
class Input:
    """`bounds` pairs a relation with a hard limit. `length` is the usual length of a list, or
    the name of the list that it must match. A numeric input's `choices` are its only values."""

    name: str
    place: Place
    symbol: Symbol
    label: Phrase | None = None
    unit: Unit = ONE
    default: Datum | None = None
    range: tuple[Reading, Reading] | None = None
    bounds: tuple[tuple[str, Reading], ...] = ()
    integer: bool = False
    is_list: bool = False
    length: tuple[int, int] | str | None = None
    choices: Mapping[str, Phrase] = field(default_factory=dict)
    ref: Phrase | None = None
    remarks: Remarks = Remarks()

    @property
    def is_choice(self) -> bool:
        return bool(self.choices) and not self.integer


@dataclass(frozen=True)
class CaseLabel:
    text: Phrase | None = None
    ref: Phrase | None = None
    remarks: Remarks = Remarks()


@dataclass(frozen=True)
class ResultTable:
    """`variants`: `group` or `all` gives a row to each such variant. `source` is a data table."""

    caption: Phrase | None
    columns: tuple[str, ...]
    variants: str = ""
    source: Table | None = None


@dataclass(frozen=True)
class System:
    """Linear equations. The step's tree is a list of them, or cases of such lists."""

    unknowns: tuple[str, ...]


StepKind = Literal[
    "formula",
    "check",
    "solve",
    "system",
    "unknown",
    "march",
    "marched",
    "use",
    "binding",
    "text",
    "table",
    "figure",
]


@dataclass(frozen=True, eq=False)
class Step:
    """One entry of the solution.

    A function's name ends in `()`. The steps of a used assignment are named `use.step` and have
    that `use` as their `owner`; its inputs become `binding` steps. A `borrowed` step is shown
    only where another needs it. `broken` stands in for a step whose fault is already reported.
    An `unknown` or a `marched` step is a result of the step `source`.
    """

    name: str
    kind: StepKind
    place: Place
    symbol: Symbol
    expr: Expr | None = None
    when: Expr | None = None
    unit: Unit = ONE
    parameters: tuple[Variable, ...] = ()
    heading: Phrase | None = None
    text: Phrase | None = None
    label: Phrase | None = None
    ref: Phrase | None = None
    remarks: Remarks = Remarks()
    passed: Phrase | None = None
    failed: Phrase | None = None
    refusal: Phrase | None = None
    digits: int = 3
    integer: bool = False
    hidden: bool = False
    borrowed: bool = False
    is_default: bool = False
    broken: bool = False
    owner: str = ""
    input: Input | None = None
    unknown: Symbol | None = None
    states: str = ""
    items: tuple[Phrase, ...] = ()
    labels: tuple[Phrase, ...] = ()
    tabulate: tuple[Expr, Expr] | None = None
    system: System | None = None
    march: March | None = None
    source: str = ""
    table: ResultTable | None = None
    figure: Figure | None = None

    @property
    def has_value(self) -> bool:
        """Whether it is a number, list, choice or verdict of the solution."""
        return self.kind in ("formula", "check", "solve", "unknown", "marched", "binding") and (
            not self.parameters
        )

    @property
    def passes_on(self) -> str:
        """For a binding to a plain name: that name."""
        return self.expr.name if self.kind == "binding" and isinstance(self.expr, Name) else ""

    @cached_property
    def mentions_values(self) -> bool:
        """Whether any of its sentences changes with the data."""
        return any(phrase.mentions for phrase in self.phrases())

    @cached_property
    def case_remarks(self) -> list[Remarks]:
        nodes = walk(self.expr) if self.expr else ()
        labels = (label for node in nodes if isinstance(node, Cases) for label in node.labels)
        return [label.remarks for label in labels if isinstance(label, CaseLabel) and label.remarks]

    def expressions(self) -> list[Expr]:
        """The trees that computing it evaluates, apart from its `when`."""
        trees = [
            self.expr,
            *(self.tabulate or ()),
            *(self.march.expressions() if self.march else ()),
        ]
        return [expr for expr in trees if expr is not None]

    def phrases(self) -> list[Phrase]:
        remarks = self.remarks
        optional = (self.text, self.passed, self.failed, remarks.note, remarks.assumed)
        caption = self.table.caption if self.table else None
        return [p for p in (*optional, remarks.warning, caption, *self.items) if p is not None]


@dataclass(frozen=True, eq=False)
class Requirement:
    condition: Expr
    reason: Phrase
    place: Place
    written: str


@dataclass(frozen=True)
class Column:
    name: str
    symbol: Symbol
    unit: Unit = ONE
    label: Phrase | None = None
    is_text: bool = False


@dataclass(frozen=True)
class Key:
    column: str
    match: str
    hold_below: bool = False
    hold_above: bool = False


# None is an empty cell; in a key column it matches any value.
Row: TypeAlias = Mapping[str, Reading | Phrase | None]


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    keys: tuple[Key, ...]
    columns: Mapping[str, Column]
    rows: tuple[Row, ...]
    title: Phrase | None = None
    ref: Phrase | None = None
    remarks: Remarks = Remarks()


@dataclass(frozen=True, eq=False)
class Series:
    """Standard sizes in rising order, counted in `unit`; `decades` repeats them by tens."""

    name: str
    values: tuple[float, ...]
    unit: Unit
    decades: bool
    title: Phrase
    remarks: Remarks = Remarks()


@dataclass(frozen=True, eq=False)
class Variants:
    """With a `code`, each digit of a variant picks a row for the inputs listed at its position."""

    rows: Mapping[str, Mapping[str, Datum]] = field(default_factory=dict)
    code: tuple[tuple[str, ...], ...] = ()
    ref: Phrase | None = None
    remarks: Remarks = Remarks()
    notes: Mapping[str, Phrase] = field(default_factory=dict)

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for row in self.rows.values() for name in row))


@dataclass(frozen=True, eq=False)
class Conclusion:
    text: Phrase
    when: Expr | None = None


@dataclass(frozen=True, eq=False)
class RandomRules:
    """Which inputs get fresh values for a student (none listed: the default rule), and the
    conditions that the draw must meet."""

    vary: tuple[str, ...] = ()
    requirements: tuple[Requirement, ...] = ()


@dataclass(frozen=True, eq=False)
class Spec:
    """`steps` stand in the file's order, borrowed ones last. `faults` are those found in reading;
    `phrases` and `symbols` are all that a catalogue has to translate."""

    id: str
    path: Path
    files: tuple[Path, ...]
    title: Phrase
    language: str
    layout: str
    manual: Phrase | None
    section: Phrase | None
    aim: Phrase | None
    statement: Phrase | None
    remarks: Remarks
    inputs: Mapping[str, Input]
    steps: Mapping[str, Step]
    requirements: tuple[Requirement, ...]
    tables: Mapping[str, Table]
    series: Mapping[str, Series]
    find: tuple[str, ...]
    conclusions: tuple[Conclusion, ...]
    variants: Variants
    random: RandomRules
    examples: tuple[Example, ...]
    invariants: tuple[Invariant, ...]
    errata: tuple[Erratum, ...]
    phrases: tuple[Phrase, ...]
    symbols: tuple[Symbol, ...]
    faults: tuple[Fault, ...]

    def definition(self, name: str) -> Input | Step:
        return self.inputs.get(name) or self.steps[name]
