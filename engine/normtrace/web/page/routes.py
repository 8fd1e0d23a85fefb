"""The page's routes. Their addresses can be shared; what they return is for a browser, not for programs."""

from typing import Any

from fastapi import APIRouter, Request, Response

from normtrace.catalogue.entries import describe_packs
from normtrace.catalogue.inputs import describe_calculation
from normtrace.catalogue.search import Found, find
from normtrace.errors import NormtraceError
from normtrace.model import Module
from normtrace.report import html_fragment
from normtrace.web.api.shapes import Case, Kind
from normtrace.web.clauses import cited_in, describe_contents, entry_named, pack_named, rules_citing
from normtrace.web.formats import report_formats
from normtrace.web.page.cards import cards, with_tables
from normtrace.web.page.examples import examples
from normtrace.web.page.rendering import links_of, page
from normtrace.web.page.step_graph import step_graph
from normtrace.web.shelf import OnShelf
from normtrace.web.strict_json import JsonResponse, StrictRoute

router = APIRouter(include_in_schema=False, route_class=StrictRoute)
_MATCHES = 60


@router.get("/")
def home(request: Request, shelf: OnShelf) -> Response:
    links = links_of(request)
    index = shelf.index(links.date)
    starts = [
        {"name": name, "calc": case["calc"], "title": index.modules[case["calc"]].title}
        for name, case in examples(shelf.directories).items()
        if case["calc"] in index.modules
    ]
    return page(request, "home", links, packs=describe_packs(index), starts=starts, broken=bool(index.findings))


@router.get("/search")
def search(request: Request, shelf: OnShelf, q: str = "") -> Response:
    links = links_of(request)
    index = shelf.index(links.date)
    try:
        found, message = find(index, q[:200]), None
    except NormtraceError as error:
        found, message = [], error.message_in(links.lang)
    shown = cards(index, found[:_MATCHES], links)
    return page(request, "search", links, cards=shown, total=len(found), message=message)


@router.get("/norms/{pack}")
def norm(request: Request, pack: str, shelf: OnShelf) -> Response:
    links = links_of(request)
    index = shelf.index(links.date)
    return page(request, "norm", links, pack=pack_named(index, pack), contents=describe_contents(cited_in(index, pack)))


@router.get("/norms/{pack}/{kind}/{ref:path}")
def clause(request: Request, pack: str, kind: Kind, ref: str, shelf: OnShelf) -> Response:
    links = links_of(request)
    index = shelf.index(links.date)
    cited = cited_in(index, pack)
    shown = cards(index, with_tables(index, rules_citing(cited, kind, ref)), links)
    refs = [None, *(other for own, other in cited if own == kind), None]
    before, _, after = refs[refs.index(ref) - 1 :][:3]
    place = {"kind": kind, "ref": ref, "before": before, "after": after}
    return page(request, "clause", links, pack=pack_named(index, pack), cards=shown, place=place)


@router.get("/rules/{rule_id}")
def rule(request: Request, rule_id: str, shelf: OnShelf) -> Response:
    links = links_of(request)
    index = shelf.index(links.date)
    found: list[Found] = [entry := entry_named(index, rule_id)]
    if isinstance(entry, Module):
        found += [node for node in entry.all_nodes().values() if node.kind not in ("builtin", "cell", "broken")]
    shown = cards(index, with_tables(index, found), links)
    return page(request, "rule", links, pack=pack_named(index, entry.source.pack), cards=shown)


@router.get("/calc/{calc}")
def form(request: Request, calc: str, shelf: OnShelf) -> Response:
    links = links_of(request)
    program, index = shelf.program(calc, links.date), shelf.index(links.date)
    calculation = describe_calculation(program)
    for about in calculation["inputs"]:
        about["link"] = links.clause(index, about["node"], about["source"])
        about["group"] = program.plan.modules[".".join(about["node"].split(".")[:2])].title
    kinds = ("expr", "cases", "search")
    computed = [
        {"name": path, "title": node.title, "unit": node.unit.text}
        for path, node in program.plan.nodes.items()
        if node.kind in kinds and program.plan.depths[path] < 2
    ]
    return page(
        request,
        "calc",
        links,
        calc=calculation,
        pack=pack_named(index, program.plan.module.source.pack),
        computed=computed,
        examples={name: case for name, case in examples(shelf.directories).items() if case["calc"] == calc},
        formats=report_formats(),
    )


@router.post("/page/derivation")
def derivation(request: Request, case: Case, shelf: OnShelf) -> Response:
    links = links_of(request)._replace(date=case.date)
    document = shelf.derivation(case.calc, case.given, case.want, case.date, links.lang)
    shelf.check_printable(document)
    index = shelf.index(document["date"])

    def clause_link(step: dict[str, Any]) -> str:
        return links.clause(index, step["node"], step["source"])

    html = html_fragment(document, clause_link).html
    return JsonResponse({"date": document["date"], "html": html, "graph": step_graph(document, clause_link)})


@router.get("/verify")
def verify(request: Request) -> Response:
    return page(request, "verify", links_of(request))
