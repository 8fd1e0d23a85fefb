"""The routes that describe the rules."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Response

from normtrace import __version__
from normtrace.api import wanted_names
from normtrace.catalogue.entries import describe_packs
from normtrace.catalogue.input_schema import input_schema
from normtrace.catalogue.inputs import describe_calculation
from normtrace.catalogue.search import find
from normtrace.derivation.document import in_language
from normtrace.maintain.graph import dependency_graph
from normtrace.web.api import shapes
from normtrace.web.api.shapes import Calc, Date, Kind, Lang, Want
from normtrace.web.clauses import cited_in, describe, describe_contents, entry_named, pack_named, rules_citing
from normtrace.web.formats import report_formats
from normtrace.web.shelf import OnShelf
from normtrace.web.strict_json import JsonResponse

router = APIRouter(prefix="/api/v1", tags=["browse"], responses=shapes.REFUSED)


def _answer(data: dict[str, Any], lang: str) -> Response:
    return JsonResponse(in_language(data, lang))


@router.get("", response_model=shapes.About)
def about(shelf: OnShelf) -> Response:
    """The version and the limits of this server."""
    return JsonResponse({"version": __version__, "report_formats": report_formats(), "limits": shelf.limits._asdict()})


@router.get("/calculations", response_model=shapes.Calculations)
def list_calculations(shelf: OnShelf, date: Date = None, lang: Lang = "en") -> Response:
    calculations = [
        {"id": module["id"], "title": module["title"], "norm": pack["designation"], "standing": pack["standing"]}
        for pack in describe_packs(shelf.index(date))
        for module in pack["calculations"]
    ]
    return _answer({"calculations": calculations}, lang)


@router.get("/calculations/{calc}", response_model=shapes.Calculation)
def get_calculation(calc: Calc, shelf: OnShelf, want: Want = None, date: Date = None, lang: Lang = "en") -> Response:
    """What it takes and gives."""
    calculation = in_language(describe_calculation(shelf.program(calc, date), wanted_names(want)), lang)
    return JsonResponse(calculation | {"input_schema": input_schema(calculation)})


@router.get("/calculations/{calc}/schema", response_model=dict[str, Any])
def get_input_schema(calc: Calc, shelf: OnShelf, want: Want = None, date: Date = None, lang: Lang = "en") -> Response:
    """A JSON Schema of `given`."""
    calculation = describe_calculation(shelf.program(calc, date), wanted_names(want))
    return JsonResponse(input_schema(in_language(calculation, lang)))


@router.get("/calculations/{calc}/graph", response_model=shapes.Graph)
def get_graph(
    calc: Calc,
    shelf: OnShelf,
    depth: Annotated[int | None, Query(ge=0, description="How many levels of uses to open. Default: all.")] = None,
    want: Want = None,
    date: Date = None,
    lang: Lang = "en",
) -> Response:
    """All that the results may depend on, as `normtrace graph --json` prints it."""
    return _answer(dependency_graph(shelf.program(calc, date).plan, wanted_names(want), depth), lang)


@router.get("/packs", response_model=shapes.Packs)
def list_packs(shelf: OnShelf, date: Date = None, lang: Lang = "en") -> Response:
    return _answer({"packs": describe_packs(shelf.index(date))}, lang)


@router.get("/packs/{pack}", response_model=shapes.PackContents)
def get_pack(pack: str, shelf: OnShelf, date: Date = None, lang: Lang = "en") -> Response:
    """A norm, with its clauses, formulas, tables, schemes and figures, and the ids of the rules that cite each."""
    index = shelf.index(date)
    return _answer(pack_named(index, pack) | {"contents": describe_contents(cited_in(index, pack))}, lang)


@router.get("/packs/{pack}/{kind}/{ref:path}", response_model=shapes.Matches)
def get_clause(pack: str, kind: Kind, ref: str, shelf: OnShelf, date: Date = None, lang: Lang = "en") -> Response:
    """The rules that encode a clause, formula, table, scheme or figure. `ref` is its number as printed."""
    found = rules_citing(cited_in(shelf.index(date), pack), kind, ref)
    return _answer({"matches": list(map(describe, found)), "total": len(found)}, lang)


@router.get("/rules/{id}", response_model=shapes.Rule)
def get_rule(id: str, shelf: OnShelf, date: Date = None, lang: Lang = "en") -> Response:
    """A module, node or table, by its id."""
    return _answer(describe(entry_named(shelf.index(date), id)), lang)


@router.get("/search", response_model=shapes.Matches)
def search(
    q: Annotated[str, Query(max_length=200, description="An id, a clause's number, or words in either language.")],
    shelf: OnShelf,
    pack: str | None = None,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
    date: Date = None,
    lang: Lang = "en",
) -> Response:
    """As `normtrace show` finds them. No match is a refusal that suggests the nearest ids."""
    index = shelf.index(date)
    found = find(index, q, pack_named(index, pack)["id"] if pack else None)
    return _answer({"matches": list(map(describe, found[:limit])), "total": len(found)}, lang)
