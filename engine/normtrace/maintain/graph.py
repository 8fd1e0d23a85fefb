"""A calculation's dependencies as plain nodes and edges. Titles are in both languages; `in_language` picks one."""

from collections.abc import Iterable
from typing import Any

from normtrace.maintain.needs import table_readers, with_columns
from normtrace.model import Node, Table
from normtrace.plan.names import Names
from normtrace.plan.plan import Plan


def dependency_graph(plan: Plan, want: Iterable[str] | None = None, depth: int | None = None) -> dict[str, Any]:
    """All that the wanted results may need on some branch. An edge leads from a value to what is made of it.

    A use nested deeper than `depth` is one node, so 0 shows the module's own nodes and one box for each use.
    """
    names = Names(plan)
    wanted = [names.find(name).path for name in (plan.module.outputs if want is None else want)]
    paths = plan.needed_by([column for path in wanted for column in with_columns(plan.nodes, path)])

    def shown(path: str) -> str:
        while depth is not None and plan.depths[path] > depth:
            path = path.rpartition(".")[0]
        return path

    def is_drawn(path: str) -> bool:
        node = plan.nodes[path]
        return node.use is None or node.applies is not None or plan.depths[path] == depth

    drawn = {path: f"{plan.calc}.{path}" for path in paths if shown(path) == path and is_drawn(path)}
    edges = [
        (drawn[shown(needed)], drawn[shown(path)])
        for path in paths
        for needed in plan.needs[path]
        if shown(needed) in drawn and shown(path) in drawn and shown(needed) != shown(path)
    ]
    read = [(table, drawn[path]) for path, table in table_readers(plan.nodes, plan.bound) if path in drawn]
    outputs = set(map(shown, wanted))
    nodes = [_about(plan.nodes[path], own, names.public(path), path in outputs) for path, own in drawn.items()]
    for about, path in zip(nodes, drawn, strict=True):
        about["kind"] = "bound" if path in plan.bound else about["kind"]
    nodes += [_about(plan.tables[table], table, plan.tables[table].name, False) for table in dict(read)]
    return {
        "calc": plan.calc,
        "title": plan.module.title,
        "nodes": nodes,
        "edges": [{"from": start, "to": end} for start, end in dict.fromkeys([*edges, *read])],
    }


def _about(entry: Node | Table, own_id: str, name: str, output: bool) -> dict[str, Any]:
    kind = "table" if isinstance(entry, Table) else "input" if entry.is_input else entry.kind
    about = {"id": own_id, "name": name, "node": entry.id, "kind": kind, "title": entry.title}
    return about | {"output": output, "source": entry.source.to_dict()}
