"""Settling the inputs: given values override the variant, which overrides the defaults."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import product
from numbers import Real

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.methods.arithmetic import holds
from calcgraph.spec.inputs import describe, read_value, typed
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
        raise CalcgraphError(f"{spec.id} has no variants", fix="leave the variant out")
    if variants.code:
        length = len(variants.code)
        if len(label) != length or not set(label) <= variants.rows.keys():
            example = "".join(
                list(variants.rows)[index % len(variants.rows)] for index in range(length)
            )
            raise CalcgraphError(
                f"{variant!r} is not a variant code of {spec.id}",
                fix=f"give exactly {length} digits, such as {example}; leading zeros count",
            )
        return label
    for spelling in (label, label.replace(",", ".")):
        if spelling in variants.rows:
            return spelling
    labels = list(variants.rows)
    listing = ", ".join(labels if len(labels) <= 30 else [*labels[:5], "…", labels[-1]])
    raise CalcgraphError(f"{spec.id} has no variant {variant!r}", fix=f"choose one of {listing}")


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
            computed = " (it is computed by a step)" * (name in spec.steps)
            cause = f"{name!r} is not an input of {spec.id}{computed}"
            faults.append(Fault(cause, advice=_meant_input(spec, str(name))))
            continue
        try:
            data[name] = read_value(spec.inputs[name], _as_text(value))
        except CalcgraphError as error:
            faults += error.faults
    if faults:
        raise CalcgraphError.of(faults)
    return data


def _meant_input(spec: Spec, word: str) -> str:
    """People type the symbol that they see on the page, which need not be the input's name."""
    printed_so = [
        f"'{name}'"
        for name, definition in spec.inputs.items()
        if shape(word) == shape(definition.symbol.text) != shape(name)
    ]
    if not printed_so:
        return str(suggest(word, spec.inputs) or "")
    return f"did you mean {' or '.join(printed_so)}? {word} is its symbol; write its name"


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
                f"the input {name!r} has no value",
                definition.place,
                f"give it a `default`, or set it: --set {name}=…",
                [name],
            )
        data[name] = datum
    for name, definition in spec.inputs.items():
        own, other = data[name], data.get(str(definition.length))
        if isinstance(own, tuple) and isinstance(other, tuple) and len(own) != len(other):
            raise CalcgraphError(
                f"{name} has {len(own)} value(s), but {definition.length} has {len(other)}",
                definition.place,
                "give these lists the same length",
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
            cause = (
                f"{name} = {typed(datum)} is outside its usual range, {typed(low)} to {typed(high)}"
            )
            fix = "check the number and its unit"
            warnings.append(Fault(cause, definition.place, fix, (name,), is_warning=True))
    return warnings


def input_warnings(spec: Spec, data: Mapping[str, Datum]) -> list[Fault]:
    warnings = range_warnings(spec, data)
    for name, definition in spec.inputs.items():
        datum = data[name]
        if isinstance(datum, Reading) and datum.unit.offset and not definition.unit.offset:
            cause = f"{name} = {typed(datum)} is read as {describe(datum.si, definition.unit)}"
            fix = "if it is a difference of temperatures, give it in K"
            warnings.append(Fault(cause, definition.place, fix, (name,), is_warning=True))
    return warnings
