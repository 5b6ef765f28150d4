"""The assignments on offer, and their engines. An address can name nothing but what is here."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.spec.index import listing
from calcgraph.spec.library import bundled, is_part
from calcgraph.web import watching
from calcgraph.web.own_folder import OwnFolder
from calcgraph.web.watching import Signature, snapshot, stamp_of

OWN = "my/"
LONGEST_WAIT = 15.0


@dataclass(frozen=True)
class Entry:
    id: str
    title: str
    manual: str
    is_broken: bool = False


@dataclass(frozen=True)
class Loaded:
    """An engine, or the faults of its spec. An engine fills caches as it works, so a thread
    takes its `turn` to use one."""

    engine: Engine | None
    faults: tuple[Fault, ...]
    seen: Mapping[Path, Signature]
    lock: threading.Lock = field(default_factory=threading.Lock)

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Requests that queued without end for one slow spec would take every thread."""
        if not self.lock.acquire(timeout=LONGEST_WAIT):
            raise CalcgraphError(Message("web.busy"))
        try:
            yield
        finally:
            self.lock.release()

    @property
    def stamp(self) -> str:
        return stamp_of(self.seen)


class SpecLibrary:
    def __init__(self, path: Path | None) -> None:
        self.folder = None if path is None else OwnFolder(path)
        self._paths: dict[str, Path] = {}
        self._loaded: dict[str, Loaded] = {}
        # One for each spec, so that a slow one keeps no other waiting.
        self._loading: dict[str, threading.Lock] = {}

    def entries(self, language: str) -> list[Entry]:
        """The user's own come first."""
        paths = self._own() | bundled()
        folders = {path.parent for path in paths.values()}
        words = {f: stamp_of(snapshot(watching.catalogues_of(f))) for f in folders}
        found = (
            _entry(id, path, language, (watching.signature(path), words[path.parent]))
            for id, path in paths.items()
        )
        return [entry for entry in found if entry]

    def list_stamp(self) -> str:
        return stamp_of(snapshot(self._own().values()))

    def stamp(self, id: str) -> str:
        """It differs from that of the last load once a file has changed. It never waits."""
        loaded = self._loaded.get(id)
        return stamp_of(snapshot(loaded.seen)) if loaded else ""

    def path_of(self, id: str) -> Path | None:
        return (self._own() | bundled()).get(id)

    def title_of(self, id: str, language: str) -> str:
        return next((entry.title for entry in self.entries(language) if entry.id == id), id)

    def open(self, id: str) -> Loaded | None:
        if id not in self._paths:
            self._paths = self._paths | self._own() | bundled()
        if id not in self._paths:
            return None
        if not self._is_fresh(id):
            with self._loading.setdefault(id, threading.Lock()):
                if not self._is_fresh(id):
                    self._loaded[id] = self._load(id)
        return self._loaded[id]

    def private_engine(self, id: str) -> Engine:
        """For a long job, which then keeps no page waiting."""
        return self._engine(id)

    def _is_fresh(self, id: str) -> bool:
        return id in self._loaded and self._loaded[id].stamp == self.stamp(id)

    def _own(self) -> dict[str, Path]:
        specs = self.folder.specs() if self.folder else {}
        return {OWN + name: path for name, path in specs.items()}

    def _engine(self, id: str) -> Engine:
        path = self._paths[id]
        if id.startswith(OWN) and self.folder and not self.folder.holds(path):
            raise CalcgraphError(Message("web.link_out", path=str(path)))
        return Engine.load(path)

    def _load(self, id: str) -> Loaded:
        path, started = self._paths[id], time.time_ns()
        earlier = self._loaded[id].seen if id in self._loaded else {}
        always = [path, *watching.catalogues_of(path.parent), *watching.bundled_catalogues()]
        before = snapshot([*always, *earlier])
        try:
            engine = self._engine(id)
        except CalcgraphError as error:
            named = [Path(fault.place.file) for fault in error.faults if fault.place]
            files = [*earlier, *named, *watching.surroundings(path.parent)]
            return Loaded(None, error.faults, _as_read([*always, *files], before, started))
        return Loaded(engine, (), _as_read([*always, *engine.spec.files], before, started))


def _as_read(
    files: list[Path], before: Mapping[Path, Signature], started: int
) -> dict[Path, Signature]:
    """A file that was saved during the load counts as changed, and so is read again."""
    seen = snapshot(files)
    for path, now in seen.items():
        if path in before:
            seen[path] = before[path]
        elif now and max(now[:2]) >= started:
            seen[path] = ()
    return seen


@lru_cache(maxsize=2048)
def _entry(id: str, path: Path, language: str, version: object) -> Entry | None:
    """None for a shared part. `version` is only the cache's key."""
    try:
        if id.startswith(OWN) and is_part(path):
            return None
        found = listing(path, language)
    except CalcgraphError:
        return Entry(id, path.name, "", is_broken=True)
    return Entry(id, found.title or path.name, found.manual)
