"""Planning the choice of a row or a standard size."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcgraph.errors import CalcgraphError, MathError, OutsideTableError
from calcgraph.graph.compiler import Compiled
from calcgraph.graph.failures import FAILURES
from calcgraph.graph.runtime import WORK, Values, finite, working_of
from calcgraph.graph.steps.misses import Misses, unit_of_sides
from calcgraph.graph.steps.planner import PlannedStep, StepPlanner
from calcgraph.graph.steps.trials import Body, Setback, Trial, single_number
from calcgraph.graph.types import AlreadyReportedError, Type
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.spec.inputs import describe
from calcgraph.spec.model import Series
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.steps.pick import Pick, Property
from calcgraph.units import Reading, Unit

MOST_DECADES = 4


class NothingFitsError(OutsideTableError):
    """An outer pick takes this for a reason to try its next row."""


@dataclass(frozen=True, eq=False)
class Candidate:
    """A row or size that was tried. One that `fits` has a `cost` if the pick seeks the least.
    One that could not be judged has a `setback`."""

    trial: Trial
    fits: bool = False
    cost: float = 0.0
    setback: Setback | None = None


class _Picker:
    """Its working is the list of candidates. It is ready once `finish_pick` has run."""

    body: Body
    misses: Misses | None = None
    where: Compiled | None = None
    least: Compiled | None = None

    def __init__(self, step: Pick, first: Compiled | None) -> None:
        self.step, self.first = step, first

    def __call__(self, values: Values) -> Any:
        first = self.first(values) if self.first else None
        options = _sizes(self.step.series, first) if self.step.series else self._rows(first)
        if not options:
            shown = describe(first or 0.0, _unit_of_first(self.step))
            raise NothingFitsError(Message("loops.beyond_the_last", first=shown))
        tried: list[Candidate] = []
        for option in options:
            tried.append(self._judged(self.body.tried(option, values)))
            if tried[-1].fits and self.least is None:
                break
        best = self._best(tried)
        for candidate in tried:
            if candidate.setback and not candidate.setback.is_foreseen:
                name, cause = self._named(candidate), candidate.setback.message
                values[WORK].warn(Message("loops.passed_over", name=name, cause=cause))
        values[working_of(self.step.name)] = tried
        return best.trial.value

    def _rows(self, first: float | str | None) -> Sequence[str]:
        keys, table = list(self.step.rows), self.step.table
        if first is None or table is None:
            return keys
        if isinstance(first, str):
            return keys[keys.index(first) :]
        cells = {key: row[table.keys[0].column] for key, row in self.step.rows.items()}
        return [k for k, c in cells.items() if isinstance(c, Reading) and holds(c.si, ">=", first)]

    def _judged(self, trial: Trial) -> Candidate:
        try:
            if self.where and not self.where(trial.values):
                return Candidate(trial)
            return Candidate(trial, True, finite(self.least(trial.values)) if self.least else 0.0)
        except FAILURES as error:
            return Candidate(trial, setback=self.body.setback(trial, error))

    def _best(self, tried: list[Candidate]) -> Candidate:
        fitting = [candidate for candidate in tried if candidate.fits]
        if not fitting:
            raise self._nothing_fits(tried)
        lowest = min(candidate.cost for candidate in fitting)
        best = next(candidate for candidate in fitting if holds(candidate.cost, "==", lowest))
        series = self.step.series
        if self.least and series and series.decades and best is tried[-1]:
            raise MathError(Message("loops.no_least", name=self._named(best)))
        return best

    def _nothing_fits(self, tried: list[Candidate]) -> MathError:
        judged = [(c, self.misses.of(c.trial)) for c in tried if self.misses and not c.setback]
        if judged:
            # Of rows that miss by as much, the last is the largest.
            nearest, miss = min(reversed(judged), key=lambda pair: pair[1].gap)
            message = Message("loops.nothing_fits", name=self._named(nearest), miss=miss.message)
            return NothingFitsError(message)
        last = tried[-1]
        assert last.setback is not None
        message = Message(
            "loops.nothing_judged", name=self._named(last), cause=last.setback.message
        )
        return NothingFitsError(message) if last.setback.is_foreseen else MathError(message)

    def _named(self, candidate: Candidate) -> str:
        return describe(candidate.trial.value, self.step.unit)


def _sizes(series: Series, first: Any) -> list[float]:
    unit, sizes = series.unit, list(series.values)
    if series.decades:
        if first <= 0:
            raise MathError(Message("loops.from_not_positive", first=describe(first, unit)))
        lowest = math.floor(math.log10(unit.from_si(first) / sizes[0]))
        powers = range(lowest, lowest + MOST_DECADES + 1)
        sizes = sorted({float(f"{size * 10.0**power:.12g}") for power in powers for size in sizes})
    return [size for size in map(unit.to_si, sizes) if first is None or holds(size, ">=", first)]


def _unit_of_first(step: Pick) -> Unit:
    return step.table.columns[step.table.keys[0].column].unit if step.table else step.unit


def plan_pick(step: Pick, planner: StepPlanner) -> PlannedStep[Pick]:
    checker, first = planner.checker, None
    if step.first and step.table and checker.type_of(step.first).kind == "choice":
        checker.expect_choice(step.first, step.rows)
        first = planner.compiler.compile(step.first)
    elif step.first:
        if step.table and step.table.columns[step.table.keys[0].column].is_text:
            raise CalcgraphError(Message("loops.from_needs_row"), step.first.place)
        first = single_number(step.first, _unit_of_first(step), planner)
    found = Type("choice", options=step.options()) if step.table else Type.of(step.unit)
    return PlannedStep(step, found, _Picker(step, first), exact=True)


def finish_pick(step: Pick, planner: StepPlanner) -> None:
    run = planner.planned[step.name].run
    assert isinstance(run, _Picker)
    if step.where:
        where = planner.condition(step.where)
        run.where, run.misses = planner.compiler.compile(where), Misses(where, planner)
    if step.least:
        run.least = single_number(step.least, unit_of_sides((step.least,), planner), planner)
    run.body = Body(step, planner)


def plan_property(step: Property, planner: StepPlanner) -> PlannedStep[Property]:
    pick = planner.checker.steps[step.of]
    if not isinstance(pick, Pick) or step.of not in planner.planned:
        raise AlreadyReportedError
    cells = {key: row[step.column.name] for key, row in pick.rows.items()}

    def run(values: Values) -> float | str:
        key = values[step.of]
        if (cell := cells[key]) is None:
            raise OutsideTableError(Message("loops.empty_cell", key=key, column=step.column.name))
        return cell.si if isinstance(cell, Reading) else cell.text

    words = {cell.text: cell for cell in cells.values() if isinstance(cell, Phrase)}
    found = Type("choice", options=words) if step.column.is_text else Type.of(step.unit)
    return PlannedStep(step, found, run, exact=True)
