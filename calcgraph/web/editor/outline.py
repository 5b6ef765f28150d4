"""The names of a spec, for the editor to complete, explain and go to."""

from __future__ import annotations

from typing import Any

from calcgraph.document.linear import linear_line
from calcgraph.engine import Engine
from calcgraph.spec.phrases import Phrase
from calcgraph.units import Unit
from calcgraph.web.editor.draft import Draft


def outline(engine: Engine, draft: Draft) -> dict[str, dict[str, Any]]:
    spec, lexicon = engine.spec, engine.reporter(draft.language).lexicon

    def about(label: Phrase | None, unit: Unit | None = None) -> str:
        parts = lexicon.text(label) if label else "", unit.label(draft.language) if unit else ""
        return ", ".join(filter(None, parts))

    names: dict[str, dict[str, Any]] = {}
    for name, table in spec.tables.items():
        names[name] = {"help": about(table.title)}
        for column in table.columns.values():
            names[f"{name}.{column.name}"] = {"help": about(column.label, column.unit)}
    for name, series in spec.series.items():
        names[name] = {"help": about(series.title)}
    for name, given in spec.inputs.items():
        symbols = [given.symbol.text, linear_line((lexicon.symbol(name),))]
        labels = [given.label.text, about(given.label)] if given.label else []
        names[name] = {
            "help": about(given.label, given.unit),
            "place": draft.located(given.place),
            "headers": [*symbols, *labels],
        }
    for name, step in spec.steps.items():
        names[name] = {"help": about(step.label, step.unit), "place": draft.located(step.place)}
    return names
