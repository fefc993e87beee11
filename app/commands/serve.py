"""`arcsieve serve`."""

import os
import re
import signal
import socket
import sys
import threading
import webbrowser
from argparse import Namespace
from urllib.parse import urlsplit

import uvicorn

from ...core.errors import InputError
from ..protocol.limits import Limits
from ..server import create_app
from ..web.services import Services


def run(options: Namespace) -> None:
    public_url = _public_url()
    services = Services(
        Limits.from_environment(), os.environ.get("ARCSIEVE_DATABASE_URL"), public_url
    )
    host: str = options.host
    listener = _listen(host, options.port)
    name = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    url = f"http://{name}:{listener.getsockname()[1]}"

    class Server(uvicorn.Server):
        async def startup(self, sockets: list[socket.socket] | None = None) -> None:
            await super().startup(sockets)
            behind = f", behind {public_url}" if public_url else ""
            print(f"arcsieve is at {url} (Ctrl-C stops it){behind}", flush=True)
            if options.open:
                # A text browser would not return until it is closed.
                threading.Thread(
                    target=webbrowser.open, args=[public_url or url], daemon=True
                ).start()

        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            services.pool.stop()
            await super().shutdown(sockets)

    config = uvicorn.Config(
        create_app(services),
        root_path=urlsplit(public_url or "").path,
        loop="asyncio",  # uvloop accepts one connection a turn, which starves a class's latecomers.
        log_level="warning",  # No access log: the address of a link is its secret.
        server_header=False,
        timeout_keep_alive=75,
        timeout_graceful_shutdown=3,
    )
    # Uvicorn raises the signal again once it has stopped. Exiting lets Python clear up.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    Server(config).run([listener])


def _public_url() -> str | None:
    url = os.environ.get("ARCSIEVE_PUBLIC_URL", "").strip().rstrip("/")
    if url and not re.fullmatch(r"https?://(\[[\da-f:]+\]|[\w.-]+)(:\d+)?(/[\w.~-]+)*", url, re.A):
        raise InputError(
            f"ARCSIEVE_PUBLIC_URL is {url!r}. Give the address that visitors use, such as "
            "https://example.edu/arcsieve, with only letters, digits and . _ ~ - in its path."
        )
    return url or None


def _listen(host: str, port: int) -> socket.socket:
    allow_many_connections()
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        cause = str(error.strerror).partition(" (")[0]
        raise InputError(
            f"Cannot listen on {host}, port {port}: {cause}. Pass another --host or --port."
        ) from None
    # Connections inherit this. asyncio only sets it for sockets that it made itself.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
    return listener


def allow_many_connections() -> None:
    """A browser opens six connections, so a class needs more than the usual 1,024 open files."""
    if sys.platform == "win32":
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = 10_240 if hard == resource.RLIM_INFINITY else min(10_240, hard)
    if 0 <= soft < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
