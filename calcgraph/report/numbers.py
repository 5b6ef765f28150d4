"""Rounding for display. All of it happens here."""

from decimal import ROUND_HALF_UP, Context
from functools import cache

from calcgraph.document import math as m

# Beyond this many figures a float holds only noise.
MOST_DIGITS = 12

_MINUS, _TIMES, _TEN = m.Operator("−"), m.Operator("·"), m.Digits("10")


@cache
def _context(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)


def figures(x: float, digits: int = 3, least: int | None = None) -> str:
    """`digits` significant figures, as text that float() reads. Zeros at the end are kept only
    up to `least` figures. Float noise is dropped first, so that 0.4985 rounds up."""
    if x == 0:
        return "0"
    least = digits if least is None else least
    noiseless = f"{abs(x):.{MOST_DIGITS - 1 if digits < MOST_DIGITS else digits - 1}e}"
    rounded = _context(digits).create_decimal(noiseless)
    power = rounded.adjusted()
    shown = "".join(map(str, rounded.as_tuple().digits)).rstrip("0").ljust(least, "0")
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
