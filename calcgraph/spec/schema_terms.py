"""Builders for the JSON Schema. The loader reads every scalar as text; an editor may not."""

from collections.abc import Iterable
from typing import Any

Schema = dict[str, Any]

SCALAR = ["string", "number", "boolean"]


def scalar(description: str) -> Schema:
    return {"description": description, "type": SCALAR}


def flag(description: str) -> Schema:
    return {"description": description, "enum": [True, False, "true", "false"]}


def one_of(description: str, options: Iterable[str]) -> Schema:
    return {"description": description, "enum": list(options)}


def list_of(description: str, item: Schema | None = None) -> Schema:
    return {"description": description, "type": "array", "items": item or {"type": SCALAR}}


def named(description: str, item: Schema | None = None) -> Schema:
    """A mapping whose keys the author chooses."""
    return {
        "description": description,
        "type": "object",
        "additionalProperties": item or {"type": SCALAR},
    }


def record(description: str, keys: dict[str, Schema], required: Iterable[str] = ()) -> Schema:
    """A mapping with fixed keys."""
    schema = {
        "description": description,
        "type": "object",
        "properties": keys,
        "additionalProperties": False,
    }
    return {**schema, "required": needed} if (needed := list(required)) else schema


def or_scalar(schema: Schema) -> Schema:
    """The given list or mapping, or one plain value in its place."""
    return {**schema, "type": [schema["type"], *SCALAR]}
