"""Saying why a solution stopped: the step, the cause and the operands."""

from __future__ import annotations

from collections.abc import Iterable

from calcgraph.errors import CalcgraphError, Fault, OutsideTableError, Place
from calcgraph.graph.plan import Guard, Plan
from calcgraph.graph.runtime import Values
from calcgraph.messages import Message
from calcgraph.spec.catalogue import Catalogues
from calcgraph.spec.inputs import describe
from calcgraph.spec.phrases import MENTION, Phrase

# What a compiled formula may raise. A KeyError is a step that its `when` has left out.
FAILURES = (ArithmeticError, KeyError, RecursionError, ValueError)

_MOST_OPERANDS = 12
_CHANGE_DATA = "change the data"


def _operands(plan: Plan, names: Iterable[str], values: Values) -> str:
    shown = [
        f"{name} = {describe(values[name], plan.checker.unit_of(name))}"
        for name in names
        if name in values and not callable(values[name])
    ]
    return f" (with {', '.join(shown[:_MOST_OPERANDS])})" if shown else ""


def _worded(plan: Plan, phrase: Phrase, values: Values, language: str | None) -> str:
    def mention(word: str, with_value: str) -> str:
        name = phrase.mentions[word].name if word in phrase.mentions else ""
        if not with_value or name not in values:
            return word
        return f"{word} = {describe(values[name], plan.checker.unit_of(name))}"

    text = Catalogues(plan.spec, language or plan.spec.language).text(phrase)
    return MENTION.sub(lambda match: mention(*match.groups()), text).rstrip(".")


def method_warning(plan: Plan, name: str, message: Message) -> Fault:
    step = plan.spec.steps.get(name)
    if step is None:
        return Fault(message, is_warning=True)
    place = step.expr.place if step.expr else step.place
    return Fault(message, place, is_warning=True).about(name.removesuffix("()"))


def refusal(plan: Plan, guard: Guard, values: Values, language: str | None) -> CalcgraphError:
    requirement = guard.requirement
    return CalcgraphError(
        (
            _worded(plan, requirement.reason, values, language)
            if requirement.reason
            else "the data are not allowed"
        )
        + _operands(plan, guard.names, values),
        requirement.place,
        f"change the data so that {requirement.written}",
        plan.inputs_behind(guard.names),
    )


def failure(
    plan: Plan,
    error: Exception,
    subject: str,
    place: Place | None,
    names: list[str],
    values: Values,
    reason: Phrase | None = None,
    language: str | None = None,
) -> CalcgraphError:
    fix = "check these data; if they are right, correct the formula or `require` what it needs"
    match error:
        case KeyError():
            cause = f"it needs {error.args[0]}, which its `when` leaves out for these data"
            fix = "give this step the same `when`, or choose by `cases`"
        case ZeroDivisionError():
            cause = "division by zero"
        case OverflowError() | ValueError():
            cause = "a number in it is too large"
        case RecursionError():
            cause = "its functions call each other too deep"
        case _:
            cause = str(error)
    message = f"{subject} cannot be computed: {cause}{_operands(plan, names, values)}"
    if reason is not None and not isinstance(error, KeyError):
        message, fix = f"{_worded(plan, reason, values, language)}; {message}", _CHANGE_DATA
    is_foreseen = isinstance(error, OutsideTableError) or fix == _CHANGE_DATA
    inputs = tuple(plan.inputs_behind(names))
    return CalcgraphError.of([Fault(message, place, fix, inputs, is_breakdown=not is_foreseen)])
