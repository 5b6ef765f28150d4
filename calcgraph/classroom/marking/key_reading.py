"""Finding the key that belongs to a class's answers."""

from __future__ import annotations

from pathlib import Path

from calcgraph.classroom.record import KEY_FILE, ForeignKeyError, Record, read_record
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.text import read_bytes
from calcgraph.messages import Message
from calcgraph.spec.model import Spec


def key_near(spec: Spec, answers: Path) -> Record | None:
    """The key in a folder of answers or beside them, unless it is of another assignment."""
    folder = answers.absolute().parent
    places = [answers / KEY_FILE] * answers.is_dir() + [answers.parent / KEY_FILE]
    # One form may be marked where it lies, in the class's `forms` folder.
    places += [folder / KEY_FILE, *[folder.parent / KEY_FILE] * (folder.name == "forms")]
    path = next((path for path in places if path.is_file()), None)
    try:
        return None if path is None else read_record(spec, read_bytes(path), str(path))
    except ForeignKeyError:
        return None
    except CalcgraphError as error:
        unusable = Fault(Message("marking.unusable_key", path=str(path)))
        raise CalcgraphError.of([*error.faults, unusable]) from None
