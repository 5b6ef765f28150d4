"""Finding, in the body of an integral, root or extremum, the parts that make it break or spike.

Each part is compiled to a function of the method's variable, for `methods.survey` to follow.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, fields, replace
from itertools import repeat
from typing import TYPE_CHECKING, Any, NamedTuple

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.features import DIVISOR, Part, degree_of, factors_of, parts_of
from calcgraph.graph.shapes import elementwise_args
from calcgraph.methods.survey import Gauge, Rows
from calcgraph.spec.expectations import NEW
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.march import Marched

if TYPE_CHECKING:
    from calcgraph.graph.calculus import Emitter

MOST_GAUGES = 400
_DEEPEST_CALL = 24
_COSTLIEST_BASE = 40


class _Shape(NamedTuple):
    """Formulas with one `key` are the same function of the variable. `degree` is 0 for a constant
    and infinite for what is no polynomial. A `numerical` one calls a function with no formula."""

    key: Hashable
    degree: float = 0
    is_costly: bool = False
    is_numerical: bool = False


@dataclass(frozen=True, eq=False)
class _Scope:
    """A formula as the method's body reaches it: through a call, or at a limit of an inner method.
    `arguments` stand in the `outer` scope, and `as_lists` says how to take their lists there."""

    shapes: Mapping[Variable, _Shape]
    outer: _Scope | None = None
    arguments: tuple[tuple[Variable, Expr], ...] = ()
    as_lists: bool = False
    depth: int = 0
    in_method: bool = False


class GaugeFinder:
    """`found` has the source of each gauge's reading, inner parts first."""

    def __init__(self, emitter: Emitter, method: tree.Over) -> None:
        self.emitter, self.checker = emitter, emitter.compiler.checker
        self.found: dict[Hashable, tuple[Gauge, str]] = {}
        self.cost = 0
        self.is_incomplete = False
        self._shapes: dict[tuple[Expr, _Scope], _Shape] = {}
        self._calls: dict[Hashable, _Shape] = {}
        self._keys: dict[Hashable, int] = {}
        self._bases: dict[Hashable, Hashable] = {}
        self._is_repeated = bool(tree.free_variables(method))
        self._visited: set[Hashable] = set()
        scope, body = _Scope({method.variable: _Shape("x", 1)}), method.args[0]
        shape = self._shape(body, scope)
        # One full scan of a formula with an integral in it is affordable, and is spared only where
        # the gauges tell where the integral turns.
        is_told = any(
            isinstance(side, tree.Over) and side.method == "integral" for side in body.args
        )
        self.is_costly = shape.is_costly and (self._is_repeated or shape.is_numerical or is_told)
        for side in body.args if method.method == "root" else (body,):
            self._visit(side, scope, as_lists=False)

    def _function(
        self, node: tree.Apply, scope: _Scope, as_lists: bool
    ) -> tuple[Expr, _Scope] | None:
        step = self.checker.steps.get(node.name)
        if not isinstance(step, Formula) or step.tabulate or node.name.startswith(NEW):
            return None
        if scope.depth >= _DEEPEST_CALL:
            self.is_incomplete = True
            return None
        arguments = tuple(zip(step.parameters, node.args, strict=True))
        shapes = {variable: self._shape(arg, scope) for variable, arg in arguments}
        inner = _Scope(shapes, scope, arguments, as_lists, scope.depth + 1, scope.in_method)
        return step.formula, inner

    def _shape(self, node: Expr, scope: _Scope) -> _Shape:
        if (node, scope) not in self._shapes:
            self._shapes[node, scope] = self._new_shape(node, scope)
        return self._shapes[node, scope]

    def _new_shape(self, node: Expr, scope: _Scope) -> _Shape:
        if isinstance(node, tree.Local):
            return scope.shapes.get(node.variable) or _Shape(node.variable)
        if isinstance(node, tree.Derivative):
            return self._shape(node.args[-1], scope)
        parts = [self._shape(arg, scope) for arg in node.args]
        own = (
            getattr(node, f.name) for f in fields(node) if f.name not in ("args", "place", "labels")
        )
        form: tuple[object, ...] = (type(node), *own, *(part.key for part in parts))
        key = self._keys.setdefault(form, len(self._keys))
        degrees = [part.degree for part in parts]
        shape = _Shape(key, 0, any(p.is_costly for p in parts), any(p.is_numerical for p in parts))
        if not any(degrees):
            return shape
        if isinstance(node, tree.Apply):
            if key not in self._calls:
                function = self._function(node, scope, True)
                # A new argument of a march, unlike a new point along it, means a new march.
                is_march = isinstance(self.checker.steps.get(node.name), Marched)
                self._calls[key] = (
                    self._shape(*function)
                    if function
                    else _Shape(key, math.inf, is_march and any(degrees[1:]), True)
                )
            inner = self._calls[key]
            return shape._replace(
                degree=inner.degree,
                is_costly=shape.is_costly or inner.is_costly,
                is_numerical=shape.is_numerical or inner.is_numerical,
            )
        is_costly = shape.is_costly or isinstance(node, tree.Over)
        return shape._replace(degree=degree_of(node, degrees), is_costly=is_costly)

    def _visit(self, node: Expr, scope: _Scope, as_lists: bool) -> None:
        shape = self._shape(node, scope)
        if not shape.degree or (shape.key, as_lists, scope.in_method) in self._visited:
            return
        self._visited.add((shape.key, as_lists, scope.in_method))
        if isinstance(node, tree.Derivative):
            self._visit(node.args[-1], scope, as_lists)
            return
        each = elementwise_args(node)
        for index, arg in enumerate(node.args):
            if index or not isinstance(node, tree.Over):
                self._visit(arg, scope, as_lists or index not in each)
        if isinstance(node, tree.Over):
            self._visit_method(node, scope, as_lists)
        elif isinstance(node, tree.Apply) and (function := self._function(node, scope, as_lists)):
            self._visit(*function, as_lists=True)
        else:
            for part in parts_of(node, self.checker, self.emitter.constant):
                self._add_factors(part, scope, as_lists)

    def _visit_method(self, node: tree.Over, scope: _Scope, as_lists: bool) -> None:
        """An inner method's result changes its course where a break passes one of its limits."""
        body = node.args[0]
        if scope.in_method and self._shape(body, scope).is_costly:
            return
        for limit in node.args[1:3]:
            shapes = {**scope.shapes, node.variable: self._shape(limit, scope)}
            inner = _Scope(
                shapes, scope, ((node.variable, limit),), as_lists, scope.depth + 1, True
            )
            for side in body.args if node.method == "root" else (body,):
                self._visit(side, inner, as_lists)
            if node.method == "integral" and shapes[node.variable].degree:
                self._add_factors(Part("zero", body, "0.0"), inner, as_lists)

    def _add_factors(self, part: Part, scope: _Scope, as_lists: bool) -> None:
        """A product vanishes with a factor, and each is easier to follow than the whole."""
        node, shape = part.first, self._shape(part.first, scope)
        seeks_zeros = part.kind in ("power", "zero") or (part.kind, part.second) == (
            "switch",
            "0.0",
        )
        if not seeks_zeros or (isinstance(part.second, str) and shape.degree <= 1):
            self._add(part, scope, as_lists)
        elif (
            shape.degree
            and (part.kind, part.second, shape.key, scope.in_method) not in self._visited
        ):
            self._visited.add((part.kind, part.second, shape.key, scope.in_method))
            factors = factors_of(node)
            if factors != [node]:
                for factor in factors:
                    self._add_factors(replace(part, first=factor), scope, as_lists)
            elif (
                isinstance(node, tree.Apply)
                and isinstance(part.second, str)
                and (function := self._function(node, scope, as_lists))
            ):
                self._add_factors(replace(part, first=function[0]), function[1], as_lists=True)
            else:
                self._add(part, scope, as_lists)

    def _add(self, part: Part, scope: _Scope, as_lists: bool) -> None:
        operands = [
            item for item in (part.first, part.second, *part.rivals) if isinstance(item, Expr)
        ]
        shapes = [self._shape(operand, scope) for operand in operands]
        kind, degrees = part.kind, [shape.degree for shape in shapes]
        is_costly = any(shape.is_costly for shape in shapes)
        is_break = kind in ("switch", "levels", "steps", "halves")
        if kind == "levels" and any(degrees[1:]):
            kind = "switch"  # the nodes themselves move
        degree = max(degrees) if kind == "switch" else degrees[0]
        if kind != "switch" and any(degrees[1:]) and (degree or is_break):
            degree = math.inf
        if part.best and (len(operands) != 2 or any(map(self.emitter.is_list, operands))):
            degree = degree and math.inf
        is_minor = (is_costly and not is_break) or (scope.in_method and kind == "power")
        cost = sum(map(self.emitter.compiler.cost, operands))
        # A pole or resonance shows from afar, so where time counts the scan is left to find it.
        is_slow = shapes[0].is_numerical or self._is_repeated
        is_minor |= kind in ("power", "zero") and is_slow and cost > _COSTLIEST_BASE
        if not degree or is_minor or any(map(_nests_methods, operands)):
            return
        second = part.second if isinstance(part.second, str) else None
        key = (
            kind,
            part.is_fuzzy,
            part.best,
            scope.in_method,
            second,
            *(shape.key for shape in shapes),
        )
        if key in self.found:
            return
        if kind == "power":
            known = self._bases.setdefault(shapes[0].key, key)
            if part.second == DIVISOR and known != key and known in self.found:
                gauge, source = self.found[known]
                self.found[known] = gauge._replace(divides=True), source
                return
        if len(self.found) == MOST_GAUGES:
            self.is_incomplete = True
            return
        self.cost = max(self.cost, cost)
        source = self._in_scope(scope, lambda: self._reading(replace(part, kind=kind), as_lists))
        self.found[key] = Gauge(kind, degree, part.is_fuzzy, is_costly, scope.in_method), source

    def _reading(self, part: Part, as_lists: bool) -> str:
        emitter = self.emitter
        if part.best:
            rivals = emitter.constant(_rivals if part.best == "max" else _least_rivals)
            if not part.rivals:
                return f"{rivals}(*{emitter.whole(part.first)})"
            return self._call(rivals, (part.first, *part.rivals), as_lists)
        a, b = emitter.fresh(), emitter.fresh()
        if part.takes_list:
            assert isinstance(part.second, Expr)
            nodes = emitter.whole(part.second)
            rows = f"(({a}, {nodes}),)" if part.kind == "levels" else f"[({a}, {b}) for {b} in n]"
            if part.kind != "levels":
                rows = f"(lambda n: {rows})({nodes})"
            return self._call(f"(lambda {a}: {rows})", (part.first,), as_lists)
        if isinstance(part.second, str):
            return self._call(f"(lambda {a}: (({a}, {part.second}),))", (part.first,), as_lists)
        return self._call(f"(lambda {a}, {b}: (({a}, {b}),))", (part.first, part.second), as_lists)

    def _call(self, function: str, args: Sequence[Expr], as_lists: bool) -> str:
        emitter = self.emitter
        values = ", ".join(map(emitter.whole if as_lists else emitter.part, args))
        if as_lists and any(map(emitter.is_list, args)):
            return f"{emitter.constant(_spread)}({function}, {values})"
        return f"{function}({values})"

    def _in_scope(self, scope: _Scope, write: Callable[[], str]) -> str:
        if scope.outer is None:
            return write()

        def call() -> str:
            variables, args = zip(*scope.arguments, strict=True)
            with self._named(variables) as names:
                function = f"(lambda {', '.join(names)}: {write()})"
            return self._call(function, args, scope.as_lists)

        return self._in_scope(scope.outer, call)

    @contextmanager
    def _named(self, variables: Sequence[Variable]) -> Iterator[list[str]]:
        known = self.emitter.locals
        before = dict(known)
        known.update({variable: self.emitter.fresh() for variable in variables})
        yield [known[variable] for variable in variables]
        known.clear()
        known.update(before)


def _nests_methods(node: Expr) -> bool:
    """Gauges of gauges of gauges would make the source grow exponentially."""
    methods = (part for part in tree.walk(node) if isinstance(part, tree.Over))
    return any(isinstance(part, tree.Over) for m in methods for part in tree.walk(m.args[0]))


def _spread(read: Callable[..., Rows], *args: Any) -> Rows:
    columns = (arg if isinstance(arg, tuple) else repeat(arg) for arg in args)
    return [row for rows in map(read, *columns) for row in rows]


def _rivals(*values: float) -> Rows:
    """Each value against the greatest of the others."""
    if len(values) < 3:
        return [(values[0], values[-1])]
    *_, runner_up, best = sorted(values)
    return [(value, runner_up if value == best else best) for value in values]


def _least_rivals(*values: float) -> Rows:
    return _rivals(*(-value for value in values))
