"""A derivation's steps as the nodes of the page's graph."""

from typing import Any

from normtrace.model import citation
from normtrace.report.content.index import Index
from normtrace.report.maths.symbols import base_text, symbol_of
from normtrace.report.writers.html import ClauseLink


def step_graph(document: dict[str, Any], clause_link: ClauseLink) -> list[dict[str, Any]]:
    """Each after those that it uses. A step that only hands a value on is merged with its origin, as in a report."""
    index = Index(document)
    failed = {check["step"] for check in document["checks"] if not check["ok"]}
    results = [index.origin(step_id)["id"] for step_id in document["result_steps"].values() if step_id]
    governing = [check["step"] for check in document["checks"] if check["id"] == document["governing"]]
    leading = (governing or results)[:1]
    nodes = []
    for step in document["steps"]:
        if index.origin(step["id"]) is not step:
            continue
        symbol = symbol_of(step["symbol"])
        nodes.append(
            {
                "id": step["id"],
                "symbol": [base_text(symbol), symbol.subscript],
                "title": step["title"],
                "value": _value(index, step),
                "tone": "failed" if step["id"] in failed else "check" if step["kind"] == "check" else step["origin"],
                "result": step["id"] in results,
                "leads": step["id"] in leading,
                "uses": list(dict.fromkeys(index.origin(used)["id"] for used in step["uses"])),
                "citation": citation(step["source"], document["lang"]),
                "clause": clause_link(step),
            }
        )
    return nodes


def _value(index: Index, step: dict[str, Any]) -> str:
    """A column shows its first items."""
    if not isinstance(step["value"], list):
        return index.value(step)
    return index.value(step | {"value": step["value"][:4]}) + ("; …" if len(step["value"]) > 4 else "")
