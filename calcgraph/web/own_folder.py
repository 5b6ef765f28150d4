"""The user's own specs on disk. Nothing else in the workbench writes to their files."""

from __future__ import annotations

import codecs
import re
import threading
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from hashlib import sha256
from pathlib import Path, PurePosixPath, PureWindowsPath

from calcgraph.errors import CalcgraphError
from calcgraph.files.text import decode, read_bytes
from calcgraph.files.writing import write_atomically
from calcgraph.messages import Message
from calcgraph.spec.copying import copy_assignment
from calcgraph.spec.library import CATALOGUE_FOLDER, SUFFIXES, specs_under
from calcgraph.spec.starter import require_new_spec, starter_text

HISTORY = ".calcgraph-history"
KEPT_VERSIONS = 20

_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"\\|?*\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 100


@dataclass(frozen=True)
class Stored:
    """`version` tells one content from another, and is empty for a file that is absent."""

    text: str
    version: str


class ChangedOnDiskError(CalcgraphError):
    pass


class OwnFolder:
    """A folder, which is made when the first spec is, or one file without its neighbours."""

    def __init__(self, path: Path) -> None:
        self.path, self.is_one_file = path, path.is_file()
        self._root = path.parent if self.is_one_file else path
        self._writing = threading.Lock()

    def specs(self) -> dict[str, Path]:
        paths = [self.path] if self.is_one_file else filter(self.holds, specs_under(self.path))
        return {path.relative_to(self._root).as_posix(): path for path in paths}

    def holds(self, path: Path) -> bool:
        """Whether it is inside, wherever links lead."""
        try:
            return path.resolve().is_relative_to(self.path.resolve())
        except (OSError, ValueError, RuntimeError):
            return False

    def name_of(self, path: Path) -> str | None:
        if not self.holds(path) or path.suffix.lower() not in SUFFIXES:
            return None
        if self.is_one_file:
            return self.path.name
        return path.resolve().relative_to(self.path.resolve()).as_posix()

    def spec_path(self, name: str) -> Path:
        """The spec that an address or a form names. It need not exist yet."""
        if self.is_one_file and name == self.path.name:
            return self.path
        parts = name.split("/")
        # The spelling is judged first, because resolving a network path would contact its host.
        if (
            self.is_one_file
            or PureWindowsPath(name).anchor
            or "\\" in name
            or any(not part or part.startswith(".") for part in parts)
            or parts[-2:-1] == [CATALOGUE_FOLDER]
            or not self.holds(path := self._root / name)
        ):
            raise CalcgraphError(Message("web.outside_folder", name=name))
        if {path.suffix.lower(), path.resolve().suffix.lower()} - set(SUFFIXES):
            raise CalcgraphError(Message("creating.not_yaml", name=name))
        return path

    def read(self, name: str) -> Stored:
        path = self.spec_path(name)
        if not path.is_file():
            return Stored("", "")
        data = read_bytes(path)
        return Stored(decode(data, str(path)), _version(data))

    def save(self, name: str, text: str, version: str) -> str:
        """Replaces that `version` and no other, and gives the new one."""
        with self._writing:
            path = self.spec_path(name)
            old = read_bytes(path) if path.is_file() else None
            if old is None:
                _require_portable(name)
            data = _encoded_like(old or b"", text)
            # What could not be opened again is refused now.
            decode(data, str(path))
            if data == old:
                return _version(data)
            if version != ("" if old is None else _version(old)):
                raise ChangedOnDiskError(Message("web.changed_on_disk", name=name))
            if old is not None:
                self._keep(name, old)
            write_atomically(path, data)
            return _version(data)

    def previous(self, name: str) -> str:
        self.spec_path(name)
        if not (versions := self._versions(name)):
            raise CalcgraphError(Message("web.no_previous"))
        return decode(read_bytes(versions[-1]), str(versions[-1]))

    def create(self, typed: str, source: Path | None) -> str:
        """A starter, or a copy of `source`. It gives the name of the new file."""
        name = typed.strip().replace("\\", "/")
        name += "" if name.lower().endswith(SUFFIXES) else ".yaml"
        _require_portable(name)
        with self._writing:
            path = self.spec_path(name)
            require_new_spec(path)
            if source is None:
                write_atomically(path, starter_text())
            else:
                copy_assignment(source, path)
        return name

    def free_name(self, stem: str) -> str:
        taken = {PurePosixPath(name).stem.lower() for name in self.specs()}
        names = (stem + f"-{n}" * (n > 1) for n in range(1, len(taken) + 2))
        return next(name for name in names if name.lower() not in taken)

    def _history(self, name: str) -> Path:
        folder = self._root / HISTORY / name
        if not folder.resolve().is_relative_to(self._root.resolve() / HISTORY):
            raise CalcgraphError(Message("web.link_out", path=str(folder)))
        return folder

    def _versions(self, name: str) -> list[Path]:
        return sorted(path for path in self._history(name).glob("*.bak") if not path.is_symlink())

    def _keep(self, name: str, data: bytes) -> None:
        moment = datetime.now(UTC).strftime("%Y-%m-%d_%H-%M-%S.%fZ")
        write_atomically(self._history(name) / f"{moment}.bak", data)
        for old in self._versions(name)[:-KEPT_VERSIONS]:
            with suppress(OSError):
                old.unlink()


def _require_portable(name: str) -> None:
    """A new file gets a name that Windows takes too."""
    for part in name.split("/"):
        is_odd = _NOT_IN_A_NAME.search(part) or _DEVICE.fullmatch(part) or part != part.strip(". ")
        if is_odd or not 0 < len(part) <= _LONGEST_NAME:
            raise CalcgraphError(Message("web.bad_name", name=name, longest=_LONGEST_NAME))


def _version(data: bytes) -> str:
    return sha256(data).hexdigest()[:16]


def _encoded_like(old: bytes, text: str) -> bytes:
    """UTF-8, with the line ends and the mark that the file had."""
    text = text.replace("\r\n", "\n").replace("\n", "\r\n" if b"\r\n" in old else "\n")
    return codecs.BOM_UTF8 * old.startswith(codecs.BOM_UTF8) + text.encode("utf-8", "replace")
