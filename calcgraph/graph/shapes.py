"""Which operands of a node go element by element, and the value of a constant tree."""

from fractions import Fraction

from calcgraph.expression import tree
from calcgraph.expression.functions import BUILTINS
from calcgraph.expression.tree import Expr

_LARGEST_TERM = 10**12


def reduces(node: tree.Call) -> bool:
    """Whether the call makes one value of a list, as min and max do with one argument."""
    if node.function in ("min", "max"):
        return len(node.args) == 1
    return BUILTINS[node.function].lists == "reduce"


def elementwise_args(node: Expr) -> range:
    """Positions of the operands for which a list makes the result a list of as many values."""
    count = len(node.args)
    match node:
        case tree.Call(function="interpolate") | tree.Derivative():
            return range(count - 1, count)
        case tree.Call():
            return range(0 if reduces(node) or BUILTINS[node.function].lists == "make" else count)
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
