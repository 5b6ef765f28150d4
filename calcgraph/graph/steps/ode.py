"""Planning an initial-value problem, and the functions that it defines."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from calcgraph.errors import CalcgraphError, MathError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.calculus import landmarks
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.runtime import WORK, Values
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.steps.system import coefficients, sides_of
from calcgraph.graph.steps.trials import single_number
from calcgraph.graph.types import AlreadyReportedError, Type
from calcgraph.messages import Message
from calcgraph.spec.steps.ode import Ode, OdeFunction
from calcgraph.units import KELVIN, ONE, Unit, parse_unit

# What reading the solution at one point costs, in operations.
_READING_COST = 60


def plan_ode(step: Ode, planner: StepPlanner) -> PlannedStep[Ode]:
    along = step.variable.unit or ONE
    units = [state.unit or ONE for state in step.states]
    variables = (step.variable, *step.states)
    planner.checker.declare(variables)
    rows = _rate_coefficients(step, planner)
    compiled = [[planner.compiler.compile(cell, variables) for cell in row] for row in rows]
    rates_of = _explicit(rows, compiled) or partial(_coupled, compiled)
    low, high = (single_number(end, along, planner) for end in (step.low, step.high))
    starts = [single_number(*pair, planner) for pair in zip(step.starts, units, strict=True)]
    cost = _READING_COST + sum(planner.compiler.cost(cell) for row in rows for cell in row)

    turning_points = [
        landmarks(cell, step.variable, (step.low, step.high), planner.compiler, step.states)
        for row in rows
        for cell in row
        if step.variable in tree.free_variables(cell)
    ]

    def shown(at: float) -> str:
        return f"{step.variable.name} = {along.from_si(at):.6g} {along.text}".strip()

    def run(values: Values) -> Any:
        from calcgraph.methods.motion import integrate

        def rates(at: float, states: Sequence[float]) -> Sequence[float]:
            values[WORK].spend(cost)
            return rates_of(values, at, *states)

        limits, first = (low(values), high(values)), [start(values) for start in starts]
        breaks = {point for find in turning_points for point in find(values, *first)}
        return integrate(rates, limits, first, [unit.factor for unit in units], breaks, shown)

    return PlannedStep(step, run=run, costly=True)


def plan_ode_function(step: OdeFunction, planner: StepPlanner) -> PlannedStep[OdeFunction]:
    ode = planner.checker.steps[step.of]
    if not isinstance(ode, Ode) or step.of not in planner.planned:
        raise AlreadyReportedError
    index = ode.functions.index(step.name)
    planner.compiler.function_costs[step.name] = _READING_COST
    return PlannedStep(
        step, Type.of(step.unit), lambda values: partial(values[step.of].value, index)
    )


def _rate_coefficients(step: Ode, planner: StepPlanner) -> list[tuple[Expr, ...]]:
    """For each equation: the factor of each unknown's rate, then the free term."""
    names = {state: f"{step.name}:d{state.name}/d{step.variable.name}" for state in step.states}
    for state, name in names.items():
        planner.checker.names[name] = Type.of(
            _rate_unit(state.unit or ONE, step.variable.unit or ONE)
        )

    def named(node: Expr) -> Expr:
        if not isinstance(node, tree.Derivative):
            return tree.rebuild(node, named)
        body, by = node.args
        if getattr(by, "variable", None) is not step.variable:
            return node
        if isinstance(body, tree.Local) and body.variable in names:
            return tree.Name(name=names[body.variable], place=node.place)
        if not tree.free_variables(body).isdisjoint(names):
            raise CalcgraphError(
                Message("ode.not_first_order", variable=step.variable.name), node.place
            )
        return node

    equations = [planner.prepared(named(equation), ONE)[0] for equation in step.equations]
    mentioned = [set(tree.names_in(equation)) & set(names.values()) for equation in equations]
    for state, name in names.items():
        if not any(name in rates for rates in mentioned):
            message = Message("ode.no_rate", name=state.name, variable=step.variable.name)
            raise CalcgraphError(message, step.place)
    rows = []
    for equation, rates in zip(equations, mentioned, strict=True):
        sides_of(equation)
        if not rates or planner.checker.type_of(equation).is_list:
            raise CalcgraphError(Message("ode.not_differential"), equation.place)
        try:
            rows.append(coefficients(equation, tuple(names.values())))
        except CalcgraphError as error:
            raise CalcgraphError(
                Message("ode.not_linear_in_rates"), error.faults[0].place
            ) from None
    return rows


def _rate_unit(state: Unit, along: Unit) -> Unit:
    if not along.text:
        return KELVIN if state.offset else state
    return parse_unit(f"({state.text})/({along.text})" if state.text else f"1/({along.text})")


def _explicit(rows: list[tuple[Expr, ...]], compiled: list[list[Compiled]]) -> Compiled | None:
    """Where each equation holds one rate, no system need be solved at every step."""
    held = [[at for at, cell in enumerate(row[:-1]) if not _is_zero(cell)] for row in rows]
    if any(len(rates) != 1 for rates in held):
        return None
    by_rate = {
        rates[0]: (row[rates[0]], row[-1]) for rates, row in zip(held, compiled, strict=True)
    }
    pairs = [by_rate[index] for index in range(len(rows))]
    return lambda *point: [-free(*point) / factor(*point) for factor, free in pairs]


def _is_zero(cell: Expr) -> bool:
    return isinstance(cell, tree.Number) and cell.value == 0


def _coupled(compiled: list[list[Compiled]], *point: Any) -> Sequence[float]:
    import numpy as np

    numbers = np.array([[cell(*point) for cell in row] for row in compiled])
    try:
        return list(np.linalg.solve(numbers[:, :-1], -numbers[:, -1]))
    except np.linalg.LinAlgError:
        raise MathError(Message("ode.rates_not_fixed")) from None
