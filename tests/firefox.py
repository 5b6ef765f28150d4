"""Headless Firefox for tests. Playwright cannot drive it, so a local page reports its findings."""

import json
import os
import queue
import shutil
import subprocess
import tempfile
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

_TIMEOUT_SECONDS = 180
_NO_BACKGROUND_NETWORKING = {
    "app.normandy.enabled": False,
    "app.update.disabledForTesting": True,
    "browser.newtabpage.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.blockedURIs.enabled": False,
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.search.update": False,
    "browser.startup.homepage_override.mstone": "ignore",
    "browser.topsites.contile.enabled": False,
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "toolkit.telemetry.enabled": False,
}
_RUNNER = """<!DOCTYPE html><meta charset="utf-8"><body><script type="module">
const results = [];
try {
  for (const [html, width, script] of await (await fetch("/probes")).json()) {
    const frame = document.createElement("iframe");
    Object.assign(frame, {width, height: 700, srcdoc: html});
    await new Promise(loaded => { frame.onload = loaded; document.body.append(frame); });
    frame.contentDocument.body.getBoundingClientRect();
    await frame.contentDocument.fonts.ready;
    results.push(new Function("document", `return (${script})()`)(frame.contentDocument));
    frame.remove();
  }
} catch (error) { results.push(String(error)); }
fetch("/", {method: "POST", body: JSON.stringify(results)});
</script>"""


def in_firefox(probes):
    """For each (HTML, width, JavaScript function), what the function returns on that page."""
    program = shutil.which("firefox") or shutil.which("firefox-esr")
    if program is None:
        pytest.skip("there is no Firefox on PATH")
    answers = queue.Queue()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self._send(json.dumps(probes) if self.path == "/probes" else _RUNNER)

        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            self._send("")
            answers.put(json.loads(body))

        def _send(self, text):
            self.send_response(200)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.end_headers()
            self.wfile.write(text.encode())

        def log_message(self, *_):
            pass

    with (
        ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server,
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        firefox = start(program, profile, f"http://127.0.0.1:{server.server_port}/")
        try:
            results = answers.get(timeout=_TIMEOUT_SECONDS)
        finally:
            firefox.terminate()
            firefox.wait()
            server.shutdown()
    assert not any(isinstance(result, str) for result in results[-1:]), results[-1]
    return results


def start(program, profile, *arguments):
    settings = _NO_BACKGROUND_NETWORKING.items()
    Path(profile, "user.js").write_text(
        "".join(f'user_pref("{name}", {json.dumps(value)});\n' for name, value in settings),
        encoding="utf-8",
    )
    return subprocess.Popen(
        [program, "--headless", "--no-remote", "--profile", profile, *arguments],
        # Without this, a released Firefox ignores the setting of its settings server.
        env={**os.environ, "HOME": profile, "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
