"""The page on a loopback port."""

import os
from socketserver import ThreadingMixIn
from typing import Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from normwerk.frontends.web.app import create_app
from normwerk.frontends.web.questions import LANES
from normwerk.frontends.web.served import ServedFiles
from normwerk.frontends.web.workers import Worker
from normwerk.language.errors import error
from normwerk.language.messages import message
from normwerk.language.reading.text import system_reason

_USUAL_PORT = 8421  # a browser remembers the language by port


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 64
    allow_reuse_address = os.name != "nt"  # on Windows it would share a port that is in use

    workers: dict[str, Worker] = {}  # noqa: RUF012

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"

    def server_close(self) -> None:
        for worker in self.workers.values():
            worker.close()
        super().server_close()

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Only a connection that was dropped or left idle gets here, which is no news."""


class _Handler(WSGIRequestHandler):
    timeout = 60

    def log_message(self, format: str, *arguments: Any) -> None:
        """Each keystroke is a request, so a log would only bury the address."""


def listening(served: ServedFiles, port: int | None = None) -> Server:
    """Without a port: the usual one, or any other if that is taken."""
    try:
        server = Server(("127.0.0.1", _USUAL_PORT if port is None else port), _Handler)
    except (OSError, OverflowError) as reason:
        if port is None:
            return listening(served, 0)
        why = system_reason(reason) if isinstance(reason, OSError) else message("web.port_range")
        raise error("web.cannot_listen", port=port, reason=why) from None
    server.workers = {lane: Worker() for lane in LANES.values()}
    server.set_app(create_app(served, server.workers))
    return server
