"""JSON in and out. A body that two programs could read differently is refused."""

import json
import math
from collections import Counter
from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import Request, Response
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute
from starlette.exceptions import HTTPException

from normtrace.errors import NormtraceError, quoted

_DEPTH = 40


class JsonResponse(JSONResponse):
    def render(self, content: Any) -> bytes:
        text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
        return text.encode("utf-8", "backslashreplace")  # half a surrogate pair goes back as the escape it came as


class Malformed(HTTPException):
    """FastAPI lets only an HTTPException out of the reading of a body."""

    def __init__(self, status: int, en: str, uk: str) -> None:
        super().__init__(status)
        self.error = NormtraceError("bad_value", en, uk)


class StrictRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def handle(request: Request) -> Response:
            media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
            if request.method == "POST" and media_type != "application/json":
                header = "Content-Type: application/json"
                raise Malformed(415, f"send JSON, with the header {header}", f"надішліть JSON із заголовком {header}")
            return await handler(_StrictRequest(request.scope, request.receive))

        return handle


class _StrictRequest(Request):
    async def json(self) -> Any:
        try:
            data = json.loads(await self.body(), object_pairs_hook=_unique, parse_float=_finite, parse_constant=_finite)
            _check_depth(data)
        except (ValueError, RecursionError) as error:
            why = "it nests too deep" if isinstance(error, RecursionError) else str(error)[:200]
            raise Malformed(400, f"this is not valid JSON in UTF-8: {why}", f"це не JSON у UTF-8: {why}") from None
        return data


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError(f"the key {quoted(Counter(key for key, _ in pairs).most_common(1)[0][0])} stands twice")
    return found


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{quoted(text)} is not a finite number")
    return number


def _check_depth(data: Any) -> None:
    level = [data]
    for _ in range(_DEPTH):
        holders = (part.values() if isinstance(part, dict) else part for part in level if isinstance(part, dict | list))
        level = [inner for holder in holders for inner in holder]
    if level:
        raise RecursionError
