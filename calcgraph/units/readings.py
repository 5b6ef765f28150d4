"""Typed quantities, lists and ranges: `0,85 м`, `[0.21, 0.46] m`, `3000 .. 9000`."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.units.angles import MINUTES_AND_SECONDS, read_degrees
from calcgraph.units.conversion import convert_rule
from calcgraph.units.grammar import parse_unit
from calcgraph.units.numbers import may_be_thousands, plain_signs, shorten, split_number
from calcgraph.units.unit import Unit

MAX_LIST_ITEMS = 10_000

_BRACKETED = re.compile(r"\[([^\[\]]*)\]([^\[\]]*)")
_SEPARATING_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")
_RANGE_SIGN = re.compile(r"\.{2,3}|…")
_RANGE_DASH = re.compile(r"(?<=[0-9°%]) ?[-÷] ?(?=[0-9])")


@dataclass(frozen=True, slots=True)
class Reading:
    """A typed quantity: its value in SI, and the digits and unit that it was typed with.

    An angle typed as 20°30′ keeps that form in `sexagesimal`, and its `text` is in degrees.
    `may_be_thousands` marks a decimal comma such as that of 29,000.
    """

    si: float
    text: str
    unit: Unit
    sexagesimal: str = field(default="", repr=False)
    may_be_thousands: bool = field(default=False, repr=False, compare=False)

    @property
    def resolution(self) -> float:
        """One unit of the last typed digit, in SI."""
        if self.sexagesimal:
            places = re.search(r"(?:\.([0-9]+))?.$", self.sexagesimal)
            step = 1 / 3600 if self.sexagesimal.endswith("″") else 1 / 60
            return step * self.unit.factor / 10.0 ** len((places and places[1]) or "")
        digits, _, exponent = self.text.lower().partition("e")
        decimals = len(digits.partition(".")[2])
        return float(f"1e{int(exponent or 0) - decimals}") * self.unit.factor


def read_quantity(text: str, expected: Unit, place: Place | None = None) -> Reading:
    """A number with a unit that converts to the expected one, or a bare number in that unit."""
    return _reading(text, "", expected, place)


def read_list(text: str, expected: Unit, place: Place | None = None) -> tuple[Reading, ...]:
    """A list of quantities. A unit after it holds for every item."""
    text = plain_signs(text).strip()
    bracketed = _BRACKETED.fullmatch(text)
    if bracketed is None and ("[" in text or "]" in text):
        raise CalcgraphError(
            Message("units.unreadable_list", text=shorten(text)), place, Message("units.list_forms")
        )
    body, shared = (bracketed[1].strip(), bracketed[2].strip()) if bracketed else (text, "")
    items = _split_items(body, bool(bracketed), place) if body or not bracketed else []
    if len(items) > MAX_LIST_ITEMS:
        raise CalcgraphError(Message("units.long_list", limit=MAX_LIST_ITEMS), place)
    units = [_unit_text(item, place) for item in items]
    if not bracketed and not any(units[:-1]):
        shared = units[-1]
    elif any(units) and (shared or not all(units)):
        raise CalcgraphError(Message("units.ambiguous_list_units", text=shorten(text)), place)
    return tuple(_reading(item, shared, expected, place) for item in items)


def _split_items(body: str, bracketed: bool, place: Place | None) -> list[str]:
    if ";" in body:
        return body.removesuffix(";").split(";")
    items = _SEPARATING_COMMA.split(body.removesuffix(","))
    if any("," in item for item in items):
        has_points = re.search(r"[0-9]\.[0-9]", body)
        if has_points and len(items) == 1:
            return body.split(",")
        ambiguous = bracketed and len(items) == 1
        if has_points or ambiguous or any(item.count(",") > 1 for item in items):
            raise CalcgraphError(Message("units.ambiguous_list_comma", text=shorten(body)), place)
    if len(items) == 1 and re.search(r"[0-9] +(?!1 ?/)[1-9]|[0-9] +0[.,]", body):
        cause = Message("units.ambiguous_list_space", text=shorten(body))
        raise CalcgraphError(cause, place, Message("units.list_forms"))
    return items


def read_range(text: str, expected: Unit, place: Place | None = None) -> tuple[Reading, Reading]:
    """The two ends of `low .. high`. A unit after the second holds for both."""
    ends = (_RANGE_SIGN if _RANGE_SIGN.search(text) else _RANGE_DASH).split(plain_signs(text))
    form = Message("units.range_forms")
    if len(ends) != 2 or not all(end.strip() for end in ends):
        raise CalcgraphError(Message("units.not_a_range", text=shorten(text)), place, form)
    low_unit, high_unit = (_unit_text(end, place) for end in ends)
    if low_unit and not high_unit:
        raise CalcgraphError(Message("units.end_without_unit", text=shorten(text)), place, form)
    low, high = (_reading(end, high_unit, expected, place) for end in ends)
    if low.si > high.si and not math.isclose(low.si, high.si, rel_tol=1e-14):
        raise CalcgraphError(Message("units.backward_range", text=shorten(text)), place)
    return low, high


def _unit_text(text: str, place: Place | None) -> str:
    rest = split_number(text, place)[1]
    return "°" if MINUTES_AND_SECONDS.fullmatch(rest) else rest


def _reading(text: str, shared_unit: str, expected: Unit, place: Place | None) -> Reading:
    number, rest = split_number(text, place)
    if smaller := MINUTES_AND_SECONDS.fullmatch(rest):
        unit = convert_rule(parse_unit("°"), expected, place)
        angle = read_degrees(number, smaller, place)
        return Reading(unit.to_si(angle.degrees), angle.decimal, unit, angle.sexagesimal)
    written = rest or shared_unit
    unit = convert_rule(parse_unit(written, place), expected, place) if written else expected
    si = unit.to_si(float(number))
    if not math.isfinite(si):
        raise CalcgraphError(Message("units.too_large", number=number, unit=unit.text), place)
    return Reading(si, number, unit, may_be_thousands="," in text and may_be_thousands(text))
