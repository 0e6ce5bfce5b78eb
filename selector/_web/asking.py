"""One request, from its bytes to the thread that answers it."""

import os
import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import anyio
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route
from starlette.types import Receive, Scope, Send

from selector._base.errors import InputError
from selector._base.options import TEXT_NAMES_NO_FILE
from selector._store.database import StorePath
from selector._web.address import Address
from selector._web.uploads import Uploads

READ_ONLY = "This server is shared, so its catalogs cannot be changed here. Run `selector` on its own machine for that."

_SLOW_AT_ONCE = 2
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", re.IGNORECASE)


@dataclass
class Site:
    """What all requests share."""

    db: StorePath
    read_only: bool
    uploads: Uploads = field(default_factory=Uploads)
    # Slow work waits for its own few threads, so that it never takes all of those that selections use.
    slow_work: anyio.CapacityLimiter = field(default_factory=lambda: anyio.CapacityLimiter(_SLOW_AT_ONCE))


class Ask:
    """A request, as the function that answers it sees it."""

    upload: Path  # the body, where the route takes one

    def __init__(self, request: Request) -> None:
        self.site: Site = request.app.state.site
        self.address = Address.read(request.scope["path"], request.query_params.multi_items())
        self.names: dict[str, str] = request.path_params
        self.origin = str(request.base_url).rstrip("/")
        self.content_type = request.headers.get("content-type", "").partition(";")[0].strip().casefold()

    @cached_property
    def folder(self) -> Path:
        """For files that last as long as the request."""
        return Path(tempfile.mkdtemp(dir=self.site.uploads.folder))

    def download(self, name: str, write: Callable[[Path], object]) -> Response:
        """The file that `write` makes."""
        path = self.folder / f"answer{os.path.splitext(name)[1]}"
        write(path)
        return FileResponse(path, filename=file_name(name))

    def plain(self, error: InputError) -> InputError:
        """The error with each uploaded file under the name that its user knows."""
        return InputError(self.site.uploads.without_folders(error.reason), option=error.option)


def file_name(name: str) -> str:
    """A name that is safe for a file on any system."""
    stem, suffix = os.path.splitext(re.sub(r"[^\w .,()+&#=-]", "_", re.split(r"[/\\]", name)[-1]).strip(" ."))
    name = (stem[:50] or "file") + suffix[:8]
    return f"_{name}" if _RESERVED_ON_WINDOWS.fullmatch(name) else name


@dataclass(frozen=True)
class _Endpoint:
    answer: Callable[[Ask], Response]
    most_bytes: int
    upload_name: str
    changes: bool
    slow: bool

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope, receive)
        ask = Ask(request)
        if self.changes and ask.site.read_only:
            raise HTTPException(403, READ_ONLY)
        try:
            if self.most_bytes:
                await self._receive(request, ask)
            limiter = ask.site.slow_work if self.slow else None
            response = await anyio.to_thread.run_sync(self._answer, ask, limiter=limiter, abandon_on_cancel=True)
            await response(scope, receive, send)
        except InputError as error:
            raise ask.plain(error) from None
        except ClientDisconnect:
            pass
        finally:
            if "folder" in vars(ask):
                shutil.rmtree(ask.folder, ignore_errors=True)

    def _answer(self, ask: Ask) -> Response:
        TEXT_NAMES_NO_FILE.set(True)  # in this call's own copy of the context
        return self.answer(ask)

    async def _receive(self, request: Request, ask: Ask) -> None:
        name = file_name(ask.address.get("filename") or self.upload_name)
        too_large = HTTPException(413, f"{name} is larger than {self.most_bytes / 1e6:g} MB, which is the limit.")
        if int(request.headers.get("content-length", 0)) > self.most_bytes:
            raise too_large
        if ask.content_type == "multipart/form-data":
            raise InputError("Send the file's own bytes as the body, not a form that holds it.")
        ask.upload, size = ask.folder / name, 0
        async with await anyio.open_file(ask.upload, "wb") as file:
            async for piece in request.stream():
                if (size := size + len(piece)) > self.most_bytes:
                    raise too_large
                await file.write(piece)


def get(path: str, answer: Callable[[Ask], Response], *, slow: bool = False) -> Route:
    return Route(path, _Endpoint(answer, 0, "", False, slow), methods=["GET"])


def post(
    path: str,
    answer: Callable[[Ask], Response],
    *,
    most_bytes: int = 0,
    upload_name: str = "upload",
    changes: bool = False,
    slow: bool = False,
) -> Route:
    """`most_bytes` lets it take a body. A route that `changes` the catalogs is refused on a shared server."""
    return Route(path, _Endpoint(answer, most_bytes, upload_name, changes, slow), methods=["POST"])
