"""Catching formulas that convert revolutions, degrees or per cent by hand.

These units have no dimension and are held as radians and fractions, so pi*n/30, x*180/pi and
x*100 would pass the dimension check and give a wrong number.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.checker import Checker
from calcgraph.units import DIMENSIONLESS, LENGTH, ONE, TIME, Dimension, Unit, parse_unit

TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
_PER_TIME = DIMENSIONLESS / TIME
_TORQUE = Dimension.of(1, 2, -2)
# A volume or mass times a speed is a delivery per revolution, never per radian.
_DELIVERIES = (LENGTH**3 / TIME, Dimension.of(1, 0, -1))
_MILLIMETRES_A_MINUTE = 1e-3 / 60

# The factors that textbooks use to bring each kind of unit to another.
_FOR_RPM = (30, 60, 6e4, 9.55, 9550, 9.55e6, 19.1, 19_100, 0.105, 974, 9740, 97_400, 716.2, 71_620)
_FOR_DEGREES = (180, 360, 57, 57.3, 0.01745)
_FOR_PER_CENT = (100, 0.01)
_TURN = (3.14, 6.28)
_LARGEST_PLAIN_TERM = 10
_CLOSE = 0.004
_INVERSE = ("asin", "acos", "atan")
_KEEP_UNIT = ("min", "max", "abs", "sum", "join", "sort", "range")


class _Factor(NamedTuple):
    """`side` is 1 above the fraction bar and -1 below. The result counts as a divisor."""

    node: Expr
    side: int
    unit: Unit


def check_conversions(expr: Expr, unit: Unit, checker: Checker) -> None:
    _Guard(checker).check(expr, unit)


def _is_per_cent(unit: Unit) -> bool:
    return unit.dimension == DIMENSIONLESS and not unit.angle and unit.factor == 0.01


def _bare(node: Expr) -> float:
    """The size of a literal that has no unit, else 0."""
    node = node.args[0] if isinstance(node, tree.Negate) else node
    return node.value if isinstance(node, tree.Number) and node.unit is None else 0.0


def _near(node: Expr, values: tuple[float, ...]) -> bool:
    number = _bare(node)
    return bool(number) and any(abs(number / value - 1) < _CLOSE for value in values)


def _alike(node: Expr) -> tuple[Expr, ...]:
    """The operands that count in the same unit as the node, or as each other."""
    match node:
        case tree.Sum() | tree.Negate() | tree.ListOf() | tree.Compare() | tree.Round():
            return node.args
        case tree.Call() if node.function in _KEEP_UNIT:
            return node.args
        case tree.Index():
            return node.args[:1]
        case tree.Cases():
            return node.args[1::2]
        case tree.Over(method="root" | "argmax" | "argmin"):
            return node.args[1:3]
    return ()


class _Guard:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker

    def unit(self, node: Expr) -> Unit:
        declared = self.checker.declared_unit(node)
        if declared is not None:
            return declared
        return next((unit for unit in map(self.unit, _alike(node)) if unit.text), ONE)

    def check(self, node: Expr, target: Unit) -> None:
        """`target` is the unit that the node's value is read in, where one is known."""
        if isinstance(node, tree.WithUnit):
            self._empirical(node.args[0], node.unit, in_angle=False)
            return
        if _bare(node):
            self._literal(node, target)
        elif isinstance(node, tree.Product):
            self._product(node, target)
        elif not node.args and target.text:
            self._speeds([_Factor(node, 1, self.unit(node))], target)
        elif getattr(node, "function", "") in TRIGONOMETRIC and _bare(node.args[0]) > _TURN[1]:
            raise _needs_unit(node.args[0], "deg", "radians")
        alike = _alike(node)
        shared = target if target.text or not alike else self.unit(node)
        # Inside a larger formula, 2 - ε is an ordinary number less a fraction.
        is_fraction = isinstance(node, tree.Sum) and not target.text and _is_per_cent(shared)
        if isinstance(node, tree.Compare) and _is_per_cent(shared):
            for limit in filter(_bare, node.args):
                raise _needs_unit(limit, "%", "fractions, with 1 for 100 %")
        if is_fraction and all(_bare(arg) < _LARGEST_PLAIN_TERM for arg in node.args):
            shared = ONE
        for arg, own in zip(node.args, self._argument_units(node), strict=False):
            self.check(arg, shared if arg in alike else own)

    def _argument_units(self, node: Expr) -> list[Unit]:
        if getattr(node, "function", "") in TRIGONOMETRIC:
            return [parse_unit("rad")]
        return self.checker.argument_units(node) or [ONE] * len(node.args)

    def _empirical(self, node: Expr, result: Unit, in_angle: bool) -> None:
        """Within `units`, each name must count in a unit of its own kind."""
        function = getattr(node, "function", "")
        if isinstance(node, tree.InUnit):
            own, stated = self.unit(node.args[0]), node.unit
            if in_angle and stated.angle in ("deg", "rev"):
                cause, fix = "a sine or cosine converts its angle itself", "leave it out of `units`"
            elif (own.angle and stated.is_frequency) or (own.is_frequency and stated.angle):
                cause = f"this is in {own.text} and `units` says {stated.text}: 2π would be lost"
                fix = f"write {own.text} there, or declare both in rpm"
            elif stated.offset and not own.offset:
                cause, fix = f"this is in {own.text}, not a point in °C", "write K under `units`"
            else:
                return
        elif function in _INVERSE and result.angle == "deg":
            cause, fix = f"{function} gives radians, not degrees", "make it a step without `units`"
        elif isinstance(node, tree.Name) and self.unit(node).angle == "deg" and not in_angle:
            cause, fix = "this angle would count in radians", "list it under `units`"
        else:
            inside = (
                in_angle or function in TRIGONOMETRIC or isinstance(node, tree.Apply | tree.Lookup)
            )
            for arg in node.args:
                self._empirical(arg, result, inside)
            return
        raise CalcgraphError(cause, node.place, fix)

    def _literal(self, node: Expr, target: Unit) -> None:
        if target.angle in ("deg", "rev") and target.dimension == DIMENSIONLESS:
            raise _needs_unit(node, target.text, "radians")
        if _is_per_cent(target) and _bare(node) != 1:
            raise _needs_unit(node, "%", "fractions, with 1 for 100 %")

    def _factors(self, node: Expr, side: int = 1) -> Iterator[_Factor]:
        if isinstance(node, tree.Product):
            for sign, arg in zip(node.signs, node.args, strict=True):
                yield from self._factors(arg, side if sign == "*" else -side)
        elif isinstance(node, tree.Negate):
            yield from self._factors(node.args[0], side)
        elif isinstance(node, tree.Power) and (power := _bare(node.args[1])) in (2, 3):
            side *= -1 if isinstance(node.args[1], tree.Negate) else 1
            yield from list(self._factors(node.args[0], side)) * int(power)
        else:
            yield _Factor(node, side, self.unit(node))

    def _product(self, product: tree.Product, target: Unit) -> None:
        factors = list(self._factors(product))
        units = [target, *(factor.unit for factor in factors)]
        for node, _, _ in factors:
            if _near(node, _FOR_PER_CENT) and any(map(_is_per_cent, units)):
                raise _converts_again(node, "per cent")
            if _near(node, _FOR_DEGREES) and any(unit.angle == "deg" for unit in units):
                raise _converts_again(node, "degrees")
        if target.angle and target.dimension == DIMENSIONLESS and all(map(self._is_plain, factors)):
            # With no π and no angle in it, 180/z or 15*k can only have been meant in degrees.
            for node, side, _ in factors:
                if side > 0 and _bare(node) > _TURN[1] and not any(u.angle for u in units[1:]):
                    raise _needs_unit(node, "deg", "radians")
        self._speeds(factors, target)

    def _speeds(self, factors: list[_Factor], target: Unit) -> None:
        everything = [*factors, _Factor(factors[0].node, -1, target)]
        counting = [f for f in everything if f.unit.angle == "rev"]
        revolutions = sum(f.side * f.unit.angle_power for f in counting)
        turns = sum(f.side for f in factors if isinstance(f.node, tree.Pi) or _near(f.node, _TURN))
        by_hand = any(_near(factor.node, _FOR_RPM) for factor in factors)
        if not revolutions:
            self._frequencies(everything, target, turns, by_hand)
            return
        speed = next(f for f in counting if f.side * f.unit.angle_power * revolutions > 0)
        if turns * revolutions > 0 or by_hand:
            raise _angular(speed, target, "this formula converts it again")
        if turns or any(f.unit.angle in ("deg", "rad") for f in everything):
            return
        if any(factor.unit.is_frequency for factor in everything):
            raise _angular(speed, target, "this formula takes it for a frequency, 2π times less")
        rest = [f for f in factors if f not in counting and not self._is_plain(f)]
        is_feed = abs(target.factor / _MILLIMETRES_A_MINUTE - 1) < _CLOSE
        counts_cycles = [f.unit.dimension for f in rest] == [TIME] and rest[0].side > 0
        displaces = any(factor.unit.dimension == LENGTH**3 for factor in rest)
        if displaces or (
            revolutions == 1 and (target.dimension in _DELIVERIES or is_feed or counts_cycles)
        ):
            raise _angular(speed, target, "this formula counts revolutions")
        is_period = [(f.unit.dimension, f.side) for f in rest] == [(TIME, -1)]
        if revolutions == -1 and (is_period if speed.unit is target else not rest):
            raise _angular(speed, target, "its inverse is the time of a radian, not of a turn")

    def _is_plain(self, factor: _Factor) -> bool:
        is_leaf = isinstance(factor.node, tree.Number | tree.Name)
        return is_leaf and factor.unit.dimension == DIMENSIONLESS

    def _frequencies(self, factors: list[_Factor], target: Unit, turns: int, by_hand: bool) -> None:
        """A speed written as 1/min counts cycles, so it is 2π times less than an angular one."""
        cycles = [factor for factor in factors if factor.unit.is_frequency]
        if not sum(factor.side for factor in cycles):
            return
        is_torque = target.dimension == _TORQUE and "J" not in target.label("en")
        is_angular = any(f.unit.angle and f.unit.dimension == _PER_TIME for f in factors)
        per_minute = any(factor.unit.factor < 1 for factor in cycles)
        is_rim_speed = per_minute and target.dimension == LENGTH / TIME and target.factor == 1
        if (by_hand and per_minute) or (not turns and (is_torque or is_angular or is_rim_speed)):
            raise CalcgraphError(
                f"{cycles[0].unit.text} counts cycles and is converted by calcgraph, "
                "but this formula takes it for an angular speed or converts it again",
                cycles[0].node.place,
                "declare a speed of rotation in rpm and use it as ω; or keep the formula and "
                f"state the unit of each name in it: units: {{n: {cycles[0].unit.text}}}",
            )


