"""A `march` step: one parabolic equation for a field, with coefficients that the spec supplies."""

from __future__ import annotations

from collections.abc import Mapping as Dictionary
from dataclasses import dataclass
from typing import Literal

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tokens import is_word
from calcgraph.expression.tree import Expr, Variable
from calcgraph.files.nodes import Mapping, Node, Scalar
from calcgraph.messages import Message
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of
from calcgraph.spec.model import Step, StepResult
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import Schema, list_of, named, one_of, record, scalar
from calcgraph.spec.steps.kind import ARGS, Kind, Results, read_parameters

COEFFICIENTS = ("capacity", "flow", "conduction", "source")
SIDES = ("lower", "upper")
RESULT_KINDS = ("formula", "running", "outflow")


def _axis(description: str, more: dict[str, Schema]) -> Schema:
    keys = {
        "variable": scalar("The name of the coordinate."),
        "unit": scalar("Its unit, if it has one."),
        "from": scalar("Where it starts."),
        "to": scalar("Where it ends."),
    }
    return record(description, keys | more, ["variable", "from", "to"])


def _side(description: str) -> Schema:
    keys = {"value": scalar("The field there."), "gradient": scalar("Its slope across, there.")}
    return record(description, keys)


_SCHEMA = record(
    "capacity*(flow*dθ/dx + cross*dθ/dy) = d/dy(conduction*dθ/dy) + source, marched along x.",
    {
        "field": record(
            "The unknown field θ.",
            {
                "variable": scalar("Its name."),
                "unit": scalar("Its unit."),
                "initial": scalar("Its value in the first section."),
            },
            ["variable", "initial"],
        ),
        "along": _axis("The marching coordinate.", {"breaks": list_of("Cusps on the way.")}),
        "across": _axis("The coordinate across a section.", {}),
        "where": named("Auxiliary formulas of a section, each using those before it."),
        "capacity": scalar("The factor of the transport terms."),
        "flow": scalar("The flow along x. The flow across follows from continuity."),
        "conduction": scalar("The conduction coefficient."),
        "source": scalar("The source term."),
        "lower": _side("The condition where `across` starts."),
        "upper": _side("The condition where `across` ends."),
        "results": named(
            "What to record. Each becomes a function of x and then of the step's own arguments.",
            record(
                "A result.",
                {
                    "formula": scalar("A single value of the section at x."),
                    "running": scalar("Such a value, to be integrated from the start to x."),
                    "outflow": one_of("All that is conducted out through a side; no x.", SIDES),
                    "name": scalar("What it is, in words."),
                    "symbol": scalar("How it is printed."),
                    "unit": scalar("Its unit."),
                },
            ),
        ),
    },
    ["field", "along", "across", *COEFFICIENTS, *SIDES, "results"],
)


@dataclass(frozen=True, eq=False)
class Axis:
    variable: Variable
    low: Expr
    high: Expr


@dataclass(frozen=True, eq=False)
class Recorded:
    """`kind` is one of RESULT_KINDS. An outflow has a `side`, and the others an `expr`."""

    kind: str
    expr: Expr | None = None
    side: str = ""


@dataclass(frozen=True, eq=False)
class March:
    """`sides` pair `value` or `gradient` with its formula. `results` are keyed by their steps."""

    field: Variable
    initial: Expr
    along: Axis
    breaks: tuple[Expr, ...]
    across: Axis
    where: Dictionary[Variable, Expr]
    coefficients: Dictionary[str, Expr]
    sides: tuple[tuple[Literal["value", "gradient"], Expr], ...]
    results: Dictionary[str, Recorded]

    def expressions(self) -> list[Expr]:
        return [
            *(self.along.low, self.along.high, *self.breaks),
            *(self.across.low, self.across.high, self.initial),
            *self.where.values(),
            *self.coefficients.values(),
            *(expr for _, expr in self.sides),
            *(result.expr for result in self.results.values() if result.expr),
        ]


@dataclass(frozen=True, eq=False, kw_only=True)
class Marching(Step):
    march: March

    def expressions(self) -> list[Expr]:
        return self.march.expressions()


@dataclass(frozen=True, eq=False, kw_only=True)
class Marched(StepResult):
    pass


