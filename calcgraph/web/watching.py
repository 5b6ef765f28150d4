"""Telling that files have changed, by asking the file system when the page asks."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from hashlib import sha256
from pathlib import Path
from typing import TypeAlias

from calcgraph.resources import SPECS
from calcgraph.spec.library import CATALOGUE_FOLDER

# Empty for a file that is absent.
Signature: TypeAlias = tuple[int, ...]


def signature(path: Path) -> Signature:
    """It changes with a save in place, and with a rename over the file."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def snapshot(paths: Iterable[Path]) -> dict[Path, Signature]:
    return {path: signature(path) for path in paths}


def stamp_of(seen: Mapping[Path, Signature]) -> str:
    return sha256(ascii(sorted(seen.items())).encode()).hexdigest()[:16]


def catalogues_of(folder: Path) -> list[Path]:
    """Their folder is among them, since it changes when a catalogue is added."""
    home = folder / CATALOGUE_FOLDER
    return [home, *home.glob("*.yaml")]


def bundled_catalogues() -> list[Path]:
    return list(SPECS.glob(f"*/{CATALOGUE_FOLDER}/*.yaml"))


def surroundings(folder: Path) -> list[Path]:
    """Where the repair of a broken spec may come from: its folder, two levels down."""
    try:
        near = [*folder.glob("*"), *folder.glob("*/*")]
    except OSError:
        near = []
    hidden = (".", "~")
    return [folder, *(p for p in near if not p.relative_to(folder).as_posix().startswith(hidden))]
