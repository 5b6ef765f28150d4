"""The kinds of step, and reading one entry of `steps`."""

from __future__ import annotations

from dataclasses import replace

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import Expr
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry
from calcgraph.spec.model import Step
from calcgraph.spec.reader import Reader
from calcgraph.spec.sheet import read_step_instruction
from calcgraph.spec.steps import (
    check,
    design,
    formula,
    illustration,
    iteration,
    march,
    narrative,
    ode,
    pick,
    system,
    table,
    use,
)
from calcgraph.spec.steps.kind import STEP_KEYS, Kind, read_parameters, read_result

# Where a step has the marks of two kinds, as `cases` and `unknowns`, the earlier one takes it.
KINDS = (
    ode.KIND,
    system.KIND,
    formula.KIND,
    design.KIND,
    check.KIND,
    pick.KIND,
    iteration.KIND,
    march.KIND,
    table.KIND,
    illustration.KIND,
    use.KIND,
    narrative.KIND,
)
# A step with one of these keys is a definition; without, it may restyle an included step.
DEFINING_KEYS = tuple(key for kind in KINDS for key in kind.marks if key != "unknowns")
COMPUTING_KEYS = tuple(
    key for kind in KINDS if kind.computes for key in kind.marks if key in DEFINING_KEYS
)


def kind_of(entry: Entry) -> Kind:
    keys = entry.node.entries.keys()
    return next((kind for kind in KINDS if not keys.isdisjoint(kind.marks)), narrative.KIND)


def read_step(name: str, word: str, entry: Entry, reader: Reader, outer: Expr | None) -> Step:
    """`word` is its name in its own file; `outer` is the condition of the `use` above it."""
    node, kind = entry.node, kind_of(entry)
    _check_keys(entry, kind)
    step = replace(
        read_result(name, word.removesuffix("()"), node, reader),
        place=entry.place,
        when=reader.condition(entry.all_conditions, outer),
        parameters=read_parameters(entry, reader),
        heading=reader.label_at(node, "heading"),
        text=reader.phrase_at(node, "text", entry.parameters),
        ref=reader.label_at(node, "ref"),
        remarks=reader.remarks(node),
        instruction=read_step_instruction(node, reader, entry.parameters),
        refusal=reader.phrase_at(node, "else"),
        hidden=reader.flag(node.entries.get("hide")),
    )
    return kind.read(step, entry, reader)


def _check_keys(entry: Entry, kind: Kind) -> None:
    keys, places = entry.node.entries, entry.node.key_places
    defining = [key for key in keys if key in DEFINING_KEYS]
    if len(defining) > 1:
        first, second, *_ = defining
        raise CalcgraphError(Message("spec.two_kinds", first=first, second=second), places[second])
    misplaced = [key for key in keys if key not in STEP_KEYS and key not in kind.keys]
    if kind is narrative.KIND and (misplaced or entry.parameters or not keys):
        raise CalcgraphError(Message("spec.computes_nothing"), entry.place)
    if misplaced:
        key, mark = misplaced[0], (defining or ["unknowns"])[0]
        raise CalcgraphError(Message("spec.misplaced_key", key=key, mark=mark), places[key])
    if entry.parameters and "args" not in kind.keys:
        raise CalcgraphError(Message("spec.takes_no_arguments"), entry.place)
