"""An assignment's definitions, with includes and used assignments merged into one namespace."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias, TypeVar

from calcgraph.errors import Fault, Place
from calcgraph.expression.tree import Cases, Expr, Variable, walk
from calcgraph.spec.phrases import Phrase, Symbol
from calcgraph.units import ONE, Reading, Unit

if TYPE_CHECKING:
    from calcgraph.spec.errata import Erratum
    from calcgraph.spec.expectations import Example, Invariant
    from calcgraph.spec.marking_rules import MarkingRules
    from calcgraph.spec.random_rules import RandomRules
    from calcgraph.spec.sheet import Sheet

Value: TypeAlias = float | bool | str | tuple[float, ...] | tuple[bool, ...]
# An input's value as it was typed: a number, a list of numbers or a choice.
Datum: TypeAlias = Reading | tuple[Reading, ...] | str


def value_of(datum: Datum) -> Value:
    if isinstance(datum, tuple):
        return tuple(reading.si for reading in datum)
    return datum if isinstance(datum, str) else datum.si


@dataclass(frozen=True)
class Remarks:
    """What the solution says beside an input, a step or a table. `editorial` is for the
    lecturer alone; with `changes_method` it tells of a departure from the manual."""

    note: Phrase | None = None
    assumed: Phrase | None = None
    warning: Phrase | None = None
    editorial: Phrase | None = None
    changes_method: bool = False

    def __bool__(self) -> bool:
        return bool(self.note or self.assumed or self.warning or self.editorial)

    def phrases(self) -> list[Phrase]:
        return [each for each in (self.note, self.assumed, self.warning, self.editorial) if each]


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


@dataclass(frozen=True, eq=False)
class Instruction:
    """Something that the task sheet states. A step's own may go without `text`."""

    text: Phrase | None
    when: Expr | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Step:
    """What every entry of the solution has. Each kind is a subclass in `steps/`.

    A function's name ends in `()`. The steps of a used assignment are named `use.step` and have
    that `use` as their `owner`. A `borrowed` step is shown only where another needs it.
    """

    name: str
    place: Place
    symbol: Symbol
    label: Phrase | None = None
    unit: Unit = ONE
    digits: int = 3
    decimals: int | None = None
    parameters: tuple[Variable, ...] = ()
    when: Expr | None = None
    heading: Phrase | None = None
    text: Phrase | None = None
    ref: Phrase | None = None
    remarks: Remarks = Remarks()
    instruction: Instruction | None = None
    refusal: Phrase | None = None
    hidden: bool = False
    borrowed: bool = False
    owner: str = ""

    def as_kind(self, kind: type[_Kind], **own: Any) -> _Kind:
        return kind(**{each.name: getattr(self, each.name) for each in fields(Step)} | own)

    @property
    def expr(self) -> Expr | None:
        """Its own formula, condition or equations."""
        return None

    @property
    def has_value(self) -> bool:
        """Whether it is a number, list, choice or verdict of the solution."""
        return False

    @property
    def source(self) -> str:
        """For a result of another step, such as an unknown: that step."""
        return ""

    @property
    def passes_on(self) -> str:
        """For a step that is only another name for a value: the name of that value."""
        return ""

    def expressions(self) -> list[Expr]:
        """The trees that computing it evaluates, apart from its `when`."""
        return [self.expr] if self.expr else []

    def sought(self) -> tuple[str, ...]:
        """The names that its trees mention, but that it finds itself."""
        return ()

    def also_needs(self) -> tuple[str, ...]:
        """The names that must be known before it, though its trees may not mention them."""
        return ()

    def shows(self) -> tuple[str, ...]:
        """The values that it prints without computing from them."""
        return ()

    def verdict(self, is_met: bool) -> Phrase | None:
        """For a yes or no: the spec's own words for it."""
        return None

    def phrases(self) -> list[Phrase]:
        return [phrase for phrase in (self.text, *self.remarks.phrases()) if phrase]

    @cached_property
    def mentions_values(self) -> bool:
        """Whether any of its sentences changes with the data."""
        return any(phrase.mentions for phrase in self.phrases())

    @cached_property
    def case_remarks(self) -> list[Remarks]:
        nodes = walk(self.expr) if self.expr else ()
        labels = (label for node in nodes if isinstance(node, Cases) for label in node.labels)
        return [label.remarks for label in labels if isinstance(label, CaseLabel) and label.remarks]


_Kind = TypeVar("_Kind", bound=Step)


@dataclass(frozen=True, eq=False, kw_only=True)
class Broken(Step):
    """Stands in for a step whose fault is already reported."""


@dataclass(frozen=True, eq=False, kw_only=True)
class StepResult(Step):
    """One of the values or functions that the step `of` finds."""

    of: str

    @property
    def source(self) -> str:
        return self.of

    @property
    def has_value(self) -> bool:
        return not self.parameters


@dataclass(frozen=True, eq=False, kw_only=True)
class Loop(Step):
    """A step that tries value after value. Planning finds its `body`, the steps between it and its
    own condition, and what they need from `outside`."""

    # Of loops that need each other, that of the lowest rank is the outermost.
    rank: ClassVar[int]

    body: tuple[str, ...] = ()
    outside: tuple[str, ...] = ()

    @property
    def has_value(self) -> bool:
        return True

    def beginning(self) -> Expr | None:
        """Where it starts, which cannot depend on its body."""
        raise NotImplementedError

    def sought(self) -> tuple[str, ...]:
        return (self.name, *self.body)

    def also_needs(self) -> tuple[str, ...]:
        return self.outside


@dataclass(frozen=True, eq=False)
class Requirement:
    condition: Expr
    reason: Phrase | None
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
class Spec:
    """`steps` stand in the file's order, borrowed ones last. `faults` are those found in reading;
    `phrases` and `symbols` are all that a catalogue has to translate. What is `shared` is said by
    the files that it includes and uses."""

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
    marking: MarkingRules
    examples: tuple[Example, ...]
    invariants: tuple[Invariant, ...]
    errata: tuple[Erratum, ...]
    shared_errata: tuple[Erratum, ...]
    shared_editorial: tuple[Remarks, ...]
    sheet: Sheet
    phrases: tuple[Phrase, ...]
    symbols: tuple[Symbol, ...]
    faults: tuple[Fault, ...]
    has_editorial: bool

    def definition(self, name: str) -> Input | Step:
        return self.inputs.get(name) or self.steps[name]

    def input_of(self, name: str) -> Input | None:
        """An input of this assignment or of one that it uses."""
        return self.inputs.get(name) or getattr(self.steps.get(name), "input", None)

    def steps_of(self, kind: type[_Kind]) -> list[_Kind]:
        return [step for step in self.steps.values() if isinstance(step, kind)]
