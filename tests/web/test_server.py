import socket
import subprocess
import sys
import threading
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from calcgraph import CalcgraphError
from calcgraph.cli import app
from calcgraph.web import server


def test_the_command_prints_its_address_and_answers_there(folder):
    command = [sys.executable, "-m", "calcgraph", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = urlsplit(process.stdout.readline().strip())
            assert address.hostname == "127.0.0.1"
            connection = HTTPConnection(address.netloc, timeout=60)
            connection.request("GET", "/assignment/my/rod.yaml")
            assert "63,7" in connection.getresponse().read().decode()
            connection.close()
        finally:
            process.terminate()


def test_a_busy_port_is_refused_only_if_it_was_asked_for(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(CalcgraphError, match=f"port {port} is in use"):
            server.listen(port)
        monkeypatch.setattr(server, "USUAL_PORT", port)
        with server.listen(None) as listener:
            assert listener.getsockname()[0] == "127.0.0.1"
            assert listener.getsockname()[1] != port


@pytest.mark.parametrize(
    ("is_terminal", "flags", "opens"),
    [(True, [], True), (True, ["--no-browser"], False), (False, [], False)],
)
def test_the_browser_opens_from_a_terminal_on_an_offered_folder(
    monkeypatch, capsys, tmp_path, is_terminal, flags, opens
):
    opened, pages, before = [], [], set(threading.enumerate())
    monkeypatch.setattr(server.webbrowser, "open", opened.append)
    monkeypatch.setattr(server, "user_documents_path", lambda: tmp_path)
    monkeypatch.setattr("waitress.serve", lambda a, **_: pages.append(a.test_client().get("/new")))
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    app(["serve", "--port", "0", *flags], standalone_mode=False)
    for thread in set(threading.enumerate()) - before:
        thread.join()
    address, _, offer = capsys.readouterr().out.splitlines()
    assert opened == [address] * opens
    assert str(tmp_path / "calcgraph") in offer
    assert str(tmp_path / "calcgraph") in pages[0].text
    assert list(tmp_path.iterdir()) == []


def test_a_missing_path_is_refused(tmp_path):
    with pytest.raises(CalcgraphError, match="there is no file or folder"):
        server.run(tmp_path / "absent", 0)
