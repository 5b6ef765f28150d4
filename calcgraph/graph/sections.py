"""Checking a `march` step, and compiling its formulas to work on a whole section at once."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from functools import partial
from operator import itemgetter
from typing import Any

import numpy as np

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of, takes_lists
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.compiler import Compiled, Compiler
from calcgraph.graph.runtime import WORK, Values
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.methods.marching import Coefficients, Marched, Section, Side, march
from calcgraph.spec.steps.march import SIDES, March, Recorded
from calcgraph.units import DIMENSIONLESS, ONE, Dimension, si_unit

# The place of the result, a function, and what picks its operands from the values known so far.
_Operation = tuple[int, Callable[..., Any], Callable[[list[Any]], Any]]

_TERMS = ("flow", "conduction", "capacity", "source")
# The first places of a tape. The step's arguments follow, and then the result of each operation.
_VALUES, _SECTION, _X, _Y, _FIELD = range(5)
# An operation on a section's arrays costs about as much as this many on single numbers.
_ARRAY_COST = 10
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def check_march(spec: March, compiler: Compiler) -> None:
    checker = compiler.checker
    x, y, field = (v.unit or ONE for v in (spec.along.variable, spec.across.variable, spec.field))
    checker.declare((spec.along.variable, spec.across.variable, spec.field))
    checker.expect(spec.initial, field)
    for end in (spec.along.low, spec.along.high, *spec.breaks):
        checker.expect(end, x)
    for end in (spec.across.low, spec.across.high):
        checker.expect(end, y)
    for variable, expr in spec.where.items():
        checker.variables[variable] = checker.judge(expr)
    for key in ("capacity", "flow"):
        checker.judge(spec.coefficients[key])
    for expr in spec.expressions():
        if checker.type_of(expr).is_list or checker.type_of(expr).kind != "number":
            raise CalcgraphError(Message("formulas.march_number"), expr.place)

    def dimension(key: str) -> Dimension:
        return checker.type_of(spec.coefficients[key]).dimension or DIMENSIONLESS

    term = dimension("capacity") * dimension("flow") * field.dimension / x.dimension
    checker.expect(spec.coefficients["source"], si_unit(term))
    conduction = term * y.dimension**2 / field.dimension
    checker.expect(spec.coefficients["conduction"], si_unit(conduction))
    for kind, expr in spec.sides:
        checker.expect(expr, field if kind == "value" else si_unit(field.dimension / y.dimension))
    for name, result in spec.results.items():
        unit = checker.unit_of(name)
        if result.expr is not None:
            per_length = si_unit(unit.dimension / x.dimension)
            checker.expect(result.expr, per_length if result.kind == "running" else unit)
        elif unit.dimension != (outflow := term * x.dimension * y.dimension):
            raise CalcgraphError(
                Message("formulas.outflow", unit=str(outflow)), checker.steps[name].place
            )


def compile_march(spec: March, parameters: tuple[Variable, ...], compiler: Compiler) -> Compiled:
    """A function of the solution's values and the step's arguments that marches the field."""
    x, y = spec.along.variable, spec.across.variable
    given = (x, y, spec.field, *parameters)
    tape, opening = (_Tape(compiler, given, {y, spec.field}) for _ in range(2))
    for variable, expr in spec.where.items():
        tape.define(variable, expr)
    terms = itemgetter(*(tape.formula(spec.coefficients[key]) for key in _TERMS))
    (lower, lower_at), (upper, upper_at) = ((kind, tape.single(expr)) for kind, expr in spec.sides)
    for_equation = tape.cut()
    recorded = {name: tape.single(r.expr) for name, r in spec.results.items() if r.expr}
    for_record = tape.cut()
    initial, for_start = opening.formula(spec.initial), opening.cut()
    ends = (spec.along.low, spec.along.high, spec.across.low, spec.across.high, *spec.breaks)
    limits = [compiler.compile(end, parameters) for end in ends]
    cost = _ARRAY_COST * sum(map(compiler.cost, spec.expressions()))

    def run(values: Values, *arguments: float) -> Marched:
        def at(position: float, section: Section) -> Coefficients:
            values[WORK].spend(cost)
            known = constants.copy()
            known[_SECTION : _FIELD + 1] = section, position, section.y, section.field
            _play(for_equation, known)

            def quantities() -> dict[str, float]:
                _play(for_record, known)
                return {name: known[place] for name, place in recorded.items()}

            flow, conduction, capacity, source = terms(known)
            sides = Side(lower, known[lower_at]), Side(upper, known[upper_at])
            return Coefficients(flow, conduction, *sides, capacity, source, quantities)

        def start(nodes: Any) -> Any:
            half_gaps = np.diff(nodes) / 2
            widths = np.append(half_gaps, 0) + np.append(0, half_gaps)
            section, known = (
                Section(nodes, nodes, widths, half_gaps),
                opening.begin(values, arguments),
            )
            known[_SECTION : _FIELD + 1] = section, x0, nodes, nodes
            _play(for_start, known)
            return known[initial]

        x0, x1, y0, y1, *breaks = (limit(values, *arguments) for limit in limits)
        constants = tape.begin(values, arguments)
        return march(at, (x0, x1), (y0, y1), start, breaks)

    return run


def compile_result(source: str, name: str, result: Recorded) -> Compiled:
    def read(values: Values, *arguments: float) -> float:
        if result.kind == "outflow":
            return float(values[source](*arguments).outflow[SIDES.index(result.side)])
        marched = values[source](*arguments[1:])
        profiles = marched.running if result.kind == "running" else marched.along
        return float(profiles[name](arguments[0]))

    return read


def _play(operations: Sequence[_Operation], known: list[Any]) -> None:
    for place, function, operands in operations:
        known[place] = function(*operands(known))


class _Tape:
    """Formulas as a flat list of operations, each done once. A formula is known by its place."""

    def __init__(
        self, compiler: Compiler, given: Sequence[Variable], varying: set[Variable]
    ) -> None:
        self.compiler = compiler
        # The variables that have a value at each node across.
        self.varying = varying
        self._places = {variable: place for place, variable in enumerate(given, _X)}
        self._first = _X + len(given)
        self._results: dict[tuple[Callable[..., Any], tuple[int, ...]], int] = {}
        self._operations: list[_Operation] = []
        # What is the same in every section is computed once for a march.
        self._constant = {_VALUES, *range(_FIELD + 1, self._first)}
        self._constant_operations: list[_Operation] = []

    def begin(self, values: Values, arguments: Sequence[float]) -> list[Any]:
        """A value for each place, as far as it is known before any section is."""
        known = [values, *[None] * _FIELD, *arguments, *[None] * len(self._results)]
        _play(self._constant_operations, known)
        return known

    def cut(self) -> list[_Operation]:
        """The operations added since the last cut."""
        operations, self._operations = self._operations, []
        return operations

    def _add(self, function: Callable[..., Any], *places: int) -> int:
        if (function, places) not in self._results:
            place = self._results[function, places] = self._first + len(self._results)
            lone = slice(places[0], places[0] + 1)
            operands = itemgetter(*places) if len(places) > 1 else itemgetter(lone)
            if self._constant.issuperset(places):
                self._constant.add(place)
                self._constant_operations.append((place, function, operands))
            else:
                self._operations.append((place, function, operands))
        return self._results[function, places]

    def define(self, variable: Variable, expr: Expr) -> None:
        self._places[variable] = self.formula(expr)
        if self._varies(expr):
            self.varying.add(variable)

    def single(self, expr: Expr) -> int:
        place = self.formula(expr)
        if self._varies(expr):
            raise CalcgraphError(Message("formulas.varies_across"), expr.place)
        return place

    def _varies(self, node: Expr) -> bool:
        if isinstance(node, tree.Local):
            return node.variable in self.varying
        return any(map(self._varies, node.args[1:] if isinstance(node, tree.Over) else node.args))

    def formula(self, node: Expr) -> int:
        free = tuple(tree.free_variables(node))
        if isinstance(node, tree.Local):
            return self._places[node.variable]
        if self.varying.isdisjoint(free):
            compiled = self.compiler.compile(node, free)
            return self._add(compiled, _VALUES, *(self._places[variable] for variable in free))
        if isinstance(node, tree.Over):
            return self._across(node)
        if isinstance(node, tree.Sum | tree.Product):
            place, *rest = map(self.formula, node.args)
            for sign, operand in zip(node.signs[1:], rest, strict=True):
                place = self._add(_OPERATORS[sign], place, operand)
            return place
        return self._add(_operation(node), *map(self.formula, node.args))

    def _across(self, node: tree.Over) -> int:
        """Within a section, an integral or extremum runs over the coordinate across."""
        if node.method not in ("integral", "maximum", "minimum"):
            raise _unsupported(node)
        self.varying.add(node.variable)
        self._places[node.variable] = _Y
        method = {"integral": _integral, "maximum": _greatest, "minimum": _least}[node.method]
        return self._add(method, _SECTION, *map(self.formula, node.args[:3]))


def _integral(section: Section, heights: Any, low: Any, high: Any) -> Any:
    start = None if low is section.y else _side_at(low, section)
    end = None if high is section.y else _side_at(high, section)
    if (start, end) == (0, -1):
        return section.integral(heights)
    totals = section.running(heights)
    return (totals if end is None else totals[end]) - (totals if start is None else totals[start])


def _greatest(section: Section, heights: Any, low: Any, high: Any) -> float:
    if (_side_at(low, section), _side_at(high, section)) != (0, -1):
        raise MathError(Message("formulas.extremum_across"))
    return section.greatest(heights)


def _least(section: Section, heights: Any, low: Any, high: Any) -> float:
    return -_greatest(section, -heights, low, high)


def _side_at(limit: Any, section: Section) -> int:
    if isinstance(limit, float):
        if limit == section.y.item(0):
            return 0
        if limit == section.y.item(-1):
            return -1
        for index in (0, -1):
            if holds(limit, "==", section.y.item(index)):
                return index
    raise MathError(Message("formulas.limit_across"))


def _operation(node: Expr) -> Callable[..., Any]:
    if isinstance(node, tree.Negate | tree.Power):
        return np.negative if isinstance(node, tree.Negate) else np.power
    if isinstance(node, tree.Call) and not takes_lists(node) and function_of(node).on_arrays:
        code = function_of(node).on_arrays
        return getattr(np, code) if isinstance(code, str) else partial(code, np)
    raise _unsupported(node)


def _unsupported(node: Expr) -> CalcgraphError:
    return CalcgraphError(Message("formulas.not_across"), node.place)
