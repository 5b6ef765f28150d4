"""Keeping other sites away from the workbench, and the workbench away from the network."""

from __future__ import annotations

import re

from flask import Flask, Response, request

from calcgraph.messages import Message

LARGEST_UPLOAD = 10 * 2**20

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    # A solution sizes its figures and tables in `style` attributes.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src data:",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
}


def guard(app: Flask) -> None:
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_UPLOAD
    app.before_request(_refuse_strangers)
    app.after_request(_add_headers)


def _refuse_strangers() -> Response | None:
    headers = request.headers
    host = headers.get("Host", "")
    if not _OWN_HOST.fullmatch(host):
        return Response(str(Message("web.foreign_host")), 400, mimetype="text/plain")
    is_foreign = headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
    if request.method in ("GET", "HEAD"):
        # A link from another site may open a page, but that site may not embed one.
        refused = is_foreign and headers.get("Sec-Fetch-Mode") != "navigate"
    else:
        refused = is_foreign or headers.get("Origin", f"http://{host}") != f"http://{host}"
    if refused:
        return Response(str(Message("web.foreign_site")), 403, mimetype="text/plain")
    return None


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-store")
    return response
