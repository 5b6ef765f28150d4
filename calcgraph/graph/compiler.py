"""Turning a checked tree into a Python function of plain SI floats.

Nested integrals evaluate a formula millions of times, so it is compiled and not interpreted.
No text of a spec reaches the source except as the `repr` of a string or a float.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of, takes_lists
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.calculus import emit_method
from calcgraph.graph.cancellation import SUSPECT, Cancellation
from calcgraph.graph.checker import Checker
from calcgraph.graph.runtime import NAMESPACE, WORK
from calcgraph.graph.shapes import elementwise_args, reduces
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import NOISE, TOLERANCE

# Called with the solution's values, then one number per variable.
Compiled = Callable[..., Any]

COSTLIEST_FORMULA = 200_000
_CALL_COST = 5
_METER = f"v[{WORK!r}]"


class Compiler:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.function_costs: dict[str, int] = {}
        self.cancellation = Cancellation(checker, self.compile)

    def cost(self, expr: Expr) -> int:
        """Operations in one evaluation, apart from loops, which are metered as they run."""
        result = 0
        for node in tree.walk(expr):
            result += 1
            if isinstance(node, tree.Apply):
                result += _CALL_COST + self.function_costs.get(node.name, 0)
            elif isinstance(node, tree.Lookup):
                result += 10 * len(self.checker.spec.tables[node.table].rows)
        return result

    def compile(
        self, expr: Expr, variables: Sequence[Variable] = (), tolerance: float = TOLERANCE
    ) -> Compiled:
        return _Emitter(self, variables, tolerance, typed=True).function(expr)

    def compile_plain(self, expr: Expr, variables: Sequence[Variable]) -> Compiled:
        """For arithmetic on single numbers that has not been through the checker."""
        return _Emitter(self, variables, TOLERANCE, typed=False).function(expr)


class _Emitter:
    def __init__(
        self, compiler: Compiler, variables: Sequence[Variable], tolerance: float, typed: bool
    ) -> None:
        self.compiler, self.tolerance, self.typed = compiler, tolerance, typed
        self.spec = compiler.checker.spec
        self.serial = count()
        self.locals = {variable: self.fresh() for variable in variables}
        self.constants: list[object] = []
        # Inside a loop over lists: the variable that holds each list's current element.
        self.elements: dict[Expr, str] | None = None

    def fresh(self) -> str:
        return f"x{next(self.serial)}"

    def constant(self, value: object) -> str:
        self.constants.append(value)
        return f"c[{len(self.constants) - 1}]"

    def function(self, expr: Expr) -> Compiled:
        head = ", ".join(["v", *self.locals.values()])
        try:
            source = f"lambda c: lambda {head}: {self.whole(expr)}"
            result: Compiled = eval(compile(source, "<formula>", "eval"), NAMESPACE)(self.constants)
        except (SyntaxError, RecursionError, MemoryError):
            raise CalcgraphError(Message("formulas.too_long"), expr.place) from None
        return result

    def is_list(self, node: Expr) -> bool:
        return self.typed and self.compiler.checker.type_of(node).is_list

    def loops(self, node: Expr) -> bool:
        """Whether the node is computed once per element of its operands."""
        deciding = node.args[::2] if isinstance(node, tree.Cases) else None
        args = deciding or (node.args[index] for index in elementwise_args(node))
        return any(map(self.is_list, args))

    def whole(self, node: Expr) -> str:
        """The node's full value: a tuple, if it is a list."""
        outer = self.elements
        try:
            if not self.loops(node):
                self.elements = None
                return self.emit(node)
            elements: dict[Expr, str] = {}
            self.elements = elements
            body = self.emit(node)
            for source in elements:
                if not tree.free_variables(source) <= self.locals.keys():
                    raise CalcgraphError(Message("formulas.list_of_variable"), source.place)
            columns = ", ".join(map(self.whole, elements))
            cost = self.compiler.cost(node)
            return (
                f"each({_METER}, {cost}, lambda {', '.join(elements.values())}: {body}, {columns})"
            )
        finally:
            self.elements = outer

    def part(self, node: Expr) -> str:
        """An operand: within a loop, the current element of a list."""
        if self.elements is None:
            return self.whole(node)
        if not self.is_list(node):
            if isinstance(node, tree.Call) and reduces(node) and not tree.free_variables(node):
                return f"once(v, {self.constant(node)}, lambda: {self.whole(node)})"
            return self.whole(node)
        if self.loops(node):
            return self.emit(node)
        return self.elements.setdefault(node, self.fresh())

    def emit(self, node: Expr) -> str:
        args = node.args
        match node:
            case tree.Number() | tree.Text():
                return f"({node.value!r})"
            case tree.Pi():
                return repr(math.pi)
            case tree.Otherwise():
                return "True"
            case tree.Name():
                return f"v[{node.name!r}]"
            case tree.Local():
                return self.locals[node.variable]
            case tree.Negate():
                return f"(-{self.part(args[0])})"
            case tree.Sum():
                return self.sum(node)
            case tree.Product():
                factors = zip(node.signs, map(self.part, args), strict=True)
                return "(" + "".join(sign + factor for sign, factor in factors)[1:] + ")"
            case tree.Power():
                base, exponent = map(self.part, args)
                is_whole = isinstance(args[1], tree.Number) and args[1].value.is_integer()
                return f"({base}**{exponent})" if is_whole else f"power({base}, {exponent})"
            case tree.Compare():
                return self.comparison(node)
            case tree.Logic(word="not"):
                return f"(not {self.part(args[0])})"
            case tree.Logic():
                return "(" + f" {node.word} ".join(map(self.part, args)) + ")"
            case tree.ListOf():
                return "(" + "".join(f"{self.whole(arg)}, " for arg in args) + ")"
            case tree.Index():
                return f"element({self.operands(node)})"
            case tree.Call() if takes_lists(node):
                operands = self.operands(node)
                if function_of(node).adds and self.may_inherit(node):
                    terms = self.fresh()
                    added = f"on_lists({_METER}, f_{node.function}, {terms} := {operands})"
                    return self.settled(node, added, terms)
                if function_of(node).needs_zero:
                    operands += f", {self.compiler.checker.zero_of(node.args[0]).value!r}"
                return f"on_lists({_METER}, f_{node.function}, {operands})"
            case tree.Call():
                return f"f_{node.function}({self.operands(node)})"
            case tree.Apply():
                return f"v[{node.name!r}]({self.operands(node)})"
            case tree.Lookup():
                where = f"{self.constant(self.spec.tables[node.table])}, {node.column!r}"
                if not args:
                    return f"whole_column({where})"
                return f"look_up({where}, ({self.operands(node)},)).value"
            case tree.Round():
                return self.rounding(node)
            case tree.Over():
                return emit_method(self, node)
            case tree.Derivative():
                return self.part(args[2])
            case tree.Cases():
                cases = (f"{self.part(v)} if {self.part(c)} else " for c, v in node.branches)
                return f"({''.join(cases)}no_case())"
            case tree.InUnit():
                return f"{self.constant(node.unit.from_si)}({self.part(args[0])})"
            case tree.WithUnit():
                return f"{self.constant(node.unit.to_si)}({self.part(args[0])})"
        raise TypeError(node)

    def operands(self, node: Expr) -> str:
        each = elementwise_args(node)
        return ", ".join(
            self.part(arg) if index in each else self.whole(arg)
            for index, arg in enumerate(node.args)
        )

    def sum(self, node: tree.Sum) -> str:
        terms = [self.part(arg) for arg in node.args]
        if "-" not in node.signs and all(map(_never_negative, node.args)):
            return "(" + "+".join(terms) + ")"
        first, result, inherits = self.fresh(), self.fresh(), self.may_inherit(node)
        if len(terms) > 2:
            signed = "(" + ", ".join(map(str.__add__, node.signs, terms)) + ")"
            if inherits:
                return self.settled(node, f"f_sum({first} := {signed})", first)
            return f"f_sum({signed})"
        added = f"({result} := ({first} := {terms[0]}){node.signs[1]}{terms[1]})"
        if not inherits:
            return f"(0.0 if abs({added}) < {NOISE!r}*abs({first}) else {result})"
        rest = f"0.0 if abs({result}) < {NOISE!r}*abs({first}) else {result}"
        near = self.settled(node, rest, f"({first},)")
        return f"({near} if abs({added}) < {SUSPECT!r}*abs({first}) else {result})"

    def may_inherit(self, node: Expr) -> bool:
        return self.typed and self.compiler.cancellation.may_inherit(node)

    def settled(self, node: Expr, result: str, terms: str) -> str:
        settle = self.constant(self.compiler.cancellation.settled)
        return f"{settle}(v, {self.constant(node)}, {result}, {terms})"

    def comparison(self, node: tree.Compare) -> str:
        is_numeric = not self.typed or self.compiler.checker.type_of(node.args[0]).kind == "number"
        left, links = self.part(node.args[0]), []
        for relation, arg in zip(node.relations, node.args[1:], strict=True):
            name = self.fresh()
            right = f"({name} := {self.part(arg)})"
            numeric = f"holds({left}, {relation!r}, {right}, {self.tolerance!r})"
            links.append(numeric if is_numeric else f"{left} {relation} {right}")
            left = name
        return "(" + " and ".join(links) + ")"

    def rounding(self, node: tree.Round) -> str:
        if not node.series:
            return f"round_to({self.operands(node)}, {node.direction!r})"
        series = self.spec.series[node.series]
        unit, sizes = self.constant(series.unit), self.constant(series.values)
        size = f"{unit}.from_si({self.operands(node)})"
        return (
            f"{unit}.to_si(round_to_series({size}, {sizes}, {series.decades}, {node.direction!r}))"
        )


def _never_negative(node: Expr) -> bool:
    if isinstance(node, tree.Power):
        return isinstance(node.args[1], tree.Number) and node.args[1].value % 2 == 0
    return isinstance(node, tree.Number) and node.value >= 0
