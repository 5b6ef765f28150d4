"""Writing the file that a user names with -o, without destroying one of their own."""

from collections.abc import Iterable
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.files.writing import write_atomically
from calcgraph.messages import Message

# calcgraph writes none of these with -o, so an existing one is the user's own.
_SOURCES = (".yaml", ".yml", ".csv", ".py")


def write_output(path: Path, content: str | bytes, inputs: Iterable[Path] = ()) -> None:
    """Naming a file with -o asks to replace it, unless it is a source or one of the `inputs`."""
    try:
        is_own = path.exists() and (
            path.suffix.lower() in _SOURCES or any(map(path.samefile, inputs))
        )
    except (OSError, ValueError):
        is_own = False
    if is_own:
        raise CalcgraphError(Message("writing.own_file", path=str(path)))
    write_atomically(path, content)
