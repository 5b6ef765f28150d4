"""Rounding for display. All of it happens here."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from calcgraph.document import math as m
from calcgraph.methods.arithmetic import TOLERANCE
from calcgraph.spec.model import Step

# Beyond this many figures a float holds only noise.
MOST_DIGITS = 12
# The figures that a value may be given for a line to add up: as a rule, and where close values
# are subtracted or compared.
USUAL_MOST, MOST_SHOWN = 5, 8
_LARGEST = 1.7e308
# By the number of figures: what lifts a half over float noise, as in `round_nearest`.
_NUDGES = [1 + min(TOLERANCE, 10.0 ** -min(n + 3, MOST_DIGITS)) for n in range(MOST_DIGITS - 1)]

_MINUS, _TIMES, _TEN = m.Operator("−"), m.Operator("·"), m.Digits("10")


@dataclass(frozen=True)
class Places:
    """So many places after the decimal sign."""

    count: int


# A plain number counts significant figures.
Precision: TypeAlias = int | Places


def precision_of(step: Step) -> Precision:
    return step.digits if step.decimals is None else Places(step.decimals)


def significant(precision: Precision, x: float) -> int:
    """How many figures of x that precision shows."""
    if isinstance(precision, int):
        return precision
    return max(1, math.floor(math.log10(abs(x))) + 1 + precision.count) if x else 1


def last_place(precision: Precision, x: float) -> float:
    """One unit of the last figure that is shown of x."""
    if isinstance(precision, Places):
        return 10.0**-precision.count
    return 10.0 ** (math.floor(math.log10(abs(x))) + 1 - precision) if x else 0.0


def figure_count(text: str) -> int:
    """Without the zeros at either end."""
    return len(text.partition("e")[0].replace(".", "").strip("-0"))


def is_round(text: str) -> bool:
    """A fraction with many figures is no round number, wherever it came from."""
    return len(text) <= MOST_SHOWN or "." not in text or figure_count(text) <= MOST_SHOWN


def to_places(x: float, count: int) -> str:
    """A half rounds away from zero, as in `figures`."""
    if abs(x) >= 10.0**MOST_DIGITS:
        return figures(x, MOST_DIGITS, 1)
    return f"{x + math.copysign(min(abs(x) * TOLERANCE, 10.0 ** (-count - 3)), x):z.{count}f}"


@lru_cache(maxsize=512)  # a page shows most of its values several times
def figures(x: float, digits: int = 3, least: int | None = None) -> str:
    """`digits` significant figures, as text that float() reads. Zeros at the end are kept only
    up to `least` figures. A half rounds up, even where float noise left it a little short."""
    if x == 0:
        return "0"
    least = digits if least is None else least
    nudge = _NUDGES[digits] if digits < MOST_DIGITS - 1 else 1
    mantissa, _, exponent = f"{min(abs(x) * nudge, _LARGEST):.{digits - 1}e}".partition("e")
    power = int(exponent)
    shown = mantissa.replace(".", "").rstrip("0").ljust(least, "0")
    sign = "-" if x < 0 else ""
    if not -3 - (least == 1) <= power <= max(4 + (least == 1), len(shown) - 1):
        return f"{sign}{shown[0]}.{shown[1:]}".rstrip(".") + f"e{power}"
    if power < 0:
        return f"{sign}0.{'0' * (-power - 1)}{shown}"
    whole, fraction = shown[: power + 1].ljust(power + 1, "0"), shown[power + 1 :]
    return f"{sign}{whole}.{fraction}" if fraction else sign + whole


def exact_figures(x: float) -> str:
    """A table entry, count or standard size: every figure that it has, and no more."""
    return figures(x, MOST_DIGITS, 1)


def number_math(text: str, decimal_sign: str) -> m.Math:
    mantissa, _, power = text.lower().lstrip("+-").partition("e")
    result: m.Math = m.Digits(mantissa.replace(".", decimal_sign))
    if power:
        size = m.Digits(str(abs(int(power))))
        scale = m.Scripts(_TEN, sup=m.Row((_MINUS, size)) if int(power) < 0 else size)
        result = scale if mantissa == "1" else m.Row((result, _TIMES, scale))
    return m.Row((_MINUS, result)) if text.startswith("-") else result
