"""The page on a loopback port."""

import os
from socketserver import ThreadingMixIn
from typing import Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from normwerk.frontends.web.app import create_app
from normwerk.frontends.web.shelf import Shelf
from normwerk.language.errors import error

_USUAL_PORT = 8421  # a browser remembers the language by port


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 64
    allow_reuse_address = os.name != "nt"  # on Windows it would share a port that is in use

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Only a connection that was dropped or left idle gets here, which is no news."""


class _Handler(WSGIRequestHandler):
    timeout = 60

    def log_message(self, format: str, *arguments: Any) -> None:
        """Each keystroke is a request, so a log would only bury the address."""


def listening(shelf: Shelf, port: int | None = None) -> Server:
    """Without a port: the usual one, or any other if that is taken."""
    try:
        server = Server(("127.0.0.1", _USUAL_PORT if port is None else port), _Handler)
    except (OSError, OverflowError) as reason:
        if port is None:
            return listening(shelf, 0)
        why = getattr(reason, "strerror", None) or "a port lies from 0 to 65535"
        raise error(
            f"cannot listen on port {port}: {why}", hint="Choose another, or leave --port out."
        ) from None
    server.set_app(create_app(shelf))
    return server
