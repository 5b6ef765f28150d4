"""A working spec to start from."""

import json
import os
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.files.text import read_text
from calcgraph.files.writing import write_atomically
from calcgraph.messages import Message, spoken_language
from calcgraph.resources import TEMPLATES
from calcgraph.spec.library import SUFFIXES
from calcgraph.spec.schema import SCHEMA

_SCHEMA_FILE = "spec.schema.json"


def require_new_spec(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise CalcgraphError(Message("creating.not_yaml", name=str(path)))
    if os.path.lexists(path):
        raise CalcgraphError(Message("creating.exists", path=str(path)))


def starter_text() -> str:
    """Its comments are in the spoken language."""
    return read_text(TEMPLATES / "new" / f"{spoken_language()}.yaml")


def write_starter(path: Path) -> list[Path]:
    """The files written: the spec and, unless its folder has one, the schema for text editors."""
    require_new_spec(path)
    write_atomically(path, f"# yaml-language-server: $schema={_SCHEMA_FILE}\n{starter_text()}")
    schema = path.with_name(_SCHEMA_FILE)
    if os.path.lexists(schema):
        return [path]
    write_atomically(schema, json.dumps(SCHEMA, ensure_ascii=False, indent=1) + "\n")
    return [path, schema]
