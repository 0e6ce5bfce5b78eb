"""The web application: its routes, its errors and its guards."""

import contextlib
import os
from collections.abc import AsyncIterator, Iterator
from functools import partial
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import BaseRoute, Mount
from starlette.staticfiles import StaticFiles

from selector._base.errors import InputError
from selector._store.database import StorePath
from selector._web import api, batches, catalogs, editor, importing, lookup, openapi
from selector._web.answers import tool_page
from selector._web.asking import Ask, Site, get
from selector._web.guards import Guards, is_loopback
from selector._web.rendering import error_text, render, report_styles
from selector._web.tools import tools

_DEFAULT_DB = "SELECTOR_DB"
_FAULT = "selector failed on this request, through no fault of yours. The window that runs it has the details."


def make_app(host: str = "127.0.0.1", db: StorePath = None) -> Starlette:
    """The application for a server on `host`. On any but this machine's loopback, it is read-only."""
    routes: list[BaseRoute] = [
        *(get(tool.path, partial(tool_page, tool)) for tool in tools().values()),
        *(route for module in (lookup, catalogs, importing, batches, editor, api) for route in module.routes()),
        get("/openapi.json", lambda ask: JSONResponse(openapi.description())),
        get("/static/report.css", lambda ask: Response(report_styles(), media_type="text/css")),
        Mount("/static", _Static(directory=Path(__file__).parent / "static")),
    ]
    app = Starlette(
        routes=routes,
        middleware=[Middleware(Guards, host=host)],
        exception_handlers=dict.fromkeys((InputError, HTTPException, Exception), _refusal),
        lifespan=_lifespan,
    )
    app.state.site = Site(db, read_only=not is_loopback(host))
    return app


class _Static(StaticFiles):
    def file_response(self, full_path, stat_result, scope, status_code=200):  # type: ignore[no-untyped-def]
        """With the type that the suffix means: the registry of Windows often calls a script plain text."""
        response = super().file_response(full_path, stat_result, scope, status_code)
        types = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
        response.headers["content-type"] = f"{types[Path(full_path).suffix]}; charset=utf-8"
        return response


@contextlib.asynccontextmanager
async def _lifespan(app: Starlette) -> AsyncIterator[None]:
    site: Site = app.state.site
    with contextlib.closing(site.uploads), _database_unnamed(site):
        yield


@contextlib.contextmanager
def _database_unnamed(site: Site) -> Iterator[None]:
    """A shared server makes its database the process's default, so that no command in a bill or a report names it."""
    if not (site.read_only and site.db):
        yield
        return
    named, default = site.db, os.environ.get(_DEFAULT_DB)
    os.environ[_DEFAULT_DB], site.db = os.fspath(named), None
    try:
        yield
    finally:
        site.db = named
        del os.environ[_DEFAULT_DB]
        if default is not None:
            os.environ[_DEFAULT_DB] = default


def _refusal(request: Request, raised: Exception) -> Response:
    if isinstance(raised, InputError):
        status, error = 400, raised
    elif isinstance(raised, HTTPException):
        known = {404: "There is nothing at this address.", 405: f"This address takes no {request.method} request."}
        status, error = raised.status_code, InputError(known.get(raised.status_code, raised.detail))
    else:
        status, error = 500, InputError(_FAULT)
    if request.url.path.startswith("/api/"):
        return api.error_response(error, status)
    return render(Ask(request), "refused", status, message=error_text(error))
