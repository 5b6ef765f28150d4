"""Reading what a spec says about its own correctness: examples and invariants."""

from __future__ import annotations

from collections.abc import Callable
from collections.abc import Mapping as Dictionary
from dataclasses import dataclass, replace

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import TOLERANCE
from calcgraph.spec.bindings import InnerScope, read_binding
from calcgraph.spec.entries import as_mapping, as_scalar, entries_of, items_of
from calcgraph.spec.inputs import read_node
from calcgraph.spec.model import Datum, Input
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.units import ONE, Reading, read_quantity, read_range

# In an invariant, these mark a name of the changed solution and of the other assignment.
NEW = "new:"
OTHER = "other:"
MOST_DRAWS = 10_000

FindInput = Callable[[str, Place], Input]


@dataclass(frozen=True, eq=False)
class Claim:
    """A figure for the step `name`, still as written. An erratum has `right` and `why`."""

    name: str
    value: Node
    right: Node | None = None
    why: Phrase | None = None


@dataclass(frozen=True, eq=False)
class Example:
    place: Place
    name: Phrase | None
    ref: Phrase | None
    variant: Scalar | None
    inputs: Dictionary[str, Datum]
    printed: tuple[Claim, ...]
    expected: tuple[Claim, ...]
    refused: bool


@dataclass(frozen=True, eq=False)
class Other:
    """`bindings` are keyed by the other assignment's inputs; a lone word that is no name here
    is kept as Text. With `takes_all`, its other inputs take the values of their names here."""

    reference: Scalar
    bindings: Dictionary[str, Expr]
    takes_all: bool


@dataclass(frozen=True, eq=False)
class Invariant:
    place: Place
    name: Phrase
    holds: Expr
    when: Expr | None
    inputs: Dictionary[str, Datum]
    ranges: Dictionary[str, tuple[Reading, Reading]]
    over: str
    change: Dictionary[str, Expr]
    other: Other | None
    tolerance: float
    draws: int | None


def _by_input(node: Mapping, key: str, find: FindInput) -> list[tuple[Input, Node]]:
    return [
        (find(word, as_mapping(node.entries[key]).key_places[word]), value)
        for word, value in entries_of(node, key).items()
    ]


def _fixed_inputs(node: Mapping, find: FindInput, limited: bool = True) -> dict[str, Datum]:
    return {
        target.name: read_node(target if limited else _without_limits(target), value)
        for target, value in _by_input(node, "set", find)
    }


def _without_limits(target: Input) -> Input:
    """An example of refused data may break a limit, which is then judged when it is run."""
    return target if target.is_choice else replace(target, bounds=(), integer=False, choices={})


def read_example(node: Mapping, reader: Reader, find: FindInput) -> Example:
    def claims(key: str) -> tuple[Claim, ...]:
        found = []
        for word, value in entries_of(node, key).items():
            name = reader.name(Scalar(word, as_mapping(node.entries[key]).key_places[word])).name
            if isinstance(value, Mapping):
                keys = value.entries
                found.append(Claim(name, keys["value"], keys["right"], reader.label(keys["why"])))
            else:
                found.append(Claim(name, value))
        return tuple(found)

    refused = reader.flag(node.entries.get("refused"))
    example = Example(
        node.place,
        reader.label_at(node, "name"),
        reader.label_at(node, "ref"),
        as_scalar(node.entries["variant"]) if "variant" in node.entries else None,
        _fixed_inputs(node, find, limited=not refused),
        claims("printed"),
        claims("expect"),
        refused,
    )
    if not (example.printed or example.expected or example.refused):
        raise CalcgraphError(Message("spec.empty_example"), node.place)
    return example


@dataclass
class _InvariantScope(InnerScope):
    node: Mapping

    def call(self, word: str, args: tuple[Expr, ...], place: Place) -> Expr:
        if word != "new":
            return super().call(word, args, place)
        if len(args) != 1 or "change" not in self.node.entries:
            raise CalcgraphError(Message("spec.new_without_change"), place)
        return _renewed(args[0])

    def quoting(self, function: str) -> Callable[[str, Place], Expr] | None:
        if function == "other" and "other" in self.node.entries:
            return lambda word, place: tree.Name(name=OTHER + word, place=place)
        return super().quoting(function)


def _renewed(expr: Expr) -> Expr:
    expr = tree.rebuild(expr, _renewed)
    if isinstance(expr, tree.Name | tree.Apply) and not expr.name.startswith((NEW, OTHER)):
        return replace(expr, name=NEW + expr.name)
    return expr


def read_invariant(node: Mapping, reader: Reader, find: FindInput) -> Invariant:
    keys = node.entries
    inner = reader.within(_InvariantScope(reader.scope, node))
    tolerance = TOLERANCE
    if "tolerance" in keys:
        place = keys["tolerance"].place
        tolerance = read_quantity(as_scalar(keys["tolerance"]).text, ONE, place).si
        if not 0 <= tolerance < 1:
            raise CalcgraphError(Message("spec.bad_tolerance"), place)

    def condition(key: str) -> Expr:
        expr = inner.formula(keys[key])
        for part in tree.walk(expr):
            names = tree.names_in(part) if isinstance(part, tree.Derivative) else []
            if any(name.startswith((NEW, OTHER)) for name in names):
                raise CalcgraphError(Message("spec.diff_of_new"), part.place)
        return expr

    return Invariant(
        node.place,
        reader.label(keys["name"]),
        condition("holds"),
        condition("when") if "when" in keys else None,
        _fixed_inputs(node, find),
        {
            target.name: read_range(as_scalar(value).text, target.unit, value.place)
            for target, value in _by_input(node, "ranges", find)
        },
        as_scalar(keys["over"]).text if "over" in keys else "ranges",
        {
            target.name: read_binding(target, value, reader)
            for target, value in _by_input(node, "change", find)
        },
        _other(as_mapping(keys["other"]), reader) if "other" in keys else None,
        tolerance,
        reader.whole(keys["draws"], 1, MOST_DRAWS) if "draws" in keys else None,
    )


def _other(node: Mapping, reader: Reader) -> Other:
    bindings: dict[str, Expr] = {}
    for word, value in entries_of(node, "with").items():
        try:
            bindings[word] = reader.formula(value)
        except CalcgraphError:
            if not isinstance(value, Scalar) or not value.text.replace("-", "_").isidentifier():
                raise
            bindings[word] = tree.Text(value=value.text, place=value.place)
    same = node.entries.get("same")
    listed = (same,) if isinstance(same, Scalar) else items_of(node, "same")
    names = tuple(as_scalar(item).text for item in listed)
    reference = as_scalar(node.entries["use"])
    if names == ("all",):
        return Other(reference, bindings, takes_all=True)
    for item in listed:
        bindings.setdefault(as_scalar(item).text, reader.name(item))
    return Other(reference, bindings, takes_all=False)
