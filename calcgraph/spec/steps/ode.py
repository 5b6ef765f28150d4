"""A step with `ode`: an initial-value problem, each of whose unknowns becomes a function."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.tokens import is_word
from calcgraph.expression.tree import Expr, Variable
from calcgraph.files.nodes import Mapping
from calcgraph.messages import Message
from calcgraph.spec.bindings import InnerScope, counted_in
from calcgraph.spec.entries import Entry, as_mapping, as_scalar, entries_of, items_of, required
from calcgraph.spec.model import Step, StepResult
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import list_of, record, scalar
from calcgraph.spec.steps.kind import ELSE, Kind, Results
from calcgraph.spec.steps.system import UNKNOWNS
from calcgraph.units import ONE


@dataclass(frozen=True, eq=False, kw_only=True)
class Ode(Step):
    """`states` are the unknowns as the equations see them, and `functions` their names outside."""

    equations: tuple[Expr, ...]
    variable: Variable
    low: Expr
    high: Expr
    states: tuple[Variable, ...]
    starts: tuple[Expr, ...]
    functions: tuple[str, ...]

    def expressions(self) -> list[Expr]:
        return [*self.equations, self.low, self.high, *self.starts]


@dataclass(frozen=True, eq=False, kw_only=True)
class OdeFunction(StepResult):
    pass


@dataclass
class _StatesScope(InnerScope):
    """Inside the equations, x(t) is x."""

    variable: Variable
    states: tuple[Variable, ...]

    def call(self, word: str, args: tuple[Expr, ...], place: Place) -> Expr:
        state = next((state for state in self.states if state.name == word), None)
        if state is None:
            return super().call(word, args, place)
        if [getattr(arg, "variable", None) for arg in args] != [self.variable]:
            message = Message("ode.other_moment", name=word, variable=self.variable.name)
            raise CalcgraphError(message, place)
        return tree.Local(variable=state, place=place)


def _variable(entry: Entry, reader: Reader) -> Variable:
    over = as_mapping(required(entry.node, "over", entry.place)).entries
    word = as_scalar(over["variable"]).text
    if not is_word(word):
        raise CalcgraphError(Message("spec.bad_variable", word=word), over["variable"].place)
    return Variable(word, reader.unit(over.get("unit")))


def _read(step: Step, entry: Entry, reader: Reader) -> Ode:
    node, variable = entry.node, _variable(entry, reader)
    unknowns = as_mapping(required(node, "unknowns", entry.place))
    states, starts, functions = [], [], []
    for word, keys in unknowns.entries.items():
        place = unknowns.key_places[word]
        if word == variable.name or not is_word(word):
            raise CalcgraphError(Message("spec.bad_variable", word=word), place)
        unit = reader.unit(as_mapping(keys).entries.get("unit"))
        states.append(Variable(word, unit))
        starts.append(counted_in(unit, required(as_mapping(keys), "start", place), reader))
        called = reader.scope.call(word, (tree.Pi(),), place)
        functions.append(tree.names_in(called)[0])
    written = items_of(node, "ode")
    if not written or len(written) != len(states):
        message = Message("spec.equation_count", count=len(states))
        raise CalcgraphError(message, node.entries["ode"].place)
    inner = reader.within(_StatesScope(reader.scope, variable, tuple(states)))
    low, high = (
        counted_in(variable.unit or ONE, entries_of(node, "over")[end], reader)
        for end in ("from", "to")
    )
    return step.as_kind(
        Ode,
        equations=tuple(inner.formula(item, (variable, *states)) for item in written),
        variable=variable,
        low=low,
        high=high,
        states=tuple(states),
        starts=tuple(starts),
        functions=tuple(functions),
    )


def _declare(entry: Entry) -> dict[str, tuple[Mapping, tuple[str, ...]]]:
    unknowns = entries_of(entry.node, "unknowns")
    return {f"{word}()": (as_mapping(node), ("t",)) for word, node in unknowns.items()}


def _read_function(step: StepResult, own: Entry, ode: Entry, reader: Reader) -> OdeFunction:
    return step.as_kind(OdeFunction, of=step.of, parameters=(_variable(ode, reader),))


_OVER = record(
    "With `ode`: the independent variable and its range.",
    {
        "variable": scalar("Its name."),
        "unit": scalar("Its unit, if it has one."),
        "from": scalar("Where the unknowns have their `start` values."),
        "to": scalar("Where the solution ends."),
    },
    ["variable", "from", "to"],
)
KIND = Kind(
    ("ode",),
    {
        "ode": list_of("Differential equations of the first order, such as m*diff(v, t) == -k*x."),
        "over": _OVER,
        "unknowns": UNKNOWNS,
        **ELSE,
    },
    _read,
    results=Results(_declare, _read_function),
)
