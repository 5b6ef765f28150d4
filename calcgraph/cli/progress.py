"""Showing how far a long command has got."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from calcgraph.messages import Message, Text

_SECONDS_BETWEEN_LINES = 2.0


@contextmanager
def showing_progress() -> Iterator[Callable[[Text, int, int], None]]:
    """A bar in a terminal; elsewhere a line now and then."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True) as bar:
            task = bar.add_task("", total=None)
            yield lambda stage, done, total: bar.update(
                task, description=str(stage), completed=done, total=total
            )
        return
    last = time.monotonic()

    def report(stage: Text, done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            print(
                Message("building.progress", stage=stage, done=done, total=total), file=sys.stderr
            )

    yield report