def _angular(speed: _Factor, target: Unit, cause: str) -> CalcgraphError:
    is_result = speed.unit is target
    name = speed.node.name if isinstance(speed.node, tree.Name) and not is_result else "n"
    return CalcgraphError(
        f"{'the result' if is_result else name} is in {speed.unit.text} and so is already an "
        f"angular speed, but {cause}",
        speed.node.place,
        f"write it as for ω ({name} = v/R, M = N/{name}, {name}/(2*pi) revolutions a second), or "
        "keep the formula and state the unit of each name in it, "
        + ("under `units`" if is_result else f"as in units: {{{name}: rpm}}")
        + ". A volume or feed per turn is in cm^3/rev or mm/rev. If the formula is right for ω "
        "as it stands, put the speed in a step of its own in rad/s",
    )


def _needs_unit(node: Expr, unit: str, instead: str) -> CalcgraphError:
    number = f"{_bare(node):g}"
    cause = f"{number} has no unit, so it would count in {instead}"
    return CalcgraphError(cause, node.place, f"write it with its unit, {unit}")


def _converts_again(node: Expr, unit: str) -> CalcgraphError:
    return CalcgraphError(
        f"calcgraph converts {unit} by itself, so this {_bare(node):g} would convert them again",
        node.place,
        "leave the conversion out, give the number its unit, or state the formula's `units`",
    )
