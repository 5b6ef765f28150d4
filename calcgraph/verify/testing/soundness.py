"""What every spec is tested for without asking."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from calcgraph.document.blocks import Block, Document, Equation
from calcgraph.document.layout_cache import Manuscript, written_out
from calcgraph.document.linear import linear
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.report.context import Context
from calcgraph.report.mathematics.fitting import MISS_WITH_DECIMALS
from calcgraph.report.page.body import Body
from calcgraph.report.page.relevance import relevant_names
from calcgraph.solve.solver import Result
from calcgraph.spec.inputs import describe, read_value
from calcgraph.spec.model import Datum, Input, Value
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spec.steps.table import ResultTable
from calcgraph.units import Reading, convert_rule, parse_unit, si_unit
from calcgraph.verify.testing.failures import Case, Failure, command
from calcgraph.verify.testing.readback import PageReader
from calcgraph.verify.testing.search import Skipped, Trial

# Roots, integrals and extrema are found to about this, so two right answers may differ by it.
_AGREEMENT = 1e-6
# Beside the largest value of its dimension in the solution, this much is rounding error.
_NEGLIGIBLE = 1e-12
_OTHER_UNITS = ("kgf", "kgf*cm", "kgf/cm^2", "cm", "deg", "rad", "rad/s", "rpm", "K", "degC")
_OTHER_ATOMS = {"m": "cm", "kg": "g", "s": "min", "N": "kN", "Pa": "kPa", "W": "kW", "J": "kJ"}


class Soundness:
    """Each method is a property of one set of data."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.spec, self.engine = plan, plan.spec, Engine(plan)
        self.lines_read = 0

    def is_finite(self, trial: Trial, case: Case) -> None:
        for name, value in trial.solve(self.plan, case).named_values().items():
            if not all(map(math.isfinite, _numbers(value))):
                raise self._failure(
                    name,
                    Message("testing.not_finite", name=name, value=str(value)),
                    command(self.spec, case),
                )

    def ignores_units(self, trial: Trial, case: Case) -> None:
        result = trial.solve(self.plan, case)
        retyped = self.retyped(result)
        lines = command(self.spec, case), command(self.spec, retyped, keep_units=True)
        try:
            again = trial.solve(self.plan, retyped).named_values()
        except Skipped as refusal:
            raise Failure(
                Message("testing.refused_in_other_units", cause=refusal.reason.cause), None, *lines
            ) from None
        values = result.named_values()
        for name in values | again:
            if name not in values or name not in again:
                raise self._failure(name, Message("testing.units_decide", name=name), *lines)
            if not self._agree(result, name, again[name]):
                first, second = (self._shown(name, v[name]) for v in (values, again))
                cause = Message("testing.units_matter", name=name, first=first, second=second)
                raise self._failure(name, cause, *lines)

    def agrees_with_sympy(self, trial: Trial, case: Case) -> None:
        from calcgraph.graph.symbolic import sympy_value

        result = trial.solve(self.plan, case)
        for name, planned in self.plan.steps.items():
            if planned.closed is None or type(result.values.get(name)) is not float:
                continue
            expr = result.working(name).root if isinstance(planned.step, Design) else planned.closed
            second = sympy_value(expr, result.values, self.plan.planner.definition)
            if second is not None and not self._agree(result, name, second):
                first = self._shown(name, result.values[name])
                cause = Message(
                    "testing.sympy_differs",
                    name=name,
                    first=first,
                    second=self._shown(name, second),
                )
                raise self._failure(name, cause, command(self.spec, case))

    def prints_what_adds_up(self, trial: Trial, case: Case) -> None:
        result, line = trial.solve(self.plan, case), command(self.spec, case, keep_units=True)
        try:
            blocks = self._blocks(result, is_whole=not (trial.solutions and trial.reached))
        except CalcgraphError as error:
            raise Failure.of(error, Message("testing.not_printable"), line) from None
        has_decimals = any(step.decimals is not None for step in self.spec.steps.values())
        share = MISS_WITH_DECIMALS * has_decimals
        for block in blocks:
            if not isinstance(block, Equation) or block.step not in self.spec.steps:
                continue
            step = self.spec.steps[block.step]
            for claim in self._reader.claims(block.math):
                self.lines_read += 1
                has_places = len(claim.figure.partition(".")[2]) == step.decimals
                places = step.decimals if has_places else None
                if not claim.adds_up(
                    min(3, step.digits), step.name in self._empirical, places, share
                ):
                    gives = describe(claim.value, claim.unit)
                    cause = Message("testing.does_not_add_up", name=block.step, gives=gives)
                    printed = f"{linear(claim.working)} = {linear(claim.result)}"
                    raise self._failure(block.step, cause, printed, line)

    def _blocks(self, result: Result, is_whole: bool) -> Iterable[Block]:
        """Figures and tables may solve the assignment many times, so a costly one has them once."""
        if is_whole:
            return self.engine.document(result).blocks
        context = Context(self.engine.reporter(), result)
        extras = {
            name
            for name, step in self.spec.steps.items()
            if isinstance(step, Illustration | ResultTable)
        }
        body = Body(context, relevant_names(context) - extras)
        body.add_steps()
        head = Document("", context.language, (), ())
        return written_out(Manuscript(head, tuple(body.blocks))).blocks

    def retyped(self, result: Result) -> Case:
        """The same data, with every input that has a unit typed in another."""
        inputs = self.spec.inputs
        data = {name: _retyped(inputs[name], datum) for name, datum in result.data.items()}
        return Case(result.variant, data)

    @cached_property
    def _reader(self) -> PageReader:
        return PageReader(self.engine.reporter().lexicon.words)

    @cached_property
    def _empirical(self) -> set[str]:
        """The steps that print an empirical formula: their own, or that of a function."""
        found: set[str] = set()
        for name, planned in self.plan.steps.items():
            nodes = (node for expr in planned.step.expressions() for node in tree.walk(expr))
            if any(
                isinstance(node, tree.WithUnit)
                or (isinstance(node, tree.Apply) and node.name in found)
                for node in nodes
            ):
                found.add(name)
        return found

    def _agree(self, result: Result, name: str, other: Value) -> bool:
        value, types = result.values[name], self.plan.checker.names
        if value == other:
            return True
        first, second = _numbers(value), _numbers(other)
        if not first or len(first) != len(second):
            return False
        gap = max(abs(a - b) for a, b in zip(first, second, strict=True))
        if gap <= _AGREEMENT * max(map(abs, first)):
            return True
        alike = (
            v
            for n, v in result.named_values().items()
            if types[n].dimension == types[name].dimension
        )
        return gap <= _NEGLIGIBLE * max(abs(number) for v in alike for number in _numbers(v))

    def _shown(self, name: str, value: Value) -> str:
        return describe(value, self.plan.checker.unit_of(name))

    def _failure(self, name: str, cause: Message, *details: str) -> Failure:
        return Failure(cause, self.spec.definition(name).place, *details)


def _numbers(value: Value) -> list[float]:
    items = value if isinstance(value, tuple) else (value,)
    return [item for item in items if isinstance(item, float)]


def _retyped(definition: Input, datum: Datum) -> Datum:
    if isinstance(datum, str) or not definition.unit.text or definition.integer:
        return datum
    readings = (datum,) if isinstance(datum, Reading) else datum
    own = definition.unit
    for text in _other_units(definition):
        with suppress(CalcgraphError):
            unit = convert_rule(parse_unit(text), own)
            # A difference in kelvins is no temperature in degrees Celsius.
            if (unit.factor, unit.offset) != (own.factor, own.offset) and unit.offset <= own.offset:
                numbers = "; ".join(repr(unit.from_si(reading.si)) for reading in readings)
                return read_value(
                    definition, f"[{numbers}] {text}" if definition.is_list else f"{numbers} {text}"
                )
    return datum


def _other_units(definition: Input) -> Iterator[str]:
    yield from _OTHER_UNITS
    coherent = si_unit(definition.unit.dimension)
    yield coherent.text or "‰"
    if parts := coherent.parts("en"):
        yield "*".join(f"{_OTHER_ATOMS.get(atom, atom)}^({power})" for atom, power in parts)
