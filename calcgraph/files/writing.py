"""Writing a file whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.files.text import system_reason
from calcgraph.messages import Message


def write_atomically(path: str | Path, content: str | bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one as it was."""
    # A lone surrogate comes from a file name or an argument that the system could not decode.
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        target = Path(os.path.realpath(path))
        if target.is_dir():
            raise CalcgraphError(Message("writing.folder", path=str(path)))
        if Path(path).exists() and not Path(path).is_file():
            # A device or a pipe is written to, never replaced.
            Path(path).write_bytes(data)
        else:
            _replace(target, data)
    except (OSError, ValueError) as error:
        raise write_error(path, error) from None


def write_error(path: str | Path, error: OSError | ValueError) -> CalcgraphError:
    if isinstance(error, PermissionError):
        return CalcgraphError(Message("writing.locked", path=str(path)))
    reason = system_reason(error) if isinstance(error, OSError) else Message("writing.bad_name")
    return CalcgraphError(Message("writing.failed", path=str(path), reason=reason))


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
