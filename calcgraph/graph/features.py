"""What each operation can do to a function of one variable: break it, or make it spike or swing."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr
from calcgraph.graph.checker import Checker
from calcgraph.methods.survey import Kind
from calcgraph.spec.model import Series
from calcgraph.spec.steps.ode import OdeFunction
from calcgraph.units import Reading

DIVISOR = "-1.0"
_LINEAR = ("sum", "mean", "kelvin", "join", "differences", "running_sum")


@dataclass(frozen=True)
class Part:
    """The two things that a gauge reads; the second may be Python source. For min and max, `best`
    names the function, and the first is compared with its `rivals`."""

    kind: Kind
    first: Expr
    second: Expr | str
    is_fuzzy: bool = False
    takes_list: bool = False
    best: str = ""
    rivals: tuple[Expr, ...] = ()


def parts_of(node: Expr, checker: Checker, constant: Callable[[object], str]) -> Iterator[Part]:
    args = node.args
    match node:
        case tree.Compare() if checker.type_of(args[0]).kind == "number":
            yield from (Part("switch", a, b, is_fuzzy=True) for a, b in pairwise(args))
        case tree.Product():
            divisors = (arg for sign, arg in zip(node.signs, args, strict=True) if sign == "/")
            yield from (Part("power", divisor, DIVISOR) for divisor in divisors)
        case tree.Power():
            exponent = args[1]
            if not (isinstance(exponent, tree.Number) and exponent.value in range(8)):
                yield Part("power", args[0], exponent)
                yield Part("growth", exponent, args[0])
        case tree.Round(series=""):
            yield Part("halves" if node.direction == "nearest" else "steps", args[0], args[1], True)
        case tree.Round():
            levels = _series_levels(checker.spec.series[node.series], node.direction)
            yield Part("levels", args[0], constant(levels), is_fuzzy=True)
        case tree.Lookup():
            table = checker.spec.tables[node.table]
            for key, arg in zip(table.keys, args, strict=False):
                cells = (row[key.column] for row in table.rows)
                if rows := sorted({cell.si for cell in cells if isinstance(cell, Reading)}):
                    yield Part("levels", arg, constant(rows), is_fuzzy=True)
        case tree.Apply():
            step = checker.steps.get(node.name)
            is_solved = isinstance(step, OdeFunction)
            yield Part("mesh", args[0], f"v[{step.source!r}].nodes" if step and is_solved else "()")
        case tree.Call():
            yield from _parts_of_call(node)


def _parts_of_call(node: tree.Call) -> Iterator[Part]:
    args = node.args
    for feature in function_of(node).features:
        first = args[feature.of]
        if feature.kind == "rivalry":
            yield Part("switch", first, "", best=node.function, rivals=args[1:])
        else:
            by = repr(feature.by) if feature.by_argument is None else args[feature.by_argument]
            yield Part(feature.kind, first, by, feature.is_fuzzy, feature.kind == "levels")


def factors_of(node: Expr) -> list[Expr]:
    """The parts whose zeros are those of the node."""
    match node:
        case tree.Product():
            return [arg for sign, arg in zip(node.signs, node.args, strict=True) if sign == "*"]
        case tree.Power() | tree.Negate() | tree.Call(function="abs" | "sqrt" | "spow"):
            return [node.args[0]]
        case tree.Index() if isinstance(node.args[0], tree.Name):
            return []
    return [node]


def degree_of(node: Expr, degrees: list[float]) -> float:
    match node:
        case tree.Sum() | tree.Negate() | tree.ListOf() | tree.InUnit() | tree.WithUnit():
            return max(degrees)
        case tree.Call() if node.function in _LINEAR:
            return max(degrees)
        case tree.Product() if not any(
            d for d, s in zip(degrees, node.signs, strict=True) if s == "/"
        ):
            return sum(degrees)
        case tree.Power(args=(_, tree.Number() as exponent)) if exponent.value in (1, 2):
            return degrees[0] * exponent.value
        case tree.Cases(args=(tree.Otherwise(), _)):
            return degrees[1]
    return math.inf


def _series_levels(series: Series, direction: str) -> list[float]:
    scales = [10.0**power for power in range(-12, 13)] if series.decades else [1.0]
    sizes = sorted({series.unit.to_si(size * scale) for scale in scales for size in series.values})
    return [(a + b) / 2 for a, b in pairwise(sizes)] if direction == "nearest" else sizes
