"""Puts the routes, the guard and the refusals together."""

import os
from collections.abc import Iterable

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from normtrace import __version__
from normtrace.errors import NormtraceError
from normtrace.load.directories import RuleDirs, rule_directories
from normtrace.web.api import browsing, calculating
from normtrace.web.api.openapi import DESCRIPTION, add_derivation_schema
from normtrace.web.guard import Guard
from normtrace.web.limits import Limits
from normtrace.web.page import assets, routes
from normtrace.web.page.rendering import refusal_page
from normtrace.web.refusals import refusal_of, refusal_response
from normtrace.web.shelf import Shelf


def create_app(
    rules: RuleDirs = None, *, lang: str = "en", hosts: Iterable[str] = (), limits: Limits | None = None
) -> FastAPI:
    """An ASGI application. `lang` is the page's first language; `hosts` are its names besides localhost."""
    app = FastAPI(
        title="Normtrace",
        version=__version__,
        description=DESCRIPTION,
        docs_url=None,  # both of FastAPI's own pages load their scripts from the internet
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.shelf = Shelf(rule_directories(rules), limits or Limits())
    app.state.lang = lang
    for router in (calculating.router, browsing.router, routes.router, assets.router):
        app.include_router(router)
    for kind in (NormtraceError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refuse)
    app.add_middleware(Guard, hosts=tuple(hosts), limits=app.state.shelf.limits)
    add_derivation_schema(app)
    return app


def _refuse(request: Request, cause: Exception) -> Response:
    status, error = refusal_of(cause, request)
    error = _without_folders(error, request.app.state.shelf.directories)
    if request.method == "GET" and not request.url.path.startswith("/api/"):
        return refusal_page(request, status, error)
    return refusal_response(request, status, error, getattr(cause, "headers", None))


def _without_folders(error: NormtraceError, directories: tuple[str, ...]) -> NormtraceError:
    """A broken rule file is named as a derivation names it: from its rules directory down."""

    def cut(text: str) -> str:
        for folder in sorted(directories, key=len, reverse=True):
            text = text.replace(folder + os.sep, "")
        return text

    if error.code != "rule_error":  # other messages quote the request, and would show a guess at a folder to be right
        return error
    findings = [
        {key: cut(part) if isinstance(part, str) else part for key, part in finding.items()}
        for finding in error.details.get("findings", ())
    ]
    details = error.details | ({"findings": findings} if findings else {})
    return NormtraceError(error.code, cut(error.message), cut(error.uk), details)
