"""Whatever stops a request, as the engine's refusal with an HTTP status."""

from collections.abc import Mapping
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from normtrace.errors import NormtraceError, quoted
from normtrace.web.strict_json import JsonResponse, Malformed

_LIMIT_STATUS = {"body_bytes": 413, "verify_bytes": 413, "rows": 413, "body_seconds": 408, "waiting": 429}


def status_of(error: NormtraceError) -> int:
    return _LIMIT_STATUS.get(error.details.get("limit", ""), 422)


def refusal_of(cause: Exception, request: Request) -> tuple[int, NormtraceError]:
    if isinstance(cause, NormtraceError):
        is_absent = cause.code == "unknown_name" and request.method == "GET"
        return 404 if is_absent else status_of(cause), cause
    if isinstance(cause, Malformed):
        return cause.status_code, cause.error
    if isinstance(cause, RequestValidationError):
        faults = "; ".join(map(_fault, cause.errors()[:5]))
        en, uk = f"the request is malformed ({faults}); see /openapi.json", f"запит складено хибно ({faults})"
        return 400, NormtraceError("bad_value", en, uk)
    if isinstance(cause, HTTPException):
        path = quoted(request.url.path)
        if cause.status_code == 404:
            en, uk = f"there is nothing at {path}; /openapi.json lists the routes", f"за адресою {path} нічого немає"
            return 404, NormtraceError("unknown_name", en, uk)
        allowed = (cause.headers or {}).get("Allow")
        message = f"{path} takes {allowed}, not {request.method}" if allowed else cause.detail
        return cause.status_code, NormtraceError("bad_value", message)
    return 500, NormtraceError(
        "internal_error",
        "a fault in Normtrace stopped this request; the server's log has the details to report",
        "помилка в Normtrace зупинила цей запит; подробиці є в журналі сервера",
    )


def _fault(found: Mapping[str, Any]) -> str:
    place = ".".join(str(part)[:60] for part in found["loc"])
    return f"{place}: {'no such field' if found['type'] == 'extra_forbidden' else found['msg']}"


def refusal_response(
    request: Request, status: int, error: NormtraceError, headers: Mapping[str, str] | None = None
) -> Response:
    return JsonResponse(error.to_dict(request.query_params.get("lang", "en")), status, headers)
