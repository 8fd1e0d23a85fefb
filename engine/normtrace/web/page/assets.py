"""The page's scripts and styles. A request picks from a fixed set, and never names a file."""

from functools import cache
from importlib.resources import files

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from normtrace.report import stylesheet

router = APIRouter(include_in_schema=False)
_TYPES = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}


@cache
def _assets() -> dict[str, bytes]:
    folder = files("normtrace.web.page").joinpath("static")
    own = {file.name: file.read_bytes() for file in folder.iterdir() if file.name.rpartition(".")[2] in _TYPES}
    return own | {"report.css": stylesheet().encode()}


@router.get("/static/{name}")
async def asset(name: str) -> Response:
    if name not in _assets():
        raise HTTPException(404)
    return Response(_assets()[name], media_type=_TYPES[name.rpartition(".")[2]])
