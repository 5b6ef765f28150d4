"""Replacing a folder's files all together or not at all."""

from __future__ import annotations

import json
import shutil
import signal
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from calcgraph.files.writing import write_error

# It exists only for the moment of the change, or after the process was killed in that moment.
STAGE = ".calcgraph-stage"

_PLAN = "plan.json"


def replace_all(folder: Path, changes: Iterable[tuple[str, bytes | None]]) -> None:
    """Gives each name its content, or removes it for None."""
    stage, target = folder / STAGE, folder
    names: list[str] = []
    is_new = not folder.exists()
    with _undisturbed():
        try:
            stage.mkdir(parents=True)
            for number, (name, content) in enumerate(changes):
                names.append(name)
                target = folder / name
                if content is not None:
                    (stage / f"new-{number}").write_bytes(content)
            (stage / _PLAN).write_text(json.dumps(names), encoding="ascii")
            # Windows refuses to move a file that is open, so every old one goes first.
            for number, name in enumerate(names):
                if (target := folder / name).exists():
                    target.replace(stage / f"old-{number}")
            for number, name in enumerate(names):
                if (new := stage / f"new-{number}").exists():
                    (target := folder / name).parent.mkdir(exist_ok=True)
                    (stage / f"placed-{number}").touch()
                    new.replace(target)
            (stage / _PLAN).unlink()
        except (OSError, ValueError) as error:
            _undo(folder, names)
            raise write_error(target, error) from None
        finally:
            if not (stage / _PLAN).exists():
                shutil.rmtree(stage, ignore_errors=True)
            _remove_empty({(folder / name).parent for name in names} - {folder})
            _remove_empty([folder] * is_new)


def recover(folder: Path, is_own: Callable[[str], object]) -> None:
    """Brings the old set back where a build was killed halfway through replacing it."""
    stage = folder / STAGE
    if stage.is_symlink() or not stage.is_dir():
        return
    try:
        names = [name if is_own(name) else "" for name in json.loads((stage / _PLAN).read_bytes())]
    except (OSError, ValueError, TypeError):
        names = []
    _undo(folder, names)
    shutil.rmtree(stage, ignore_errors=True)


def _undo(folder: Path, names: Sequence[str]) -> None:
    """Where this fails too, the stage keeps the old files for the next build to bring back."""
    stage = folder / STAGE
    numbered = [(number, folder / name) for number, name in enumerate(names) if name]
    target = folder
    try:
        for number, target in numbered:
            placed = stage / f"placed-{number}"
            if placed.exists() and not (stage / f"new-{number}").exists():
                target.unlink(missing_ok=True)
                placed.unlink()
        for number, target in numbered:
            if (old := stage / f"old-{number}").exists():
                target.parent.mkdir(exist_ok=True)
                old.rename(target)
    except OSError as error:
        raise write_error(target, error) from None
    with suppress(OSError):
        (stage / _PLAN).unlink()


def _remove_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def _undisturbed() -> Iterator[None]:
    """Ctrl+C, or the closing of the terminal, takes effect afterwards."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    names = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    caught: list[int] = []
    usual = {number: signal.signal(number, lambda n, _: caught.append(n)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in usual.items():
            signal.signal(number, handler)
        for number in caught[:1]:
            signal.raise_signal(number)
