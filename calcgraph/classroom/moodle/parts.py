"""A quiz as files that each fit Moodle's usual limit on uploads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.files.ownership import write_output
from calcgraph.messages import Message

# Sites count 2 MB in either way, and the upload form adds a little of its own.
LARGEST_FILE = 1_950_000

_MARK = "<!-- calcgraph: part {number} of {count} -->\n"
_ANY_MARK = re.compile(rb"<!-- calcgraph: part [0-9]+ of [0-9]+ -->")
_ROOM_FOR_MARK = 60
_TAIL_BYTES = 4096


def room_in(frame: str) -> int:
    """The bytes that one file has for questions."""
    return LARGEST_FILE - size_of(frame) - _ROOM_FOR_MARK


def size_of(text: str) -> int:
    return len(text.encode("utf-8", "replace"))


def split(frame: str, questions: Sequence[str]) -> list[str]:
    """Each part names the category, so the parts may be imported in any order."""
    groups: list[list[str]] = []
    left = 0
    for question in questions:
        if size_of(question) > left:
            groups.append([])
            left = room_in(frame)
        groups[-1].append(question)
        left -= size_of(question)
    # The pictures of a whole quiz would be more than a template may hold.
    head, end, tail = frame.rpartition("</quiz>")
    marks = (
        _MARK.format(number=n, count=len(groups)) * (len(groups) > 1)
        for n in range(1, len(groups) + 1)
    )
    return [
        "".join([head, *group, mark, end, tail]) for group, mark in zip(groups, marks, strict=True)
    ]


def write_parts(output: Path, parts: Sequence[str], inputs: Iterable[Path]) -> list[Path]:
    """The first part is `output` itself. Further parts of an earlier export are removed."""
    paths = [output, *(_numbered(output, number) for number in range(2, len(parts) + 1))]
    for path in paths[1:]:
        if path.exists() and not _is_part(path):
            raise CalcgraphError(Message("moodle.own_file", path=str(path)))
    for path, part in zip(paths, parts, strict=True):
        write_output(path, part, inputs)
    number = len(parts) + 1
    while _is_part(_numbered(output, number)):
        with suppress(OSError):
            _numbered(output, number).unlink()
        number += 1
    return paths


def _numbered(output: Path, number: int) -> Path:
    return output.with_stem(f"{output.stem}-{number}")


def _is_part(path: Path) -> bool:
    try:
        return _ANY_MARK.search(path.read_bytes()[-_TAIL_BYTES:]) is not None
    except OSError:
        return False
