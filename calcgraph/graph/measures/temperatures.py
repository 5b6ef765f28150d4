"""Telling a point on a temperature scale from a difference, and from an absolute temperature."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from calcgraph.errors import Fault, Place
from calcgraph.graph.measures.measure import Kelvins, Measure
from calcgraph.graph.measures.probe import UNITY, ZERO
from calcgraph.messages import Message
from calcgraph.spec.model import Input, Step
from calcgraph.units import KELVIN, TEMPERATURE, Dimension, Unit

# Few differences in coursework are as large, and few absolute temperatures are smaller.
_COLDEST = 200
_PRESSURE = Dimension.of(1, -1, -2)
_DIFFERENCE_NAME = re.compile(r"[Δ∆δ]|[Dd]elta|d_?[Tt](?![a-z])")
_DIFFERENCE_WORD = re.compile(
    r"\b(differences?|drop|rise|increase|decrease|change|excess|spread|error|deviation)\b|"
    r"temperature head|"
    r"перепад|разност|разниц|повышени|понижени|снижени|падени|прирост|приращени|изменени|"
    r"превышени|напор\b|погрешност|отклонени|^(пере|недо|подо|на)грев\b|^(пере)?охлаждение"
)
# "The temperature after the drop" is a temperature.
_CIRCUMSTANCE = re.compile(r"\b(after|before|at|with|после|до|при|с учётом|с учетом)\b")
# So is "the phase change temperature".
_TEMPERATURE_FIRST = re.compile(r"^температура\b|(?<! of)(?<! in) temperature\s*$")
_TEMPERATURE_WORD = re.compile(r"temperature|температур[аыуе]\b")


def called(definition: Input | Step) -> Literal["difference", "temperature", ""]:
    """What its author's own name, symbol and words take it for."""
    names = (definition.name.rpartition(".")[2], definition.symbol.text)
    words = _CIRCUMSTANCE.split(definition.label.text.lower())[0] if definition.label else ""
    says_difference = _DIFFERENCE_WORD.search(words) and not _TEMPERATURE_FIRST.search(words)
    if says_difference or any(map(_DIFFERENCE_NAME.match, names)):
        return "difference"
    is_capital = any(re.match(r"[TТ](?![^\W\d_])", name) for name in names)
    return "temperature" if is_capital or _TEMPERATURE_WORD.search(words) else ""


def of_number(kelvins: float) -> Kelvins:
    return "likely" if kelvins < _COLDEST else "unknown"


def of_input(definition: Input, sizes: Sequence[float]) -> Kelvins:
    name = called(definition)
    if name == "difference" or definition.unit.is_difference:
        return "difference"
    if name == "temperature":
        return "absolute" if all(size >= _COLDEST for size in sizes) else "unknown"
    return of_number(max(sizes, default=_COLDEST))


def is_thermal(dimension: Dimension | None) -> bool:
    """Whether it is a power of temperature and of nothing else."""
    pairs = zip(dimension.exponents, TEMPERATURE.exponents, strict=True) if dimension else ()
    return dimension is not None and all(bool(own) == bool(wanted) for own, wanted in pairs)


def of_peers(sorts: Sequence[Kelvins]) -> Kelvins:
    if set(sorts) == {"difference", "likely"}:
        return "difference"
    return sorts[0] if len(set(sorts)) == 1 else "unknown"


def of_sum(terms: Sequence[Measure], signs: Sequence[int]) -> Kelvins:
    """For a sum whose level is zero."""
    if any(term.level != ZERO for term in terms):
        return "difference"
    signed = [(term.kelvins, sign) for term, sign in zip(terms, signs, strict=True)]
    absolutes = [sign for sort, sign in signed if sort == "absolute"]
    if not absolutes:
        unknowns = [sign for sort, sign in signed if sort == "unknown"]
        return "likely" if unknowns and not sum(unknowns) else of_peers([s for s, _ in signed])
    if ("unknown", -1) in signed:
        return "unknown"
    return "absolute" if sum(absolutes) > 0 else "difference"


def from_coefficients(dimensions: Sequence[Dimension]) -> Kelvins:
    """Q/(m·c) is a rise, but p·V/(m·R) has the same dimension."""
    return "unknown" if _PRESSURE in dimensions else "likely"


def beside_points(values: Sequence[Measure]) -> list[Measure]:
    """Among points, an absolute temperature is a point too."""
    point = next((value for value in values if value.is_point), None)
    return [
        replace(value, level=UNITY, scale=point.scale)
        if point and value.level == ZERO and value.kelvins == "absolute"
        else value
        for value in values
    ]


def zero_matters(measure: Measure, place: Place | None) -> Fault:
    return Fault(Message("measures.zero_matters"), place, is_warning=measure.was_absolute)


def scale_faults(
    measure: Measure, unit: Unit, place: Place | None, is_result: bool
) -> Iterator[Fault]:
    """For a value that is read in `unit`. Only a result may turn a point into kelvins unasked."""
    if measure.is_point and unit.is_difference:
        cause = Message("measures.point_for_difference")
        yield Fault(cause, place, is_warning=measure.was_absolute)
    elif measure.is_point:
        if not (unit.offset or is_result):
            yield zero_matters(measure, place)
    elif measure.is_blend and measure.level.is_one_by_default and unit.dimension == TEMPERATURE:
        yield Fault(Message("measures.weights"), place, is_warning=True)
    elif measure.level != ZERO:
        yield zero_matters(measure, place)
    elif unit.offset and measure.kelvins != "absolute":
        cause = Message("measures.difference_for_point", unit=unit.text)
        yield Fault(cause, place, is_warning=measure.kelvins == "unknown")


def shown_unit(
    measure: Measure, unit: Unit, step: Step | None, is_copy: bool
) -> tuple[Unit, Message | None]:
    """The unit of a result and any doubt of it. A difference keeps °C, without the offset; where
    the formula does not tell which it is, kelvins are true for both."""
    name = called(step) if step else ""
    if measure.is_point and name == "difference" and not unit.offset:
        return unit, Message("measures.called_difference")
    is_misnamed = name == "temperature" and measure.kelvins == "difference" and measure.scale.offset
    doubt = Message("measures.called_temperature") if is_misnamed else None
    if not unit.offset or measure.level != ZERO:
        return unit, None if unit.is_difference or measure.level != ZERO else doubt
    sort = measure.kelvins
    if sort == "difference" or (name == "difference" and sort != "absolute"):
        return as_difference(unit), doubt
    if sort == "likely" and not name:
        return as_difference(unit), Message("measures.taken_as_difference") if is_copy else None
    if name != "difference" and (sort == "absolute" or (is_copy and sort == "unknown")):
        return unit, None
    if is_copy and name == "temperature":
        return unit, None
    return KELVIN, Message("measures.point_or_difference", unit=unit.text)


def of_step(formula: Measure, step: Step) -> Kelvins:
    if formula.is_point or formula.kelvins == "absolute":
        return "absolute"
    name = called(step)
    if step.unit.is_difference or name == "difference":
        return "difference"
    if name == "temperature" and formula.kelvins != "difference":
        return "absolute" if formula.kelvins == "unknown" else "unknown"
    return formula.kelvins


def as_difference(unit: Unit) -> Unit:
    return replace(unit, offset=0.0, is_difference=True)
