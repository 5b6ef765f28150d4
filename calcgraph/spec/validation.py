"""Applying the schema to a file, so that every fault has a place and the rest can still be read."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence, parse_yaml, plain, yaml_warnings
from calcgraph.messages import Message
from calcgraph.spec.conformance import surely_fits
from calcgraph.spec.schema import SCHEMA
from calcgraph.spelling import guessed, suggest

if TYPE_CHECKING:
    from jsonschema import ValidationError

FORMAT = "1"
# Put into an entry that the schema refused: its name stays known, and nothing else is reported.
BROKEN = "<broken>"

_NAMED_SECTIONS = ("given", "steps", "tables", "series", "functions")
_SHAPES = {
    "object": Message("spec.shape_keys"),
    "array": Message("spec.shape_list"),
    "string": Message("spec.shape_single"),
}

_Path = tuple[str | int, ...]


@lru_cache(maxsize=128)
def validated(text: str, file: str) -> tuple[Mapping, tuple[Fault, ...]]:
    """The file without what the schema refuses, and the faults."""
    root = parse_yaml(text, file)
    if not isinstance(root, Mapping):
        raise CalcgraphError(Message("spec.not_a_spec"), root.place)
    _check_format(root)
    faults: list[Fault] = []
    dropped: set[_Path] = set()
    broken: set[_Path] = set()
    for error in _schema_errors(root):
        path = tuple(error.absolute_path)
        node, place = _follow(root, path)
        if error.validator == "additionalProperties" and isinstance(node, Mapping):
            allowed = _schema_of(error)["properties"]
            for key in [key for key in node.entries if key not in allowed]:
                faults.append(
                    Fault(
                        Message("spec.unknown_key", key=key),
                        node.key_places[key],
                        _keys(key, allowed),
                    )
                )
                dropped.add((*path, key))
        else:
            faults += _describe(error, node, place)
            dropped.add(path[:2] if len(path) > 1 and isinstance(path[1], int) else path[:1])
        if len(path) >= 2 and path[0] in _NAMED_SECTIONS:
            dropped.discard(path[:1])
            broken.add(path[:2])
    if () in dropped or {("title",), ("given",), ("steps",)} & dropped:
        raise CalcgraphError.of(faults)
    cleaned = _without(root, (), dropped, broken) if faults else root
    assert isinstance(cleaned, Mapping)
    return cleaned, (*faults, *yaml_warnings(text, file, root))


def _schema_errors(root: Mapping) -> Iterable[ValidationError]:
    if surely_fits(root, SCHEMA):
        return ()
    from jsonschema import Draft202012Validator

    return Draft202012Validator(SCHEMA).iter_errors(plain(root))


def _check_format(root: Mapping) -> None:
    version = root.entries.get("format")
    if isinstance(version, Scalar) and version.text != FORMAT:
        raise CalcgraphError(
            Message("spec.other_format", text=version.text, limit=FORMAT), version.place
        )


def _schema_of(error: ValidationError) -> Any:
    return error.schema


def _keys(key: str, allowed: dict[str, Any]) -> Message:
    listing = Message("spec.keys_allowed", keys=list(allowed))
    guess = guessed(key, allowed)
    return Message("spec.guess_and_keys", guess=guess, keys=listing) if guess else listing


def _follow(root: Node, path: _Path) -> tuple[Node, Place]:
    """The node at the path, and the place of its key."""
    node, place = root, root.place
    for part in path:
        if isinstance(node, Mapping):
            place = node.key_places[str(part)]
            node = node.entries[str(part)]
        elif isinstance(node, Sequence):
            node = node.items[int(part)]
            place = node.place
    return node, place


def _describe(error: ValidationError, node: Node, place: Place) -> list[Fault]:
    schema = _schema_of(error)
    key = next((part for part in reversed(error.absolute_path) if isinstance(part, str)), "")
    if error.validator == "required" and isinstance(node, Mapping):
        missing = (name for name in schema["required"] if name not in node.entries)
        return [Fault(Message("spec.missing_key", name=name), place) for name in missing]
    if error.validator == "enum" and isinstance(node, Scalar):
        options = [option for option in schema["enum"] if isinstance(option, str)]
        message = Message("spec.not_an_option", key=key, written=node.text)
        return [Fault(message, node.place, suggest(node.text, options))]
    kinds = schema.get("type", "string")
    kinds = kinds if isinstance(kinds, list) else [kinds]
    if kinds[0] == "object":
        first = next(iter(schema.get("properties", ["name"])))
        fix = Message("spec.write_keys", key="formula" if first == "heading" else first)
    else:
        fix = Message("spec.write_list") if kinds[0] == "array" else Message("spec.quote_text")
    shapes = [_SHAPES[kind] for kind in kinds if kind in _SHAPES]
    return [Fault(Message("spec.wrong_shape", key=key, shapes=shapes), node.place, fix)]


def _without(node: Node, path: _Path, dropped: set[_Path], broken: set[_Path]) -> Node:
    if path in broken:
        kept = node.entries if isinstance(node, Mapping) else {}
        entries: dict[str, Node] = {
            key: value for key, value in kept.items() if key == "unit" and isinstance(value, Scalar)
        }
        entries[BROKEN] = Scalar("", node.place)
        return Mapping(entries, dict.fromkeys(entries, node.place), node.place)
    if isinstance(node, Mapping):
        entries = {
            key: _without(value, (*path, key), dropped, broken)
            for key, value in node.entries.items()
            if (*path, key) not in dropped
        }
        return replace(node, entries=entries)
    if isinstance(node, Sequence):
        items = (
            _without(item, (*path, index), dropped, broken)
            for index, item in enumerate(node.items)
            if (*path, index) not in dropped
        )
        return replace(node, items=tuple(items))
    return node
