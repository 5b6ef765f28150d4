"""The functions that reduce readings, each defined by its sums as in a lab report."""

from calcgraph.expression import tree
from calcgraph.expression.functions.building import call, less, number, over, squared, times
from calcgraph.expression.functions.record import PLAIN, Form, Function, Result, X, Y
from calcgraph.expression.tree import Expr
from calcgraph.methods import statistics

_DEFINED = Form("defined")

# Inside a definition, the mean is a symbol and then one number.
MEAN_VALUE = Function(
    "mean_value", (X.list,), Result("among", x=1), statistics.mean, form=Form("barred")
)


def _deviation(xs: Expr) -> Expr:
    return less(xs, call(MEAN_VALUE.name, xs))


def _mean(xs: Expr) -> Expr:
    return over(call("sum", xs), call("count", xs))


def _stdev(xs: Expr) -> Expr:
    freedom = less(call("count", xs), number(1))
    return call("sqrt", over(call("sum", squared(_deviation(xs))), freedom))


def _slope(xs: Expr, ys: Expr) -> Expr:
    products = times(_deviation(xs), _deviation(ys))
    return over(call("sum", products), call("sum", squared(_deviation(xs))))


def _intercept(xs: Expr, ys: Expr, zero: tree.Number) -> Expr:
    x, y = (call(MEAN_VALUE.name, values) for values in (xs, ys))
    lever = less(x, zero) if zero.value else x
    return less(y, times(call("slope", xs, ys), lever))


FUNCTIONS = (
    Function(
        "mean",
        (X.list,),
        Result("among", x=1),
        statistics.mean,
        form=_DEFINED,
        definition=_mean,
        adds=True,
    ),
    Function(
        "stdev",
        (X.list,),
        Result("spread", x=1),
        statistics.stdev,
        form=_DEFINED,
        definition=_stdev,
    ),
    Function(
        "student",
        (PLAIN, PLAIN),
        Result("plain"),
        statistics.student,
        lambda np, *args: np.vectorize(statistics.student)(*args),
    ),
    Function(
        "slope",
        (X.list, Y.list),
        Result("rate", x=-1, y=1),
        statistics.slope,
        form=_DEFINED,
        definition=_slope,
    ),
    Function(
        "intercept",
        (X.list, Y.list),
        Result("among", y=1),
        statistics.intercept,
        form=_DEFINED,
        needs_zero=True,
        definition=_intercept,
    ),
)
