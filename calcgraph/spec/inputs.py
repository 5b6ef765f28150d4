"""Inputs: their definitions, and reading and judging a value for one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import holds
from calcgraph.spec.entries import Entry, as_scalar
from calcgraph.spec.model import Datum, Input, Table, Value, value_of
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spelling import fold, has_cyrillic, suggest, unquoted
from calcgraph.units import (
    Reading,
    Unit,
    is_number,
    parse_number,
    read_list,
    read_quantity,
    read_range,
)

_BOUNDS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}


def read_input(name: str, entry: Entry, reader: Reader, table: Callable[[Scalar], Table]) -> Input:
    node, keys = entry.node, entry.node.entries
    unit = reader.unit(keys.get("unit"))
    default = keys.get("default")
    usual = as_scalar(keys["range"]) if "range" in keys else None
    definition = Input(
        name,
        entry.place,
        reader.symbol(keys.get("symbol"), name.rpartition(".")[2]),
        label=reader.label_at(node, "name"),
        unit=unit,
        range=read_range(usual.text, unit, usual.place) if usual else None,
        bounds=tuple(
            (relation, read_quantity(as_scalar(keys[key]).text, unit, keys[key].place))
            for key, relation in _BOUNDS.items()
            if key in keys
        ),
        integer=reader.flag(keys.get("integer")),
        is_list="length" in keys or _is_list(default),
        length=_length(as_scalar(keys["length"]), reader) if "length" in keys else None,
        choices=_choices(keys["choices"], reader, table) if "choices" in keys else {},
        ref=reader.label_at(node, "ref"),
        remarks=reader.remarks(node),
    )
    if definition.choices:
        _check_choices(definition, keys["choices"].place)
    if default is not None:
        definition = _with_default(definition, default, reader)
    limits = [*(definition.range or ()), *(limit for _, limit in definition.bounds)]
    warn_of_thousands([(limit, (usual or node).place) for limit in limits], reader)
    return definition


def _with_default(definition: Input, node: Node, reader: Reader) -> Input:
    if definition.integer and not definition.choices and definition.unit.factor > 1:
        # Such as 1.5 kN, which is whole in newtons: stored specs have it.
        datum = read_node(loose := replace(definition, integer=False), node)
        if isinstance(datum, Reading) and _is_whole(datum.si) and _unmet(definition, datum.si):
            cause = Message("inputs.integer_ignored", name=definition.name, value=typed(datum))
            reader.sources.faults.append(Fault(cause, node.place, is_warning=True))
            definition = loose
    datum = read_node(definition, node)
    warn_of_thousands([(datum, node.place)], reader)
    return replace(definition, default=datum)


def warn_of_thousands(data: Iterable[tuple[object, Place]], reader: Reader) -> None:
    """In an English spec, 29,000 was probably not meant as 29."""
    if reader.sources.language == "en":
        for datum, place in data:
            if not has_cyrillic(place.source_line):
                reader.sources.faults += thousands_warnings(datum, place)


def thousands_warnings(datum: object, place: Place | None) -> list[Fault]:
    warnings = []
    for reading in datum if isinstance(datum, tuple) else (datum,):
        if isinstance(reading, Reading) and reading.may_be_thousands:
            cause = Message(
                "inputs.thousands",
                written=reading.text.replace(".", ","),
                decimal=reading.text.rstrip("0").rstrip("."),
                whole=reading.text.replace(".", ""),
            )
            warnings.append(Fault(cause, place, is_warning=True))
    return warnings


def _is_list(node: Node | None) -> bool:
    return isinstance(node, Sequence) or (
        isinstance(node, Scalar) and unquoted(node.text).startswith("[")
    )


def _length(node: Scalar, reader: Reader) -> tuple[int, int] | str:
    if not node.text[:1].isdigit():
        return reader.name(node).name
    ends = [reader.whole(Scalar(end, node.place), 1, 1000) for end in node.text.split("..", 1)]
    return min(ends), max(ends)


def _choices(node: Node, reader: Reader, table: Callable[[Scalar], Table]) -> dict[str, Phrase]:
    if isinstance(node, Mapping):
        return {key: reader.label(label) for key, label in node.entries.items()}
    if isinstance(node, Sequence):
        return {as_scalar(item).text: reader.label(item) for item in node.items}
    source = table(node)
    choices = {}
    for row in source.rows:
        if (key := row[source.keys[0].column]) is not None:
            label = row.get("label") or key
            choices[key.text] = label if isinstance(label, Phrase) else Phrase(key.text, node.place)
    return choices


def _check_choices(definition: Input, place: Place) -> None:
    if definition.integer and not all(map(is_number, definition.choices)):
        raise CalcgraphError(Message("inputs.integer_choices"), place)
    if definition.is_choice and (definition.is_list or definition.unit.text or definition.range):
        raise CalcgraphError(Message("inputs.choice_with_unit"), place)


def read_node(definition: Input, node: Node) -> Datum:
    """A value written in a spec, where a list may be a YAML list."""
    if isinstance(node, Sequence):
        text = "; ".join(as_scalar(item).text for item in node.items)
        return read_value(definition, f"[{text}]", node.place)
    return read_value(definition, as_scalar(node).text, node.place)


def read_value(
    definition: Input, text: str, place: Place | None = None, unit: Unit | None = None
) -> Datum:
    """A typed value, checked against the input's limits. `unit` is that of a bare number."""
    datum: Datum
    try:
        if definition.is_choice:
            return _choose(definition, text, place)
        if definition.is_list:
            datum = read_list(unquoted(text), unit or definition.unit, place)
        else:
            datum = read_quantity(unquoted(text), unit or definition.unit, place)
    except CalcgraphError as error:
        name = definition.name
        raise CalcgraphError.of(
            replace(fault.about(name), inputs=(name,)) for fault in error.faults
        ) from None
    check_limits(definition, value_of(datum), place)
    return datum


