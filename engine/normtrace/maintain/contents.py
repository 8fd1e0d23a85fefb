"""Each item of a pack's contents, with what encodes it in any edition."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from normtrace.maintain.editions import Loaded
from normtrace.model import Branch, Module, Node, Source, Table

STATUSES = ("computed", "checked", "tabulated", "provision", "needs-figure", "missing")
# How a definition encodes what it cites, and the status that this gives. The first that applies wins.
_ROLES = {
    "check": "checked",
    "value": "computed",
    "table": "tabulated",
    "figure": "needs-figure",
    "limit": "checked",
    "provision": "provision",
}
_FIRST = {"table": "table", "scheme": "figure", "figure": "figure", "formula": "value"}


class Citation(NamedTuple):
    kind: str
    ref: str
    id: str
    role: str


def content_items(editions: list[Loaded]) -> list[dict[str, Any]]:
    """`needs_figure` names the nodes whose value a user reads from a figure, whatever the item's status."""
    pack = editions[-1].loader.editions[editions[-1].pack].pack
    cited: dict[tuple[str, str], list[Citation]] = defaultdict(list)
    for loaded in editions:
        for citation in _citations(loaded, pack.designation):
            cited[citation.kind, citation.ref].append(citation)
    items = []
    for kind, refs in pack.contents.items():
        for ref in dict.fromkeys(refs):
            found = cited[kind, ref]
            roles = {citation.role for citation in found}
            role = next((role for role in (_FIRST.get(kind, ""), *_ROLES) if role in roles), None)
            items.append(
                {
                    "kind": kind,
                    "ref": ref,
                    "status": _ROLES[role] if role else "missing",
                    "nodes": sorted({citation.id for citation in found}),
                    "needs_figure": sorted({citation.id for citation in found if citation.role == "figure"}),
                }
            )
    return items


def cited_items(source: Source, designation: str) -> list[tuple[str, str]]:
    """Another document's clause 4.2 is not the pack's, unless a prefix tells the two apart, as in "Guide 4.2"."""
    own = [(kind, ref) for kind, ref in source.refs.items() if source.norm == designation or " " in ref]
    return [*own, *source.covers]


def reads_figure(node: Node, branch: Branch | None = None) -> bool:
    """Whether the user supplies this value from a figure that the rules do not hold."""
    if branch is None:
        return node.kind == "input" and "figure" in node.source.refs
    return branch.ask is not None and "figure" in node.source.refs | branch.source.refs


def _citations(loaded: Loaded, designation: str) -> Iterator[Citation]:
    def cite(entry: Module | Node | Table, source: Source, role: str) -> Iterator[Citation]:
        return (Citation(kind, ref, entry.id, role) for kind, ref in cited_items(source, designation))

    for table in loaded.tables:
        yield from cite(table, table.source, "table")
    for module in loaded.modules:
        nodes = [node for node in module.all_nodes().values() if node.kind not in ("builtin", "cell", "broken")]
        roles = {_role(node) for node in nodes}
        yield from cite(module, module.source, next((role for role in _ROLES if role in roles), "value"))
        for node in nodes:
            yield from cite(node, node.source, _role(node))
            for branch in node.branches:
                role = "figure" if reads_figure(node, branch) else "value" if branch.formula else "limit"
                yield from cite(node, branch.source, role)
                if role == "figure":
                    yield from cite(node, node.source, role)
            for pattern in node.subset.patterns if node.subset else ():
                yield from cite(node, pattern.source, "value")


def _role(node: Node) -> str:
    if reads_figure(node):
        return "figure"
    if node.is_input or node.kind == "require":
        return "limit"
    return node.kind if node.kind in ("check", "provision") else "value"
