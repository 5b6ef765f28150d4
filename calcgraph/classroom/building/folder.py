"""The folder of a class set, in which only calcgraph's own unchanged files are ever replaced."""

from __future__ import annotations

import base64
import hashlib
import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import IO

from calcgraph.classroom.building.replacing import recover, replace_all
from calcgraph.classroom.record import KEY_FILE, some
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.writing import write_error
from calcgraph.messages import Message

MANIFEST = ".calcgraph.json"

_OWN_NAME = re.compile(r"((tasks|solutions|forms)/)?[^./\\:][^/\\:]*")
_LARGEST_SPARE_KEY = 2**20


class Folder:
    """Nothing in it changes before `save`; until then the new files wait in `spool`.

    `hashes` are those of the files as they were written. `dealt` has each student's variant, for
    a folder whose key is older than the record in it.
    """

    def __init__(self, path: Path, spool: IO[bytes]) -> None:
        if path.exists() and not path.is_dir():
            raise CalcgraphError(Message("building.not_a_folder", path=str(path)))
        recover(path, lambda name: name == MANIFEST or _OWN_NAME.fullmatch(name))
        self.path = path
        self.faults: list[Fault] = []
        self.current: list[str] = []
        self.hashes, self.dealt, self._spare_key = _read_manifest(path / MANIFEST)
        self._earlier = dict(self.hashes)
        self._spellings = {name.casefold(): name for name in self.hashes}
        self._spool = spool
        self._pending: dict[str, tuple[int, int] | None] = {}

    def earlier_key(self) -> bytes | None:
        """The manifest has a spare copy, so that a key may be moved away without a new deal."""
        try:
            return (self.path / KEY_FILE).read_bytes()
        except PermissionError as error:
            raise write_error(self.path / KEY_FILE, error) from None
        except OSError:
            return self._spare_key

    def write(self, name: str, content: str | bytes, is_form: bool = False) -> None:
        """A form is there to be changed, so finding it changed is no error."""
        data = content.encode("utf-8", "replace") if isinstance(content, str) else content
        new, found = _hash(data), self._hash_of(name)
        # On Windows, a name that differs only in case is the same file.
        if (earlier := self._spellings.get(name.casefold(), name)) != name:
            is_same_file = found == self.hashes.get(earlier)
            self._remove(earlier)
            found = None if is_same_file else found
        if found not in (None, new, self.hashes.get(name)):
            self._report_kept(name, is_outdated=new != self.hashes.get(name), is_form=is_form)
        else:
            if found != new:
                self._pending[name] = self.hold(data)
            self.hashes[name] = new
        if name == KEY_FILE:
            self._spare_key = data if len(data) <= _LARGEST_SPARE_KEY else None
        self.current.append(name)

    def hold(self, data: bytes) -> tuple[int, int]:
        """Keeps the data out of memory, and gives what `held` finds them by."""
        try:
            start = self._spool.seek(0, os.SEEK_END)
            self._spool.write(data)
        except OSError as error:
            raise write_error(self.path, error) from None
        return start, len(data)

    def held(self, span: tuple[int, int]) -> bytes:
        self._spool.seek(span[0])
        return self._spool.read(span[1])

    def _report_kept(self, name: str, is_outdated: bool, is_form: bool) -> None:
        path = str(self.path / name)
        why = Message("building.changed") if name in self.hashes else Message("building.not_ours")
        if name == KEY_FILE and is_outdated:
            raise CalcgraphError(Message("building.key_in_the_way", path=path, why=why))
        if is_outdated:
            message = Message("building.kept_outdated", path=path, why=why)
        else:
            message = Message("building.kept", path=path, why=why)
        self.faults.append(Fault(message, is_warning=is_form or not is_outdated))

    def remove_the_rest(self) -> None:
        """What earlier builds wrote and this one did not."""
        for name in sorted(self.hashes.keys() - set(self.current)):
            self._remove(name)

    def report_withdrawn_tasks(self) -> None:
        """Students may already hold the earlier sheets."""
        now = {name.casefold() for name in self.hashes}
        tasks = {n: old for n, old in sorted(self._earlier.items()) if n.startswith("tasks/")}
        if changed := [name for name, old in tasks.items() if self.hashes.get(name, old) != old]:
            message = Message("building.tasks_replaced", names=some(changed))
            self.faults.append(Fault(message, is_warning=True))
        if removed := [name for name in tasks if name.casefold() not in now]:
            message = Message("building.tasks_removed", names=some(removed))
            self.faults.append(Fault(message, is_warning=True))

    def _remove(self, name: str) -> None:
        found = self._hash_of(name)
        if found is not None and found != self.hashes.get(name):
            message = Message("building.left_over", path=str(self.path / name))
            self.faults.append(Fault(message, is_warning=True))
            return
        self.hashes.pop(name, None)
        if found is not None:
            self._pending[name] = None

    def _hash_of(self, name: str) -> str | None:
        """None where there is nothing, and "" for a link or a folder."""
        path = self.path / name
        try:
            if path.is_symlink() or (path.exists() and not path.is_file()):
                return ""
            return _hash(path.read_bytes())
        except PermissionError as error:
            raise write_error(path, error) from None
        except (OSError, ValueError):
            return None

    def save(self) -> None:
        for name in self._pending:
            _check_free(self.path / name)
        try:
            replace_all(self.path, self._changes())
        except CalcgraphError as error:
            raise CalcgraphError.of([*error.faults, _UNTOUCHED]) from None

    def _changes(self) -> Iterator[tuple[str, bytes | None]]:
        for name in sorted(self._pending, key=lambda name: name != KEY_FILE):
            span = self._pending[name]
            yield name, None if span is None else self.held(span)
        key = base64.b64encode(self._spare_key or b"").decode()
        manifest = {"format": 1, "files": self.hashes, "dealt": self.dealt, "key": key}
        text = json.dumps(manifest, ensure_ascii=False, indent=1, sort_keys=True)
        yield MANIFEST, f"{text}\n".encode("utf-8", "replace")


_UNTOUCHED = Fault(Message("building.untouched"), is_warning=True)


def _check_free(path: Path) -> None:
    """Only Windows refuses to replace an open file, but an office program marks it anywhere."""
    marks = (f"~${path.name}", f".~lock.{path.name}#")
    with suppress(OSError):
        if not path.exists():
            return
        if mark := next((mark for mark in marks if path.with_name(mark).exists()), None):
            fault = Fault(Message("building.open", path=str(path), mark=mark))
            raise CalcgraphError.of([fault, _UNTOUCHED])
        if not os.access(path, os.W_OK) or not path.stat().st_mode & 0o222:
            raise CalcgraphError.of([*write_error(path, PermissionError()).faults, _UNTOUCHED])


def _hash(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _read_manifest(path: Path) -> tuple[dict[str, str], dict[str, str], bytes | None]:
    """Without a readable manifest, every file counts as the user's."""
    try:
        manifest = json.loads(path.read_bytes())
        files, dealt = _texts(manifest["files"]), _texts(manifest["dealt"])
        key = base64.b64decode(manifest.get("key", "")) or None
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}, {}, None
    return {name: value for name, value in files.items() if _OWN_NAME.fullmatch(name)}, dealt, key


def _texts(entries: Mapping[str, object]) -> dict[str, str]:
    return {key: value for key, value in entries.items() if value and isinstance(value, str)}
