"""A value of a method's variable, as a message shows it."""

from __future__ import annotations

from dataclasses import dataclass, field

from calcgraph.messages import Message, Text, spoken_language
from calcgraph.units import Unit


@dataclass(unsafe_hash=True)
class Point:
    """A method knows only SI numbers; whoever called it adds the unit."""

    si: float
    unit: Unit | None = field(default=None, compare=False)

    def __str__(self) -> str:
        number = self.unit.from_si(self.si) if self.unit else self.si
        label = self.unit.label(spoken_language()) if self.unit else ""
        gap = "" if label in ("", "°") else " "
        return str(Message("methods.quantity", number=number + 0.0, unit=gap + label))


def state_unit(message: Text, unit: Unit) -> None:
    """Points that an inner method has reported keep their own unit."""
    if isinstance(message, Message):
        for value in message.fields.values():
            if isinstance(value, Point) and value.unit is None:
                value.unit = unit
