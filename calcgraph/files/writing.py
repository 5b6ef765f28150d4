"""Writing a file whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from calcgraph.errors import CalcgraphError


def write_atomically(path: str | Path, content: str | bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one as it was."""
    # A lone surrogate comes from a file name or an argument that the system could not decode.
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        target = Path(os.path.realpath(path))
        if target.is_dir():
            raise CalcgraphError(f"cannot write {path}: it is a folder", fix="name a file in it")
        if Path(path).exists() and not Path(path).is_file():
            # A device or a pipe is written to, never replaced.
            Path(path).write_bytes(data)
        else:
            _replace(target, data)
    except PermissionError:
        raise CalcgraphError(
            f"cannot write {path}: it is open in another program, or is read-only",
            fix="close it in Word, Excel or the PDF viewer, or choose another name or folder",
        ) from None
    except (OSError, ValueError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        raise CalcgraphError(
            f"cannot write {path}: {reason}",
            fix="check the name, its folder and the free space on the disk",
        ) from None


def _replace(target: Path, data: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".calcgraph-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
        if target.exists():
            if not os.access(target, os.W_OK):
                raise PermissionError(target)
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
