"""Which requests the server answers. A page on another site must neither read from it nor change anything."""

import ipaddress
import socket
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def is_loopback(host: str) -> bool:
    address = _ip_address(host)
    return address.is_loopback if address else host.casefold() == "localhost"


def _ip_address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


class Guards:
    """Middleware for a server that listens on `host`."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app, self.is_shared = app, not is_loopback(host)
        own = socket.gethostname().casefold()
        self.names = {host.casefold(), own, f"{own}.local"} if self.is_shared else set()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        why = self._refusal(scope["method"], Headers(scope=scope)) if scope["type"] == "http" else ""
        app = JSONResponse({"error": {"option": None, "message": why}}, 403) if why else self.app
        await app(scope, receive, send_with_headers)

    def _refusal(self, method: str, headers: Headers) -> str:
        host = headers.get("host", "")
        if not self._is_ours(host):
            return "This server does not answer to that host name. Use the address that `selector serve` printed."
        origin = headers.get("origin")
        is_foreign = headers.get("sec-fetch-site") in ("cross-site", "same-site") or (
            origin is not None and origin.casefold().partition("://")[2] != host.casefold()
        )
        follows_link = method in ("GET", "HEAD") and headers.get("sec-fetch-mode") == "navigate"
        return (
            "This server takes no requests from the pages of another site." if is_foreign and not follows_link else ""
        )

    def _is_ours(self, host: str) -> bool:
        """Another site can point its own name at this machine, but it cannot own a bare address."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return False
        return "@" not in host and (
            is_loopback(name) or name in self.names or (self.is_shared and bool(_ip_address(name)))
        )
