"""A formula's value by way of SymPy, as a second opinion on the compiled form."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import sympy

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import (
    Apply,
    Cases,
    Compare,
    Expr,
    Logic,
    Name,
    Number,
    Otherwise,
    Text,
    Variable,
)
from calcgraph.graph.symbolic.derivatives import differentiate
from calcgraph.graph.symbolic.inlining import Definitions, Inliner
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation

_FUNCTIONS: dict[str, Callable[..., float]] = {
    "Raised": math.pow,
    "Cbrt": math.cbrt,
    "Magnitude": abs,
    "Sign": lambda x: (x > 0) - (x < 0),
    "Spow": lambda x, p: math.copysign(math.pow(abs(x), p), x),
    "Lg": math.log10,
    "Least": min,
    "Greatest": max,
    "Counted": lambda x, unit: x if unit == 1 else unit.from_si(x),
    "Measured": lambda x, unit: x if unit == 1 else unit.to_si(x),
    "cot": lambda x: 1 / math.tan(x),
}
_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


@dataclass(frozen=True)
class _Form:
    """`operands` are trees to evaluate, or ready values; `used` are the functions inlined."""

    function: Callable[..., object] | None
    operands: tuple[object, ...]
    used: dict[str, tuple[tuple[Variable, ...], Expr] | None]


_FORMS: WeakKeyDictionary[Expr, _Form] = WeakKeyDictionary()


def sympy_value(expr: Expr, values: Mapping[str, float], definitions: Definitions) -> float | None:
    """None if the tree has no SymPy form, or that form has no finite real value.

    A step that is missing from `values` is computed from its definition.
    """
    try:
        value = _Evaluator(values, definitions).number(expr)
    except (NoSymbolicFormError, ArithmeticError, ValueError, TypeError, RecursionError):
        return None
    return value if math.isfinite(value) else None


class _Evaluator:
    def __init__(self, values: Mapping[str, float], definitions: Definitions) -> None:
        self.values, self.definitions = values, definitions
        self.steps: dict[str, float] = {}

    def number(self, expr: Expr) -> float:
        if isinstance(expr, Number):
            return expr.value
        if isinstance(expr, Name):
            return self._named(expr)
        if isinstance(expr, Cases):
            for condition, branch in expr.branches:
                if self._holds(condition):
                    return self.number(branch)
            raise NoSymbolicFormError(expr)
        form = _FORMS.get(expr)
        if form is None or any(self.definitions(name) != d for name, d in form.used.items()):
            form = _FORMS[expr] = _lambdify(expr, self.definitions)
        if form.function is None:
            raise NoSymbolicFormError(expr)
        operands = (self.number(x) if isinstance(x, Expr) else x for x in form.operands)
        return _real(form.function(*operands), expr)

    def _named(self, node: Name) -> float:
        if node.name in self.values:
            return _real(self.values[node.name], node)
        if node.name not in self.steps:
            definition = self.definitions(node.name)
            if definition is None:
                raise NoSymbolicFormError(node)
            self.steps[node.name] = self.number(definition[1])
        return self.steps[node.name]

    def _holds(self, condition: Expr) -> bool:
        match condition:
            case Otherwise():
                return True
            case Logic(word="not"):
                return not self._holds(condition.args[0])
            case Logic():
                return (all if condition.word == "and" else any)(map(self._holds, condition.args))
            case Compare():
                sides = [self._side(arg) for arg in condition.args]
                links = zip(condition.relations, sides, sides[1:], strict=False)
                return all(_compare(*link, condition) for link in links)
        raise NoSymbolicFormError(condition)

    def _side(self, node: Expr) -> float | str:
        choice: object = self.values.get(node.name) if isinstance(node, Name) else None
        if isinstance(choice, str):
            return choice
        return node.value if isinstance(node, Text) else self.number(node)


def _compare(relation: str, left: float | str, right: float | str, node: Expr) -> bool:
    are_numbers = not isinstance(left, str) and not isinstance(right, str)
    if are_numbers and left != right and math.isclose(float(left), float(right), rel_tol=1e-8):
        # Rounding decides the branch, so there is no second opinion to give.
        raise NoSymbolicFormError(node)
    return bool(_RELATIONS[relation](left, right))


def _real(value: object, node: Expr) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise NoSymbolicFormError(node)
    return float(value)


def _lambdify(expr: Expr, definitions: Definitions) -> _Form:
    used = {}

    def recorded(name: str) -> tuple[tuple[Variable, ...], Expr] | None:
        used[name] = definitions(name)
        return used[name]

    translation = Translation(lambda node: isinstance(node, Cases))
    try:
        inline = Inliner(recorded, lambda node: isinstance(node, Apply), differentiate)
        value = translation(inline(expr))
    except (NoSymbolicFormError, CalcgraphError):
        return _Form(None, (), used)
    operands: dict[object, object] = {**translation.trees, **translation.units}
    operands |= {symbol: float(number) for symbol, number in translation.constants.items()}
    is_plain = all(isinstance(x, Name | Number | Cases) for x in translation.trees.values())
    if not is_plain or value.has(sympy.zoo, sympy.nan):
        return _Form(None, (), used)
    function = sympy.lambdify(list(operands), value, modules=[_FUNCTIONS, "math"])
    return _Form(function, tuple(operands.values()), used)
