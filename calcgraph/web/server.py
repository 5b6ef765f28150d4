"""Listening on this computer only."""

from __future__ import annotations

import logging
import socket
from contextlib import suppress
from pathlib import Path

from calcgraph.errors import CalcgraphError

HOST = "127.0.0.1"
USUAL_PORT = 8765
_THREADS = 8


def run(path: Path | None, port: int | None) -> None:
    if path is not None and not path.exists():
        raise CalcgraphError(f"there is no file or folder {str(path)!r}", fix="check the path")
    with listen(port) as listener, suppress(KeyboardInterrupt):
        # The address comes before the slow imports; a browser that is quicker waits in the queue.
        print(f"http://{HOST}:{listener.getsockname()[1]}/", flush=True)
        print("Open this address in a browser. Ctrl+C stops the workbench.", flush=True)

        import waitress

        from calcgraph.web.app import create_app
        from calcgraph.web.guards import LARGEST_UPLOAD

        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        waitress.serve(
            create_app(path),
            sockets=[listener],
            threads=_THREADS,
            # Up to this size, an upload that is too large still gets the page that says so.
            max_request_body_size=4 * LARGEST_UPLOAD,
        )


def listen(port: int | None) -> socket.socket:
    """With no port asked for, the usual one or else any that is free."""
    try:
        return socket.create_server((HOST, USUAL_PORT if port is None else port))
    except OSError:
        if port is None:
            return listen(0)
        raise CalcgraphError(
            f"port {port} is in use, or is not allowed",
            fix="stop the program that uses it, or take a free one with --port 0",
        ) from None
