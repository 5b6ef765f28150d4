"""Rounding for display. All of it happens here."""

from calcgraph.document import math as m

# Beyond this many figures a float holds only noise.
MOST_DIGITS = 12
# A value with more characters than this is no round number, wherever it came from.
LONGEST_EXACT = 10
_NOISE = 1e-12
_LARGEST = 1.7e308

_MINUS, _TIMES, _TEN = m.Operator("−"), m.Operator("·"), m.Digits("10")


def figures(x: float, digits: int = 3, least: int | None = None) -> str:
    """`digits` significant figures, as text that float() reads. Zeros at the end are kept only
    up to `least` figures. A half rounds up, even where float noise left it a little short."""
    if x == 0:
        return "0"
    least = digits if least is None else least
    nudge = 1 + _NOISE if digits < MOST_DIGITS - 1 else 1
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
