"""Which parts of a formula become numbers in its substitution, and in which units."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from calcgraph.expression import tree
from calcgraph.expression.functions import arguments_of, function_of, takes_lists
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.measures.probe import ZERO
from calcgraph.graph.measures.terms import DEGREE, shared_reading
from calcgraph.graph.plan import Plan
from calcgraph.graph.shapes import constant
from calcgraph.report.mathematics.numbers import Precision, precision_of
from calcgraph.units import DIMENSIONLESS, KELVIN, ONE, TEMPERATURE, Unit, si_unit

_PRODUCTS = ("power", "rate", "area")
_HALF_TURN = tree.Number(value=math.pi, text="180", unit=DEGREE)


@dataclass(frozen=True, eq=False, kw_only=True)
class Known(Expr):
    """A value that the report already has, such as a cell of a table with its `text`."""

    value: float
    unit: Unit
    exact: bool
    text: str = ""


@dataclass(frozen=True)
class Operand:
    """`name` is that of the input or step, if it is one. A `bare` number shows no unit."""

    node: Expr
    unit: Unit
    exact: bool
    precision: Precision = 3
    name: str = ""
    bare: bool = False
    # It is a step with cases or a look-up, so whether it is exact depends on the data.
    branches: bool = False


@dataclass(frozen=True, eq=False)
class Skeleton:
    """The formula with a variable for each operand. `compute` takes their values; a formula that
    still holds an unknown has none."""

    tree: Expr
    operands: dict[Variable, Operand]
    compute: Compiled | None


def display_unit(node: Expr, plan: Plan, preferred: Unit = ONE) -> Unit:
    """The unit in which a reader expects the value of a subformula."""
    checker = plan.checker
    if (declared := checker.declared_unit(node)) is not None:
        return declared
    measure = checker.type_of(node).measure
    if measure.is_point:
        return measure.scale
    if measure.kelvins == "absolute" and checker.type_of(node).dimension == TEMPERATURE:
        return KELVIN
    if alike := _in_its_unit(node):
        first = next((arg for arg in alike if checker.type_of(arg).dimension), alike[0])
        unit = display_unit(first, plan, preferred)
        if unit.offset and measure.level == ZERO:
            return preferred if preferred.is_difference else KELVIN
        return unit
    dimension = checker.type_of(node).dimension or DIMENSIONLESS
    if dimension == DIMENSIONLESS:
        return ONE
    for near in (preferred, *map(checker.declared_unit, tree.walk(node))):
        if near and near.dimension == dimension and not near.offset and not near.angle:
            return near
    return si_unit(dimension)


def _in_its_unit(node: Expr) -> Sequence[Expr]:
    """The operands that count in the same unit as the node."""
    if isinstance(node, tree.Call):
        gives = function_of(node).gives
        sort = "y" if gives.y else "x"
        pairs = zip(node.args, arguments_of(node), strict=True)
        return [arg for arg, taken in pairs if gives.keeps_unit and taken.sort == sort]
    if isinstance(node, tree.Index):
        return node.args[:1]
    is_alike = isinstance(node, tree.Negate | tree.Sum | tree.Round | tree.ListOf)
    return node.args if is_alike else ()


def skeleton(
    plan: Plan, expr: Expr, unit: Unit, unknowns: Collection[str], opened: bool
) -> Skeleton:
    """`unit` is the result's. `opened` looks inside a call or method at the top of the tree."""
    builder = _Builder(plan, unit, unknowns)
    power = _angle_power(unit)
    is_absolute = unit.dimension == TEMPERATURE and not unit.offset and not opened
    is_typed = is_absolute and not any(isinstance(node, Known) for node in tree.walk(expr))
    if is_typed and builder.is_closed(expr) and plan.checker.type_of(expr).measure.is_point:
        builder.scale = unit
    body = builder.inside(expr, power) if opened else builder.build(expr, power)
    if builder.is_off_scale:
        return Skeleton(expr, {}, None)
    is_closed = not opened and builder.is_closed(expr)
    compiler = plan.planner.compiler
    compute = compiler.compile_plain(body, tuple(builder.operands)) if is_closed else None
    return Skeleton(body, builder.operands, compute)


