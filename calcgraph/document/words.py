"""The fixed words of each language, from templates/words/<language>/<topic>.yaml."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from types import MappingProxyType

from calcgraph.document.templates.files import override
from calcgraph.errors import CalcgraphError
from calcgraph.files import nodes
from calcgraph.messages import LANGUAGES, Message
from calcgraph.resources import TEMPLATES
from calcgraph.spelling import suggest

_FIELD_OR_BRACE = re.compile(r"\{[^{}]*\}|[{}]")


def words(language: str, topic: str, templates: Path | None = None) -> Mapping[str, str]:
    """A file of the same name in the user's `templates` folder replaces the keys that it has."""
    bundled = _bundled(language, topic)
    path = None if templates is None else override(f"words/{language}/{topic}.yaml", templates)
    return bundled if path is None else {**bundled, **_replacements(path, bundled)}


@cache
def _bundled(language: str, topic: str) -> Mapping[str, str]:
    if language not in LANGUAGES:
        raise CalcgraphError(Message("document.no_language", name=language, names=LANGUAGES))
    path = TEMPLATES / "words" / language / f"{topic}.yaml"
    return MappingProxyType(nodes.plain(nodes.read_yaml(path)))


def _replacements(path: Path, bundled: Mapping[str, str]) -> dict[str, str]:
    root = nodes.read_yaml(path)
    if isinstance(root, nodes.Scalar) and not root.text:
        return {}
    if not isinstance(root, nodes.Mapping):
        raise CalcgraphError(Message("document.not_words"), root.place)
    replacements = {}
    for key, value in root.entries.items():
        if key not in bundled:
            unknown = Message("document.no_word", key=key)
            raise CalcgraphError(unknown, root.key_places[key], suggest(key, bundled))
        if not isinstance(value, nodes.Scalar):
            raise CalcgraphError(Message("document.not_text", key=key), value.place)
        _check_fields(value, bundled[key])
        replacements[key] = value.text
    return replacements


def _check_fields(value: nodes.Scalar, original: str) -> None:
    """Only the original's own fields: `str.format` would follow `{a.b}` into Python objects."""
    allowed = dict.fromkeys(_FIELD_OR_BRACE.findall(original))
    for field in _FIELD_OR_BRACE.findall(value.text):
        if field not in allowed:
            fix = Message("document.only_fields", names=list(allowed)) if allowed else None
            raise CalcgraphError(Message("document.no_field", field=field), value.place, fix)
