"""Rules as the page shows them."""

from typing import Any

from normtrace.catalogue.index import Index
from normtrace.catalogue.search import Found, through_uses
from normtrace.derivation.document import in_language
from normtrace.model import Node, Table
from normtrace.web.clauses import describe
from normtrace.web.page.grids import grid
from normtrace.web.page.links import Links


def cards(index: Index, found: list[Found], links: Links) -> list[dict[str, Any]]:
    return [_card(index, entry, links) for entry in found]


def with_tables(index: Index, found: list[Found]) -> list[Found]:
    """Each table stands once, after the first rule that reads it."""
    shown: dict[str, Found] = {}
    for entry in found:
        shown.setdefault(entry.id, entry)
        for table in describe(entry)["tables"] if isinstance(entry, Node) else ():
            shown.setdefault(table, index.tables[table])
    return list(shown.values())


def _card(index: Index, entry: Found, links: Links) -> dict[str, Any]:
    card: dict[str, Any] = in_language(describe(entry), links.lang)
    edition = index.packs[entry.source.pack].editions.get(entry.source.edition)
    module = None if isinstance(entry, Table) else index.modules.get(".".join(entry.id.split(".")[:2]))
    card |= {
        "link": links.clause(index, entry.id, card["source"]),
        "amendment": edition and {"title": edition[0], "since": edition[1]},
        "module": module and {"id": module.id, "title": module.title, "internal": module.internal},
    }
    if isinstance(entry, Table):
        card["grid"] = grid(card)
    if isinstance(entry, Node):
        card["names"] = [
            {"id": named.id, "spelled": spelled, "title": named.title, "unit": named.unit.text}
            for spelled, named in _named_by(index, entry).items()
        ]
    return card


def _named_by(index: Index, node: Node) -> dict[str, Node]:
    """What the names in its formulas stand for."""
    module, found = ".".join(node.id.split(".")[:2]), {}
    for formula in node.formulas():
        for part in formula.tree.walk():
            for named in through_uses(index, f"{module}.{part.value.path}") if part.op == "ref" else ():
                if named is not node and isinstance(named, Node) and named.kind not in ("builtin", "cell"):
                    found[named.name if part.value.variable else formula.text[part.start : part.end]] = named
    return found
