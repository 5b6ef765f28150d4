"""A step with `equations`: a system, each of whose unknowns becomes a value."""

from __future__ import annotations

from collections.abc import Mapping as Dictionary
from dataclasses import dataclass

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.files.nodes import Mapping, Scalar
from calcgraph.messages import Message
from calcgraph.spec.bindings import counted_in
from calcgraph.spec.entries import Entry, as_mapping, entries_of
from calcgraph.spec.formulas import read_body
from calcgraph.spec.model import Step, StepResult
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import named, record, scalar
from calcgraph.spec.steps.formula import CASES, EQUATIONS
from calcgraph.spec.steps.kind import ELSE, RESULT, Kind, Results

UNKNOWNS = named(
    "The unknowns of the equations.",
    record(
        "An unknown.",
        {**RESULT, "start": scalar("Its first guess, or with `ode` its initial value.")},
    ),
)


@dataclass(frozen=True, eq=False, kw_only=True)
class System(Step):
    """`equations` is a list of them, or cases of such lists. One that need not be linear has
    `starts`: a first guess for each unknown that states one."""

    equations: Expr
    unknowns: tuple[str, ...]
    starts: Dictionary[str, Expr]

    @property
    def expr(self) -> Expr:
        return self.equations

    def expressions(self) -> list[Expr]:
        return [self.equations, *self.starts.values()]

    def sought(self) -> tuple[str, ...]:
        return self.unknowns


@dataclass(frozen=True, eq=False, kw_only=True)
class Unknown(StepResult):
    pass


def _read(step: Step, entry: Entry, reader: Reader) -> System:
    node = entry.node
    places = as_mapping(node.entries["unknowns"]).key_places if "unknowns" in node.entries else {}
    unknowns = tuple(reader.name(Scalar(word, place)).name for word, place in places.items())
    body = read_body(node, reader, (), step.unit)
    for equations in body.args[1::2] if isinstance(body, tree.Cases) else (body,):
        if not isinstance(equations, tree.ListOf) or len(equations.args) != len(unknowns):
            raise CalcgraphError(
                Message("spec.equation_count", count=len(unknowns)), equations.place
            )
    stated = (as_mapping(keys).entries for keys in entries_of(node, "unknowns").values())
    starts = {
        name: counted_in(reader.unit(keys.get("unit")), keys["start"], reader)
        for name, keys in zip(unknowns, stated, strict=True)
        if "start" in keys
    }
    return step.as_kind(System, equations=body, unknowns=unknowns, starts=starts)


def _declare(entry: Entry) -> dict[str, tuple[Mapping, tuple[str, ...]]]:
    return {
        word: (as_mapping(node), ()) for word, node in entries_of(entry.node, "unknowns").items()
    }


def _read_unknown(step: StepResult, own: Entry, system: Entry, reader: Reader) -> Unknown:
    return step.as_kind(Unknown, of=step.of)


KIND = Kind(
    ("equations", "unknowns"),
    {"equations": EQUATIONS, "cases": CASES, "unknowns": UNKNOWNS, **ELSE},
    _read,
    results=Results(_declare, _read_unknown),
)
