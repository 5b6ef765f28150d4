"""Compiling integrals, roots and extrema."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

from calcgraph.errors import MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.checker import Checker
from calcgraph.graph.gauges import GaugeFinder
from calcgraph.graph.runtime import WORK
from calcgraph.messages import Message
from calcgraph.methods import calculus
from calcgraph.methods.lists import join
from calcgraph.methods.points import state_unit
from calcgraph.methods.roots import Record
from calcgraph.methods.survey import Gauge, Reader
from calcgraph.methods.work import Work
from calcgraph.units import DIMENSIONLESS, Unit, si_unit

if TYPE_CHECKING:
    from calcgraph.graph.compiler import Compiled, Compiler

_SAMPLE_COST = 20


class Emitter(Protocol):
    """What a method needs of the compiler's writer of Python source."""

    compiler: Compiler
    locals: dict[Variable, str]

    def fresh(self) -> str: ...
    def constant(self, value: object) -> str: ...
    def is_list(self, node: Expr) -> bool: ...
    def whole(self, node: Expr) -> str: ...
    def part(self, node: Expr) -> str: ...


@dataclass(frozen=True, eq=False, kw_only=True)
class _Landmarks(tree.Over):
    """Checked as an integral is, but its value is the points at which that would be split."""


def landmarks(
    body: Expr,
    variable: Variable,
    ends: Sequence[Expr],
    compiler: Compiler,
    parameters: tuple[Variable, ...] = (),
) -> Compiled:
    """Where `body` breaks or spikes between `ends`, for a method that takes steps of its own."""
    own = Variable(variable.name, variable.unit)
    body = tree.bind(body, {variable: tree.Local(variable=own)})
    node = _Landmarks((body, *ends), method="integral", variable=own, place=body.place)
    compiler.checker.declare((own,))
    return compiler.compile(node, parameters)


@dataclass(frozen=True, eq=False)
class _Method:
    """One integral, root or extremum of a spec. `unit` is that of its variable, for messages."""

    name: str
    unit: Unit
    gauges: tuple[Gauge, ...]
    gauge_cost: int
    is_costly: bool
    is_incomplete: bool
    has_fixed_body: bool

    def __call__(
        self,
        work: Work,
        f: Callable[[float], Any],
        readers: Sequence[Reader],
        low: float,
        high: float,
        breaks: Sequence[float] = (),
    ) -> Any:
        def warn(message: Message) -> None:
            state_unit(message, self.unit)
            work.warn(message)

        if self.is_incomplete:
            warn(Message("methods.too_intricate"))
        counted = [
            work.counted(self.gauge_cost, reader) if gauge.degree > 2 else reader
            for gauge, reader in zip(self.gauges, readers, strict=True)
        ]
        record = work.records.setdefault(self, Record()) if self.name == "root" else None
        memories, memory = work.memories, None
        if memories is None:
            work.memories = {}
        elif self.has_fixed_body:
            memory = memories.setdefault(self, calculus.Memory())
        insight = calculus.Insight(self.gauges, counted, self.is_costly, warn, record, memory)
        try:
            if self.name == "integral":
                return calculus.integral(f, low, high, breaks, insight)
            if self.name == "landmarks":
                return calculus.landmarks(low, high, insight)
            if self.name == "root":
                return calculus.root(f, low, high, insight)
            x, value = calculus.extremum(f, low, high, 1 if "max" in self.name else -1, insight)
        except MathError as error:
            state_unit(error.message, self.unit)
            raise
        finally:
            work.memories = memories
            # A search steps round failures, but must not take the end of its allowance for one.
            work.spend(0)
        return x if self.name.startswith("arg") else value


def emit_method(emitter: Emitter, node: tree.Over) -> str:
    body, low, high, *breaks = node.args
    variable = emitter.locals[node.variable] = emitter.fresh()
    sides = ", ".join(map(emitter.part, body.args if node.method == "root" else (body,)))
    finder = GaugeFinder(emitter, node)
    del emitter.locals[node.variable]
    method = _Method(
        "landmarks" if isinstance(node, _Landmarks) else node.method,
        _unit_of_variable(node, emitter.compiler.checker),
        tuple(gauge for gauge, _ in finder.found.values()),
        finder.cost + _SAMPLE_COST,
        finder.is_costly,
        finder.is_incomplete,
        tree.free_variables(body) <= {node.variable} and not emitter.is_list(body),
    )
    meter, cost = f"v[{WORK!r}]", emitter.compiler.cost(body) + _SAMPLE_COST
    readers = "".join(f"lambda {variable}: {source}, " for _, source in finder.found.values())
    args = [meter, f"{meter}.counted({cost}, lambda {variable}: ({sides}))", f"({readers})"]
    args += [emitter.part(low), emitter.part(high)]
    args += [f"{emitter.constant(join)}({emitter.whole(arg)})" for arg in breaks]
    call = f"{emitter.constant(method)}({', '.join(args)})"
    if emitter.is_list(node) or tree.free_variables(node):
        return call
    return f"once(v, {emitter.constant(node)}, lambda: {call})"


def _unit_of_variable(node: tree.Over, checker: Checker) -> Unit:
    """That of a limit, or of an argument for which the variable stands; else the SI unit."""
    limits = node.args[2:0:-1]
    dimensions = (checker.type_of(limit).dimension for limit in limits)
    dimension = next((found for found in dimensions if found is not None), DIMENSIONLESS)
    units = [checker.declared_unit(limit) for limit in limits]
    for part in tree.walk(node.args[0]):
        for arg, unit in zip(part.args, checker.argument_units(part), strict=False):
            if isinstance(arg, tree.Local) and arg.variable is node.variable:
                units.append(unit)
    if dimension != DIMENSIONLESS:
        parts = (part for limit in limits for part in tree.walk(limit))
        units += map(checker.declared_unit, parts)
    fitting = (unit for unit in units if unit and unit.text and unit.dimension == dimension)
    return next(fitting, None) or si_unit(dimension)
