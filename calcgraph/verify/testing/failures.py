"""A failed test, and the command line that shows it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.messages import Message, Text
from calcgraph.spec.model import Datum, Input, Spec
from calcgraph.units import Reading

_NEEDS_NO_QUOTES = re.compile(r"[\w./:=+-]+")


@dataclass(frozen=True)
class Case:
    """The data of one solution: a variant, and what is set over it."""

    variant: str | None = None
    given: Mapping[str, Datum] = field(default_factory=dict)


class Failure(Exception):
    """`details` are the lines under the fault: values, and commands that reproduce it."""

    def __init__(
        self, cause: Text, place: Place | None, *details: Text, fix: Text | None = None
    ) -> None:
        super().__init__(cause)
        self.fault = Fault(cause, place, fix)
        self.details = details

    @classmethod
    def of(cls, error: CalcgraphError, lead: Message, *details: Text) -> Failure:
        failure = cls(lead, None, *details)
        failure.fault = error.faults[0].about(lead)
        return failure

    def __str__(self) -> str:
        return "\n  ".join(map(str, (self.fault, *self.details)))


def is_breakdown(error: CalcgraphError) -> bool:
    """Whether the arithmetic failed on data that nothing in the spec refuses."""
    return all(fault.is_breakdown for fault in error.faults)


def command(spec: Spec, case: Case, keep_units: bool = False) -> str:
    """A line for cmd, PowerShell and sh alike: double quotes, and bare numbers, which count in
    the input's own unit and spare the shells a % or a °."""
    words = ["calcgraph", "solve", PurePath(spec.id).as_posix()]
    if case.variant is not None:
        words += "--variant", case.variant
    for name, datum in case.given.items():
        definition = spec.inputs[name]
        if case.variant is not None or datum != definition.default:
            words += "--set", f"{name}={_typed(definition, datum, keep_units)}"
    return " ".join(word if _NEEDS_NO_QUOTES.fullmatch(word) else f'"{word}"' for word in words)


def _typed(definition: Input, datum: Datum, keep_units: bool) -> str:
    if isinstance(datum, str):
        return datum
    if not isinstance(datum, Reading):
        return "[" + "; ".join(_typed(definition, item, keep_units) for item in datum) + "]"
    if datum.unit == definition.unit:
        return datum.text
    if keep_units and datum.unit.text:
        return f"{datum.text} {datum.unit.text}"
    return f"{definition.unit.from_si(datum.si):.15g}"
