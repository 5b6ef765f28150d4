"""Drafts are solved in processes of their own, so that one that runs away can be stopped."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path
from typing import Any

import calcgraph
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message

# A job gives way to a newer one once it has run so long. A quicker one is cheaper to wait for.
PATIENCE = 2.0
_MOST_BUSY = 3
_MOST_IDLE = 2


class OvertakenError(Exception):
    """A newer job has taken this one's place."""


class _Worker:
    def __init__(self) -> None:
        home = str(Path(calcgraph.__file__).parent.parent)
        paths = os.pathsep.join(filter(None, [home, os.environ.get("PYTHONPATH")]))
        self._process = subprocess.Popen(
            # -P: nothing is imported from the current folder, which may be a stranger's.
            [sys.executable, "-P", "-m", "calcgraph.web.editor.jobs"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": paths},
        )
        self.close = weakref.finalize(self, _close, self._process)
        self.started: float | None = None
        self.is_overtaken = False
        self._is_ready = False

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def overtake(self) -> None:
        self.is_overtaken = True
        self._process.kill()

    def ask(self, request: dict[str, Any]) -> bytes:
        """The line of its reply, which is cut short if the process ends first."""
        requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        self._is_ready = self._is_ready or bool(replies.readline())
        self.started = time.monotonic()
        with suppress(OSError):
            requests.write(json.dumps(request).encode() + b"\n")
            requests.flush()
        return replies.readline()

    def running_time(self) -> float:
        return 0.0 if self.started is None else time.monotonic() - self.started


def _close(process: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), process:
        process.kill()


class Workers:
    """Each lane runs one job at a time, and only its newest job is of interest."""

    def __init__(self) -> None:
        self._idle: list[_Worker] = []
        self._busy: dict[Hashable, _Worker] = {}
        self._newest: dict[Hashable, object] = {}
        self._changed = threading.Condition()

    def run(self, lane: Hashable, request: dict[str, Any], seconds: float) -> bytes:
        """The reply as JSON. The process ends itself when the time is up."""
        worker, reply = self._take(lane), b""
        try:
            reply = worker.ask({**request, "seconds": seconds})
            is_late = worker.running_time() >= 0.9 * seconds
        finally:
            self._release(lane, worker, is_sound=reply.endswith(b"\n"))
        if reply.endswith(b"\n"):
            return reply
        if worker.is_overtaken:
            raise OvertakenError
        raise CalcgraphError(
            Message("editor.too_slow", seconds=seconds) if is_late else Message("editor.crashed")
        )

    def _take(self, lane: Hashable) -> _Worker:
        with self._changed:
            ticket = self._newest[lane] = object()
            while lane in self._busy or len(self._busy) >= _MOST_BUSY:
                in_the_way = self._busy.get(lane) or next(iter(self._busy.values()))
                if in_the_way.running_time() > PATIENCE:
                    in_the_way.overtake()
                self._changed.wait(0.1)
                if self._newest[lane] is not ticket:
                    raise OvertakenError
            self._idle = [worker for worker in self._idle if worker.is_alive]
            worker = self._busy[lane] = self._idle.pop() if self._idle else _Worker()
            return worker

    def _release(self, lane: Hashable, worker: _Worker, is_sound: bool) -> None:
        with self._changed:
            del self._busy[lane]
            worker.started = None
            if is_sound and not worker.is_overtaken and len(self._idle) < _MOST_IDLE:
                self._idle.append(worker)
            else:
                worker.close()
            self._changed.notify_all()