def ends_in_radians(plan: Plan, expr: Expr, unit: Unit) -> bool:
    """Whether a calculator gives radians for a line whose result is in degrees or rpm."""
    if unit.angle not in ("deg", "rev") or not isinstance(expr, tree.Product | tree.Call):
        return False
    nodes = list(tree.walk(expr))
    is_inverse = any(
        isinstance(n, tree.Call) and function_of(n).gives.rule == "angle" for n in nodes
    )
    return not is_inverse and not any(map(_Builder(plan, unit, ()).angle_power, nodes))


def _angle_power(unit: Unit | None) -> Fraction | int:
    return unit.angle_power if unit and unit.angle in ("deg", "rev") else 0


def _powers(node: Expr) -> Sequence[Fraction | int] | None:
    """The power to which each operand enters a product, a fixed power or a root."""
    if isinstance(node, tree.Product):
        return [1 if sign == "*" else -1 for sign in node.signs]
    if isinstance(node, tree.Power) and (power := constant(node.args[1])) is not None:
        return power, 0
    if isinstance(node, tree.Call) and (gives := function_of(node).gives).rule in _PRODUCTS:
        return [gives.x if taken.sort == "x" else gives.y for taken in arguments_of(node)]
    return None


def _is_part_of_pi(node: Expr) -> bool:
    nodes = [n for n in tree.walk(node) if not isinstance(n, tree.Product | tree.Negate)]
    others = [n for n in nodes if not (isinstance(n, tree.Number) and n.unit is None)]
    return len(others) == 1 and isinstance(others[0], tree.Pi)


def _in_degrees(node: Expr) -> Expr:
    return _HALF_TURN if isinstance(node, tree.Pi) else tree.rebuild(node, _in_degrees)


