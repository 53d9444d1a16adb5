"""Keeps other sites out: any page in the same browser can send requests to a loopback port."""

import re

from flask import Flask, Response, abort, request

from normwerk.language.messages import message

REQUEST_BYTES = 2_000_000
_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def guard(app: Flask) -> None:
    app.config["MAX_CONTENT_LENGTH"] = REQUEST_BYTES
    app.before_request(_refuse_strangers)
    app.after_request(_with_headers)


def _refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    if not _LOOPBACK.fullmatch(host):  # a foreign name that was made to point here
        abort(403, message("web.only_loopback"))
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(403, message("web.only_own_scripts"))


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
