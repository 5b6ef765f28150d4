"""Which parts of a formula become numbers in its substitution, and in which units."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.conversions import TRIGONOMETRIC
from calcgraph.graph.plan import Plan
from calcgraph.graph.shapes import reduces
from calcgraph.graph.temperatures import fitting_unit
from calcgraph.units import DIMENSIONLESS, KELVIN, ONE, Unit, si_unit

_KEEP_UNIT = ("mean_value", "min", "max", "abs", "sum", "join", "sort", "slice", "range", "points")


@dataclass(frozen=True, eq=False, kw_only=True)
class Known(Expr):
    """A value that the report already has, such as a cell of a table."""

    value: float
    unit: Unit
    exact: bool


@dataclass(frozen=True)
class Operand:
    """`name` is that of the input or step, if it is one. A `bare` number shows no unit."""

    node: Expr
    unit: Unit
    exact: bool
    digits: int = 3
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
    if isinstance(node, tree.Call) and node.function == "kelvin":
        return KELVIN
    if isinstance(node, tree.Index | tree.Negate | tree.Sum | tree.Round | tree.ListOf) or (
        isinstance(node, tree.Call) and node.function in _KEEP_UNIT
    ):
        first = next((arg for arg in node.args if checker.type_of(arg).dimension), node.args[0])
        unit = display_unit(first, plan, preferred)
        return fitting_unit(node, unit, checker) if unit.offset else unit
    dimension = checker.type_of(node).dimension or DIMENSIONLESS
    if dimension == DIMENSIONLESS:
        return ONE
    for near in (preferred, *map(checker.declared_unit, tree.walk(node))):
        if near and near.dimension == dimension and not near.offset and not near.angle:
            return near
    return si_unit(dimension)


def skeleton(
    plan: Plan, expr: Expr, unit: Unit, unknowns: Collection[str], opened: bool
) -> Skeleton:
    """`unit` is the result's. `opened` looks inside a call or method at the top of the tree."""
    builder = _Builder(plan, unit, unknowns)
    keep_angles = unit.angle in ("deg", "rev")
    body = builder.inside(expr, keep_angles) if opened else builder.build(expr, keep_angles)
    is_closed = not opened and builder.is_closed(expr)
    compiler = plan.planner.compiler
    compute = compiler.compile_plain(body, tuple(builder.operands)) if is_closed else None
    return Skeleton(body, builder.operands, compute)


def ends_in_radians(plan: Plan, expr: Expr, unit: Unit) -> bool:
    """Whether a calculator gives radians for a line whose result is in degrees or rpm."""
    if unit.angle not in ("deg", "rev") or not isinstance(expr, tree.Product | tree.Call):
        return False
    nodes = list(tree.walk(expr))
    is_inverse = any(getattr(node, "function", "") in ("asin", "acos", "atan") for node in nodes)
    return not is_inverse and not any(map(_Builder(plan, unit, ()).is_angular, nodes))


class _Builder:
    """A degree or an rpm stays only where the arithmetic on the page works with it."""

    def __init__(self, plan: Plan, unit: Unit, unknowns: Collection[str]) -> None:
        self.plan, self.unit, self.unknowns = plan, unit, unknowns
        self.operands: dict[Variable, Operand] = {}

    def is_closed(self, node: Expr) -> bool:
        return not tree.free_variables(node) and not any(
            name in self.unknowns for name in tree.names_in(node)
        )

    def build(self, node: Expr, keep_angles: bool, whole: bool = False) -> Expr:
        """`whole` makes one number of the node, whatever it is made of."""
        if isinstance(node, tree.InUnit) and self.is_closed(node):
            return replace(node, args=(self.slot(node.args[0], node.unit, bare=True),))
        if isinstance(node, tree.Number) and not keep_angles and self.is_angular(node):
            assert node.unit is not None
            unit = ONE if node.unit.dimension == DIMENSIONLESS else node.unit.in_radians()
            return self.slot(Known(value=node.value, unit=unit, exact=False), unit)
        if not ((whole or _is_operand(node)) and self.is_closed(node)):
            return self.inside(node, keep_angles)
        if isinstance(node, Known):
            return self.slot(node, node.unit)
        found = self.plan.checker.type_of(node)
        if found.kind != "number" or found.is_list:
            return node
        unit = display_unit(node, self.plan, self.unit)
        if unit.dimension == DIMENSIONLESS and not unit.angle:
            unit = ONE
        elif not keep_angles:
            unit = ONE if unit.dimension == DIMENSIONLESS else unit.in_radians()
        return self.slot(node, unit)

    def inside(self, node: Expr, keep_angles: bool) -> Expr:
        if isinstance(node, tree.Product):
            sides = [1 if sign == "*" else -1 for sign in node.signs]
            balance = sum(
                side * self.is_angular(arg) for side, arg in zip(sides, node.args, strict=True)
            )
            keep_angles = balance == keep_angles
            args = (self.build(arg, keep_angles and self.is_angular(arg)) for arg in node.args)
            return replace(node, args=tuple(args))
        if isinstance(node, tree.Call):
            keep_angles = node.function in TRIGONOMETRIC or (
                keep_angles and node.function in _KEEP_UNIT
            )
        elif isinstance(node, tree.Apply | tree.Lookup | tree.Compare):
            keep_angles = True
        elif isinstance(node, tree.Power) or (
            isinstance(node, tree.Over) and node.method == "integral"
        ):
            keep_angles = False
        limits = [arg for arg in node.args[1:3] if arg.args] if isinstance(node, tree.Over) else []
        return tree.rebuild(node, lambda arg: self.build(arg, keep_angles, arg in limits))

    def is_angular(self, node: Expr) -> bool:
        if isinstance(node, tree.Sum):
            return all(map(self.is_angular, node.args))
        if isinstance(node, tree.Index | tree.Negate):
            return self.is_angular(node.args[0])
        if isinstance(node, tree.Product):
            angular = [
                sign
                for sign, arg in zip(node.signs, node.args, strict=True)
                if self.is_angular(arg)
            ]
            return angular == ["*"]
        unit = self.plan.checker.declared_unit(node)
        return unit is not None and unit.angle in ("deg", "rev")

    def slot(self, node: Expr, unit: Unit, bare: bool = False) -> Expr:
        variable = Variable("")
        if isinstance(node, Known):
            self.operands[variable] = Operand(node, unit, node.exact)
            return tree.Local(variable=variable)
        source = node.args[0] if isinstance(node, tree.Index) else node
        name = source.name if isinstance(source, tree.Name) else ""
        step = self.plan.spec.steps.get(name)
        digits = step.digits if step else 3
        branches = step is not None and isinstance(step.expr, tree.Cases | tree.Lookup)
        # Converted to radians or kilograms-force, a round number is round no longer.
        ratio = display_unit(node, self.plan, self.unit).factor / unit.factor
        exact = self.plan.planner.is_exact(node) and f"{ratio:.9e}".startswith("1.000000000")
        self.operands[variable] = Operand(node, unit, exact, digits, name, bare, branches)
        return tree.Local(variable=variable)


def _is_operand(node: Expr) -> bool:
    if isinstance(node, tree.Call):
        return reduces(node) or node.function in ("kelvin", "interpolate")
    return isinstance(node, Known | tree.Name | tree.Index | tree.Apply | tree.Lookup | tree.Over)
