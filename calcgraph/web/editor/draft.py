"""The unsaved text of one file, loaded as if it were saved."""

from __future__ import annotations

import shutil
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.text import decode
from calcgraph.graph.loading import load_plan
from calcgraph.messages import LANGUAGES, Message
from calcgraph.resources import SPECS
from calcgraph.spec.catalogue import catalogue_file
from calcgraph.spec.copying import named_files
from calcgraph.spec.library import is_part
from calcgraph.spec.validation import validated
from calcgraph.web.own_folder import OwnFolder


class Draft(ExitStack):
    """A shared part is shown through an assignment that includes it, in a temporary copy."""

    def __init__(self, path: Path, text: str, folder: Path, language: str) -> None:
        super().__init__()
        self.path, self.language = path, language
        self._text, self._folder = text, OwnFolder(folder)
        self.host: str | None = None
        self._files: dict[str, dict[str, Any]] = {}
        self._originals: dict[Path, Path] = {}

    def engine(self) -> Engine:
        text = decode(self._text.encode("utf-8", "replace"), str(self.path))
        root, faults = validated(text, str(self.path))
        if getattr(root.entries.get("part"), "text", "") != "true":
            return Engine(load_plan(self.path, text))
        if host := self._find_host():
            self.host = self._folder.name_of(host[0])
            return Engine.load(self._copied(*host, text))
        raise CalcgraphError.of(faults or [Fault(Message("editor.lone_part"), is_warning=True)])

    def _find_host(self) -> tuple[Path, list[Path]] | None:
        for path in self._folder.specs().values():
            with suppress(CalcgraphError):
                if not is_part(path) and self.path.resolve() in (files := named_files(path)):
                    return path.resolve(), list(files)
        return None

    def _copied(self, host: Path, files: list[Path], text: str) -> Path:
        temporary = Path(self.enter_context(TemporaryDirectory())).resolve()
        for file in [*files, *(catalogue_file(host.parent, language) for language in LANGUAGES)]:
            if file.is_relative_to(host.parent) and file.is_file():
                copy = temporary / file.relative_to(host.parent)
                copy.parent.mkdir(parents=True, exist_ok=True)
                self._originals[copy] = file
                if file == self.path.resolve():
                    copy.write_text(text, encoding="utf-8")
                else:
                    shutil.copyfile(file, copy)
        return temporary / host.name

    def located(self, place: Place) -> dict[str, Any]:
        """`file` is empty for the draft itself, and `is_own` says that the editor can open it."""
        if place.file not in self._files:
            path = Path(place.file).resolve()
            path = self._originals.get(path, path)
            own = self._folder.name_of(path)
            other = path.relative_to(SPECS).as_posix() if path.is_relative_to(SPECS) else path.name
            file = "" if path == self.path.resolve() else own or other
            self._files[place.file] = {"file": file, "is_own": bool(own)}
        return self._files[place.file] | {"line": place.line, "column": place.column}

    def described(self, fault: Fault) -> dict[str, Any]:
        return described(fault) | {"place": self.located(fault.place) if fault.place else None}


def described(fault: Fault) -> dict[str, Any]:
    return {
        "kind": fault.kind,
        "cause": fault.cause,
        "fix": fault.fix,
        "is_warning": fault.is_warning,
    }
