"""Saying why a solution stopped: the step, the cause and the operands."""

from __future__ import annotations

from collections.abc import Iterable

from calcgraph.errors import CalcgraphError, Fault, OutsideTableError, Place
from calcgraph.graph.failures import FAILURES, cause_of
from calcgraph.graph.plan import Guard, Plan
from calcgraph.graph.runtime import Values
from calcgraph.messages import Message, Text
from calcgraph.spec.catalogue import Catalogues
from calcgraph.spec.inputs import describe
from calcgraph.spec.phrases import MENTION, Phrase

__all__ = ["FAILURES", "failure", "method_warning", "refusal"]

_MOST_OPERANDS = 12


def _operands(plan: Plan, names: Iterable[str], values: Values) -> Text:
    shown = [
        f"{name} = {describe(values[name], plan.checker.unit_of(name))}"
        for name in names
        if name in values and not callable(values[name])
    ]
    return Message("solve.operands", values=shown[:_MOST_OPERANDS]) if shown else ""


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
    requirement, operands = guard.requirement, _operands(plan, guard.names, values)
    reason: Text = Message("solve.not_allowed")
    if requirement.reason:
        reason = _worded(plan, requirement.reason, values, language)
    message = Message(
        "solve.requirement", reason=reason, operands=operands, condition=requirement.written
    )
    return CalcgraphError(message, requirement.place, inputs=plan.inputs_behind(guard.names))


def failure(
    plan: Plan,
    error: Exception,
    subject: Text,
    place: Place | None,
    names: list[str],
    values: Values,
    reason: Phrase | None = None,
    language: str | None = None,
) -> CalcgraphError:
    cause, operands = cause_of(error), _operands(plan, names, values)
    message = Message("solve.not_computable", subject=subject, cause=cause, operands=operands)
    fix = cause.usual_fix() if isinstance(cause, Message) else None
    is_foreseen = isinstance(error, OutsideTableError)
    if reason is not None and not isinstance(error, KeyError):
        said = _worded(plan, reason, values, language)
        message, fix, is_foreseen = (
            Message("solve.foreseen", reason=said, detail=message),
            None,
            True,
        )
    inputs = tuple(plan.inputs_behind(names))
    return CalcgraphError.of([Fault(message, place, fix, inputs, is_breakdown=not is_foreseen)])
