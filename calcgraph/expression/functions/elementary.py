"""The functions of single numbers."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import reduce

from calcgraph.expression import tree
from calcgraph.expression.functions.building import call, times
from calcgraph.expression.functions.record import ANGLE, PLAIN, Argument, Form, Function, Result, X
from calcgraph.methods import arithmetic

_NUMBER, _ANGLE = Result("plain"), Result("angle")
_PREFIX, _RAISED = Form("prefix"), Form("prefix", raised=True)
_TEMPERATURE = Argument("temperature")


def _extreme(name: str, compute: Callable[..., float], pairwise: str, sympy: str) -> Function:
    return Function(
        name,
        (X,),
        Result("among", x=1),
        compute,
        lambda np, *args: reduce(getattr(np, pairwise), args),
        sympy,
        exact="kept",
        repeats=True,
        folds=True,
        by_terms=lambda xs: call(name, *xs) if len(xs) > 1 else xs[0],
    )


def _whole(name: str, compute: Callable[[float], float], fences: str) -> Function:
    return Function(
        name,
        (PLAIN,),
        Result("whole"),
        compute,
        lambda np, x: np.vectorize(compute)(x),
        form=Form("fenced", fences),
        exact="always",
        jumps=True,
    )


def _root(name: str, degree: int, compute: Callable[[float], float], sympy: str) -> Function:
    form = Form("radical", "" if degree == 2 else str(degree))
    return Function(name, (X,), Result("power", x=Fraction(1, degree)), compute, name, sympy, form)


FUNCTIONS = (
    _root("sqrt", 2, arithmetic.sqrt, "square_root"),
    _root("cbrt", 3, math.cbrt, "Cbrt"),
    Function("sin", (ANGLE,), _NUMBER, arithmetic.sin, "sin", "sin", _RAISED),
    Function("cos", (ANGLE,), _NUMBER, arithmetic.cos, "cos", "cos", _RAISED),
    Function("tan", (ANGLE,), _NUMBER, arithmetic.tan, "tan", "tan", _RAISED),
    Function("cot", (ANGLE,), _NUMBER, arithmetic.cot, lambda np, x: 1 / np.tan(x), "cot", _RAISED),
    Function("asin", (PLAIN,), _ANGLE, arithmetic.asin, "arcsin", "asin", _PREFIX),
    Function("acos", (PLAIN,), _ANGLE, arithmetic.acos, "arccos", "acos", _PREFIX),
    Function("atan", (PLAIN,), _ANGLE, math.atan, "arctan", "atan", _PREFIX),
    Function("atan2", (X, X), _ANGLE, arithmetic.atan2, "arctan2", "atan2"),
    Function("sinh", (PLAIN,), _NUMBER, math.sinh, "sinh", "sinh"),
    Function("cosh", (PLAIN,), _NUMBER, math.cosh, "cosh", "cosh"),
    Function("tanh", (PLAIN,), _NUMBER, math.tanh, "tanh", "tanh"),
    Function("exp", (PLAIN,), _NUMBER, math.exp, "exp", "exp"),
    Function("ln", (PLAIN,), _NUMBER, arithmetic.ln, "log", "log", _PREFIX),
    Function("lg", (PLAIN,), _NUMBER, arithmetic.lg, "log10", "Lg", _PREFIX),
    Function(
        "abs", (X,), Result("size", x=1), abs, "abs", "Magnitude", Form("fenced", "||"), "kept"
    ),
    Function("sign", (X,), _NUMBER, arithmetic.sign, "sign", "Sign", exact="always", jumps=True),
    Function(
        "spow",
        (PLAIN, PLAIN),
        _NUMBER,
        arithmetic.spow,
        lambda np, base, power: np.sign(base) * np.abs(base) ** power,
        "Spow",
        Form("defined"),
        definition=lambda x, power: times(call("sign", x), tree.Power((call("abs", x), power))),
    ),
    _whole("floor", arithmetic.floor, "⌊⌋"),
    _whole("ceil", arithmetic.ceil, "⌈⌉"),
    Function(
        "mod",
        (X, Argument("x", is_step=True)),
        Result("size", x=1),
        arithmetic.mod,
        "mod",
        "",
        exact="kept",
    ),
    _extreme("min", min, "minimum", "Least"),
    _extreme("max", max, "maximum", "Greatest"),
    Function(
        "kelvin",
        (_TEMPERATURE,),
        Result("absolute"),
        float,
        "asarray",
        "absolute",
        Form("shifted", "+"),
        "kept",
    ),
)

# Shows the last step of a formula whose kelvins are stated in °C.
ON_CELSIUS_SCALE = Function(
    "on_celsius_scale",
    (_TEMPERATURE,),
    Result("point"),
    float,
    "asarray",
    "on_scale",
    Form("shifted", "-"),
    "kept",
)
