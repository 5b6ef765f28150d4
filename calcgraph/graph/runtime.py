"""What compiled formulas call."""

import math
from collections.abc import Callable
from typing import Any

from calcgraph.errors import MathError
from calcgraph.expression.functions import FUNCTIONS
from calcgraph.graph.lookup import look_up, whole_column
from calcgraph.messages import Message
from calcgraph.methods import arithmetic, lists
from calcgraph.methods.work import Work

# A solution's values by name, with its functions, its meter and its finished integrals and roots.
Values = dict[Any, Any]
WORK = "<work>"


def working_of(step: str) -> tuple[str, str]:
    """The key under which a step leaves, among the values, how it came by its own."""
    return "<working>", step


def finite(value: Any) -> Any:
    if isinstance(value, float):
        if not math.isfinite(value):
            raise OverflowError
        return value + 0.0  # -0.0 becomes 0.0
    return tuple(map(finite, value)) if isinstance(value, tuple) else value


def _each(work: Work, cost: int, function: Callable[..., Any], *columns: tuple[Any, ...]) -> Any:
    work.spend(cost * lists.common_length(*columns))
    return tuple(map(function, *columns))


def _on_lists(work: Work, function: Callable[..., Any], *args: Any) -> Any:
    result = function(*args)
    work.spend(5 * sum(len(value) for value in (result, *args) if isinstance(value, tuple)))
    return result


def _once(values: Values, key: object, compute: Callable[[], Any]) -> Any:
    """A report prints an integral's value without integrating again."""
    if key not in values:
        values[key] = compute()
    return values[key]


def _no_case() -> float:
    raise MathError(Message("formulas.no_case"))


NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **{f"f_{name}": function.compute for name, function in FUNCTIONS.items()},
    "abs": abs,
    "holds": arithmetic.holds,
    "power": arithmetic.power,
    "round_to": arithmetic.round_to,
    "round_to_series": arithmetic.round_to_series,
    "element": lists.element,
    "look_up": look_up,
    "whole_column": whole_column,
    "each": _each,
    "on_lists": _on_lists,
    "once": _once,
    "no_case": _no_case,
}
