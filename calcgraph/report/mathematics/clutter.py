"""A line of numbers without what changes nothing in it: a term of 0, a factor of 1, (a + a)/2."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.graph.plan import Plan
from calcgraph.report.mathematics.operands import Skeleton

_ZERO, _ONE = -1, -2
_NOUGHT = tree.Number(value=0.0, text="0")
# Up to this many numbers show why a result is 0; more would only repeat that they are.
_MOST_FOR_ZERO = 4


def likeness(skeleton: Skeleton, values: Sequence[float]) -> tuple[int, ...]:
    """For each operand: that it is 0, or a plain 1, or else the first position with its value."""
    return tuple(
        [
            _ZERO
            if not (value or operand.unit.offset)
            else _ONE
            if value == 1 and not operand.unit.text
            else values.index(value)
            for value, operand in zip(values, skeleton.operands.values(), strict=True)
        ]
    )


def tidied(plan: Plan, skeleton: Skeleton, likes: tuple[int, ...]) -> tuple[Skeleton, list[int]]:
    """With the positions of the operands that are left."""
    tidier = _Tidier(dict(zip(skeleton.operands, likes, strict=True)))
    body = tidier.tidy(skeleton.tree)
    if body is skeleton.tree or (body is _NOUGHT and len(likes) <= _MOST_FOR_ZERO):
        return skeleton, list(range(len(likes)))
    left = tree.free_variables(body)
    operands = {variable: each for variable, each in skeleton.operands.items() if variable in left}
    compute = skeleton.compute and plan.planner.compiler.compile_plain(body, tuple(operands))
    kept = [at for at, variable in enumerate(skeleton.operands) if variable in left]
    return Skeleton(body, operands, compute), kept


class _Tidier:
    def __init__(self, likes: dict[tree.Variable, int]) -> None:
        self.likes = likes

    def like(self, node: Expr) -> int | None:
        if isinstance(node, tree.InUnit) and not node.unit.offset:
            like = self.like(node.args[0])
            return None if like == _ONE and node.unit.factor != 1 else like
        if isinstance(node, tree.Number) and not (node.unit and node.unit.offset):
            return _ZERO if not node.value else _ONE if node.value == 1 and not node.unit else None
        return self.likes.get(node.variable) if isinstance(node, tree.Local) else None

    def tidy(self, node: Expr) -> Expr:
        node = tree.rebuild(node, self.tidy)
        match node:
            case tree.Sum():
                return self._sum(node)
            case tree.Product():
                return self._product(node)
            case tree.Negate() if self.like(node.args[0]) == _ZERO:
                return _NOUGHT
            case tree.Power(args=(base, exponent)):
                if _ONE in (self.like(base), self.like(exponent)):
                    return base
                is_raised = isinstance(exponent, tree.Number) and exponent.value > 0
                return _NOUGHT if is_raised and self.like(base) == _ZERO else node
        return node

    def _sum(self, node: tree.Sum) -> Expr:
        terms = [
            (s, a) for s, a in zip(node.signs, node.args, strict=True) if self.like(a) != _ZERO
        ]
        if len(terms) == len(node.args):
            return node
        if not terms:
            return _NOUGHT
        (sign, first), *rest = terms
        first = tree.Negate((first,)) if sign == "-" else first
        return _joined(node, [("+", first), *rest])

    def _product(self, node: tree.Product) -> Expr:
        whole = list(zip(node.signs, node.args, strict=True))
        if any(sign == "*" and self.like(arg) == _ZERO for sign, arg in whole):
            return _NOUGHT
        reduced = self._without_mean(whole)
        factors = [pair for pair in reduced if self.like(pair[1]) != _ONE]
        if not factors or factors[0][0] == "/":
            one = next(pair for pair in reduced if pair[0] == "*")
            above = next((pair for pair in factors if pair[0] == "*"), None)
            factors = [above or one, *(pair for pair in factors if pair is not above)]
        return node if factors == whole else _joined(node, factors)

    def _without_mean(self, factors: list[tuple[str, Expr]]) -> list[tuple[str, Expr]]:
        """The mean of equal values is that value."""
        for at, (sign, arg) in enumerate(factors):
            if sign != "*" or not isinstance(arg, tree.Sum) or "-" in arg.signs:
                continue
            likes, count = set(map(self.like, arg.args)), len(arg.args)
            for by, (how, divisor) in enumerate(factors) if len(likes - {None}) == 1 else ():
                is_plain = isinstance(divisor, tree.Number) and not divisor.unit
                wanted = count if how == "/" else 1 / count
                if None not in likes and is_plain and getattr(divisor, "value", 0) == wanted:
                    rest = [*factors[:at], (sign, arg.args[0]), *factors[at + 1 :]]
                    return rest[:by] + rest[by + 1 :]
        return factors


def _joined(node: tree.Sum | tree.Product, parts: list[tuple[str, Expr]]) -> Expr:
    signs, args = zip(*parts, strict=True)
    return replace(node, args=args, signs="".join(signs)) if len(args) > 1 else parts[0][1]
