"""Which operands of a node go element by element, and the value of a constant tree."""

from collections.abc import Sequence
from fractions import Fraction

from calcgraph.expression import tree
from calcgraph.expression.functions import arguments_of, function_of
from calcgraph.expression.tree import Expr

_LARGEST_TERM = 10**12


def reduces(node: tree.Call) -> bool:
    """Whether the call makes one value of a list, as min and max do with one argument."""
    return not function_of(node).gives.is_list and not elementwise_args(node)


def elementwise_args(node: Expr) -> Sequence[int]:
    """Positions of the operands for which a list makes the result a list of as many values."""
    count = len(node.args)
    match node:
        case tree.Derivative():
            return range(count - 1, count)
        case tree.Call():
            return [at for at, taken in enumerate(arguments_of(node)) if taken.shape == "each"]
        case tree.ListOf():
            return range(0)
        case tree.Index():
            return range(1, 2)
        case tree.Over():
            return range(3)
    return range(count)


def constant(node: Expr) -> Fraction | None:
    """The exact value of a tree of plain numbers, so that x^0.1 * x^0.2 equals x^0.3."""
    if isinstance(node, tree.Number):
        is_tame = node.unit is None and (node.value == 0 or 1e-12 < abs(node.value) < 1e12)
        return (Fraction(node.text) if node.value else Fraction(0)) if is_tame else None
    if not isinstance(node, tree.Negate | tree.Sum | tree.Product):
        return None
    result = Fraction(isinstance(node, tree.Product))
    for sign, arg in zip(getattr(node, "signs", "-"), node.args, strict=True):
        value = constant(arg)
        if value is None or (sign == "/" and not value):
            return None
        if sign in "+-":
            result += value if sign == "+" else -value
        else:
            result *= value if sign == "*" else 1 / value
        if max(abs(result.numerator), result.denominator) > _LARGEST_TERM:
            return None
    return result
