"""Inferring the kind, dimension and list shape of a node from those of its operands."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import arguments_of, function_of
from calcgraph.expression.tree import Expr
from calcgraph.graph.shapes import constant
from calcgraph.graph.types import PLAIN, TRUTH, Type
from calcgraph.messages import Message
from calcgraph.spec.model import Column, Table
from calcgraph.spec.phrases import Phrase
from calcgraph.units import DIMENSIONLESS, TEMPERATURE, Dimension

if TYPE_CHECKING:
    from calcgraph.graph.checker import Checker

LARGEST_EXPONENT = 100

KINDS = {
    "number": Message("formulas.a_number"),
    "truth": Message("formulas.a_condition"),
    "choice": Message("formulas.a_choice"),
}
_FIXED = {"plain": DIMENSIONLESS, "angle": DIMENSIONLESS, "temperature": TEMPERATURE}


def described(dimension: Dimension | None) -> Message:
    if dimension in (None, DIMENSIONLESS):
        return Message("formulas.plain_number")
    return Message("formulas.in_unit", unit=str(dimension))


def _times(left: Dimension | None, right: Dimension | None, power: int = 1) -> Dimension | None:
    return None if left is None or right is None else left * right**power


class Dimensions:
    def __init__(self, checker: Checker) -> None:
        self.checker, self.spec, self.type_of = checker, checker.spec, checker.type_of

    def of_kind(self, expr: Expr, kind: str) -> Type:
        found = self.type_of(expr)
        if found.kind != kind:
            raise CalcgraphError(
                Message("formulas.wrong_kind", found=KINDS[found.kind], wanted=KINDS[kind]),
                expr.place,
                Message("formulas.compare_it") if kind == "truth" else None,
            )
        return found

    def number(self, expr: Expr) -> Dimension | None:
        return self.of_kind(expr, "number").dimension

    def _alike(self, args: Iterable[Expr], what: Message) -> Dimension | None:
        common = None
        for arg in args:
            dimension = self.number(arg)
            if None not in (common, dimension) and dimension != common:
                one, other = described(common), described(dimension)
                cause = Message("formulas.unlike", what=what, one=one, other=other)
                raise CalcgraphError(cause, arg.place)
            common = dimension if common is None else common
        return common

    def _fits(self, expr: Expr, dimension: Dimension, what: Message) -> None:
        if (found := self.number(expr)) not in (None, dimension):
            wanted = described(dimension)
            cause = Message("formulas.misfit", what=what, wanted=wanted, found=described(found))
            raise CalcgraphError(cause, expr.place)

    def _list(self, expr: Expr, wanted: bool = True) -> None:
        if self.type_of(expr).is_list != wanted:
            cause = Message("formulas.list_wanted") if wanted else Message("formulas.single_wanted")
            raise CalcgraphError(cause, expr.place)

    def _any_of(self, args: Sequence[Expr], what: Message) -> Type:
        """The type of values that stand in for each other."""
        kind = self.type_of(args[0]).kind
        if kind == "number":
            return Type("number", self._alike(args, what))
        options = {k: v for arg in args for k, v in self.of_kind(arg, kind).options.items()}
        return Type(kind, options=options)

    def infer(self, node: Expr) -> Type:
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
                return self.checker.named(node.name)
            case tree.Local():
                return self.checker.variables[node.variable]
            case tree.Negate() | tree.Sum():
                return Type("number", self._alike(args, Message("formulas.terms")))
            case tree.Product():
                result: Dimension | None = DIMENSIONLESS
                for sign, arg in zip(node.signs, args, strict=True):
                    result = _times(result, self.number(arg), 1 if sign == "*" else -1)
                return Type("number", result)
            case tree.Power():
                return self._power(*args)
            case tree.Compare():
                return self._comparison(node)
            case tree.Logic():
                for arg in args:
                    self.of_kind(arg, "truth")
                return TRUTH
            case tree.ListOf():
                for arg in args:
                    self._list(arg, False)
                return replace(self._any_of(args, Message("formulas.values")), is_list=True)
            case tree.Index():
                self._list(args[0])
                self._fits(args[1], DIMENSIONLESS, Message("formulas.position"))
                return replace(self.type_of(args[0]), is_list=False)
            case tree.Call():
                return self._call(node)
            case tree.Apply():
                return self._applied(node)
            case tree.Lookup():
                return self._lookup(node)
            case tree.Round():
                if node.series:
                    unit = self.spec.series[node.series].unit
                    self._fits(args[0], unit.dimension, Message("formulas.rounded_to_series"))
                return Type("number", self._alike(args, Message("formulas.value_and_step")))
            case tree.Over():
                return self._over(node)
            case tree.Derivative():
                return Type("number", _times(self.number(args[0]), self.number(args[1]), -1))
            case tree.Cases():
                return self._cases(node)
            case tree.InUnit():
                what = Message("formulas.counted_in", unit=node.unit.text)
                self._fits(args[0], node.unit.dimension, what)
                return PLAIN
            case tree.WithUnit():
                return self._empirical(node)
        raise TypeError(node)

    def _power(self, base: Expr, exponent: Expr) -> Type:
        dimension = self.number(base)
        self._fits(exponent, DIMENSIONLESS, Message("formulas.exponent"))
        if dimension is None or dimension == DIMENSIONLESS:
            return Type("number", dimension)
        power = constant(exponent)
        if power is None or abs(power) > LARGEST_EXPONENT:
            found = described(dimension)
            cause = Message("formulas.fixed_exponent", found=found, most=LARGEST_EXPONENT)
            raise CalcgraphError(cause, exponent.place)
        return Type("number", dimension**power)

    def _comparison(self, node: tree.Compare) -> Type:
        common = self._any_of(node.args, Message("formulas.sides"))
        if common.kind != "number" and set(node.relations) - {"==", "!="}:
            raise CalcgraphError(Message("formulas.no_order", kind=KINDS[common.kind]), node.place)
        if common.kind == "choice":
            for named in (arg for arg in node.args if not isinstance(arg, tree.Text)):
                for arg in node.args:
                    if isinstance(arg, tree.Text):
                        self.checker.expect_choice(arg, self.type_of(named).options)
        return TRUTH

    def _cases(self, node: tree.Cases) -> Type:
        conditions, values = node.args[::2], node.args[1::2]
        by_element = [self.of_kind(condition, "truth").is_list for condition in conditions]
        if not any(by_element):
            for value in values[1:]:
                self._list(value, self.type_of(values[0]).is_list)
        return self._any_of(values, Message("formulas.cases"))

    def _empirical(self, node: tree.WithUnit) -> Type:
        pending = [node.args[0]]
        while pending:
            part = pending.pop()
            if isinstance(part, tree.Name | tree.Local | tree.Apply | tree.Lookup):
                unit = self.checker.declared_unit(part)
                variables = self.checker.variables
                found = variables.get(part.variable) if isinstance(part, tree.Local) else None
                dimension = unit.dimension if unit else found.dimension if found else None
                if dimension not in (None, DIMENSIONLESS):
                    cause = Message("formulas.not_listed", found=described(dimension))
                    raise CalcgraphError(cause, part.place)
            elif not isinstance(part, tree.InUnit):
                pending += part.args
        self._fits(node.args[0], DIMENSIONLESS, Message("formulas.empirical"))
        return Type("number", node.unit.dimension)

    def _call(self, node: tree.Call) -> Type:
        name, gives = node.function, function_of(node).gives
        sorts: dict[str, list[Expr]] = {"x": [], "y": []}
        for arg, argument in zip(node.args, arguments_of(node), strict=True):
            if argument.shape in ("list", "single"):
                self._list(arg, argument.shape == "list")
            if argument.sort == "truth":
                self.of_kind(arg, "truth")
            elif argument.sort in sorts:
                sorts[argument.sort].append(arg)
            else:
                self._fits(arg, _FIXED[argument.sort], Message("formulas.argument", function=name))
        if gives.rule == "truth":
            return TRUTH
        is_temperature = gives.rule in ("absolute", "point")
        dimension: Dimension | None = TEMPERATURE if is_temperature else DIMENSIONLESS
        for args, power in ((sorts["x"], gives.x), (sorts["y"], gives.y)):
            common = self._alike(args, Message("formulas.arguments", function=name))
            if power:
                dimension = _times(dimension, common and common**power)
        return Type("number", dimension, gives.is_list)

    def _applied(self, node: tree.Apply) -> Type:
        result = self.checker.named(node.name)
        for parameter, arg in zip(self.checker.parameters(node), node.args, strict=True):
            what = Message("formulas.parameter", function=node.name, name=parameter.name)
            self._fits(arg, parameter.unit.dimension if parameter.unit else DIMENSIONLESS, what)
        return result

    def _lookup(self, node: tree.Lookup) -> Type:
        table = self.spec.tables[node.table]
        for key, arg in zip(table.keys, node.args, strict=False):
            column = table.columns[key.column]
            if not column.is_text and self.type_of(arg).kind == "number":
                self._fits(arg, column.unit.dimension, Message("formulas.key", name=column.name))
            elif key.match != "exact":
                self.number(arg)
            elif isinstance(arg, tree.Text) and column.is_text:
                self.checker.expect_choice(arg, _words(table, column))
            else:
                self.of_kind(arg, "choice")
        column = table.columns[node.column]
        if not column.is_text:
            return Type("number", column.unit.dimension, not node.args)
        if any(key.match == "interpolate" for key in table.keys):
            raise CalcgraphError(Message("formulas.interpolated_words"), node.place)
        return Type("choice", is_list=not node.args, options=_words(table, column))

    def _over(self, node: tree.Over) -> Type:
        body, *limits = node.args
        along = self._alike(limits, Message("formulas.limits")) or DIMENSIONLESS
        self.checker.run_between(node.variable, along, limits[:2])
        if node.method != "root":
            height = self.number(body)
            result = {"integral": _times(height, along), "maximum": height, "minimum": height}
            return Type("number", result.get(node.method, along))
        if not isinstance(body, tree.Compare) or body.relations != ("==",):
            raise CalcgraphError(Message("formulas.root_equation"), body.place)
        self._alike(body.args, Message("formulas.equation_sides"))
        return Type("number", along)


def _words(table: Table, column: Column) -> dict[str, Phrase]:
    cells = (row[column.name] for row in table.rows)
    return {cell.text: cell for cell in cells if isinstance(cell, Phrase)}
