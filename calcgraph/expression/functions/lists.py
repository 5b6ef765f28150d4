"""The functions that make, cut and reduce lists."""

from collections.abc import Sequence
from itertools import pairwise

from calcgraph.expression import tree
from calcgraph.expression.functions.building import less, number, summed
from calcgraph.expression.functions.record import (
    PLAIN,
    TRUTH,
    Argument,
    Feature,
    Form,
    Function,
    Result,
    X,
    Y,
)
from calcgraph.expression.tree import Expr
from calcgraph.methods import arithmetic, lists

_LIST_OF_THEM = Result("among", x=1, is_list=True)


def _trapezia(xs: Sequence[Expr], ys: Sequence[Expr]) -> Expr:
    strips = zip(pairwise(xs), pairwise(ys), strict=True)
    return summed(
        [
            tree.Product((summed(heights), number(2), less(x1, x0)), signs="*/*")
            for (x0, x1), heights in strips
        ]
    )


FUNCTIONS = (
    Function(
        "sum",
        (X.list,),
        Result("total", x=1),
        arithmetic.total,
        form=Form("sum"),
        by_terms=summed,
        adds=True,
    ),
    Function(
        "count", (X.list,), Result("count"), lists.count, form=Form("letter", "n"), exact="always"
    ),
    Function("all", (TRUTH.either,), Result("truth"), lists.everywhere),
    Function("any", (TRUTH.either,), Result("truth"), lists.somewhere),
    Function(
        "position", (TRUTH.list,), Result("plain"), lists.position, exact="always", jumps=True
    ),
    Function(
        "area",
        (X.list, Y.list),
        Result("area", x=1, y=1),
        lists.area,
        form=Form("area"),
        by_terms=_trapezia,
    ),
    Function(
        "interpolate",
        (X.list, Y.list, X),
        Result("among", y=1),
        lists.interpolate,
        form=Form("curve"),
        features=(Feature("levels", of=2, by_argument=0),),
    ),
    Function(
        "range",
        (X.single, X.single, Argument("x", "single", is_step=True)),
        _LIST_OF_THEM,
        lists.stepped,
        is_self_evident=True,
        exact="kept",
    ),
    Function(
        "points",
        (X.single, X.single, PLAIN.single),
        _LIST_OF_THEM,
        lists.points,
        is_self_evident=True,
    ),
    Function(
        "join",
        (X.either,),
        _LIST_OF_THEM,
        lists.join,
        form=Form("fenced", "()"),
        exact="kept",
        repeats=True,
    ),
    Function(
        "sort",
        (X.list,),
        _LIST_OF_THEM,
        lambda values: tuple(sorted(values)),
        exact="kept",
        is_self_evident=True,
    ),
    Function(
        "slice", (X.list, PLAIN.single, PLAIN.single), _LIST_OF_THEM, lists.part, exact="kept"
    ),
    Function(
        "differences",
        (X.list,),
        Result("spread", x=1, is_list=True),
        lists.differences,
        form=Form("marked", "Δ"),
    ),
    Function(
        "running_sum",
        (X.list,),
        Result("size", x=1, is_list=True),
        lists.running_sum,
        form=Form("running"),
        adds=True,
    ),
)