def _choose(definition: Input, text: str, place: Place | None) -> str:
    if text in definition.choices:
        return text
    wanted = {fold(written.replace(",", ".")) for written in (text, unquoted(text))}
    labels = {key: label.text.replace(",", ".") for key, label in definition.choices.items()}
    fitting = [key for key, label in labels.items() if wanted & {fold(key), fold(label)}]
    if len(fitting) == 1:
        return fitting[0]
    raise CalcgraphError(Message("inputs.not_a_choice", text=text), place, suggest(text, labels))


def check_limits(definition: Input, value: Value, place: Place | None = None) -> None:
    if isinstance(value, str):
        return
    name = definition.name
    if value == ():
        raise CalcgraphError(Message("inputs.empty_list", name=name), place, inputs=[name])
    for number in value if isinstance(value, tuple) else (value,):
        if wanted := _unmet(definition, number):
            cause = Message("inputs.not_allowed", name=name, value=worded(number, definition.unit))
            raise CalcgraphError(cause, place, wanted, [name])


def _is_whole(number: float) -> bool:
    return holds(number, "==", round(number))


def _unmet(definition: Input, number: float) -> Message | None:
    unit = definition.unit
    # A point on a scale loses digits on its way to kelvins and back.
    count = round(unit.from_si(number), 10) if unit.offset else unit.from_si(number)
    if definition.integer and not (math.isfinite(count) and _is_whole(count)):
        if unit.text:
            return Message("inputs.must_be_whole_in", unit=unit.text)
        return Message("inputs.must_be_whole")
    if definition.choices and all(_number(key) != round(count) for key in definition.choices):
        return Message("inputs.must_be_one_of", choices=list(definition.choices))
    if unit.offset and number < 0:
        return Message("inputs.above_absolute_zero")
    for relation, limit in definition.bounds:
        if not holds(number, relation, limit.si):
            return _bound(relation, typed(limit))
    return None


def _number(text: str) -> float:
    return float(parse_number(text))


def _bound(relation: str, limit: str) -> Message:
    return {
        ">=": Message("inputs.at_least", limit=limit),
        ">": Message("inputs.greater_than", limit=limit),
        "<=": Message("inputs.at_most", limit=limit),
        "<": Message("inputs.less_than", limit=limit),
    }[relation]


def worded(number: float, unit: Unit) -> Message:
    """A number for a message, with the decimal sign of its language."""
    shown = unit.from_si(number)
    if unit.text:
        return Message("inputs.quantity", number=shown, unit=unit.text)
    return Message("inputs.number", number=shown)


def typed(datum: Datum) -> str:
    """A value in the form that --set reads."""
    if isinstance(datum, Reading):
        return datum.sexagesimal or f"{datum.text} {datum.unit.text}".strip()
    return datum if isinstance(datum, str) else "[" + "; ".join(map(typed, datum)) + "]"


def describe(value: Value, unit: Unit) -> str:
    """A value for a message."""
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    if isinstance(value, tuple):
        shown = [f"{unit.from_si(number):.6g}" for number in value[:12]]
        return f"[{', '.join(shown + ['…'] * (len(value) > 12))}] {unit.text}".strip()
    return f"{unit.from_si(value):.10g} {unit.text}".strip()


def datum_of(definition: Input, value: Value) -> Datum:
    """A computed value in SI, as if it had been typed in the input's unit."""
    if isinstance(value, str):
        return _choose(definition, value, None)
    check_limits(definition, value)
    unit = definition.unit
    numbers = value if isinstance(value, tuple) else (value,)
    readings = tuple(Reading(si, f"{unit.from_si(si):.15g}", unit) for si in numbers)
    return readings if definition.is_list else readings[0]
