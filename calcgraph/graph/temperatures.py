"""Telling a point on the Celsius scale from a difference of two.

A tree's weight is the sum of the coefficients of its Celsius values: 1 for (t1 + t2)/2, which is
a temperature, and 0 for t2 - t1, which is a difference.
"""

from fractions import Fraction

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.checker import Checker
from calcgraph.graph.shapes import constant
from calcgraph.units import KELVIN, TEMPERATURE, Unit


def fitting_unit(expr: Expr, unit: Unit, checker: Checker) -> Unit:
    """The unit to show the result in: kelvins where °C was stated for a difference."""
    weight = _Weigher(checker).weigh(expr)
    if weight not in (0, 1):
        raise _ambiguous(expr)
    if not unit.offset or weight:
        return unit
    source = checker.steps.get(expr.name) if isinstance(expr, tree.Name) else None
    nodes = list(tree.walk(source.expr if source and source.expr else expr))
    is_absolute = isinstance(expr, tree.Name) or any(_is_kelvin(node) for node in nodes)
    subtracts = any(
        isinstance(node, tree.Sum) and "-" in node.signs and _is_temperature(node, checker)
        for node in nodes
    )
    return unit if is_absolute and not subtracts else KELVIN


def _is_kelvin(node: Expr) -> bool:
    return isinstance(node, tree.Call) and node.function == "kelvin"


def _is_temperature(node: Expr, checker: Checker) -> bool:
    return checker.type_of(node).dimension == TEMPERATURE


def _adds_zero_of_celsius(node: Expr) -> bool:
    literals = (arg for arg in node.args if isinstance(arg, tree.Number) and arg.unit)
    return isinstance(node, tree.Sum) and any(
        n.unit and n.unit.dimension == TEMPERATURE and not n.unit.offset and 273 <= n.value < 273.2
        for n in literals
    )


def _ambiguous(node: Expr) -> CalcgraphError:
    return CalcgraphError(
        "a temperature in °C is used here in a way that depends on the zero of its scale",
        node.place,
        "write a point of the scale as 0 degC, a difference as 5 K, and an absolute temperature "
        "as kelvin(t), whose result may still be in degC; for an empirical formula state "
        "units: {t: degC}",
    )


class _Weigher:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.variables: dict[Variable, Fraction] = {}

    def weigh(self, node: Expr) -> Fraction:
        if isinstance(node, tree.Over):
            return self._over(node)
        if isinstance(node, tree.Local) and node.variable in self.variables:
            return self.variables[node.variable]
        if isinstance(node, tree.Derivative):
            return Fraction(0)
        if _adds_zero_of_celsius(node):
            raise _ambiguous(node)
        weights = [self.weigh(arg) for arg in node.args]
        for arg, weight, wanted in zip(
            node.args, weights, self.checker.argument_units(node), strict=False
        ):
            if weight != bool(wanted.offset):
                raise _ambiguous(arg)
        if (unit := self.checker.declared_unit(node)) is not None:
            return Fraction(bool(unit.offset))
        if not any(weights) or isinstance(node, tree.InUnit):
            return Fraction(0)
        match node:
            case tree.Sum():
                signed = zip(node.signs, weights, strict=True)
                return sum((w if sign == "+" else -w for sign, w in signed), Fraction(0))
            case tree.Negate():
                return -weights[0]
            case tree.Product():
                return self._product(node, weights)
            case tree.Cases() if len(set(weights[1::2])) == 1:
                return weights[1]
            case tree.Index() | tree.Call(function="slice"):
                return weights[0]
            case tree.Call(function="interpolate"):
                return weights[1]
            case tree.Call(function="kelvin" | "differences" | "count"):
                return Fraction(0)
            case tree.Call(function="range" | "points") if weights == [1, 1, 0]:
                return weights[0]
            case tree.Compare() if set(weights) == {1}:
                return Fraction(0)
            case tree.ListOf() | tree.Call(function="min" | "max" | "join" | "sort") if set(
                weights
            ) == {1}:
                return weights[0]
        raise _ambiguous(node)

    def _product(self, node: tree.Product, weights: list[Fraction]) -> Fraction:
        result = Fraction(1)
        carrier = next(index for index, weight in enumerate(weights) if weight)
        for index, (sign, arg) in enumerate(zip(node.signs, node.args, strict=True)):
            factor = weights[index] if index == carrier and sign == "*" else constant(arg)
            if not factor:
                raise _ambiguous(node.args[carrier])
            result *= factor if sign == "*" else 1 / factor
        return result

    def _over(self, node: tree.Over) -> Fraction:
        along = self.variables[node.variable] = self.weigh(node.args[1])
        height = self.weigh(node.args[0])
        if node.method == "integral" and height:
            raise _ambiguous(node.args[0])
        return along if node.method in ("root", "argmax", "argmin") else height
