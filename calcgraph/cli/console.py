"""Writing to the terminal, whatever its code page, and to the file that the user names."""

import codecs
import io
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.ownership import write_output
from calcgraph.files.transliteration import respelled
from calcgraph.messages import Message
from calcgraph.methods.work import progress

FAILED = 1
REFUSED = 2
_QUIET_SECONDS = 1.0


def _respell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return respelled(error.object, error.start, error.end), error.end


def prepare_streams() -> None:
    """A character that the terminal lacks is spelled out: σ as sigma, ≤ as <=."""
    codecs.register_error("respell", _respell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="respell")


def warn(faults: Iterable[Fault]) -> None:
    for fault in faults:
        print(fault, file=sys.stderr)


def deliver(
    content: str | bytes, format: str, output: Path | None, inputs: Iterable[Path] = ()
) -> None:
    """Plain text follows the terminal's code page; every other format is UTF-8 or binary."""
    if output is not None:
        write_output(output, content, inputs)
    elif format == "text":
        sys.stdout.write(str(content))
    elif isinstance(content, bytes) and sys.stdout.isatty():
        raise CalcgraphError(Message("options.binary", format=format))
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(content if isinstance(content, bytes) else content.encode("utf-8"))
        sys.stdout.buffer.flush()


@contextmanager
def showing_long_steps() -> Iterator[None]:
    """Names the step on standard error once a second while the arithmetic runs long."""
    last = time.monotonic()

    def report(step: str, operations: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET_SECONDS:
            last = time.monotonic()
            what, millions = step or Message("options.a_figure"), round(operations / 1e6)
            print(Message("options.computing", what=what, millions=millions), file=sys.stderr)

    token = progress.set(report)
    try:
        yield
    finally:
        progress.reset(token)
