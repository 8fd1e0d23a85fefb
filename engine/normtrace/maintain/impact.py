"""All that depends on a node, a table, a module or an item of a norm, across packs."""

import re
from typing import Any

import networkx as nx

from normtrace.catalogue.index import Index
from normtrace.catalogue.search import Found, entries, sources
from normtrace.errors import quoted, unknown
from normtrace.maintain.contents import cited_items
from normtrace.maintain.flatten import flatten, use_graph
from normtrace.maintain.needs import table_readers, with_columns
from normtrace.model import REFERENCE_KINDS, Module, Node, Table
from normtrace.typed.spelling import fold, readings

_KINDS = {kind: kind for kind in REFERENCE_KINDS} | {
    **dict.fromkeys(("п", "пункт"), "clause"),
    **dict.fromkeys(("табл", "таблиця"), "table"),
    **dict.fromkeys(("рис", "рисунок"), "figure"),
    **{"формула": "formula", "схема": "scheme"},
}
_REFERENCE = re.compile(rf"(?:({'|'.join(_KINDS)})\b[.:]?\s*)?\(?(.*?)\)?", re.IGNORECASE | re.DOTALL)
_TABLES = "(tables)"  # stands in a graph for every table among the targets


def find_targets(index: Index, query: str, pack: str | None = None) -> list[Found]:
    """By id, else by a reference such as `9.9`, `table 9.01` or `dbn_loads:9.9`, else by the end of an id."""
    query = query.strip()
    known = [entry for entry in entries(index) if pack in (None, entry.source.pack)]
    if found := [entry for entry in known if entry.id == query]:
        return found
    ids = [entry.id for entry in known]
    head, *rest = re.split(r"[:.\s]\s*", query, maxsplit=1)
    text = query
    if rest and head in index.packs:
        known, text = [entry for entry in known if entry.source.pack == head], rest[0]
    if found := _citing(index, known, text) or [entry for entry in known if entry.id.endswith(f".{text}")]:
        return found
    en = f"nothing has the id or cites the clause {quoted(query)}"
    raise unknown("unknown_name", en, f"немає ні такої назви, ні посилання на пункт {quoted(query)}", query, ids)


def _citing(index: Index, known: list[Found], text: str) -> list[Found]:
    """A number without a word before it is a clause's, if there is such a clause."""
    match = _REFERENCE.fullmatch(text)
    assert match
    forms = set(readings(match[2].replace(",", ".")))
    by_kind: dict[str, dict[Found, None]] = {}
    for entry in known:
        for source in sources(entry):
            for kind, ref in cited_items(source, index.packs[source.pack].designation):
                if fold(ref) in forms:
                    by_kind.setdefault(kind, {})[entry] = None
    kinds = [_KINDS[match[1].lower()]] if match[1] else ["clause"] if "clause" in by_kind else list(by_kind)
    return list(dict.fromkeys(entry for kind in kinds for entry in by_kind.get(kind, ())))


def impact(index: Index, targets: list[Found]) -> dict[str, Any]:
    """A node is `direct` if it names a target itself. A require's dependents are the quantities that it guards."""
    ids = {target.id for target in targets}
    ids |= {node.id for target in targets if isinstance(target, Module) for node in target.all_nodes().values()}
    uses = use_graph(index.modules)
    holders = {name for name, module in index.modules.items() if _holds(module, ids)}
    nodes, calculations = [], []
    for name in sorted(holders.union(*(nx.ancestors(uses, holder) for holder in holders))):
        module, graph = index.modules[name], flatten(index.modules, name)
        flat, distances = dict(graph.nodes(data="node")), _distances(graph, ids)
        own = [(node, distances[path]) for path, node in module.all_nodes().items() if path in distances]
        nodes += [
            _about(node) | {"module": name, "direct": distance == 1}
            for node, distance in own
            if node.id not in ids and node.kind not in ("use", "builtin", "cell")
        ]
        outputs = [path for path in module.outputs if any(part in distances for part in with_columns(flat, path))]
        if outputs or own:
            calculations.append({"id": name, "title": module.title, "internal": module.internal, "outputs": outputs})
    return {"targets": [_about(target) for target in targets], "nodes": nodes, "calculations": calculations}


def _holds(module: Module, ids: set[str]) -> bool:
    nodes = module.all_nodes()
    return any(node.id in ids for node in nodes.values()) or any(t in ids for _, t in table_readers(nodes, ()))


def _distances(graph: "nx.DiGraph", ids: set[str]) -> dict[str, int]:
    """By path. A computed node that its caller binds does not use its own rule."""
    nodes: dict[str, Node] = dict(graph.nodes(data="node"))
    bound = {path for path, is_bound in graph.nodes(data="bound") if is_bound}
    seeds = [path for path, node in nodes.items() if node.id in ids and (node.is_input or path not in bound)]
    feeds = nx.DiGraph([(needed, path) for path, needed in graph.edges])
    feeds.add_nodes_from([*seeds, _TABLES])
    feeds.add_edges_from((_TABLES, path) for path, table in table_readers(nodes, bound) if table in ids)
    for path in seeds:
        if (node := nodes[path]).kind == "require" and node.formula:
            prefix = path.removesuffix(node.id.split(".", 2)[2])
            refs = (ref for formula in node.triggers or (node.formula,) for ref in formula.refs())
            feeds.add_edges_from((path, prefix + ref.value.path) for ref in refs)
    layers = enumerate(nx.bfs_layers(feeds, [*seeds, _TABLES]))
    return {path: distance for distance, layer in layers for path in layer if path in nodes}


def _about(entry: Found) -> dict[str, Any]:
    kind = entry.kind if isinstance(entry, Node) else "table" if isinstance(entry, Table) else "module"
    return {"id": entry.id, "kind": kind, "title": entry.title, "source": entry.source.to_dict()}
