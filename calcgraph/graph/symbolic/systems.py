"""An unknown of a linear system as a formula, by Cramer's rule."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import sympy

from calcgraph.expression.tree import Expr, Sum
from calcgraph.graph.symbolic.inlining import MOST_NODES, TooLargeError, check_size
from calcgraph.graph.symbolic.real import Sym
from calcgraph.graph.symbolic.textbook import to_tree
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation

MOST_MINORS = 3000


def unknown_of(rows: Sequence[Sequence[Expr]], position: int, system: Expr) -> Expr:
    """Each row has the factor of each unknown, then the free term, and sums to zero."""
    translation = Translation(lambda node: not isinstance(node, Sum))
    cells = [[translation(cell) for cell in row] for row in rows]

    @cache
    def minor(lines: tuple[int, ...], columns: tuple[int, ...]) -> tuple[Sym, int]:
        """The determinant and its size. Expanding along the emptiest row keeps it in factors."""
        if not lines:
            return sympy.S.One, 0
        line = min(lines, key=lambda i: sum(cells[i][j] != 0 for j in columns))
        at, total, size = lines.index(line), sympy.S.Zero, 0
        for index, column in enumerate(columns):
            if cells[line][column] != 0:
                rest = lines[:at] + lines[at + 1 :], columns[:index] + columns[index + 1 :]
                value, parts = minor(*rest)
                total += (-1) ** (at + index) * cells[line][column] * value
                size += 0 if value == 0 else parts + 1
        if size > MOST_NODES or minor.cache_info().currsize > MOST_MINORS:
            raise TooLargeError(system)
        return total, 0 if total.is_number else size

    every = tuple(range(len(rows)))
    replaced = (*every[:position], len(rows), *every[position + 1 :])
    try:
        above, below = (
            sympy.factor_terms(minor(every, columns)[0]) for columns in (replaced, every)
        )
        return check_size(to_tree(-above / below, translation, system.place))
    except (NoSymbolicFormError, RecursionError):
        raise TooLargeError(system) from None
