"""Which steps a score counts, and what each earns."""

from __future__ import annotations

import re
from collections.abc import Mapping, Set

from calcgraph.classroom.record import Record
from calcgraph.classroom.spreadsheets.columns import shown_steps
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.sheets import match_name
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.spec.marking_rules import read_points
from calcgraph.spelling import suggest

# The comma of `n=0,5` is a decimal one.
_SEPARATOR = re.compile(r"[;\s]+|,(?![0-9])")


def points_of(
    plan: Plan, record: Record | None, named: str | None, warnings: list[Fault]
) -> dict[str, float]:
    """The steps that the lecturer has `named`, else what the class was asked, else the spec's.
    They stand in the order of the solution."""
    own, steps = spec_points(plan), _valued_steps(plan)
    points: Mapping[str, float] = own
    if named is not None:
        points = _named_points(plan, named)
    elif record and record.fingerprint:
        points = {n: p for n, p in record.asked.items() if n not in plan.spec.inputs}
        if gone := [name for name in points if name not in steps]:
            warnings.append(Fault(Message("marking.asked_is_gone", names=gone), is_warning=True))
        elif points != own and not record.is_asked_by_lecturer:
            changed = Message("marking.asked_changed", names=list(points))
            warnings.append(Fault(changed, is_warning=True))
    return {name: points[name] for name in steps if points.get(name)}


def with_stand_ins(
    plan: Plan, points: Mapping[str, float], columns: Set[str], filled: Set[str] = frozenset()
) -> dict[str, float]:
    """A step that has no column, or no answer, passes its points to one that it accepts and has."""
    counted: dict[str, float] = {}
    for name, worth in points.items():
        accepted = plan.spec.marking.accepted.get(name, ())
        names = [name, *(other for other in accepted if other not in {*points, *counted})]
        counted[max(names, key=lambda each: (each in filled, each in columns))] = worth
    return counted


def spec_points(plan: Plan) -> dict[str, float]:
    spec, steps = plan.spec, _valued_steps(plan)
    return dict(spec.marking.weights) or {name: 1.0 for name in spec.find if name in steps}


def _valued_steps(plan: Plan) -> list[str]:
    return [name for name, planned in plan.steps.items() if planned.step.has_value]


def _named_points(plan: Plan, listing: str) -> dict[str, float]:
    points = {}
    for item in filter(None, _SEPARATOR.split(re.sub(r"\s*[=:]\s*", "=", listing))):
        word, equals, number = item.partition("=")
        name = match_name(word, _valued_steps(plan))
        if name is None:
            raise CalcgraphError(
                Message("marking.not_a_step", name=word), None, suggest(word, shown_steps(plan))
            )
        points[name] = read_points(number) if equals else 1.0
    if not any(points.values()):
        raise CalcgraphError(Message("rules.no_points"))
    return points
