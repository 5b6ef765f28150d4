"""Inputs: their definitions, and reading and judging a value for one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from calcgraph.errors import CalcgraphError, Place
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence
from calcgraph.methods.arithmetic import holds
from calcgraph.spec.entries import Entry, as_scalar
from calcgraph.spec.model import Datum, Input, Table, Value, value_of
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.reader import Reader
from calcgraph.spelling import fold, suggest
from calcgraph.units import Reading, Unit, is_number, read_list, read_quantity, read_range

_BOUNDS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}
_BOUND_WORDS = {">=": "at least", ">": "greater than", "<=": "at most", "<": "less than"}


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
    if default is None:
        return definition
    return replace(definition, default=read_node(definition, default))


def _is_list(node: Node | None) -> bool:
    return isinstance(node, Sequence) or (isinstance(node, Scalar) and node.text.startswith("["))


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
        raise CalcgraphError("with `integer`, the choices are numbers", place, "remove `integer`")
    if definition.is_choice and (definition.is_list or definition.unit.text or definition.range):
        raise CalcgraphError(
            "a choice has no unit, range or length",
            place,
            "remove them, or add `integer: true` if the choices are numbers",
        )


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
            datum = read_list(text, unit or definition.unit, place)
        else:
            datum = read_quantity(text, unit or definition.unit, place)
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
    wanted = fold(text.replace(",", "."))
    labels = {key: label.text.replace(",", ".") for key, label in definition.choices.items()}
    fitting = [key for key, label in labels.items() if wanted in (fold(key), fold(label))]
    if len(fitting) == 1:
        return fitting[0]
    raise CalcgraphError(f"{text!r} is not one of its choices", place, suggest(text, labels))


def check_limits(definition: Input, value: Value, place: Place | None = None) -> None:
    if isinstance(value, str):
        return
    if value == ():
        raise CalcgraphError(
            f"{definition.name}: the list is empty", place, "give a value", [definition.name]
        )
    for number in value if isinstance(value, tuple) else (value,):
        if wanted := _unmet(definition, number):
            raise CalcgraphError(
                f"{definition.name} = {describe(number, definition.unit)} is not allowed",
                place,
                f"it must be {wanted}",
                [definition.name],
            )


def _unmet(definition: Input, number: float) -> str:
    if definition.integer and not holds(number, "==", round(number)):
        return "a whole number"
    if definition.choices and all(float(key) != round(number) for key in definition.choices):
        return "one of " + ", ".join(definition.choices)
    if definition.unit.offset and number < 0:
        return "above absolute zero"
    for relation, limit in definition.bounds:
        if not holds(number, relation, limit.si):
            return f"{_BOUND_WORDS[relation]} {typed(limit)}"
    return ""


def typed(datum: Datum) -> str:
    """A value in the form that --set reads."""
    if isinstance(datum, Reading):
        return f"{datum.text} {datum.unit.text}".strip()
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
