"""The built-in functions: how many arguments each takes, and how it treats lists and units."""

from dataclasses import dataclass
from typing import Literal

MANY = 200


@dataclass(frozen=True)
class Signature:
    """`lists`: `each` works element by element; `reduce` makes one value of a list; `make`
    gives a list. `units` names the rule in `graph/checker.py`."""

    least: int
    most: int
    lists: Literal["each", "reduce", "make"]
    units: str


TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
_PLAIN = ("asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "lg", "floor", "ceil")

BUILTINS = {
    **{name: Signature(1, 1, "each", "plain") for name in TRIGONOMETRIC + _PLAIN},
    "sqrt": Signature(1, 1, "each", "root"),
    "cbrt": Signature(1, 1, "each", "root"),
    "abs": Signature(1, 1, "each", "same"),
    "kelvin": Signature(1, 1, "each", "kelvin"),
    "sign": Signature(1, 1, "each", "count"),
    "spow": Signature(2, 2, "each", "plain"),
    "min": Signature(1, MANY, "each", "same"),
    "max": Signature(1, MANY, "each", "same"),
    "sum": Signature(1, 1, "reduce", "same"),
    "count": Signature(1, 1, "reduce", "count"),
    "all": Signature(1, 1, "reduce", "truth"),
    "any": Signature(1, 1, "reduce", "truth"),
    "position": Signature(1, 1, "reduce", "position"),
    "area": Signature(2, 2, "reduce", "product"),
    "interpolate": Signature(3, 3, "each", "interpolate"),
    "range": Signature(3, 3, "make", "same"),
    "points": Signature(3, 3, "make", "points"),
    "join": Signature(1, MANY, "make", "same"),
    "sort": Signature(1, 1, "make", "same"),
    "slice": Signature(3, 3, "make", "slice"),
    "differences": Signature(1, 1, "make", "same"),
    "running_sum": Signature(1, 1, "make", "same"),
}

METHODS = ("integral", "root", "maximum", "minimum", "argmax", "argmin")
ROUNDINGS = ("round_up", "round_down", "round_nearest")