class _Builder:
    """A degree or an rpm stays only where the arithmetic on the page works with it: where a part
    of the formula has the power of that unit that is `wanted` of it."""

    def __init__(self, plan: Plan, unit: Unit, unknowns: Collection[str]) -> None:
        self.plan, self.unit, self.unknowns = plan, unit, unknowns
        self.type_of = plan.checker.type_of
        self.operands: dict[Variable, Operand] = {}
        # The one unit that all its temperatures are written in.
        self.scale: Unit | None = None
        # An operand such as the integral of a temperature has no true number on the scale.
        self.is_off_scale = False

    def is_closed(self, node: Expr) -> bool:
        return not tree.free_variables(node) and not any(
            name in self.unknowns for name in tree.names_in(node)
        )

    def build(self, node: Expr, wanted: Fraction | int, whole: bool = False) -> Expr:
        """`whole` makes one number of the node, whatever it is made of."""
        if isinstance(node, tree.InUnit) and self.is_closed(node):
            return replace(node, args=(self.slot(node.args[0], node.unit, bare=True),))
        if isinstance(node, tree.Number) and not wanted and _angle_power(node.unit):
            assert node.unit is not None
            unit = ONE if node.unit.dimension == DIMENSIONLESS else node.unit.in_radians()
            return self.slot(Known(value=node.value, unit=unit, exact=False), unit)
        if _makes_absolute(node) and not self.type_of(node.args[0]).measure.is_point:
            return self.build(node.args[0], wanted, whole)
        if not ((whole or _is_operand(node)) and self.is_closed(node)):
            return self.inside(node, wanted)
        if isinstance(node, Known):
            return self.slot(node, node.unit)
        found = self.type_of(node)
        if found.kind != "number" or found.is_list:
            return node
        unit = display_unit(node, self.plan, self.unit)
        if unit.offset:
            unit = self.scale = self.scale or unit
        elif found.measure.level != ZERO:
            self.is_off_scale = True
        elif unit.dimension == DIMENSIONLESS and not unit.angle:
            unit = ONE
        elif not wanted:
            unit = ONE if unit.dimension == DIMENSIONLESS else unit.in_radians()
        return self.slot(node, unit)

    def inside(self, node: Expr, wanted: Fraction | int) -> Expr:
        if _powers(node) is not None:
            units = map(self.plan.checker.declared_unit, tree.walk(node))
            kinds = {unit.angle for unit in units if unit and _angle_power(unit)}
            keeps = self.angle_power(node) == wanted and (len(kinds) < 2 or bool(wanted))
            args = (self.build(arg, self.angle_power(arg) if keeps else 0) for arg in node.args)
            return replace(node, args=tuple(args))
        if isinstance(node, tree.Sum) and wanted == 1 and self._counts_degrees(node):
            node = tree.rebuild(node, lambda arg: _in_degrees(arg) if _is_part_of_pi(arg) else arg)
        if isinstance(node, tree.Call):
            takes_angle = arguments_of(node)[0].sort == "angle"
            wanted = 1 if takes_angle else wanted if function_of(node).gives.keeps_unit else 0
        elif isinstance(node, tree.Apply | tree.Lookup | tree.Compare):
            wanted = 1
        elif isinstance(node, tree.Power) or (
            isinstance(node, tree.Over) and node.method == "integral"
        ):
            wanted = 0
        limits = [arg for arg in node.args[1:3] if arg.args] if isinstance(node, tree.Over) else []
        return tree.rebuild(node, lambda arg: self.build(arg, wanted, arg in limits))

    def _counts_degrees(self, node: tree.Sum) -> bool:
        """Beside degrees or an inverse function, a calculator needs 180° for π."""
        if not any(map(_is_part_of_pi, node.args)):
            return False
        found = shared_reading(self.type_of(node).measure.terms)
        return found is not None and "deg" in (found.unit.angle, found.is_arc and self.unit.angle)

    def angle_power(self, node: Expr) -> Fraction | int:
        """Of degrees or revolutions; 0 too where its terms differ in that."""
        if (powers := _powers(node)) is not None:
            pairs = zip(powers, node.args, strict=True)
            return sum(power * self.angle_power(arg) for power, arg in pairs)
        if alike := _in_its_unit(node):
            sized = (arg for arg in alike if not isinstance(arg, tree.Number) or arg.value)
            found = set(map(self.angle_power, sized))
            return found.pop() if len(found) == 1 else 0
        return _angle_power(self.plan.checker.declared_unit(node))

    def slot(self, node: Expr, unit: Unit, bare: bool = False) -> Expr:
        variable = Variable("")
        if isinstance(node, Known):
            self.operands[variable] = Operand(node, unit, node.exact)
            return tree.Local(variable=variable)
        source = node.args[0] if isinstance(node, tree.Index) else node
        name = source.name if isinstance(source, tree.Name) else ""
        step = self.plan.spec.steps.get(name)
        digits = precision_in(self.plan, node, unit)
        branches = step is not None and isinstance(step.expr, tree.Cases | tree.Lookup)
        # Converted to radians or kilograms-force, a round number is round no longer.
        ratio = display_unit(node, self.plan, self.unit).factor / unit.factor
        exact = self.plan.planner.is_exact(node) and f"{ratio:.9e}".startswith("1.000000000")
        exact = exact and isinstance(digits, int)
        self.operands[variable] = Operand(node, unit, exact, digits, name, bare, branches)
        return tree.Local(variable=variable)


def precision_in(plan: Plan, node: Expr, unit: Unit) -> Precision:
    """That of the step which the node names. Decimal places hold only in the step's own unit."""
    source = node.args[0] if isinstance(node, tree.Index) else node
    planned = plan.steps.get(source.name) if isinstance(source, tree.Name | tree.Apply) else None
    if planned is None:
        return 3
    own = planned.step.unit
    is_own = (own.factor, own.offset) == (unit.factor, unit.offset)
    return precision_of(planned.step) if is_own else planned.step.digits


def _makes_absolute(node: Expr) -> bool:
    return isinstance(node, tree.Call) and function_of(node).gives.rule == "absolute"


def _is_operand(node: Expr) -> bool:
    if isinstance(node, tree.Call):
        return _makes_absolute(node) or (takes_lists(node) and not function_of(node).gives.is_list)
    return isinstance(node, Known | tree.Name | tree.Index | tree.Apply | tree.Lookup | tree.Over)
