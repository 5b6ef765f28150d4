"""A solution as plain data."""

from __future__ import annotations

from typing import Any

from calcgraph.report.context import Reporter
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.prose.references import cited_place
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Step, Value
from calcgraph.spec.phrases import Phrase
from calcgraph.units import Unit

JSON_FORMAT = 1


def export(reporter: Reporter, result: Result, inputs_only: bool = False) -> dict[str, Any]:
    spec, values = result.plan.spec, {}
    for name, value in result.named_values().items():
        if name in spec.inputs or not inputs_only:
            unit, ref = spec.definition(name).unit, ref_of(reporter, result, name)
            values[name] = {
                "si": list(value) if isinstance(value, tuple) else value,
                "value": in_unit(value, unit),
                "unit": unit.text or None,
                "ref": reporter.lexicon.text(ref) if ref else None,
            }
    return {
        "format": JSON_FORMAT,
        "assignment": spec.id,
        "variant": result.variant,
        "values": values,
        "warnings": [warning.cause for warning in result.all_warnings()],
    }


def in_unit(value: Value, unit: Unit) -> Any:
    """Without the float noise that the conversion adds."""
    if isinstance(value, tuple):
        return [in_unit(item, unit) for item in value]
    if isinstance(value, bool | str) or not unit.text:
        return value
    number = unit.from_si(value)
    return round(number, 11) if unit.offset else float(f"{number:.15g}")


def ref_of(reporter: Reporter, result: Result, name: str) -> Phrase | None:
    """The place in the manual of the case that was taken."""
    spec = result.plan.spec
    definition = spec.definition(name)
    if isinstance(definition, Step) and definition.source:
        return spec.steps[definition.source].ref
    if not isinstance(definition, Step) or definition.expr is None:
        return definition.ref or (spec.variants.ref if name in spec.variants.columns else None)
    choices: list[Choice] = []
    expr = reporter.rewriter.chosen(definition.expr, result, choices)
    table = spec.tables.get(getattr(expr, "table", ""))
    return cited_place(definition, choices) or (table.ref if table else None)
