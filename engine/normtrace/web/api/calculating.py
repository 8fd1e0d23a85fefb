"""The routes that compute."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Response

import normtrace
from normtrace.report import MEDIA_TYPES, render
from normtrace.web.api.openapi import DERIVATION
from normtrace.web.api.rows import answer_rows
from normtrace.web.api.shapes import REFUSED, Batch, Case, Lang, Rows, Verdict
from normtrace.web.shelf import OnShelf
from normtrace.web.strict_json import JsonResponse, StrictRoute

router = APIRouter(prefix="/api/v1", tags=["calculate"], route_class=StrictRoute, responses=REFUSED)
_FILES: dict[str, Any] = {media_type.partition(";")[0]: {} for media_type in MEDIA_TYPES.values()}


@router.post("/calculate", responses={200: {"content": DERIVATION}})
def calculate(case: Case, shelf: OnShelf, lang: Lang = "en") -> Response:
    """The derivation, as `normtrace calc --json` prints it."""
    return JsonResponse(shelf.derivation(case.calc, case.given, case.want, case.date, lang))


@router.post("/batch", response_model=Rows)
def batch(batch: Batch, shelf: OnShelf, lang: Lang = "en") -> Response:
    """Results without derivations. A refused row has its own `error`, and null results."""
    return JsonResponse(answer_rows(batch, shelf, lang))


@router.post("/report", response_class=Response, responses={200: {"content": _FILES}})
def report(
    case: Case, shelf: OnShelf, format: Literal["html", "docx", "pdf", "md", "json"] = "html", lang: Lang = "en"
) -> Response:
    """A report's file, as `normtrace calc -o` writes it."""
    document = shelf.derivation(case.calc, case.given, case.want, case.date, lang)
    if format != "json":
        shelf.check_printable(document)
    saved_as = {"Content-Disposition": f'attachment; filename="{document["calc"]}.{format}"'}
    return Response(render(document, format), media_type=MEDIA_TYPES[f".{format}"], headers=saved_as)


@router.post("/verify", response_model=Verdict, openapi_extra={"requestBody": {"content": DERIVATION}})
def verify(saved: Annotated[dict[str, Any], Body()], shelf: OnShelf, lang: Lang = "en") -> Response:
    """Recomputes a saved derivation in exact arithmetic. An altered one is an answer, with `ok` false."""
    # Only ever a mapping: `verify` would take a text for a path.
    return JsonResponse(normtrace.verify(saved, shelf.added, lang, work=shelf.limits.work))
