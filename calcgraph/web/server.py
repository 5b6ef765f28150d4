"""Listening on this computer only."""

from __future__ import annotations

import logging
import socket
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

from platformdirs import user_documents_path

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message

HOST = "127.0.0.1"
USUAL_PORT = 8765
_THREADS = 8


def run(path: Path | None, port: int | None, opens_browser: bool = False) -> None:
    if path is not None and not path.exists():
        raise CalcgraphError(Message("web.no_path", path=str(path)))
    with listen(port) as listener, suppress(KeyboardInterrupt):
        # The address comes before the slow imports; a browser that is quicker waits in the queue.
        address = f"http://{HOST}:{listener.getsockname()[1]}/"
        print(address, Message("web.running"), sep="\n", flush=True)
        if path is None:
            path = user_documents_path() / "calcgraph"
            print(Message("web.offered_folder", path=str(path)), flush=True)
        if opens_browser:
            # Some browsers return only when they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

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
        raise CalcgraphError(Message("web.port_in_use", port=port)) from None
