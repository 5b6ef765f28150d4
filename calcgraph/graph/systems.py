"""Taking the coefficients out of equations that are linear in their unknowns."""

from collections.abc import Collection

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr

_ONE = tree.Number(value=1.0, text="1")
_ZERO = tree.Number(value=0.0, text="0")


def coefficients(equation: Expr, unknowns: tuple[str, ...]) -> tuple[Expr, ...]:
    """For left - right = 0: the factor of each unknown, then the free term."""
    if not isinstance(equation, tree.Compare) or equation.relations != ("==",):
        raise CalcgraphError("an equation is expected here", equation.place, "write left == right")
    parts = _split(tree.Sum(equation.args, signs="+-"), unknowns)
    return tuple(parts.get(name, _ZERO) for name in (*unknowns, ""))


def _split(node: Expr, unknowns: Collection[str]) -> dict[str, Expr]:
    """The factor of each unknown; the free term has an empty name."""

    def mentions(part: Expr) -> bool:
        return any(name in unknowns for name in tree.names_in(part))

    if not mentions(node):
        return {"": node}
    if isinstance(node, tree.Name):
        return {node.name: _ONE}
    if isinstance(node, tree.Sum | tree.Negate):
        terms: dict[str, list[Expr]] = {}
        for sign, arg in zip(getattr(node, "signs", "-"), node.args, strict=True):
            for name, factor in _split(arg, unknowns).items():
                terms.setdefault(name, []).append(factor if sign == "+" else tree.Negate((factor,)))
        return {name: tree.Sum((_ZERO, *t), signs="+" * (len(t) + 1)) for name, t in terms.items()}
    if isinstance(node, tree.Product):
        index, *more = (i for i, arg in enumerate(node.args) if mentions(arg))
        if not more and node.signs[index] == "*":
            before, after = node.args[:index], node.args[index + 1 :]
            return {
                name: tree.Product((*before, factor, *after), signs=node.signs)
                for name, factor in _split(node.args[index], unknowns).items()
            }
    raise CalcgraphError(
        "this is not linear in the unknowns",
        node.place,
        "write it as a sum of coefficients times unknowns, or use root(...) for one unknown",
    )
