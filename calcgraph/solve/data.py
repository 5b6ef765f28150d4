"""Settling the inputs: given values override the variant, which overrides the defaults."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from numbers import Real

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.spec.inputs import describe, read_value, thousands_warnings, typed
from calcgraph.spec.model import Datum, Spec
from calcgraph.spelling import shape, suggest
from calcgraph.units import Reading


def variant_labels(spec: Spec) -> Iterator[str]:
    variants = spec.variants
    if not variants.code:
        return iter(variants.rows)
    return map("".join, product(variants.rows, repeat=len(variants.code)))


def variant_label(spec: Spec, variant: str) -> str:
    """The variant as the spec spells it."""
    variants, label = spec.variants, variant.strip()
    if not variants.rows:
        raise CalcgraphError(Message("solve.no_variants", id=spec.id))
    if variants.code:
        length = len(variants.code)
        if len(label) != length or not set(label) <= variants.rows.keys():
            example = "".join(
                list(variants.rows)[index % len(variants.rows)] for index in range(length)
            )
            raise CalcgraphError(
                Message(
                    "solve.bad_code", variant=variant, id=spec.id, length=length, example=example
                )
            )
        return label
    for spelling in (label, label.replace(",", ".")):
        if spelling in variants.rows:
            return spelling
    labels = list(variants.rows)
    listing = ", ".join(labels if len(labels) <= 30 else [*labels[:5], "…", labels[-1]])
    raise CalcgraphError(Message("solve.no_variant", id=spec.id, variant=variant, listing=listing))


def variant_data(spec: Spec, label: str) -> Mapping[str, Datum]:
    rows = spec.variants.rows
    if not spec.variants.code:
        return rows[label]
    picked = zip(label, spec.variants.code, strict=True)
    return {
        name: rows[digit][name] for digit, names in picked for name in names if name in rows[digit]
    }


def read_inputs(spec: Spec, inputs: Mapping[str, object]) -> dict[str, Datum]:
    """Typed values, numbers or lists by name. Every refused one is reported."""
    data: dict[str, Datum] = {}
    faults: list[Fault] = []
    for name, value in inputs.items():
        if name not in spec.inputs:
            if name in spec.steps:
                message = Message("solve.is_computed", name=name, id=spec.id)
            else:
                message = Message("solve.not_an_input", name=str(name), id=spec.id)
            faults.append(Fault(message, advice=_meant_input(spec, str(name))))
            continue
        try:
            data[name] = read_value(spec.inputs[name], _as_text(value))
        except CalcgraphError as error:
            faults += error.faults
    if faults:
        raise CalcgraphError.of(faults)
    return data


def _meant_input(spec: Spec, word: str) -> Message | None:
    """People type the symbol that they see on the page, which need not be the input's name."""
    printed_so = [
        name
        for name, definition in spec.inputs.items()
        if shape(word) == shape(definition.symbol.text) != shape(name)
    ]
    if not printed_so:
        return suggest(word, spec.inputs)
    return Message("solve.symbol_typed", names=printed_so, word=word)


def _as_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple):
        return "[" + "; ".join(map(_as_text, value)) + "]"
    if isinstance(value, Real) and not isinstance(value, int):
        return repr(float(value)).removesuffix(".0")
    return str(value)


def complete_data(spec: Spec, variant: str | None, given: Mapping[str, Datum]) -> dict[str, Datum]:
    chosen = {**variant_data(spec, variant), **given} if variant is not None else given
    data = {}
    for name, definition in spec.inputs.items():
        datum = chosen.get(name, definition.default)
        if datum is None:
            raise CalcgraphError(
                Message("solve.no_value", name=name), definition.place, None, [name]
            )
        data[name] = datum
    for name, definition in spec.inputs.items():
        own, other = data[name], data.get(str(definition.length))
        if isinstance(own, tuple) and isinstance(other, tuple) and len(own) != len(other):
            raise CalcgraphError(
                Message(
                    "solve.list_lengths",
                    name=name,
                    count=len(own),
                    length=definition.length,
                    count2=len(other),
                ),
                definition.place,
                None,
                [name, str(definition.length)],
            )
    return data


def range_warnings(spec: Spec, data: Mapping[str, Datum]) -> list[Fault]:
    warnings = []
    for name, definition in spec.inputs.items():
        datum = data[name]
        if definition.range is None or isinstance(datum, str):
            continue
        low, high = definition.range
        readings = (datum,) if isinstance(datum, Reading) else datum
        outside = [r.si for r in readings if not low.si <= r.si <= high.si]
        if outside and any(holds(x, "<", low.si) or holds(x, ">", high.si) for x in outside):
            warnings.append(
                Fault(
                    Message(
                        "solve.unusual",
                        name=name,
                        datum=typed(datum),
                        low=typed(low),
                        high=typed(high),
                    ),
                    definition.place,
                    None,
                    (name,),
                    is_warning=True,
                )
            )
    return warnings


def typing_warnings(spec: Spec, given: Mapping[str, Datum]) -> list[Fault]:
    """In English, 29,000 may well mean thousands."""
    return [
        replace(fault.about(name), inputs=(name,))
        for name, datum in (given.items() if spec.language == "en" else ())
        for fault in thousands_warnings(datum, None)
    ]


def input_warnings(spec: Spec, data: Mapping[str, Datum]) -> list[Fault]:
    warnings = range_warnings(spec, data)
    for name, definition in spec.inputs.items():
        datum = data[name]
        if isinstance(datum, Reading) and datum.unit.offset and not definition.unit.offset:
            warnings.append(
                Fault(
                    Message(
                        "solve.read_as_point",
                        name=name,
                        datum=typed(datum),
                        unit=describe(datum.si, definition.unit),
                    ),
                    definition.place,
                    None,
                    (name,),
                    is_warning=True,
                )
            )
    return warnings
