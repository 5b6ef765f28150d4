"""A step with `check`: a condition whose truth is a verdict."""

from __future__ import annotations

from dataclasses import dataclass

from calcgraph.spec.entries import Entry
from calcgraph.spec.model import Step
from calcgraph.spec.reader import Reader
from calcgraph.spec.schema_terms import scalar
from calcgraph.spec.steps.formula import VERDICTS, Formula
from calcgraph.spec.steps.kind import RESULT, Kind


@dataclass(frozen=True, eq=False, kw_only=True)
class Check(Formula):
    pass


def _read(step: Step, entry: Entry, reader: Reader) -> Check:
    return step.as_kind(
        Check,
        passed=reader.phrase_at(entry.node, "pass"),
        failed=reader.phrase_at(entry.node, "fail"),
        formula=reader.formula(entry.node.entries["check"]),
    )


KIND = Kind(
    ("check",),
    {"check": scalar("A condition whose truth is a verdict."), "name": RESULT["name"], **VERDICTS},
    _read,
    has_value=True,
)
