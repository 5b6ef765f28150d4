"""The one exception that users see, and the facts that it carries."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from calcgraph.messages import Message, Text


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
    """One error or warning. `advice` replaces its kind's usual fix, `inputs` are those that it
    concerns, and `subjects` say what it is about, as a cell or a student, outermost first."""

    message: Text
    place: Place | None = None
    advice: Text | None = None
    inputs: tuple[str, ...] = ()
    is_warning: bool = False
    # The arithmetic broke down on data that nothing in the spec refuses.
    is_breakdown: bool = False
    subjects: tuple[Text, ...] = ()

    @property
    def kind(self) -> str:
        return self.message.kind if isinstance(self.message, Message) else "text"

    @property
    def cause(self) -> str:
        """In the spoken language, as `fix` is."""
        return ": ".join(map(str, (*self.subjects, self.message)))

    @property
    def fix(self) -> str:
        usual = self.message.usual_fix() if isinstance(self.message, Message) else None
        return str(self.advice or usual or "")

    def about(self, subject: Text) -> Fault:
        return replace(self, subjects=(subject, *self.subjects))

    def at(self, place: Place | None) -> Fault:
        return replace(self, place=place)

    def __str__(self) -> str:
        level = Message("general.warning") if self.is_warning else Message("general.error")
        lines = [f"{self.place}: {level}: {self.cause}" if self.place else f"{level}: {self.cause}"]
        if self.place and self.place.source_line.strip():
            lines += _quote(self.place)
        if fix := self.fix:
            lines.append(f"  {Message('general.fix')}: {fix}")
        return "\n".join(lines)


def _quote(place: Place) -> list[str]:
    start = max(0, place.column - 100)
    excerpt = place.source_line[start : start + 160].replace("\t", " ").rstrip()
    return [f"    {excerpt}", "    " + " " * (place.column - 1 - start) + "^"]


class CalcgraphError(Exception):
    """A spec, an input or a file was refused. The message names the place, cause and fix."""

    faults: tuple[Fault, ...]

    def __init__(
        self,
        cause: Text,
        place: Place | None = None,
        fix: Text | None = None,
        inputs: Iterable[str] = (),
    ) -> None:
        super().__init__(cause)
        self.faults = (Fault(cause, place, fix, tuple(inputs)),)

    @classmethod
    def of(cls, faults: Iterable[Fault]) -> CalcgraphError:
        """One error that reports every distinct fault."""
        distinct = tuple(dict.fromkeys(faults))
        error = cls(distinct[0].message)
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

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


class OutsideTableError(MathError):
    """A value lies beyond a table's edge, or its cell is empty: the spec has declared as much."""
