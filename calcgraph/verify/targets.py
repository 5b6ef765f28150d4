"""The spec files that a user means by ids, manuals, files and folders."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.resources import SPECS
from calcgraph.spec.library import is_part, locate, specs_under


def spec_files(names: Iterable[str]) -> list[Path]:
    """Assignments and parts, each once. No name means all that are bundled."""
    found = [path for name in names for path in _files(name)] or specs_under(SPECS)
    return list({path.resolve(): path for path in found}.values())


def assignment_files(names: Iterable[str]) -> list[Path]:
    """Without the parts, unless there is nothing else: loading one then says what is wrong."""
    files = spec_files(names)
    return [path for path in files if not is_readable_part(path)] or files


def is_readable_part(path: Path) -> bool:
    try:
        return is_part(path)
    except CalcgraphError:
        return False


def _files(name: str) -> list[Path]:
    manuals = {folder.name: folder for folder in SPECS.iterdir() if folder.is_dir()}
    try:
        folder = Path(name) if Path(name).is_dir() else manuals.get(name.rstrip("/\\"))
    except (OSError, ValueError):
        folder = None
    if folder is None:
        return [locate(name)]
    if not (files := specs_under(folder)):
        raise CalcgraphError(Message("testing.no_specs_in_folder", name=name))
    return files
