"""Checking the dimensions, kinds and list shapes of formulas, on every branch."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.dimensions import Dimensions, described
from calcgraph.graph.shapes import elementwise_args
from calcgraph.graph.types import AlreadyReportedError, Type, input_type
from calcgraph.messages import Message
from calcgraph.spec.expectations import NEW
from calcgraph.spec.model import Spec, Step
from calcgraph.spelling import suggest
from calcgraph.units import DIMENSIONLESS, ONE, Dimension, Unit, force_for_mass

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
        self._dimensions = Dimensions(self)

    def named(self, name: str) -> Type:
        found = self.names.get(name.removeprefix(NEW))
        if found is None:
            raise AlreadyReportedError
        return found

    def parameters(self, call: tree.Apply) -> tuple[Variable, ...]:
        return self.steps[call.name.removeprefix(NEW)].parameters

    def run_between(self, variable: Variable, along: Dimension, limits: Sequence[Expr]) -> None:
        self.variables[variable] = Type("number", along)

    def zero_of(self, node: Expr) -> tree.Number:
        """The zero of the scale that a value is read on: 0 °C, or else a bare 0."""
        unit = self.declared_unit(node)
        unit = unit if unit and unit.offset else None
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
            return [p.unit or ONE for p in self.steps[node.name.removeprefix(NEW)].parameters]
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
            self._types[expr] = found
        return found

    def expect(self, expr: Expr, unit: Unit, variables: Mapping[Variable, Type] = _NONE) -> Type:
        self.type_of(expr, variables)
        found = self._dimensions.number(expr)
        if found is not None and found != unit.dimension:
            raise _wrong_unit(expr, found, unit)
        return self.type_of(expr)

    def expect_truth(self, expr: Expr) -> Type:
        return self._dimensions.of_kind(expr, "truth")

    def expect_choice(self, expr: Expr, options: Mapping[str, object]) -> None:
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
    return CalcgraphError(cause, expr.place, force_for_mass(unit, found))
