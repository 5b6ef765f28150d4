"""Typed quantities, lists and ranges: `0,85 м`, `[0.21, 0.46] m`, `3000 .. 9000`."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from calcgraph.errors import CalcgraphError, Place
from calcgraph.units.conversion import convert_rule
from calcgraph.units.grammar import parse_unit
from calcgraph.units.numbers import shorten, split_number
from calcgraph.units.unit import Unit

MAX_LIST_ITEMS = 10_000

_BRACKETED = re.compile(r"\[([^\[\]]*)\]([^\[\]]*)")
_SEPARATING_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")
_RANGE_SIGN = re.compile(r"\.{2,3}|…")
_LIST_FORMS = "write a list as [0.21, 0.46] m, or with decimal commas as [0,21; 0,46] m"


@dataclass(frozen=True, slots=True)
class Reading:
    """A typed quantity: its value in SI, and the digits and unit that it was typed with."""

    si: float
    text: str
    unit: Unit

    @property
    def resolution(self) -> float:
        """One unit of the last typed digit, in SI."""
        digits, _, exponent = self.text.lower().partition("e")
        decimals = len(digits.partition(".")[2])
        return float(f"1e{int(exponent or 0) - decimals}") * self.unit.factor


def read_quantity(text: str, expected: Unit, place: Place | None = None) -> Reading:
    """A number with a unit that converts to the expected one, or a bare number in that unit."""
    return _reading(*split_number(text, place), expected, place)


def read_list(text: str, expected: Unit, place: Place | None = None) -> tuple[Reading, ...]:
    """A list of quantities. A unit after it holds for every item."""
    text = text.strip()
    bracketed = _BRACKETED.fullmatch(text)
    if bracketed is None and ("[" in text or "]" in text):
        raise CalcgraphError(f"cannot read the list '{shorten(text)}'", place, _LIST_FORMS)
    body, shared = (bracketed[1].strip(), bracketed[2].strip()) if bracketed else (text, "")
    items = _split_items(body, bool(bracketed), place) if body or not bracketed else []
    if len(items) > MAX_LIST_ITEMS:
        raise CalcgraphError(f"a list has more than {MAX_LIST_ITEMS} items", place, "shorten it")
    pairs = [split_number(item, place) for item in items]
    units = [unit for _, unit in pairs]
    if not bracketed and not any(units[:-1]):
        shared = units[-1]
    elif any(units) and (shared or not all(units)):
        raise CalcgraphError(
            f"the units in the list '{shorten(text)}' are ambiguous",
            place,
            "give one unit after the closing bracket, or a unit with every item",
        )
    return tuple(_reading(number, unit or shared, expected, place) for number, unit in pairs)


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
            raise CalcgraphError(
                f"in the list '{shorten(body)}' a comma may be a decimal comma or a separator",
                place,
                "separate the items with semicolons, [0,5; 1,2], or use points, [0.5, 1.2]",
            )
    if len(items) == 1 and re.search(r"[0-9] +(?!1 ?/)[1-9]|[0-9] +0[.,]", body):
        cause = f"in the list '{shorten(body)}' a space may separate items or thousands"
        raise CalcgraphError(cause, place, _LIST_FORMS)
    return items


def read_range(text: str, expected: Unit, place: Place | None = None) -> tuple[Reading, Reading]:
    """The two ends of `low .. high`. A unit after the second holds for both."""
    ends = _RANGE_SIGN.split(text)
    form = "write a range as 3000 .. 9000 or 0,1 .. 100 kN"
    if len(ends) != 2 or not all(end.strip() for end in ends):
        raise CalcgraphError(f"'{shorten(text)}' is not a range", place, form)
    (low_number, low_unit), (high_number, high_unit) = (split_number(end, place) for end in ends)
    if low_unit and not high_unit:
        raise CalcgraphError(f"the upper end of '{shorten(text)}' has no unit", place, form)
    low = _reading(low_number, low_unit or high_unit, expected, place)
    high = _reading(high_number, high_unit, expected, place)
    if low.si > high.si and not math.isclose(low.si, high.si, rel_tol=1e-14):
        cause = f"the range '{shorten(text)}' runs backwards"
        raise CalcgraphError(cause, place, "put the smaller value first")
    return low, high


def _reading(number: str, unit_text: str, expected: Unit, place: Place | None) -> Reading:
    unit = convert_rule(parse_unit(unit_text, place), expected, place) if unit_text else expected
    si = unit.to_si(float(number))
    if not math.isfinite(si):
        cause = f"{number} {unit} is too large to compute with"
        raise CalcgraphError(cause, place, "check its exponent and its unit")
    return Reading(si, number, unit)
