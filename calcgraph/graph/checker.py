"""The one checker of formulas: their kinds, dimensions, list shapes and measures, on every branch.

`type_of` only infers, so it also serves trees that calcgraph has rewritten. A formula of the spec
must pass one of the gates: `expect`, `expect_truth`, `expect_choice`, or `judge` where no one unit
is wanted.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.dimensions import Dimensions, described
from calcgraph.graph.measures import temperatures
from calcgraph.graph.measures.inference import (
    Inference,
    argument_measure,
    operand,
    variable_measure,
)
from calcgraph.graph.measures.operations import Operand, Operations
from calcgraph.graph.measures.terms import shared_reading
from calcgraph.graph.shapes import elementwise_args
from calcgraph.graph.types import AlreadyReportedError, Type, input_type
from calcgraph.messages import Message
from calcgraph.spec.expectations import NEW
from calcgraph.spec.model import Spec, Step
from calcgraph.spec.steps.formula import Formula
from calcgraph.spelling import suggest
from calcgraph.units import DIMENSIONLESS, ONE, TEMPERATURE, Dimension, Unit, meant_unit

_NONE: Mapping[Variable, Type] = MappingProxyType({})


class Checker:
    """Infers types and remembers them by node. `names` and `steps` grow as steps are planned."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.steps: dict[str, Step] = dict(spec.steps)
        self.names = {name: input_type(definition) for name, definition in spec.inputs.items()}
        self.warnings: list[Fault] = []
        self.variables: dict[Variable, Type] = {}
        self._types: dict[Expr, Type] = {}
        self._faults: dict[Expr, list[Fault]] = {}
        self._calls: dict[object, list[Fault]] = {}
        self._dimensions = Dimensions(self)

    def named(self, name: str) -> Type:
        found = self.names.get(name.removeprefix(NEW))
        if found is None:
            raise AlreadyReportedError
        return found

    def parameters(self, call: tree.Apply) -> tuple[Variable, ...]:
        return self.steps[call.name.removeprefix(NEW)].parameters

    def run_between(self, variable: Variable, along: Dimension, limits: Sequence[Expr]) -> None:
        ends = [operand(self, limit) for limit in limits]
        measure = variable_measure(ends, along, variable.name)
        self.variables[variable] = Type("number", along, measure=measure)

    def zero_of(self, node: Expr) -> tree.Number:
        """The zero of the scale that a value is read on: 0 °C, or else a bare 0."""
        measure = self.type_of(node).measure
        unit = measure.scale if measure.is_point else None
        return tree.Number(value=unit.offset if unit else 0.0, text="0", unit=unit)

    def definition_of(self, call: tree.Call) -> Expr:
        function = function_of(call)
        assert function.definition is not None
        zero = [self.zero_of(call.args[0])] if function.needs_zero else []
        return function.definition(*call.args, *zero)

    def unit_of(self, name: str) -> Unit:
        name = name.removeprefix(NEW)
        definition = self.spec.inputs.get(name) or self.steps.get(name)
        return definition.unit if definition else ONE

    def declared_unit(self, node: Expr) -> Unit | None:
        """The unit that the spec states for this very node, if it states one."""
        match node:
            case tree.Name() | tree.Apply():
                return self.unit_of(node.name)
            case tree.Number() | tree.WithUnit():
                return node.unit
            case tree.Local():
                return node.variable.unit
            case tree.Lookup():
                return self.spec.tables[node.table].columns[node.column].unit
        return None

    def argument_units(self, node: Expr) -> list[Unit]:
        """The units that a function's arguments or a table's keys are stated in."""
        if isinstance(node, tree.Apply):
            return [parameter.unit or ONE for parameter in self.parameters(node)]
        if isinstance(node, tree.Lookup):
            table = self.spec.tables[node.table]
            return [table.columns[key.column].unit for key in table.keys]
        return []

    def declare(self, variables: Iterable[Variable]) -> None:
        self.variables.update({v: Type.of(v.unit or ONE) for v in variables})

    def type_of(self, expr: Expr, variables: Mapping[Variable, Type] = _NONE) -> Type:
        self.variables.update(variables)
        found = self._types.get(expr)
        if found is None:
            found = self._dimensions.infer(expr)
            if any(self.type_of(expr.args[i]).is_list for i in elementwise_args(expr)):
                found = replace(found, is_list=True)
            inference = Inference(self, expr, found)
            found = self._types[expr] = replace(found, measure=inference.measure())
            if inference.faults:
                self._faults[expr] = inference.faults
        return found

    def forget(self, expr: Expr) -> None:
        """After the type of a name in it has changed."""
        for node in tree.walk(expr):
            self._types.pop(node, None)
            self._faults.pop(node, None)

    def judge(self, expr: Expr, unit: Unit = ONE) -> Type:
        """Reports the faults of its measures, as a value that is read in `unit`."""
        found = self.type_of(expr)
        self.report(self._faults_as(expr, unit))
        return found

    def report(self, faults: Iterable[Fault]) -> None:
        """Raises the first error, since the others mostly follow from it; else keeps warnings."""
        warnings = []
        for fault in faults:
            if not fault.is_warning:
                raise CalcgraphError.of([fault])
            warnings.append(fault)
        self.warnings += [fault for fault in dict.fromkeys(warnings) if fault not in self.warnings]

    def _faults_as(self, expr: Expr, unit: Unit) -> list[Fault]:
        result = Operations(expr.place, unit.dimension)
        result.read_in(operand(self, expr), unit, is_result=True)
        return [*self._faults_within(expr), *result.faults]

    def _faults_within(self, node: Expr) -> Iterator[Fault]:
        for arg in node.args[:2] if isinstance(node, tree.Derivative) else node.args:
            yield from self._faults_within(arg)
        yield from self._faults.get(node, ())

    def faults_of_call(self, call: tree.Apply, unstated: Mapping[Variable, Operand]) -> list[Fault]:
        """Those of a function's own formula, where it is given an angle, a share or a speed that
        its `args` do not speak of."""
        readings = {p: shared_reading(value.measure.terms) for p, value in unstated.items()}
        units = {
            p: found.unit
            for p, found in readings.items()
            if found and found.closeness in ("exact", "scaled")
        }
        step = self.steps[call.name.removeprefix(NEW)]
        if not units or not isinstance(step, Formula) or step.name not in self.names:
            return []
        key = step.name, tuple(units.items())
        if key not in self._calls:
            self._calls[key] = []
            stand_ins = {p: Variable(p.name, unit) for p, unit in units.items()}
            for parameter, unit in units.items():
                found = Type("number", unit.dimension, measure=argument_measure(unit))
                self.variables[stand_ins[parameter]] = found
            values = {p: tree.Local(variable=v, place=step.place) for p, v in stand_ins.items()}
            body = tree.bind(step.formula, values)
            self.type_of(body)
            self._calls[key] = self._faults_as(body, step.unit)
        return self._calls[key]

    def shown_unit(self, expr: Expr, unit: Unit, step: Step | None = None) -> Unit:
        """The unit that a result is shown in: for a difference, its °C loses the offset."""
        found = self.type_of(expr)
        if found.dimension not in (None, unit.dimension) or unit.dimension != TEMPERATURE:
            return unit
        shown, doubt = temperatures.shown_unit(
            found.measure, unit, step, isinstance(expr, tree.Name)
        )
        self.report([Fault(doubt, expr.place, is_warning=True)] if doubt else [])
        return shown

    def expect(self, expr: Expr, unit: Unit, variables: Mapping[Variable, Type] = _NONE) -> Type:
        self.type_of(expr, variables)
        found = self._dimensions.number(expr)
        if found is not None and found != unit.dimension:
            raise _wrong_unit(expr, found, unit)
        return self.judge(expr, unit)

    def expect_truth(self, expr: Expr) -> Type:
        self._dimensions.of_kind(expr, "truth")
        return self.judge(expr)

    def expect_choice(self, expr: Expr, options: Mapping[str, object]) -> None:
        self.judge(expr)
        for option in self._dimensions.of_kind(expr, "choice").options:
            if option not in options:
                cause = Message("formulas.not_a_choice", option=option)
                raise CalcgraphError(cause, expr.place, suggest(option, options))


def _wrong_unit(expr: Expr, found: Dimension, unit: Unit) -> CalcgraphError:
    if not unit.text:
        return CalcgraphError(Message("formulas.no_unit", unit=str(found)), expr.place)
    stated = unit.text
    if unit.dimension != DIMENSIONLESS and stated != str(unit.dimension):
        stated += f" ({unit.dimension})"
    cause = Message("formulas.wrong_unit", found=described(found), unit=stated)
    return CalcgraphError(cause, expr.place, meant_unit(unit, found))
