"""Listen on a port, and serve until Ctrl-C."""

import errno
import socket

import uvicorn
from starlette.types import ASGIApp

from selector._base.errors import InputError, quoted

_LONGEST_REQUEST_HEAD = 256_000  # an address can hold a duty cycle of a thousand steps


def listen(host: str, port: int) -> socket.socket:
    try:
        # Where a name has both, IPv4 is what browsers and scripts all try.
        family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM), key=lambda each: each[0])
        listener = socket.create_server((str(address[0]), port), family=family)
    except (OSError, UnicodeError) as error:
        code = getattr(error, "errno", None)
        if code == errno.EADDRINUSE:
            why = (
                f"{port} is in use. If selector runs there already, open {address_of(host, port)}. Or give another port"
            )
            raise InputError(f"{why}, like ⟦port⟧ {port + 1 if port < 65535 else 8421}.", option="port") from None
        if code == errno.EACCES:
            raise InputError(f"this user may not use {port}. Give another, above 1023.", option="port") from None
        raise InputError(
            f"{quoted(host)} is no address of this machine. Give one, or leave it out.", option="host"
        ) from None
    # Connections inherit this. Without it, each small answer waits 40 ms for the client's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(host: str, port: int) -> str:
    name = socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}/"


def make_server(app: ASGIApp) -> uvicorn.Server:
    config = uvicorn.Config(
        app,
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        http="h11",
        ws="none",
        timeout_graceful_shutdown=2,
        h11_max_incomplete_event_size=_LONGEST_REQUEST_HEAD,
    )
    return uvicorn.Server(config)
