"""Compiling integrals, roots and extrema."""

from __future__ import annotations

from typing import TYPE_CHECKING, Protocol

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.runtime import WORK
from calcgraph.methods import calculus

if TYPE_CHECKING:
    from calcgraph.graph.compiler import Compiler

_SAMPLE_COST = 20


class Emitter(Protocol):
    """What a method needs of the compiler's writer of Python source."""

    compiler: Compiler
    locals: dict[Variable, str]

    def fresh(self) -> str: ...
    def constant(self, value: object) -> str: ...
    def is_list(self, node: Expr) -> bool: ...
    def whole(self, node: Expr) -> str: ...
    def part(self, node: Expr) -> str: ...


def emit_method(emitter: Emitter, node: tree.Over) -> str:
    body, low, high, *breaks = node.args
    variable = emitter.locals[node.variable] = emitter.fresh()
    sides = ", ".join(map(emitter.part, body.args if node.method == "root" else (body,)))
    del emitter.locals[node.variable]
    cost = emitter.compiler.cost(body) + _SAMPLE_COST
    args = f"v[{WORK!r}].counted({cost}, lambda {variable}: ({sides})), "
    args += f"{emitter.part(low)}, {emitter.part(high)}"
    if node.method in ("integral", "root"):
        points = "".join(f", f_join({emitter.whole(arg)})" for arg in breaks)
        call = f"{emitter.constant(getattr(calculus, node.method))}({args}{points})"
    else:
        sign = 1 if "max" in node.method else -1
        call = f"{emitter.constant(calculus.extremum)}({args}, {sign})"
        call += f"[{int(not node.method.startswith('arg'))}]"
    if emitter.is_list(node) or tree.free_variables(node):
        return call
    return f"once(v, {emitter.constant(node)}, lambda: {call})"
