"""From a file to a plan."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.graph.plan import Plan, make_plan
from calcgraph.messages import Message
from calcgraph.spec.loading import read_spec
from calcgraph.units.look_alikes import watching_look_alikes


def load_plan(path: Path, text: str | None = None) -> Plan:
    """`text` stands in for what the file holds.

    A Latin H is a henry. But older specs have it for the Russian Н, so that reading is taken, with
    a warning, where only it makes sense, or where both do and the spec is in Russian.
    """
    with watching_look_alikes(as_russian=False) as watch:
        try:
            plan = make_plan(read_spec(path, text))
        except CalcgraphError:
            if watch.met and (other := _with_russian_units(path, text)):
                return other
            raise
    if watch.met and plan.spec.language == "ru":
        return _with_russian_units(path, text) or plan
    return plan


def _with_russian_units(path: Path, text: str | None) -> Plan | None:
    with watching_look_alikes(as_russian=True) as watch, suppress(CalcgraphError):
        plan = make_plan(read_spec(path, text))
        warnings = (
            Fault(Message("solve.look_alike", word=word, meant=meant), place, is_warning=True)
            for word, (meant, place) in watch.met.items()
        )
        return replace(plan, warnings=(*plan.warnings, *warnings))
    return None