def _part(node: Mapping, key: str) -> Mapping:
    return as_mapping(node.entries.get(key, Mapping({}, {}, node.place)))


def _text(node: Node) -> str:
    return as_scalar(node).text


def _variable(word: str, node: Node) -> str:
    if not is_word(word):
        raise CalcgraphError(Message("spec.bad_variable", word=word), node.place)
    return word


def _declared(node: Mapping, reader: Reader) -> Variable:
    name = node.entries["variable"]
    return Variable(_variable(_text(name), name), reader.unit(node.entries.get("unit")))


def _only_one(node: Mapping, keys: tuple[str, ...]) -> str:
    present = [key for key in keys if key in node.entries]
    if len(present) != 1:
        raise CalcgraphError(Message("spec.one_key_needed", keys=list(keys)), node.place)
    return present[0]


def _result_entries(
    node: Mapping, parameters: tuple[str, ...]
) -> dict[str, tuple[Mapping, tuple[str, ...]]]:
    """Each result's name as a step, with its keys and the names of its arguments."""
    along, entries = _text(_part(node, "along").entries["variable"]), {}
    for word, result in _part(node, "results").entries.items():
        assert isinstance(result, Mapping)
        arguments = parameters if "outflow" in result.entries else (along, *parameters)
        entries[_variable(word, result) + "()" * bool(arguments)] = result, arguments
    return entries


def _read_march(node: Mapping, reader: Reader, parameters: tuple[Variable, ...]) -> March:
    def axis(key: str) -> Axis:
        part = _part(node, key)
        ends = (reader.formula(part.entries[end], parameters) for end in ("from", "to"))
        return Axis(_declared(part, reader), *ends)

    along, across, field = axis("along"), axis("across"), _declared(_part(node, "field"), reader)
    known = [*parameters, along.variable, across.variable, field]
    where = {}
    for word, formula in _part(node, "where").entries.items():
        expr = reader.formula(formula, known)
        known.append(Variable(_variable(word, formula)))
        where[known[-1]] = expr
    sides: list[tuple[Literal["value", "gradient"], Expr]] = []
    for side in (_part(node, key) for key in SIDES):
        kind = _only_one(side, ("value", "gradient"))
        amount = reader.formula(side.entries[kind], known)
        sides.append(("value" if kind == "value" else "gradient", amount))
    results = {}
    words = tuple(parameter.name for parameter in parameters)
    for word, (result, arguments) in _result_entries(node, words).items():
        stand_ins = (tree.Pi(),) * len(arguments)
        call = reader.scope.call(word[:-2], stand_ins, result.place) if arguments else None
        named_step = call or reader.name(Scalar(word, result.place))
        assert isinstance(named_step, tree.Name | tree.Apply)
        kind = _only_one(result, RESULT_KINDS)
        results[named_step.name] = (
            Recorded(kind, side=_text(result.entries[kind]))
            if kind == "outflow"
            else Recorded(kind, reader.formula(result.entries[kind], known))
        )
    breaks = getattr(_part(node, "along").entries.get("breaks"), "items", ())
    return March(
        field,
        reader.formula(_part(node, "field").entries["initial"], (*parameters, across.variable)),
        along,
        tuple(reader.formula(point, parameters) for point in breaks),
        across,
        where,
        {key: reader.formula(node.entries[key], known) for key in COEFFICIENTS},
        tuple(sides),
        results,
    )


def _read(step: Step, entry: Entry, reader: Reader) -> Marching:
    march = _read_march(_part(entry.node, "march"), reader, step.parameters)
    return step.as_kind(Marching, march=march)


def _declare(entry: Entry) -> dict[str, tuple[Mapping, tuple[str, ...]]]:
    return _result_entries(_part(entry.node, "march"), entry.parameters)


def _read_marched(step: StepResult, own: Entry, march: Entry, reader: Reader) -> Marched:
    parameters = read_parameters(march, reader)
    if len(own.parameters) > len(parameters):
        along = entries_of(_part(march.node, "march"), "along")
        parameters = (Variable(own.parameters[0], reader.unit(along.get("unit"))), *parameters)
    return step.as_kind(Marched, of=step.of, parameters=parameters)


KIND = Kind(("march",), {"march": _SCHEMA, **ARGS}, _read, results=Results(_declare, _read_marched))
