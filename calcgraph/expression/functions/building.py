"""Short ways to write the trees that define a function."""

from collections.abc import Sequence

from calcgraph.expression import tree
from calcgraph.expression.tree import Expr


def number(value: int) -> Expr:
    return tree.Number(value=float(value), text=str(value))


def call(function: str, *args: Expr) -> Expr:
    return tree.Call(args, function=function)


def summed(terms: Sequence[Expr]) -> Expr:
    if len(terms) < 2:
        return terms[0] if terms else number(0)
    return tree.Sum(tuple(terms), signs="+" * len(terms))


def less(left: Expr, right: Expr) -> Expr:
    return tree.Sum((left, right), signs="+-")


def times(left: Expr, right: Expr) -> Expr:
    return tree.Product((left, right), signs="**")


def over(above: Expr, below: Expr) -> Expr:
    return tree.Product((above, below), signs="*/")


def squared(base: Expr) -> Expr:
    return tree.Power((base, number(2)))
