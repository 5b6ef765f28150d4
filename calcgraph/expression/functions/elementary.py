"""The functions of single numbers."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import Any

from calcgraph.expression import tree
from calcgraph.expression.functions.building import call, times
from calcgraph.expression.functions.record import (
    ANGLE,
    PLAIN,
    Argument,
    Feature,
    Form,
    Function,
    Result,
    X,
)
from calcgraph.methods import arithmetic

_NUMBER, _ANGLE = Result("plain"), Result("angle")
_PREFIX, _RAISED = Form("prefix"), Form("prefix", raised=True)
_TEMPERATURE = Argument("temperature")
_AT_ZERO, _SWING = Feature("switch"), Feature("phase")
_GROWTH = (Feature("growth", math.e),)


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
        features=(Feature("rivalry"),),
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
        features=(Feature("steps", 1.0, is_fuzzy=True),),
    )


def _root(name: str, degree: int, compute: Callable[[float], float], sympy: str) -> Function:
    form = Form("radical", "" if degree == 2 else str(degree))
    gives, cusp = Result("power", x=Fraction(1, degree)), Feature("power", 1 / degree)
    return Function(name, (X,), gives, compute, name, sympy, form, features=(cusp,))


def _circular(
    name: str, compute: Callable[[float], float], on_arrays: Any, *poles: Feature
) -> Function:
    features = (_SWING, *poles)
    return Function(name, (ANGLE,), _NUMBER, compute, on_arrays, name, _RAISED, features=features)


def _exponential(name: str, compute: Callable[[float], float]) -> Function:
    return Function(name, (PLAIN,), _NUMBER, compute, name, name, features=_GROWTH)


def _logarithm(name: str, compute: Callable[[float], float], numpy: str, sympy: str) -> Function:
    pole = Feature("power", -0.5)
    return Function(name, (PLAIN,), _NUMBER, compute, numpy, sympy, _PREFIX, features=(pole,))


FUNCTIONS = (
    _root("sqrt", 2, arithmetic.sqrt, "square_root"),
    _root("cbrt", 3, math.cbrt, "Cbrt"),
    _circular("sin", arithmetic.sin, "sin"),
    _circular("cos", arithmetic.cos, "cos"),
    _circular("tan", arithmetic.tan, "tan", Feature("halves", math.pi)),
    _circular("cot", arithmetic.cot, lambda np, x: 1 / np.tan(x), Feature("steps", math.pi)),
    Function("asin", (PLAIN,), _ANGLE, arithmetic.asin, "arcsin", "asin", _PREFIX),
    Function("acos", (PLAIN,), _ANGLE, arithmetic.acos, "arccos", "acos", _PREFIX),
    Function("atan", (PLAIN,), _ANGLE, math.atan, "arctan", "atan", _PREFIX, features=_GROWTH),
    Function(
        "atan2",
        (X, X),
        _ANGLE,
        arithmetic.atan2,
        "arctan2",
        "atan2",
        features=(_AT_ZERO, Feature("switch", of=1)),
    ),
    _exponential("sinh", math.sinh),
    _exponential("cosh", math.cosh),
    _exponential("tanh", math.tanh),
    _exponential("exp", math.exp),
    _logarithm("ln", arithmetic.ln, "log", "log"),
    _logarithm("lg", arithmetic.lg, "log10", "Lg"),
    Function(
        "abs",
        (X,),
        Result("size", x=1),
        abs,
        "abs",
        "Magnitude",
        Form("fenced", "||"),
        "kept",
        features=(_AT_ZERO,),
    ),
    Function(
        "sign",
        (X,),
        _NUMBER,
        arithmetic.sign,
        "sign",
        "Sign",
        exact="always",
        jumps=True,
        features=(_AT_ZERO,),
    ),
    Function(
        "spow",
        (PLAIN, PLAIN),
        _NUMBER,
        arithmetic.spow,
        lambda np, base, power: np.sign(base) * np.abs(base) ** power,
        "Spow",
        Form("defined"),
        features=(_AT_ZERO,),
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
        features=(Feature("steps", by_argument=1, is_fuzzy=True),),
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
