"""A quick proof that a file fits the schema, so that jsonschema loads only to name its faults."""

from __future__ import annotations

from typing import Any

from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence

_TYPES = {Mapping: "object", Sequence: "array", Scalar: "string"}
_UNDERSTOOD = frozenset(
    (
        *("$schema", "title", "description"),
        *("type", "enum", "items", "properties", "additionalProperties", "required", "if", "else"),
    )
)


def surely_fits(node: Node, schema: dict[str, Any] | bool) -> bool:
    """False also where the schema says something that is not understood here."""
    if isinstance(schema, bool):
        return schema
    if not _UNDERSTOOD.issuperset(schema):
        return False
    kind = _TYPES[type(node)]
    allowed = schema.get("type", kind)
    if kind != allowed and (isinstance(allowed, str) or kind not in allowed):
        return False
    if "enum" in schema and not (isinstance(node, Scalar) and node.text in schema["enum"]):
        return False
    if "if" in schema and not any(surely_fits(node, schema.get(k, True)) for k in ("if", "else")):
        return False
    if isinstance(node, Sequence):
        return all(surely_fits(item, schema.get("items", True)) for item in node.items)
    if isinstance(node, Mapping):
        named, other = schema.get("properties", {}), schema.get("additionalProperties", True)
        return all(key in node.entries for key in schema.get("required", ())) and all(
            surely_fits(value, named.get(key, other)) for key, value in node.entries.items()
        )
    return True
