"""One set of data as the spec's `random` section describes it, not yet judged."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter
from random import Random
from typing import cast

from calcgraph.classroom.dealing.numbers import Picker
from calcgraph.classroom.dealing.random_data import varied_inputs
from calcgraph.classroom.dealing.round_values import pick
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.solve.data import variant_data
from calcgraph.solve.solver import solve
from calcgraph.spec.inputs import datum_of, read_value
from calcgraph.spec.model import Datum, Spec, Value, value_of
from calcgraph.spec.random_draws import Draw
from calcgraph.spec.random_rules import RowSource
from calcgraph.units import Reading

Data = Mapping[str, Datum]


class Recipe:
    """`names` are the inputs that it gives, in the spec's order."""

    def __init__(self, plan: Plan) -> None:
        spec, rules = plan.spec, plan.spec.random
        # Data that are only half drawn need not meet the conditions yet.
        self._plan, self._spec = replace(plan, guards={}), spec
        self._sources = [(source, _rows(spec, source)) for source in rules.rows]
        draws: dict[str, Draw] = {}
        in_rows: set[str] = set()
        for source, rows in self._sources:
            for name in {name for row in rows for name in row}:
                in_rows.add(name)
                definition = spec.inputs[name]
                if source.spread and not (definition.choices or definition.integer):
                    draws[name] = Draw(name, source.place, spread=source.spread)
        for name in rules.vary or (() if rules.rows or rules.draws else varied_inputs(spec)):
            draws[name] = _from_own_range(spec, name)
        draws |= {draw.name: draw for draw in rules.draws}
        self.names = [name for name in spec.inputs if name in draws or name in in_rows]
        self._pickers = {
            name: Picker(spec.inputs[name], draws[name], spec.series.get(draws[name].series or ""))
            for name in _in_order(plan, draws)
        }

    def draw(self, random: Random, variant: str | None, fixed: Data) -> dict[str, Datum]:
        """`fixed` values stay, and the others are drawn to suit them."""
        spec = self._spec
        base = {} if variant is None else variant_data(spec, variant)
        given: dict[str, Datum] = {}
        for source, rows in self._sources:
            if source.rows or source.columns or not (variant or spec.variants.code):
                given |= pick(self._agreeing(source, rows, fixed), random)
            else:
                digits = (pick(list(spec.variants.rows), random) for _ in spec.variants.code)
                given |= variant_data(spec, variant or "".join(digits))
        given |= fixed
        evaluate = partial(self._evaluate, variant, given)
        for name, picker in self._pickers.items():
            if name not in fixed:
                known = {**base, **given}
                other = spec.inputs.get(str(picker.definition.length))
                matched = other and known.get(other.name, other.default)
                length = len(matched) if isinstance(matched, tuple) else 0
                old = known.get(name, picker.definition.default)
                given[name] = picker(random, old, evaluate, length)
        return {name: given[name] for name in spec.inputs if name in given}

    def _agreeing(self, source: RowSource, rows: Sequence[Data], fixed: Data) -> Sequence[Data]:
        if all(name in fixed for row in rows for name in row):
            return rows

        def agrees(row: Data) -> bool:
            settled = (name for name in fixed if name in row and name not in self._pickers)
            return all(_rough(row[name]) == _rough(fixed[name]) for name in settled)

        if agreeing := list(filter(agrees, rows)):
            return agreeing
        names = [name for name in fixed if name in rows[0]]
        raise CalcgraphError(Message("random.no_agreeing_row", names=names), source.place)

    def _evaluate(self, variant: str | None, given: Data, expr: tree.Expr) -> Value:
        if isinstance(expr, tree.Number):
            return expr.value
        spec = self._spec
        known = {**({} if variant is None else variant_data(spec, variant)), **given}
        # A list that is still to be drawn must not be refused for its old length.
        for name, definition in spec.inputs.items():
            own = known.get(name, definition.default)
            other = known.get(str(definition.length))
            if isinstance(own, tuple) and isinstance(other, tuple) and name in self._pickers:
                known[name] = (own * len(other))[: len(other)]
        result = solve(self._plan, None, known, only=tree.names_in(expr))
        return cast(Value, result.evaluate(expr))


def _rough(datum: Datum) -> object:
    value = value_of(datum)
    return f"{value:.9g}" if isinstance(value, float) else value


def _from_own_range(spec: Spec, name: str) -> Draw:
    definition = spec.inputs[name]
    if definition.range or definition.choices:
        return Draw(name, definition.place)
    if column := tuple(row[name] for row in spec.variants.rows.values() if name in row):
        return Draw(name, definition.place, options=column)
    raise CalcgraphError(Message("random.no_range", name=name), definition.place)


def _rows(spec: Spec, source: RowSource) -> Sequence[Data]:
    if source.rows:
        return source.rows
    if not source.columns:
        if not spec.variants.rows:
            message = Message("random.no_variants", assignment=spec.id)
            raise CalcgraphError(message, source.place)
        return list(spec.variants.rows.values())
    rows = []
    for row in spec.tables[next(iter(source.columns.values())).table].rows:
        data = {}
        for name, lookup in source.columns.items():
            definition, cell = spec.inputs[name], row[lookup.column]
            try:
                if isinstance(cell, Reading) and not definition.is_choice:
                    data[name] = datum_of(definition, cell.si)
                elif cell is not None:
                    data[name] = read_value(definition, cell.text)
            except CalcgraphError as error:
                raise CalcgraphError.of(f.at(lookup.place) for f in error.faults) from None
        # A row with a gap would mix its material or machine with the default one.
        if len(data) == len(source.columns):
            rows.append(data)
    if not rows:
        raise CalcgraphError(Message("random.no_rows"), source.place)
    return rows


def _in_order(plan: Plan, draws: Mapping[str, Draw]) -> list[str]:
    """Each after those that it is drawn from. Its own name stands for its value before the draw."""
    order: TopologicalSorter[str] = TopologicalSorter()
    for name, definition in plan.spec.inputs.items():
        if draw := draws.get(name):
            mentioned = [word for expr in draw.expressions() for word in tree.names_in(expr)]
            needed = [*plan.inputs_behind(mentioned), str(definition.length)]
            order.add(name, *(other for other in needed if other in draws and other != name))
    try:
        return list(order.static_order())
    except CycleError as error:
        circle = error.args[1]
        raise CalcgraphError(
            Message("random.circle", names=circle), draws[circle[0]].place
        ) from None
