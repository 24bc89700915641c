"""Starts the server on the loopback address, and stops it with its workers."""

import os
import secrets
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from uncbudget.problems import Fault, Place, Source
from uncbudget.web.guard import Guard
from uncbudget.web.routes import Routes
from uncbudget.web.workers import Workers

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8647  # a browser keeps unsaved text by port, so each start should get the same one


class _Server(uvicorn.Server):
    workers: Workers

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """End the calculations first, or their requests would keep the server waiting."""
        self.workers.stop()
        await super().shutdown(sockets)


def serve(folder: str, port: int | None, announce: Callable[[str], None]) -> None:
    """Serve a folder until Ctrl-C. `announce` gets the address as soon as it can be opened."""
    if not Path(folder).is_dir():
        raise Fault("serve.no_folder", Place(Source(folder)))
    folder = os.path.abspath(folder)  # noqa: PTH100 - `resolve` would rename a mapped drive
    with _listening(port) as listener:
        host, token = f"{LOOPBACK}:{listener.getsockname()[1]}", secrets.token_hex(24)
        # A worker must not import a module from the current folder.
        os.environ["PYTHONSAFEPATH"] = "1"
        workers = Workers(folder)
        config = uvicorn.Config(
            Guard(Routes(folder, token, workers).application(), host, token),
            loop="asyncio",
            http="h11",
            ws="none",
            lifespan="off",
            log_config=None,
            log_level="critical",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        server = _Server(config)
        server.workers = workers
        try:
            announce(f"http://{host}/?token={token}")
            server.run([listener])
        finally:
            workers.stop()


def _listening(port: int | None) -> socket.socket:
    """Return a socket on this port. With none, take the usual one, or any that is free."""
    if port is None:
        with suppress(Fault):
            return _listening(USUAL_PORT)
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if sys.platform == "win32":  # where SO_REUSEADDR would let another program share the port
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((LOOPBACK, port or 0))
        listener.listen()
    except OSError as error:
        listener.close()
        raise Fault("serve.port", port=port, reason=error.strerror) from None
    return listener
