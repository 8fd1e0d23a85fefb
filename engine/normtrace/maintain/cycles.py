"""Cycles among nodes, found even where other faults leave a module incomplete."""

from collections.abc import Iterator

import networkx as nx

from normtrace.errors import FileError, Finding, Position
from normtrace.maintain.editions import Loaded
from normtrace.model import Module
from normtrace.plan.graph import build_graph, graph_findings


def cycle_findings(loaded: Loaded) -> Iterator[Finding]:
    """A cycle shows in every caller too; the innermost module tells it most plainly."""
    modules = loaded.loader.modules
    _cut_broken_uses(modules)
    found: dict[tuple[Position, str], Finding] = {}
    for module in loaded.modules:
        try:
            graph = build_graph(modules, module.id)
            graph.remove_nodes_from([path for path, node in graph.nodes(data="node") if node is None])
            findings = graph_findings(graph)
        except FileError as error:
            findings = error.findings
        for finding in findings:
            known = found.setdefault((finding.at, finding.kind), finding)
            found[finding.at, finding.kind] = min(known, finding, key=lambda each: len(each.message))
    yield from found.values()


def _cut_broken_uses(modules: dict[str, Module]) -> None:
    """Those of a module that is unknown, or that leads back to its caller. The loader has reported both."""
    uses = [
        (module.id, node, node.use.module)
        for module in modules.values()
        for node in module.all_nodes().values()
        if node.use
    ]
    graph = nx.DiGraph([(caller, used) for caller, _, used in uses])
    for caller, node, used in uses:
        if used not in modules or nx.has_path(graph, used, caller):
            node.use = None
