"""The built-in functions: one record for each, in the module of its subject."""

from collections.abc import Sequence

from calcgraph.expression import tree
from calcgraph.expression.functions import elementary, lists, statistics
from calcgraph.expression.functions.record import Argument, Function

# Those that a formula may call.
BUILTINS = {f.name: f for f in (*elementary.FUNCTIONS, *lists.FUNCTIONS, *statistics.FUNCTIONS)}
# With those that only calcgraph writes into a tree.
FUNCTIONS = BUILTINS | {f.name: f for f in (elementary.ON_CELSIUS_SCALE, statistics.MEAN_VALUE)}

METHODS = ("integral", "root", "maximum", "minimum", "argmax", "argmin")
ROUNDINGS = ("round_up", "round_down", "round_nearest")


def function_of(call: tree.Call) -> Function:
    return FUNCTIONS[call.function]


def arguments_of(call: tree.Call) -> Sequence[Argument]:
    return function_of(call).arguments(len(call.args))


def takes_lists(call: tree.Call) -> bool:
    """Whether some argument is taken whole, and not element by element."""
    return any(argument.shape != "each" for argument in arguments_of(call))
