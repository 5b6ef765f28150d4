"""The folder of a class set, in which only calcgraph's own unchanged files are ever replaced."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.writing import write_atomically

MANIFEST = ".calcgraph.json"

_MOST_NAMED = 3
_OWN_NAME = re.compile(r"((tasks|solutions)/)?[^./\\:][^/\\:]*")


class Folder:
    """`hashes` are those of the files as they were written; `dealt` has each student's variant."""

    def __init__(self, path: Path) -> None:
        if path.exists() and not path.is_dir():
            raise CalcgraphError(f"{path} is a file", fix="give -o the name of a folder")
        self.path = path
        self.faults: list[Fault] = []
        self.current: list[str] = []
        self.hashes, self.dealt = _read_manifest(path / MANIFEST)
        self._earlier = dict(self.hashes)
        self._spellings = {name.casefold(): name for name in self.hashes}

    def write(self, name: str, content: str | bytes, is_form: bool = False) -> None:
        """A form is there to be changed, so finding it changed is no error."""
        data = content.encode("utf-8", "replace") if isinstance(content, str) else content
        # On Windows, a name that differs only in case is the same file.
        if (earlier := self._spellings.get(name.casefold(), name)) != name:
            self._remove(earlier)
        new, found = _hash(data), self._hash_of(name)
        if found not in (None, new, self.hashes.get(name)):
            self._report_kept(name, is_outdated=new != self.hashes.get(name), is_form=is_form)
        else:
            try:
                if found != new:
                    write_atomically(self.path / name, data)
                self.hashes[name] = new
            except CalcgraphError as error:
                self.faults += error.faults
        self.current.append(name)

    def _report_kept(self, name: str, is_outdated: bool, is_form: bool) -> None:
        why = "has been changed" if name in self.hashes else "was not written by calcgraph"
        cause = f"{self.path / name} {why}, so it is kept"
        cause += ", and may not match this build" if is_outdated else ""
        fix = "for a fresh one, rename or delete it and build again"
        self.faults.append(Fault(cause, advice=fix, is_warning=is_form or not is_outdated))

    def remove_the_rest(self) -> None:
        """What earlier builds wrote and this one did not."""
        for name in sorted(self.hashes.keys() - set(self.current)):
            self._remove(name)

    def report_withdrawn_tasks(self) -> None:
        """Students may already hold the earlier sheets, for which there is now no key."""
        now = {name.casefold(): value for name, value in self.hashes.items()}
        tasks = {name: old for name, old in self._earlier.items() if name.startswith("tasks/")}
        changed = [n for n, old in tasks.items() if self.hashes.get(n, old) != old]
        removed = [name for name in tasks if name.casefold() not in now]
        for what, names in (("replaced by different ones", changed), ("removed", removed)):
            if names:
                more = f" and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
                listed = ", ".join(sorted(names)[:_MOST_NAMED]) + more
                cause = f"task sheets of the earlier build were {what}: {listed}"
                fix = "if they were handed out, build again as before, or the key may not fit them"
                self.faults.append(Fault(cause, advice=fix, is_warning=True))

    def _remove(self, name: str) -> None:
        found = self._hash_of(name)
        if found == self.hashes.get(name):
            with suppress(OSError):
                (self.path / name).unlink()
                found = None
        if found is None:
            self.hashes.pop(name, None)
        else:
            cause = f"{self.path / name} is from an earlier build, but is changed or open"
            self.faults.append(
                Fault(cause, advice="delete it if it is not needed", is_warning=True)
            )

    def _hash_of(self, name: str) -> str | None:
        """None where there is nothing, and "" for a link, a folder or an unreadable file."""
        path = self.path / name
        try:
            if path.is_symlink() or (path.exists() and not path.is_file()):
                return ""
            return _hash(path.read_bytes())
        except PermissionError:
            return ""
        except (OSError, ValueError):
            return None

    def save(self) -> None:
        if self.hashes:
            manifest = {"format": 1, "files": self.hashes, "dealt": self.dealt}
            text = json.dumps(manifest, ensure_ascii=False, indent=1, sort_keys=True)
            write_atomically(self.path / MANIFEST, text + "\n")


def _hash(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _read_manifest(path: Path) -> tuple[dict[str, str], dict[str, str]]:
    """Without a readable manifest, every file counts as the user's."""
    try:
        manifest = json.loads(path.read_bytes())
        files, dealt = _texts(manifest["files"]), _texts(manifest["dealt"])
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}, {}
    return {name: value for name, value in files.items() if _OWN_NAME.fullmatch(name)}, dealt


def _texts(entries: Mapping[str, object]) -> dict[str, str]:
    return {key: value for key, value in entries.items() if value and isinstance(value, str)}
