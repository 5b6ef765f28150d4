"""Reducing readings. Sums are taken about the mean, so a small spread of large values survives."""

import math

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import NOISE, total
from calcgraph.methods.lists import Numbers, common_length


def mean(values: Numbers) -> float:
    result = math.fsum(values) / len(values)
    return 0.0 if abs(result) < NOISE * max(map(abs, values)) / len(values) else result


def _deviations(values: Numbers) -> list[float]:
    if len(values) < 2:
        raise MathError(Message("arithmetic.one_reading"))
    # Close floats subtract exactly, while their mean would already be rounded.
    shifted = [value - values[0] for value in values]
    if max(map(abs, shifted)) <= 4 * math.ulp(values[0]):
        return [0.0] * len(values)
    middle = math.fsum(shifted) / len(shifted)
    return [value - middle for value in shifted]


def stdev(values: Numbers) -> float:
    return math.hypot(*_deviations(values)) / math.sqrt(len(values) - 1)


def slope(xs: Numbers, ys: Numbers) -> float:
    common_length(xs, ys)
    across, up = _deviations(xs), _deviations(ys)
    if not any(across):
        raise MathError(Message("arithmetic.upright_line"))
    products = [x * y for x, y in zip(across, up, strict=True)]
    return total(products) / math.fsum(x * x for x in across)


def intercept(xs: Numbers, ys: Numbers, zero: float = 0.0) -> float:
    return total((mean(ys), -slope(xs, ys) * (mean(xs) - zero)))


def student(confidence: float, freedom: float) -> float:
    """The two-sided coefficient."""
    if not 0 < confidence < 1:
        raise MathError(Message("arithmetic.confidence", value=confidence))
    if freedom < 1:
        raise MathError(Message("arithmetic.freedom", value=freedom))
    from scipy.special import stdtrit

    return -float(stdtrit(freedom, (1 - confidence) / 2))
