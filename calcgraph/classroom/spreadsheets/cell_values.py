"""A value in a spreadsheet cell and in a plain sentence."""

from __future__ import annotations

import math
from functools import cache

from calcgraph.classroom.spreadsheets.workbook import PROSE, WORD, Entry, Look
from calcgraph.document.linear import linear
from calcgraph.graph.plan import Plan
from calcgraph.methods.arithmetic import holds
from calcgraph.report.export import in_unit
from calcgraph.report.mathematics.exactness import stays_round
from calcgraph.report.mathematics.numbers import precision_of
from calcgraph.report.prose.lexicon import Lexicon, rounded
from calcgraph.spec.model import Value

ABSENT = "—"

_LONGEST_LIST = 50


def precision(plan: Plan, name: str) -> tuple[bool, int]:
    """Whether the solution prints all figures of the value, and else how many."""
    planned = plan.steps.get(name)
    return (planned.exact, planned.step.digits) if planned else (True, 3)


def last_place(plan: Plan, name: str, number: float) -> float:
    """One unit of the last figure that the solution prints of a positive number."""
    if (decimals := _decimals(plan, name)) is not None:
        return 10.0**-decimals
    return 10.0 ** (math.floor(math.log10(number)) + 1 - precision(plan, name)[1])


def is_difference(plan: Plan, name: str) -> bool:
    """Whether an answer of 60 °C means 60 K."""
    unit, measure = plan.spec.steps[name].unit, plan.checker.names[name].measure
    return not unit.offset and (unit.is_difference or measure.kelvins in ("difference", "likely"))


def _decimals(plan: Plan, name: str) -> int | None:
    return plan.spec.steps[name].decimals if name in plan.spec.steps else None


def _is_exact(plan: Plan, name: str, value: float) -> bool:
    if name not in plan.steps:
        return True
    is_exact = plan.steps[name].exact and _decimals(plan, name) is None
    return is_exact and stays_round(plan, name, value)


def _printed(plan: Plan, name: str, value: float) -> str:
    digits = precision_of(plan.spec.steps[name]) if name in plan.steps else 3
    return rounded(value, plan.spec.definition(name).unit, _is_exact(plan, name, value), digits)


def value_text(
    lexicon: Lexicon, name: str, value: Value, with_unit: bool = True, in_full: bool = False
) -> str:
    """As the solution prints it or, `in_full`, with the figures that a student may have typed."""
    if isinstance(value, bool):
        return lexicon.words["yes" if value else "no"]
    if isinstance(value, str):
        return lexicon.choice(name, value)
    unit = lexicon.spec.definition(name).unit
    if isinstance(value, tuple):
        items = [value_text(lexicon, name, item, False, in_full) for item in value[:_LONGEST_LIST]]
        text = "; ".join(items + ["…"] * (len(value) > _LONGEST_LIST))
        return f"{text} {unit.label(lexicon.language)}".rstrip() if with_unit else text
    shown = rounded(value, unit, False, 6, 1) if in_full else _printed(lexicon.plan, name, value)
    return linear(lexicon.written(shown, unit if with_unit else None))


def value_entry(lexicon: Lexicon, name: str, value: Value | None) -> Entry:
    """A number keeps all its figures, and shows those that the solution prints."""
    if value is None:
        return Entry(ABSENT, WORD)
    if isinstance(value, bool | str | tuple):
        text = value_text(lexicon, name, value, with_unit=False)
        return Entry(text, WORD if isinstance(value, bool) else PROSE)
    number = in_unit(value, lexicon.spec.definition(name).unit)
    if _is_exact(lexicon.plan, name, value):
        return Entry(number)
    mantissa, scientific, _ = _printed(lexicon.plan, name, value).partition("e")
    # A half that float noise has left short must round up in a spreadsheet too.
    short = float(f"{number:.{len(mantissa.lstrip('-0.')) + 1}g}")
    number = short if holds(number, "==", short) else number
    return Entry(number, _number_look(len(mantissa.partition(".")[2]), bool(scientific)))


@cache
def _number_look(decimals: int, is_scientific: bool) -> Look:
    return Look(("0." + "0" * decimals if decimals else "0") + "E+00" * is_scientific)
