"""Checking the dimensions, kinds and list shapes of formulas, on every branch."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from types import MappingProxyType

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.expression import tree
from calcgraph.expression.functions import BUILTINS
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.shapes import constant, elementwise_args, reduces
from calcgraph.graph.types import PLAIN, TRUTH, AlreadyReportedError, Type, input_type
from calcgraph.spec.expectations import NEW
from calcgraph.spec.model import Column, Spec, Step, Table
from calcgraph.spec.phrases import Phrase
from calcgraph.spelling import suggest
from calcgraph.units import DIMENSIONLESS, ONE, TEMPERATURE, Dimension, Unit

LARGEST_EXPONENT = 100

_NONE: Mapping[Variable, Type] = MappingProxyType({})
_KIND_WORDS = {"number": "a number", "truth": "a condition", "choice": "a choice"}
_EMPIRICAL = "if the formula is empirical, state its fixed units: units: {P: MN}"
_TAKES_LISTS = {"interpolate": 2, "area": 2, "slice": 1, "range": 0, "points": 0, "join": 0}


def _shown(dimension: Dimension | None) -> str:
    return "a plain number" if dimension in (None, DIMENSIONLESS) else f"in {dimension}"


def _times(left: Dimension | None, right: Dimension | None, power: int = 1) -> Dimension | None:
    return None if left is None or right is None else left * right**power


class Checker:
    """Infers types and remembers them by node. `names` and `steps` grow as steps are planned."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.steps: dict[str, Step] = dict(spec.steps)
        self.names = {name: input_type(definition) for name, definition in spec.inputs.items()}
        self.warnings: list[Fault] = []
        self._variables: dict[Variable, Type] = {}
        self._types: dict[Expr, Type] = {}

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
        self._variables.update({v: Type.of(v.unit or ONE) for v in variables})

    def type_of(self, expr: Expr, variables: Mapping[Variable, Type] = _NONE) -> Type:
        self._variables.update(variables)
        found = self._types.get(expr)
        if found is None:
            found = self._infer(expr)
            if any(self.type_of(expr.args[i]).is_list for i in elementwise_args(expr)):
                found = replace(found, is_list=True)
            self._types[expr] = found
        return found

    def expect(self, expr: Expr, unit: Unit, variables: Mapping[Variable, Type] = _NONE) -> Type:
        self.type_of(expr, variables)
        found = self._number(expr)
        if found not in (None, unit.dimension):
            wanted = f"the unit is {unit.text}" if unit.text else "no unit is stated"
            if unit.text and unit.text != str(unit.dimension):
                wanted += f" ({_shown(unit.dimension).removeprefix('in ')})"
            fix = "correct the formula or the unit" if unit.text else f"add `unit: {found}`"
            raise CalcgraphError(
                f"the formula's result is {_shown(found)}, but {wanted}",
                expr.place,
                f"{fix}; {_EMPIRICAL}",
            )
        return self.type_of(expr)

    def expect_truth(self, expr: Expr) -> Type:
        return self._of_kind(expr, "truth")

    def _of_kind(self, expr: Expr, kind: str) -> Type:
        found = self.type_of(expr)
        if found.kind != kind:
            raise CalcgraphError(
                f"{_KIND_WORDS[found.kind]} stands where {_KIND_WORDS[kind]} is expected",
                expr.place,
                "compare it with something" if kind == "truth" else "choose values by `cases`",
            )
        return found

    def _number(self, expr: Expr) -> Dimension | None:
        return self._of_kind(expr, "number").dimension

    def _alike(self, args: Iterable[Expr], what: str) -> Dimension | None:
        common = None
        for arg in args:
            dimension = self._number(arg)
            if None not in (common, dimension) and dimension != common:
                raise CalcgraphError(
                    f"{what} differ in dimension: one is {_shown(common)}, "
                    f"and this one is {_shown(dimension)}",
                    arg.place,
                    f"correct the formula, or give a number its unit (5 MPa); {_EMPIRICAL}",
                )
            common = dimension if common is None else common
        return common

    def _fits(self, expr: Expr, dimension: Dimension, what: str) -> None:
        if (found := self._number(expr)) not in (None, dimension):
            raise CalcgraphError(
                f"{what} must be {_shown(dimension)}, but this is {_shown(found)}",
                expr.place,
                f"correct the formula; {_EMPIRICAL}",
            )

    def _list(self, expr: Expr, wanted: bool = True) -> None:
        if self.type_of(expr).is_list != wanted:
            raise CalcgraphError(
                "a list is expected here" if wanted else "a single value is expected here",
                expr.place,
                "write [a, b] for a list" if wanted else "use sum, min, max, all, x[1] or join",
            )

    def _any_of(self, args: tuple[Expr, ...], what: str) -> Type:
        """The type of values that stand in for each other."""
        kind = self.type_of(args[0]).kind
        if kind == "number":
            return Type("number", self._alike(args, what))
        options = {k: v for arg in args for k, v in self._of_kind(arg, kind).options.items()}
        return Type(kind, options=options)

    def _infer(self, node: Expr) -> Type:
        args = node.args
        match node:
            case tree.Number():
                bare = DIMENSIONLESS if node.value else None
                return Type("number", node.unit.dimension if node.unit else bare)
            case tree.Pi():
                return PLAIN
            case tree.Text():
                assert node.place is not None
                return Type("choice", options={node.value: Phrase(node.value, node.place)})
            case tree.Otherwise():
                return TRUTH
            case tree.Name():
                return self._named(node.name)
            case tree.Local():
                return self._variables[node.variable]
            case tree.Negate() | tree.Sum():
                return Type("number", self._alike(args, "the terms of this sum"))
            case tree.Product():
                result: Dimension | None = DIMENSIONLESS
                for sign, arg in zip(node.signs, args, strict=True):
                    result = _times(result, self._number(arg), 1 if sign == "*" else -1)
                return Type("number", result)
            case tree.Power():
                return self._power(*args)
            case tree.Compare():
                return self._comparison(node)
            case tree.Logic():
                for arg in args:
                    self.expect_truth(arg)
                return TRUTH
            case tree.ListOf():
                for arg in args:
                    self._list(arg, False)
                return replace(self._any_of(args, "the values of this list"), is_list=True)
            case tree.Index():
                self._list(args[0])
                self._fits(args[1], DIMENSIONLESS, "a position")
                return replace(self.type_of(args[0]), is_list=False)
            case tree.Call():
                return self._call(node)
            case tree.Apply():
                result_type = self._named(node.name)
                parameters = self.steps[node.name.removeprefix(NEW)].parameters
                for parameter, arg in zip(parameters, args, strict=True):
                    what = f"by the `args` of {node.name}, its argument {parameter.name}"
                    self._fits(arg, (parameter.unit or ONE).dimension, what)
                return result_type
            case tree.Lookup():
                return self._lookup(node)
            case tree.Round():
                if node.series:
                    unit = self.spec.series[node.series].unit
                    self._fits(args[0], unit.dimension, "a value rounded to this series")
                return Type("number", self._alike(args, "the value and the step to round to"))
            case tree.Over():
                return self._over(node)
            case tree.Derivative():
                slope = _times(self._number(args[0]), self._number(args[1]), -1)
                return Type("number", slope)
            case tree.Cases():
                return self._cases(node)
            case tree.InUnit():
                self._fits(args[0], node.unit.dimension, f"a value counted in {node.unit.text}")
                return PLAIN
            case tree.WithUnit():
                return self._empirical(node)
        raise TypeError(node)

    def _named(self, name: str) -> Type:
        found = self.names.get(name.removeprefix(NEW))
        if found is None:
            raise AlreadyReportedError
        return found

    def _power(self, base: Expr, exponent: Expr) -> Type:
        dimension = self._number(base)
        self._fits(exponent, DIMENSIONLESS, "an exponent")
        if dimension in (None, DIMENSIONLESS):
            return Type("number", dimension)
        power = constant(exponent)
        if power is None or abs(power) > LARGEST_EXPONENT:
            raise CalcgraphError(
                f"a value {_shown(dimension)} needs a fixed exponent, {LARGEST_EXPONENT} at most",
                exponent.place,
                f"divide it by a value of the same unit first; {_EMPIRICAL}",
            )
        assert dimension is not None
        return Type("number", dimension**power)

    def _comparison(self, node: tree.Compare) -> Type:
        common = self._any_of(node.args, "the sides of this comparison")
        if common.kind != "number" and set(node.relations) - {"==", "!="}:
            cause = f"{_KIND_WORDS[common.kind]} is neither greater nor less than another"
            raise CalcgraphError(cause, node.place, "compare it with == or !=")
        if common.kind == "choice":
            for named in (arg for arg in node.args if not isinstance(arg, tree.Text)):
                for arg in node.args:
                    if isinstance(arg, tree.Text):
                        self.expect_choice(arg, self.type_of(named).options)
        return TRUTH

    def expect_choice(self, expr: Expr, options: Mapping[str, object]) -> None:
        for option in self._of_kind(expr, "choice").options:
            if option not in options:
                cause = f"{option!r} is not one of the choices here"
                raise CalcgraphError(cause, expr.place, suggest(option, options))

    def _cases(self, node: tree.Cases) -> Type:
        conditions, values = node.args[::2], node.args[1::2]
        by_element = [self.expect_truth(condition).is_list for condition in conditions]
        if not any(by_element):
            for value in values[1:]:
                self._list(value, self.type_of(values[0]).is_list)
        return self._any_of(values, "these cases")

    def _empirical(self, node: tree.WithUnit) -> Type:
        pending = [node.args[0]]
        while pending:
            part = pending.pop()
            if isinstance(part, tree.Name | tree.Local | tree.Apply | tree.Lookup):
                unit = self.declared_unit(part)
                found = self._variables.get(part.variable) if isinstance(part, tree.Local) else None
                dimension = unit.dimension if unit else found.dimension if found else None
                if dimension not in (None, DIMENSIONLESS):
                    raise CalcgraphError(
                        f"this value is {_shown(dimension)}, but `units` does not list it",
                        part.place,
                        "list it there by name, with the unit that the formula counts it in",
                    )
            elif not isinstance(part, tree.InUnit):
                pending += part.args
        self._fits(node.args[0], DIMENSIONLESS, "with `units`, the formula")
        return Type("number", node.unit.dimension)

    def _call(self, node: tree.Call) -> Type:
        name, args, signature = node.function, node.args, BUILTINS[node.function]
        whole_lists = _TAKES_LISTS.get(name, int(reduces(node) or signature.lists == "make"))
        if signature.units == "truth":
            self.expect_truth(args[0])
            return TRUTH
        for index, arg in enumerate(args):
            if index < whole_lists or name in ("range", "points", "slice"):
                self._list(arg, index < whole_lists)
        dimension: Dimension | None = DIMENSIONLESS
        match signature.units:
            case "plain":
                for arg in args:
                    self._fits(arg, DIMENSIONLESS, f"the argument of {name}")
            case "root":
                under = self._number(args[0])
                dimension = under and under ** Fraction(1, 2 if name == "sqrt" else 3)
            case "same":
                dimension = self._alike(args, f"the arguments of {name}")
            case "kelvin":
                self._fits(args[0], dimension := TEMPERATURE, "the argument of kelvin")
            case "count":
                self._number(args[0])
            case "position":
                self.expect_truth(args[0])
            case "product":
                dimension = _times(self._number(args[0]), self._number(args[1]))
            case "interpolate":
                self._alike((args[0], args[2]), "the list of arguments and the point")
                dimension = self._number(args[1])
            case "points" | "slice":
                ends = 2 if name == "points" else 1
                dimension = self._alike(args[:ends], "the ends")
                for arg in args[ends:]:
                    self._fits(arg, DIMENSIONLESS, "a count or position")
        return Type("number", dimension, signature.lists == "make")

    def _lookup(self, node: tree.Lookup) -> Type:
        table = self.spec.tables[node.table]
        for key, arg in zip(table.keys, node.args, strict=False):
            column = table.columns[key.column]
            if not column.is_text and self.type_of(arg).kind == "number":
                self._fits(arg, column.unit.dimension, f"the key {column.name}")
            elif key.match != "exact":
                self._number(arg)
            elif isinstance(arg, tree.Text) and column.is_text:
                self.expect_choice(arg, _words(table, column))
            else:
                self._of_kind(arg, "choice")
        column = table.columns[node.column]
        if not column.is_text:
            return Type("number", column.unit.dimension, not node.args)
        if any(key.match == "interpolate" for key in table.keys):
            raise CalcgraphError("words cannot be interpolated", node.place, "use up_to or from")
        return Type("choice", is_list=not node.args, options=_words(table, column))

    def _over(self, node: tree.Over) -> Type:
        body, *limits = node.args
        along = self._alike(limits, "the limits") or DIMENSIONLESS
        self._variables[node.variable] = Type("number", along)
        if node.method != "root":
            height = self._number(body)
            result = {"integral": _times(height, along), "maximum": height, "minimum": height}
            return Type("number", result.get(node.method, along))
        if not isinstance(body, tree.Compare) or body.relations != ("==",):
            raise CalcgraphError("a root needs an equation", body.place, "write left == right")
        self._alike(body.args, "the sides of this equation")
        return Type("number", along)


def _words(table: Table, column: Column) -> dict[str, Phrase]:
    cells = (row[column.name] for row in table.rows)
    return {cell.text: cell for cell in cells if isinstance(cell, Phrase)}
