"""A working spec to start from."""

import json
import os
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.files.text import read_text
from calcgraph.files.writing import write_atomically
from calcgraph.resources import TEMPLATES
from calcgraph.spec.library import SUFFIXES
from calcgraph.spec.schema import SCHEMA

# The spec's first line names this file to the editor.
SCHEMA_FILE = "spec.schema.json"


def write_starter(path: Path) -> list[Path]:
    """The files written: the spec and, unless its folder has one, the schema."""
    if path.suffix.lower() not in SUFFIXES:
        raise CalcgraphError(
            f"{str(path)!r} is not the name of a YAML file", fix="end it in .yaml, as in rod.yaml"
        )
    if os.path.lexists(path):
        raise CalcgraphError(f"{path} already exists", fix="choose another name")
    write_atomically(path, read_text(TEMPLATES / "new" / "spec.yaml"))
    schema = path.with_name(SCHEMA_FILE)
    if os.path.lexists(schema):
        return [path]
    write_atomically(schema, json.dumps(SCHEMA, ensure_ascii=False, indent=1) + "\n")
    return [path, schema]
