"""The graph of each module with all that it uses, even where faults leave the rules incomplete."""

from collections.abc import Iterator

import networkx as nx

from normtrace.errors import FileError, Finding, Position
from normtrace.model import Module
from normtrace.plan.graph import build_graph, graph_findings


def use_graph(modules: dict[str, Module]) -> "nx.DiGraph":
    """From each module to those that it uses. A use of an unknown module, or of its own caller, is cut out of
    `modules`: the loader has reported it, and it has no graph."""
    nodes = ((name, node) for name, module in modules.items() for node in module.all_nodes().values())
    uses = [(name, node, node.use.module) for name, node in nodes if node.use]
    graph = nx.DiGraph([(caller, used) for caller, _, used in uses])
    graph.add_nodes_from(modules)
    for caller, node, used in uses:
        if used not in modules or nx.has_path(graph, used, caller):
            node.use = None
    return graph


def flatten(modules: dict[str, Module], module: str) -> "nx.DiGraph":
    """Call `use_graph` first."""
    graph = build_graph(modules, module)
    graph.remove_nodes_from([path for path, node in graph.nodes(data="node") if node is None])
    return graph


def cycle_findings(modules: dict[str, Module], own: list[Module]) -> Iterator[Finding]:
    """A cycle shows in every caller too; the innermost module tells it most plainly."""
    use_graph(modules)
    found: dict[tuple[Position, str], Finding] = {}
    for module in own:
        try:
            findings = graph_findings(flatten(modules, module.id))
        except FileError as error:
            findings = error.findings
        for finding in findings:
            known = found.setdefault((finding.at, finding.kind), finding)
            found[finding.at, finding.kind] = min(known, finding, key=lambda each: len(each.message))
    yield from found.values()
