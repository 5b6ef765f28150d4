"""The one exception that users see, and the facts that it carries."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Place:
    """A position in a file, counted from 1. In a spreadsheet it is a row and a column."""

    file: str
    line: int = 1
    column: int = 1
    source_line: str = field(default="", compare=False, repr=False)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Fault:
    """One error or warning: its cause, place and fix, and the inputs that it concerns."""

    cause: str
    place: Place | None = None
    fix: str = ""
    inputs: tuple[str, ...] = ()
    is_warning: bool = False
    # The arithmetic broke down on data that nothing in the spec refuses.
    is_breakdown: bool = False

    def __str__(self) -> str:
        level = "warning" if self.is_warning else "error"
        lines = [f"{self.place}: {level}: {self.cause}" if self.place else f"{level}: {self.cause}"]
        if self.place and self.place.source_line.strip():
            lines += _quote(self.place)
        if self.fix:
            lines.append(f"  fix: {self.fix}")
        return "\n".join(lines)


def _quote(place: Place) -> list[str]:
    start = max(0, place.column - 100)
    excerpt = place.source_line[start : start + 160].replace("\t", " ").rstrip()
    return [f"    {excerpt}", "    " + " " * (place.column - 1 - start) + "^"]


class CalcgraphError(Exception):
    """A spec, an input or a file was refused. The message names the place, cause and fix."""

    faults: tuple[Fault, ...]

    def __init__(
        self, cause: str, place: Place | None = None, fix: str = "", inputs: Iterable[str] = ()
    ) -> None:
        super().__init__(cause)
        self.faults = (Fault(cause, place, fix, tuple(inputs)),)

    @classmethod
    def of(cls, faults: Iterable[Fault]) -> CalcgraphError:
        """One error that reports every distinct fault."""
        distinct = tuple(dict.fromkeys(faults))
        error = cls(distinct[0].cause)
        error.faults = distinct
        return error

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


@contextmanager
def gathering(faults: list[Fault]) -> Iterator[None]:
    """Adds an error's faults to the list and goes on, so that one run reports them all."""
    try:
        yield
    except CalcgraphError as error:
        faults += error.faults


class MathError(ArithmeticError):
    """An operation has no answer. The solver adds the step and its operands to the cause."""


class OutsideTableError(MathError):
    """A value lies beyond a table's edge, or its cell is empty: the spec has declared as much."""
