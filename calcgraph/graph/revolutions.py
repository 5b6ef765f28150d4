"""Catching formulas that convert revolutions a second time.

A speed in rpm is held in rad/s, so pi*n/30 or 9550*N/n would pass the dimension check and give a
wrong number.
"""

from collections.abc import Iterator

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.checker import Checker
from calcgraph.units import DIMENSIONLESS, TIME, Unit

_PER_TIME = DIMENSIONLESS / TIME
# Factors that textbooks use to bring rpm to other units: 60, 30/π, 0.105, 9550, 974, 716.2…
_CONVERSIONS = (30, 60, 60_000, 9.55, 9550, 9.55e6, 19_100, 0.105, 974, 9740, 97_400, 716.2, 71_620)
_TURN = (3.14, 6.28)
_CLOSE = 0.004


def check_revolutions(expr: Expr, unit: Unit, checker: Checker) -> None:
    nodes = list(_counted_nodes(expr))
    for node in nodes:
        if isinstance(node, tree.Product):
            _check_product(node, checker)
    if unit.dimension != _PER_TIME or any(isinstance(node, tree.Pi) for node in nodes):
        return
    for node in nodes:
        other = checker.declared_unit(node)
        if other is None or other.dimension != _PER_TIME:
            continue
        if (other.angle and unit.is_frequency) or (other.is_frequency and unit.angle == "rev"):
            raise CalcgraphError(
                f"this value is in {other.text} and the result in {unit.text}: "
                "one counts radians inside, the other cycles",
                node.place,
                "declare both in rpm",
            )


def _counted_nodes(expr: Expr) -> Iterator[Expr]:
    """Every node outside empirical formulas, where names are plain numbers."""
    if not isinstance(expr, tree.WithUnit):
        yield expr
        for arg in expr.args:
            yield from _counted_nodes(arg)


def _factors(node: Expr, side: int = 1) -> Iterator[tuple[Expr, int]]:
    """Each factor, with 1 above the fraction bar and -1 below."""
    if isinstance(node, tree.Product):
        for sign, arg in zip(node.signs, node.args, strict=True):
            yield from _factors(arg, side if sign == "*" else -side)
    elif isinstance(node, tree.Negate) or (
        isinstance(node, tree.Power) and isinstance(node.args[1], tree.Number)
    ):
        yield from _factors(node.args[0], side)
    else:
        yield node, side


def _speed(node: Expr, checker: Checker) -> Unit | None:
    unit = checker.declared_unit(node)
    if unit is None and isinstance(node, tree.Sum | tree.Index):
        return _speed(node.args[0], checker)
    return (
        unit
        if unit is not None and unit.angle == "rev" and unit.dimension != DIMENSIONLESS
        else None
    )


def _near(node: Expr, values: tuple[float, ...]) -> bool:
    is_bare = isinstance(node, tree.Number) and node.unit is None
    return is_bare and any(abs(getattr(node, "value", 0) / value - 1) < _CLOSE for value in values)


def _check_product(product: tree.Product, checker: Checker) -> None:
    factors = list(_factors(product))
    speeds = [(node, side, unit) for node, side in factors if (unit := _speed(node, checker))]
    balance = sum(side for _, side, _ in speeds)
    if not balance:
        return
    speed, side, unit = next(item for item in speeds if item[1] * balance > 0)
    others = [node for node, _ in factors if all(node is not item[0] for item in speeds)]
    turns = sum(s for node, s in factors if isinstance(node, tree.Pi) or _near(node, _TURN))
    if turns * side > 0 or any(_near(node, _CONVERSIONS) for node in others):
        cause = "this formula converts it again"
    elif side < 0 and not turns and all(_is_plain(node, checker) for node in others):
        cause = "dividing by it gives the time of a radian, not of a revolution"
    else:
        return
    name = speed.name if isinstance(speed, tree.Name) else "n"
    raise CalcgraphError(
        f"{name} is in {unit.text} and so is already an angular speed, but {cause}",
        speed.place,
        f"write it for an angular speed (ω = {name}, M = N/{name}, T = 2*pi/{name}), or keep the "
        f"formula and state the unit of each name in it: units: {{{name}: rpm}}",
    )


def _is_plain(node: Expr, checker: Checker) -> bool:
    unit = checker.declared_unit(node)
    is_leaf = isinstance(node, tree.Number | tree.Name)
    return is_leaf and (unit is None or (unit.dimension == DIMENSIONLESS and not unit.angle))
