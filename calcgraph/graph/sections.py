"""Checking a `march` step, and compiling its formulas to work on a whole section at once."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial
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

# Takes the solution's values, the variables' values and the section.
_Formula = Callable[[Values, dict[Variable, Any], Section], Any]

# An operation on a section's arrays costs about as much as this many on single numbers.
_ARRAY_COST = 20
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
    sections = _SectionCompiler(compiler, {y, spec.field})
    where = [(variable, sections.define(variable, expr)) for variable, expr in spec.where.items()]
    coefficients = {key: sections.formula(expr) for key, expr in spec.coefficients.items()}
    sides = [(kind, sections.single(expr)) for kind, expr in spec.sides]
    recorded = {name: sections.single(r.expr) for name, r in spec.results.items() if r.expr}
    initial = sections.formula(spec.initial)
    ends = (spec.along.low, spec.along.high, spec.across.low, spec.across.high, *spec.breaks)
    limits = [compiler.compile(end, parameters) for end in ends]
    cost = _ARRAY_COST * sum(map(compiler.cost, spec.expressions()))

    def run(values: Values, *arguments: float) -> Marched:
        known: dict[Variable, Any] = dict(zip(parameters, arguments, strict=True))

        def at(position: float, section: Section) -> Coefficients:
            values[WORK].spend(cost)
            known.update({x: position, y: section.y, spec.field: section.field})
            for variable, formula in where:
                known[variable] = formula(values, known, section)
            lower, upper = (Side(k, f(values, known, section)) for k, f in sides)
            quantities = {name: f(values, known, section) for name, f in recorded.items()}
            terms = {key: f(values, known, section) for key, f in coefficients.items()}
            return Coefficients(lower=lower, upper=upper, quantities=quantities, **terms)

        def start(nodes: Any) -> Any:
            section = Section(nodes, nodes, np.gradient(nodes), np.diff(nodes))
            return initial(values, known | {y: nodes}, section)

        x0, x1, y0, y1, *breaks = (limit(values, *arguments) for limit in limits)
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


class _SectionCompiler:
    def __init__(self, compiler: Compiler, varying: set[Variable]) -> None:
        self.compiler = compiler
        # The variables that have a value at each node across.
        self.varying = varying

    def define(self, variable: Variable, expr: Expr) -> _Formula:
        formula = self.formula(expr)
        if self._varies(expr):
            self.varying.add(variable)
        return formula

    def single(self, expr: Expr) -> _Formula:
        formula = self.formula(expr)
        if self._varies(expr):
            raise CalcgraphError(Message("formulas.varies_across"), expr.place)
        return formula

    def _varies(self, node: Expr) -> bool:
        if isinstance(node, tree.Local):
            return node.variable in self.varying
        return any(map(self._varies, node.args[1:] if isinstance(node, tree.Over) else node.args))

    def formula(self, node: Expr) -> _Formula:
        free = tuple(tree.free_variables(node))
        if isinstance(node, tree.Local):
            return lambda values, known, section: known[node.variable]
        if self.varying.isdisjoint(free):
            compiled = self.compiler.compile(node, free)
            return lambda values, known, section: compiled(values, *[known[v] for v in free])
        if isinstance(node, tree.Over):
            return self._across(node)
        operation = _operation(node)
        parts = [self.formula(arg) for arg in node.args]
        return lambda *context: operation(*[part(*context) for part in parts])

    def _across(self, node: tree.Over) -> _Formula:
        """Within a section, an integral or extremum runs over the coordinate across."""
        if node.method not in ("integral", "maximum", "minimum"):
            raise _unsupported(node)
        self.varying.add(node.variable)
        body, low, high = map(self.formula, node.args[:3])

        def evaluate(values: Values, known: dict[Variable, Any], section: Section) -> Any:
            y = known[node.variable] = section.y
            heights = body(values, known, section)
            ends = low(values, known, section), high(values, known, section)
            if node.method == "integral":
                totals = section.running(heights)
                start, end = (totals if e is y else totals[_side_at(e, section)] for e in ends)
                return end - start
            if [_side_at(end, section) for end in ends] != [0, -1]:
                raise MathError(Message("formulas.extremum_across"))
            return (section.greatest if node.method == "maximum" else section.least)(heights)

        return evaluate


def _side_at(limit: Any, section: Section) -> int:
    for index in (0, -1):
        if isinstance(limit, float) and holds(limit, "==", float(section.y[index])):
            return index
    raise MathError(Message("formulas.limit_across"))


def _operation(node: Expr) -> Callable[..., Any]:
    if isinstance(node, tree.Sum | tree.Product):
        steps = [_OPERATORS[sign] for sign in node.signs[1:]]

        def fold(result: Any, *rest: Any) -> Any:
            for step, operand in zip(steps, rest, strict=True):
                result = step(result, operand)
            return result

        return fold
    if isinstance(node, tree.Negate | tree.Power):
        return np.negative if isinstance(node, tree.Negate) else np.power
    if isinstance(node, tree.Call) and not takes_lists(node) and function_of(node).on_arrays:
        code = function_of(node).on_arrays
        return getattr(np, code) if isinstance(code, str) else partial(code, np)
    raise _unsupported(node)


def _unsupported(node: Expr) -> CalcgraphError:
    return CalcgraphError(Message("formulas.not_across"), node.place)
