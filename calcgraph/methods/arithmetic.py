"""Arithmetic that never gives a silent number, and that sees through float noise."""

import math
import operator
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache

from calcgraph.errors import MathError

# Two values this close are equal, so that a unit conversion cannot change a verdict.
TOLERANCE = 1e-9
# A sum this much smaller than its terms is their rounding error.
NOISE = 1e-13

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
        raise MathError(f"{base:.6g} cannot be raised to the power {exponent:.6g}") from None


def spow(base: float, exponent: float) -> float:
    """The power of the magnitude, with the sign of the base."""
    return math.copysign(abs(base) ** exponent, base)


def sqrt(x: float) -> float:
    if x < 0:
        raise MathError(f"the number under the root is negative ({x:.6g} in SI units)")
    return math.sqrt(x)


def sin(x: float) -> float:
    result = math.sin(x)
    return 0.0 if abs(result) < 1e-15 * abs(x) else result


def cos(x: float) -> float:
    result = math.cos(x)
    return 0.0 if abs(result) < 1e-15 * abs(x) else result


def tan(x: float) -> float:
    if not cos(x):
        raise MathError(f"the tangent of {math.degrees(x):.6g}° is infinite")
    return sin(x) / cos(x)


def cot(x: float) -> float:
    if not sin(x):
        raise MathError(f"the cotangent of {math.degrees(x):.6g}° is infinite")
    return cos(x) / sin(x)


def _inverse(name: str, function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(x: float) -> float:
        if abs(x) > 1 + NOISE:
            raise MathError(f"{name} takes a number from -1 to 1, not {x:.6g}")
        return function(max(-1.0, min(1.0, x)))

    return guarded


def _logarithm(function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(x: float) -> float:
        if x <= 0:
            raise MathError(f"a logarithm takes a positive number, not {x:.6g}")
        return function(x)

    return guarded


def floor(x: float) -> float:
    return float(round(x) if holds(x, "==", round(x), NOISE) else math.floor(x))


def round_to(x: float, step: float, direction: str) -> float:
    if step <= 0:
        raise MathError("the step to round to must be positive")
    steps = x / step + 0.5 * (direction == "nearest")
    if holds(steps, "==", round(steps)):
        return round(steps) * step
    return (math.ceil(steps) if direction == "up" else math.floor(steps)) * step


@lru_cache(maxsize=256)
def _three_decades(sizes: tuple[float, ...], middle: int) -> tuple[float, ...]:
    powers = (middle - 1, middle, middle + 1)
    return tuple(float(f"{size * 10.0**power:.12g}") for power in powers for size in sizes)


def round_to_series(x: float, sizes: tuple[float, ...], decades: bool, direction: str) -> float:
    if decades:
        if x <= 0:
            raise MathError(f"{x:.6g} is not positive, so it has no standard size")
        sizes = _three_decades(sizes, math.floor(math.log10(x / sizes[0])))
    position = bisect_left(sizes, x)
    near = sizes[max(position - 1, 0) : position + 1]
    above = next((size for size in near if holds(size, ">=", x)), None)
    below = next((size for size in reversed(near) if holds(size, "<=", x)), None)
    if direction == "nearest" and above is not None and below is not None:
        return above if holds(above - x, "<=", x - below) else below
    found = {"up": above, "down": below}.get(direction)
    if found is None:
        raise MathError(f"{x:.6g} lies outside the series ({sizes[0]:g} to {sizes[-1]:g})")
    return found


FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": sqrt,
    "cbrt": math.cbrt,
    "sin": sin,
    "cos": cos,
    "tan": tan,
    "cot": cot,
    "asin": _inverse("asin", math.asin),
    "acos": _inverse("acos", math.acos),
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "exp": math.exp,
    "ln": _logarithm(math.log),
    "lg": _logarithm(math.log10),
    "floor": floor,
    "ceil": lambda x: -floor(-x),
    "abs": abs,
    "kelvin": float,
    "sign": lambda x: float((x > 0) - (x < 0)),
    "spow": spow,
    "min": min,
    "max": max,
}
