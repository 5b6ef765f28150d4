"""What the editor says of keys, functions and units."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

from calcgraph.document.words import words
from calcgraph.spec.schema import SCHEMA
from calcgraph.units import parse_unit


@cache
def help_for(language: str) -> dict[str, Any]:
    # The schema describes the keys in English.
    own = {} if language == "en" else words(language, "key-help")
    return {
        "keys": _described(SCHEMA, (), own),
        "functions": {
            call.partition("(")[0]: {"call": call, "help": about}
            for call, about in words(language, "function-help").items()
        },
        "units": _units(language),
    }


def _described(
    schema: Mapping[str, Any], path: tuple[str, ...], own: Mapping[str, str]
) -> dict[str, Any]:
    """`keys` are a record's own, `each` is its every entry or item, and `options` its values."""
    endings = (".".join(path[start:]) for start in range(len(path)))
    about = next((own[ending] for ending in endings if ending in own), schema.get("description"))
    found: dict[str, Any] = {"help": about or ""}
    if keys := schema.get("properties"):
        found["keys"] = {key: _described(inner, (*path, key), own) for key, inner in keys.items()}
    elif isinstance(inner := schema.get("additionalProperties") or schema.get("items"), dict):
        found["each"] = _described(inner, path, own)
        found["is_list"] = "additionalProperties" not in schema
    if "enum" in schema:
        found["options"] = [option for option in schema["enum"] if isinstance(option, str)]
    return found


def _units(language: str) -> dict[str, str]:
    """Each unit as it is typed, and in Russian as it is printed too."""
    found = {}
    for names, quantity in words(language, "unit-help").items():
        for name in names.split():
            label = parse_unit(name).label(language)
            found[name] = f"{label}: {quantity}"
            if language != "en" and " " not in label:
                found.setdefault(label, f"{label}: {quantity}")
    return found
