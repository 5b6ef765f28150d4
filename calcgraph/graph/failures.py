"""The ways in which a compiled formula fails."""

from calcgraph.errors import MathError
from calcgraph.messages import Message, Text

# What a compiled formula may raise. A KeyError is a step that its `when` has left out.
FAILURES = (ArithmeticError, KeyError, RecursionError, ValueError)


def cause_of(error: Exception) -> Text:
    match error:
        case MathError():
            return error.message
        case KeyError():
            return Message("solve.left_out", name=error.args[0])
        case ZeroDivisionError():
            return Message("solve.division_by_zero")
        case RecursionError():
            return Message("solve.too_deep")
    return Message("solve.too_large")
