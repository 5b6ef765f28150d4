"""The faults of a manual, and the steps that each of them concerns."""

from __future__ import annotations

import re
from collections.abc import Iterator
from collections.abc import Mapping as Dictionary
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.files.nodes import Mapping, Node
from calcgraph.messages import Message
from calcgraph.spec.entries import as_scalar, items_of
from calcgraph.spec.model import CaseLabel, Step
from calcgraph.spec.phrases import Phrase

if TYPE_CHECKING:
    from calcgraph.spec.namespace import Namespace

_NUMBER = re.compile(r"\(([\w.]*[0-9][\w.]*)\)")
_RANGE = re.compile(r"\(((?:\w+\.)*)([0-9]{1,3})\)\s*[–-]\s*\(\1([0-9]{1,3})\)")


@dataclass(frozen=True, eq=False)
class Erratum:
    """With `right`, the spec departs from the manual in these `steps`."""

    ref: Phrase
    printed: Phrase
    right: Phrase | None
    why: Phrase
    steps: tuple[str, ...] = ()


def read_erratum(
    node: Mapping, names: Namespace, steps: Dictionary[str, Step], is_own: bool
) -> Erratum:
    """One that is not the assignment's own is translated along with the file that has it."""
    read = names.reader.label if is_own else _phrase
    ref, printed, why = (read(node.entries[key]) for key in ("ref", "printed", "why"))
    right = read(node.entries["right"]) if "right" in node.entries else None
    if "steps" in node.entries:
        found = [_listed(item, names, is_own) for item in items_of(node, "steps")]
    else:
        numbers, owner = _numbers(ref), names.prefix.removesuffix(".")
        own = (step for step in steps.values() if numbers and step.owner == owner)
        found = [step.name for step in own if not numbers.isdisjoint(_cited(step))]
    return Erratum(ref, printed, right, why, tuple(name for name in found if name in steps))


def _phrase(node: Node) -> Phrase:
    return Phrase(" ".join(as_scalar(node).text.split()), node.place)


def _listed(item: Node, names: Namespace, is_own: bool) -> str:
    word = as_scalar(item).text.partition("(")[0].strip()
    is_function = "(" in as_scalar(item).text or (
        word not in names.entries and word + "()" in names.entries
    )
    try:
        owner, key = names.locate(word + "()" * is_function, item.place)
    except CalcgraphError:
        if is_own:
            raise
        return ""
    if is_own and owner.entries[key].section in ("given", "functions"):
        raise CalcgraphError(Message("sheet.not_a_step", word=word), item.place)
    return owner.global_name(key)


def _numbers(ref: Phrase) -> set[str]:
    numbers = set(_NUMBER.findall(ref.text))
    for chapter, first, last in _RANGE.findall(ref.text):
        numbers.update(f"{chapter}{number}" for number in range(int(first), int(last)))
    return numbers


def _cited(step: Step) -> Iterator[str]:
    """The equation numbers of a step that computes, of its cases and of its shared formulas."""
    nodes = [node for expr in step.expressions() for node in tree.walk(expr)]
    labels = (label for node in nodes if isinstance(node, tree.Cases) for label in node.labels)
    refs = [step.ref, *(label.ref for label in labels if isinstance(label, CaseLabel))]
    for ref in refs if nodes else ():
        yield from _numbers(ref) if ref else ()
