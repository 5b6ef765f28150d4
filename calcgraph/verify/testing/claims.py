"""Reading an example's figure, and judging a computed value at that figure's precision."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.nodes import Node, Sequence
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.spec.entries import as_scalar
from calcgraph.spec.expectations import Claim
from calcgraph.spec.model import Value
from calcgraph.spelling import fold, suggest
from calcgraph.units import Reading, read_list, read_quantity

_TRUTHS = {"true": True, "yes": True, "да": True, "false": False, "no": False, "нет": False}
# A value exactly between two printed figures agrees with both, whatever its last bits are.
_SLACK = 1e-12

Item: TypeAlias = Reading | bool | str


@dataclass(frozen=True)
class Figure:
    """What is stated for a value: one item, or one for each element of a list."""

    items: tuple[Item, ...]
    written: str
    place: Place

    def agrees_with(self, value: Value) -> bool:
        values = value if isinstance(value, tuple) else (value,)
        return len(values) == len(self.items) and all(map(agrees, self.items, values))


def agrees(item: Item, value: float | str) -> bool:
    if isinstance(item, Reading) and not isinstance(value, str):
        return abs(value - item.si) <= item.resolution / 2 + _SLACK * abs(item.si)
    return item == value


def read_claim(plan: Plan, claim: Claim) -> tuple[Figure, Figure | None]:
    """The stated figure and, for an erratum, the right one."""
    right = None if claim.right is None else _read(plan, claim.name, claim.right)
    return _read(plan, claim.name, claim.value), right


def _read(plan: Plan, name: str, node: Node) -> Figure:
    found, unit, place = plan.checker.names[name], plan.checker.unit_of(name), node.place
    if isinstance(node, Sequence):
        text = "[" + "; ".join(as_scalar(item).text for item in node.items) + "]"
    else:
        text = as_scalar(node).text
    if text.startswith("[") and not found.is_list:
        raise CalcgraphError(Message("testing.not_a_list", name=name), place)
    if found.kind == "number":
        numbers = (
            read_list(text, unit, place) if found.is_list else (read_quantity(text, unit, place),)
        )
        return Figure(numbers, text, place)
    options: dict[str, Item] = dict(_TRUTHS)
    if found.kind == "choice":
        options = {word: key for key, label in found.options.items() for word in (label.text, key)}
    words = text.strip("[]").replace(",", ";").split(";") if found.is_list else [text]
    return Figure(tuple(_option(word.strip(), options, name, place) for word in words), text, place)


def _option(word: str, options: dict[str, Item], name: str, place: Place) -> Item:
    fitting = [options[word]] if word in options else []
    fitting += [item for key, item in options.items() if fold(key) == fold(word)]
    if not fitting:
        fix = Message("testing.write_truth") if options == _TRUTHS else suggest(word, options)
        raise CalcgraphError(Message("testing.impossible_value", name=name, word=word), place, fix)
    return fitting[0]
