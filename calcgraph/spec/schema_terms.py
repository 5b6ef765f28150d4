"""Builders and common keys of the JSON Schema."""

from collections.abc import Iterable
from typing import Any

Schema = dict[str, Any]

# The loader reads every scalar as text; an editor may not.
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


VALUE = {"type": [*SCALAR, "array"], "items": {"type": SCALAR}}
VALUES = named("Inputs and their values, as for --set.", VALUE)
REF = scalar("The place in the manual: an equation number in brackets, a section or a table.")
SYMBOL = scalar('How it is printed, such as σ_в or "[n]". Left out, it comes from the name.')
UNIT = scalar("The unit, such as kN*m or МПа. Left out, the value is a plain number.")
UNITS = named("Marks an empirical formula: each name is taken as a number in the stated unit.")
FORMULA = scalar("The formula. Use a decimal point, and * between factors.")
WHEN = scalar("A condition. Where it is false, this entry is left out.")
REMARKS = {
    "note": scalar("A note that the solution prints."),
    "assumed": scalar("What is assumed here and not taken from the manual. It is printed."),
    "warning": scalar("A warning that the solution prints."),
    "editorial": or_scalar(
        record(
            "A remark for the lecturer alone. Students do not see it.",
            {"change": scalar("The remark, where it tells of a change of the manual's method.")},
            ["change"],
        )
    ),
}
REQUIREMENTS = list_of(
    "Conditions that the data must meet.",
    record(
        "A condition.",
        {
            "that": scalar("What must hold; for lists, in every element."),
            "else": scalar("The reason to give when it does not."),
            "when": WHEN,
        },
        ["that"],
    ),
)
