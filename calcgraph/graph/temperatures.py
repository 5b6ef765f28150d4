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
from calcgraph.units import KELVIN, Unit

_KEEPS_WEIGHT = ("min", "max", "range", "points", "join", "sort", "slice")


def fitting_unit(expr: Expr, unit: Unit, checker: Checker) -> Unit:
    """The unit to show the result in: kelvins where °C was stated for a difference."""
    weight = _Weigher(checker).weigh(expr)
    if weight not in (0, 1):
        raise _ambiguous(expr)
    is_absolute = isinstance(expr, tree.Name) or any(
        isinstance(node, tree.Call) and node.function == "kelvin" for node in tree.walk(expr)
    )
    return KELVIN if unit.offset and not weight and not is_absolute else unit


def _ambiguous(node: Expr) -> CalcgraphError:
    return CalcgraphError(
        "a temperature in °C is used here in a way that depends on the zero of its scale",
        node.place,
        "for the absolute temperature write kelvin(t); for a difference use the unit K; "
        "for an empirical formula state units: {t: degC}",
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
        weights = [self.weigh(arg) for arg in node.args]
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
            case tree.Index() | tree.Round():
                return weights[0]
            case tree.Call(function="interpolate"):
                return weights[1]
            case tree.Call(function="kelvin" | "differences" | "count"):
                return Fraction(0)
            case tree.Compare() if all(
                w == 1 or not a.args for w, a in zip(weights, node.args, strict=True)
            ):
                return Fraction(0)
            case tree.ListOf():
                return max(weights)
            case tree.Call() if node.function in _KEEPS_WEIGHT:
                return max(weights)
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
