"""Applying the schema to a file, so that every fault has a place and the rest can still be read."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence, parse_yaml, plain
from calcgraph.spec.schema import SCHEMA
from calcgraph.spelling import suggest

FORMAT = "1"
# Put into an entry that the schema refused: its name stays known, and nothing else is reported.
BROKEN = "<broken>"

_VALIDATOR = Draft202012Validator(SCHEMA)
_NAMED_SECTIONS = ("given", "steps", "tables", "series", "functions")
_SHAPES = {"object": "keys with values", "array": "a list", "string": "a single value"}

_Path = tuple[str | int, ...]


@lru_cache(maxsize=128)
def validated(text: str, file: str) -> tuple[Mapping, tuple[Fault, ...]]:
    """The file without what the schema refuses, and the faults."""
    root = parse_yaml(text, file)
    if not isinstance(root, Mapping):
        raise CalcgraphError(
            "this is not a spec: it has no keys",
            root.place,
            "a spec has format, title, given and steps; `calcgraph new FILE` writes one",
        )
    _check_format(root)
    faults: list[Fault] = []
    dropped: set[_Path] = set()
    broken: set[_Path] = set()
    for error in _VALIDATOR.iter_errors(plain(root)):
        path = tuple(error.absolute_path)
        node, place = _follow(root, path)
        if error.validator == "additionalProperties" and isinstance(node, Mapping):
            allowed = _schema_of(error)["properties"]
            for key in [key for key in node.entries if key not in allowed]:
                faults.append(
                    Fault(f"unknown key {key!r}", node.key_places[key], _keys(key, allowed))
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
    return cleaned, tuple(faults)


def _check_format(root: Mapping) -> None:
    version = root.entries.get("format")
    if isinstance(version, Scalar) and version.text != FORMAT:
        raise CalcgraphError(
            f"this spec is in format {version.text!r}, and this calcgraph reads format {FORMAT}",
            version.place,
            f"upgrade calcgraph, or write `format: {FORMAT}` if the number is a slip",
        )


def _schema_of(error: ValidationError) -> Any:
    return error.schema


def _keys(key: str, allowed: dict[str, Any]) -> str:
    hint = str(suggest(key, allowed))
    listing = f"the keys allowed here are {', '.join(allowed)}"
    return f"{hint} ({listing})" if hint.endswith("?") or "alike" in hint else listing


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
        keys = schema.get("properties", SCHEMA["properties"])
        return [
            Fault(f"the key {name!r} is missing", place, f"add it. {keys[name]['description']}")
            for name in schema["required"]
            if name not in node.entries
        ]
    if error.validator == "enum":
        options = [option for option in schema["enum"] if isinstance(option, str)]
        written = node.text if isinstance(node, Scalar) else "this"
        return [Fault(f"{key} cannot be {written!r}", node.place, suggest(written, options))]
    if error.validator == "type":
        kinds = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
        shapes = " or ".join(_SHAPES[kind] for kind in kinds if kind in _SHAPES)
        if kinds[0] == "object":
            fix = "write it as {" + f"{next(iter(schema.get('properties', ['name'])))}: …" + "}"
            fix = fix.replace("heading", "formula")
        elif kinds[0] == "array":
            fix = "write it as [a, b], or start each item's line with a dash"
        else:
            fix = "put text that starts with [ or { in quotes"
        return [Fault(f"{key!r} takes {shapes} here", node.place, fix)]
    return [Fault(error.message, node.place, schema.get("description", ""))]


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
