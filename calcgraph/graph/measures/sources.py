"""The measures that inputs, table columns and steps bring into a formula."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from calcgraph.graph.measures import temperatures
from calcgraph.graph.measures.measure import Bare, Measure
from calcgraph.graph.measures.probe import LENGTH_OF_DATA, ZERO, Probe
from calcgraph.graph.measures.terms import of_step
from calcgraph.spec.model import Input, Step, Table
from calcgraph.units import Reading


def _sizes(cells: Iterable[object]) -> list[float]:
    return [abs(cell.si) for cell in cells if isinstance(cell, Reading)]


def input_measure(definition: Input) -> Measure:
    unit, default = definition.unit, definition.default
    sizes = _sizes(default if isinstance(default, tuple) else [default])
    sizes = sizes or _sizes(definition.range or ())
    measure = Measure.of(unit)
    if isinstance(default, Reading):
        sample = Probe.single(definition.name).with_default(Probe.of(default.si))
        measure = replace(measure, sample=sample)
    elif isinstance(default, tuple) and default:
        values = Probe.listed([Probe.of(reading.si) for reading in default])
        sample = Probe.varying(definition.name).with_default(values)
        length = LENGTH_OF_DATA.with_default(Probe.of(len(default)))
        measure = replace(measure, sample=sample, length=length)
    if not unit.text and any(sizes):
        return replace(measure, bares=(Bare("input", max(sizes), name=definition.name),))
    if temperatures.is_thermal(unit.dimension) and not unit.offset:
        return replace(measure, kelvins=temperatures.of_input(definition, sizes))
    return measure


def column_measure(table: Table, name: str) -> Measure:
    unit = table.columns[name].unit
    sizes = [] if unit.text else _sizes(row[name] for row in table.rows)
    bares = (Bare("step", max(sizes), name=f"{table.name}.{name}"),) if any(sizes) else ()
    return replace(Measure.of(unit), bares=bares)


def step_measure(formula: Measure, step: Step) -> Measure:
    """`step` has the unit that it is shown in."""
    unit, stated = step.unit, Measure.of(step.unit)
    is_thermal = temperatures.is_thermal(unit.dimension)
    bares = [
        bare if bare.origin == "input" else bare._replace(origin="step", name=step.name)
        for bare in formula.bares
        if not unit.text and bare.origin in ("input", "step", "literal", "product")
    ]
    return replace(
        stated,
        terms=(of_step(formula.terms, unit, step.name),),
        bares=tuple(bares),
        kelvins=temperatures.of_step(formula, step) if is_thermal else "unknown",
        was_absolute=formula.was_absolute or (bool(unit.offset) and formula.level == ZERO),
        sample=None if step.parameters else formula.sample,
        length=formula.length,
    )
