"""Arithmetic that never gives a silent number, and that sees through float noise."""

import math
import operator
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache

from calcgraph.errors import MathError
from calcgraph.messages import Message

# Two values this close are equal, so that a unit conversion cannot change a verdict.
TOLERANCE = 1e-9
# A sum this much smaller than its terms is their rounding error.
NOISE = 1e-13
# However many steps a value holds, noise is no more than this share of one.
_LARGEST_SLACK = 1e-4

_ORDER = {"<": operator.lt, "<=": operator.lt, ">": operator.gt, ">=": operator.gt}


def holds(left: float, relation: str, right: float, tolerance: float = TOLERANCE) -> bool:
    if abs(left - right) <= tolerance * max(abs(left), abs(right)):
        return relation in ("==", "<=", ">=")
    return relation == "!=" or (relation != "==" and bool(_ORDER[relation](left, right)))


def total(terms: Sequence[float]) -> float:
    result = sum(terms, 0.0)
    return 0.0 if abs(result) < NOISE * max(map(abs, terms), default=0.0) else result


def power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except ValueError:
        raise MathError(Message("arithmetic.power", base=base, exponent=exponent)) from None


def spow(base: float, exponent: float) -> float:
    """The power of the magnitude, with the sign of the base."""
    return math.copysign(abs(base) ** exponent, base)


def sqrt(x: float) -> float:
    if x < 0:
        raise MathError(Message("arithmetic.negative_radicand", value=x))
    return math.sqrt(x)


def sin(x: float) -> float:
    result = math.sin(x)
    return 0.0 if abs(result) < 1e-15 * abs(x) else result


def cos(x: float) -> float:
    result = math.cos(x)
    return 0.0 if abs(result) < 1e-15 * abs(x) else result


def tan(x: float) -> float:
    if not cos(x):
        raise MathError(Message("arithmetic.tangent", degrees=math.degrees(x)))
    return sin(x) / cos(x)


def cot(x: float) -> float:
    if not sin(x):
        raise MathError(Message("arithmetic.cotangent", degrees=math.degrees(x)))
    return cos(x) / sin(x)


def _within_one(function: str, x: float) -> float:
    if abs(x) > 1 + NOISE:
        raise MathError(Message("arithmetic.beyond_one", function=function, value=x))
    return max(-1.0, min(1.0, x))


def asin(x: float) -> float:
    return math.asin(_within_one("asin", x))


def acos(x: float) -> float:
    return math.acos(_within_one("acos", x))


def atan2(y: float, x: float) -> float:
    if not x and not y:
        raise MathError(Message("arithmetic.no_direction"))
    return math.atan2(y + 0.0, x)  # -0.0 would turn 180° into -180°


def _positive(x: float) -> float:
    if x <= 0:
        raise MathError(Message("arithmetic.logarithm", value=x))
    return x


def ln(x: float) -> float:
    return math.log(_positive(x))


def lg(x: float) -> float:
    return math.log10(_positive(x))


def sign(x: float) -> float:
    return float((x > 0) - (x < 0))


def floor(x: float) -> float:
    return float(round(x) if holds(x, "==", round(x), NOISE) else math.floor(x))


def ceil(x: float) -> float:
    return -floor(-x)


def mod(x: float, divisor: float) -> float:
    """It has the divisor's sign, and is 0 for a multiple that float noise has spoilt."""
    times = x / divisor
    return 0.0 if holds(times, "==", round(times), 2e-15) else x % divisor


def round_to(x: float, step: float, direction: str) -> float:
    """A half goes away from zero."""
    if step <= 0:
        raise MathError(Message("arithmetic.rounding_step"))
    if direction == "nearest" and x < 0:
        return -round_to(-x, step, direction) + 0.0
    steps = x / step + 0.5 * (direction == "nearest")
    if abs(steps - round(steps)) <= min(TOLERANCE * abs(steps), _LARGEST_SLACK):
        return round(steps) * step
    return (math.ceil(steps) if direction == "up" else math.floor(steps)) * step


@lru_cache(maxsize=256)
def _three_decades(sizes: tuple[float, ...], middle: int) -> tuple[float, ...]:
    powers = (middle - 1, middle, middle + 1)
    return tuple(float(f"{size * 10.0**power:.12g}") for power in powers for size in sizes)


def round_to_series(x: float, sizes: tuple[float, ...], decades: bool, direction: str) -> float:
    if decades:
        if x <= 0:
            raise MathError(Message("arithmetic.no_standard_size", value=x))
        sizes = _three_decades(sizes, math.floor(math.log10(x / sizes[0])))
    position = bisect_left(sizes, x)
    near = sizes[max(position - 1, 0) : position + 1]
    above = next((size for size in near if holds(size, ">=", x)), None)
    below = next((size for size in reversed(near) if holds(size, "<=", x)), None)
    if direction == "nearest" and above is not None and below is not None:
        return above if holds(above - x, "<=" if x >= 0 else "<", x - below) else below
    found = {"up": above, "down": below}.get(direction)
    if found is None:
        raise MathError(Message("arithmetic.outside_series", value=x, low=sizes[0], high=sizes[-1]))
    return found
