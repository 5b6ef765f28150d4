"""What a kind of step tells the reader of a spec, and the keys that kinds share."""

from __future__ import annotations

from collections.abc import Callable
from collections.abc import Mapping as Dictionary
from dataclasses import dataclass

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Variable
from calcgraph.files.nodes import Mapping
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, entries_of
from calcgraph.spec.model import Step, StepResult
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import (
    REF,
    REMARKS,
    SYMBOL,
    UNIT,
    WHEN,
    Schema,
    flag,
    named,
    scalar,
)
from calcgraph.spelling import suggest

STEP_KEYS = {
    "heading": scalar("Starts a section of the solution."),
    "text": scalar("The sentence before it. {d} prints the symbol of d, {d=} also its value."),
    "when": WHEN,
    "hide": flag("Compute it, but leave it out of the printed solution."),
    "instruction": scalar("States it on the task sheet, in symbols: `true`, or a sentence."),
    "ref": REF,
    **REMARKS,
}
RESULT = {
    "name": scalar("What it is, in a few words, for tables and answers. Default: its text."),
    "symbol": SYMBOL,
    "unit": UNIT,
    "digits": scalar("Significant figures shown. Default: 3."),
    "decimals": scalar("Decimal places shown, in place of `digits`."),
}
ELSE = {"else": scalar("The reason to give when the step cannot be computed.")}
ARGS = {"args": named("For a function: the unit of each argument that has one.")}


@dataclass(frozen=True)
class Results:
    """The further names that a step defines, such as its unknowns.

    `declare` gives each name with its keys and the names of its arguments. `read` completes one
    of them from its own entry and that of the step.
    """

    declare: Callable[[Entry], dict[str, tuple[Mapping, tuple[str, ...]]]]
    read: Callable[[StepResult, Entry, Entry, Reader], Step]


@dataclass(frozen=True)
class Kind:
    """A step with one of `marks` is of this kind, and may have `keys` beside STEP_KEYS.
    `read` completes the step from its entry. With `has_value`, a formula may name it."""

    marks: tuple[str, ...]
    keys: Dictionary[str, Schema]
    read: Callable[[Step, Entry, Reader], Step]
    computes: bool = True
    has_value: bool = False
    results: Results | None = None


def read_result(name: str, own_name: str, node: Mapping, reader: Reader) -> Step:
    """What every value has: its symbol, unit and precision."""
    keys = node.entries
    if "digits" in keys and "decimals" in keys:
        raise CalcgraphError(Message("spec.digits_and_decimals"), node.key_places["decimals"])
    return Step(
        name=name,
        place=node.place,
        symbol=reader.symbol(keys.get("symbol"), own_name),
        unit=reader.unit(keys.get("unit")),
        label=reader.label_at(node, "name"),
        digits=reader.whole(keys["digits"], 1, 12) if "digits" in keys else 3,
        decimals=reader.whole(keys["decimals"], 0, 12) if "decimals" in keys else None,
    )


def read_parameters(entry: Entry, reader: Reader) -> tuple[Variable, ...]:
    units = entries_of(entry.node, "args")
    for word, unit in units.items():
        if word not in entry.parameters:
            fix = suggest(word, entry.parameters) or Message("spec.name_with_argument", word=word)
            raise CalcgraphError(Message("spec.not_an_argument", word=word), unit.place, fix)
    return tuple(Variable(word, reader.unit(units.get(word))) for word in entry.parameters)
