"""A module and all that it uses, flattened into one networkx graph whose edges lead to what a node needs."""

from collections.abc import Iterator

import networkx as nx

from normtrace import limits
from normtrace.errors import FileError, Finding
from normtrace.language.tree import Expr, Formula
from normtrace.model import Binding, Module, Node

_ELSEWHERE = ("prev", "next", "sum_before", "sum_after")
_Bindings = dict[str, tuple[Binding, str]]  # by the bound node's path: the binding, and its caller's prefix


def build_graph(modules: dict[str, Module], calc: str) -> "nx.DiGraph":
    """Graph nodes are paths, with the attributes `node`, `depth` (uses crossed) and `bound`.

    An edge is `soft` where it may close a cycle without harm: to another item of the list, or to a search's goal.
    """
    graph = nx.DiGraph()
    _add_module(graph, modules, modules[calc], "", 0, {})
    return graph


def _add_module(
    graph: "nx.DiGraph", modules: dict[str, Module], module: Module, prefix: str, depth: int, bindings: _Bindings
) -> None:
    if len(graph) > limits.PLAN_NODES:
        message = f"with all its uses the calculation is over the limit of {limits.PLAN_NODES} nodes"
        raise FileError([Finding(module.source.at, "limit", message, "use a module per item of a list")])
    for name, node in module.all_nodes().items():
        path = prefix + name
        graph.add_node(path, node=node, depth=depth, bound=path in bindings)
        if holder := path.rpartition(".")[0]:
            graph.add_edge(path, holder, soft="." in name)
        if path in bindings:
            binding, caller = bindings[path]
            _connect(graph, path, binding.formula, caller)
        elif node.use is None:
            trials = node.search.goals() if node.search else []
            for formula in _own_formulas(node):
                warns = (*node.warns, *(warn for branch in node.branches for warn in branch.warns))
                notice = any(formula is warn.when for warn in warns)
                aside = notice or formula is node.utilisation
                _connect(graph, path, formula, prefix, soft=aside or formula in trials)
            for written in (node.items.written if node.items else None) or ():
                for field, binding in written.items():
                    _connect(graph, f"{path}.{field}", binding.formula, prefix)
        else:
            if node.applies:
                _connect(graph, path, node.applies, prefix)
            own: _Bindings = {}
            for target, binding in node.use.bindings.items():
                own[f"{path}.{target}"] = binding, prefix
                own |= {f"{path}.{target}.{key}": (field, prefix) for key, field in (binding.fields or {}).items()}
            _add_module(graph, modules, modules[node.use.module], f"{path}.", depth + 1, own | bindings)


def _own_formulas(node: Node) -> list[Formula]:
    """Without those of written-out items, which belong to the fields."""
    written = (node.items.written if node.items else None) or ()
    fields = {binding.formula for item in written for binding in item.values()}
    return [formula for formula in node.formulas() if formula not in fields]


def _connect(graph: "nx.DiGraph", path: str, formula: Formula, prefix: str, soft: bool = False) -> None:
    for ref, elsewhere in _references(formula.tree, soft):
        lists = [prefix + name for name in ref.value.lists]
        sibling = any(path.startswith(f"{name}.") for name in lists)
        for target, harmless in ((prefix + ref.value.path, elsewhere or sibling), *((n, elsewhere) for n in lists)):
            if not graph.has_edge(path, target) or not harmless:
                graph.add_edge(path, target, soft=harmless)


def _references(expr: Expr, soft: bool) -> Iterator[tuple[Expr, bool]]:
    if expr.op == "ref":
        yield expr, soft
    for place, part in enumerate(expr.parts()):
        unread = expr.op == "given" or (expr.op == "window" and expr.value in _ELSEWHERE and place == 0)
        yield from _references(part, soft or unread)


def graph_findings(graph: "nx.DiGraph") -> list[Finding]:
    """Each cycle with its path, or else a chain too long to evaluate."""
    hard = nx.DiGraph([(a, b) for a, b, soft in graph.edges(data="soft") if not soft])
    findings = []
    for component in nx.strongly_connected_components(hard):
        first = min(component, key=lambda path: (graph.nodes[path]["depth"], graph.nodes[path]["node"].source.at))
        if len(component) > 1 or hard.has_edge(first, first):
            cycle = [a for a, _ in nx.find_cycle(hard.subgraph(component), first)]
            message = f"nodes depend on each other: {' -> '.join([*cycle, cycle[0]])}"
            cure = "break the loop; if it is an equation to be solved, make one node a `search` for a root"
            findings.append(Finding(graph.nodes[cycle[0]]["node"].source.at, "cycle", message, cure))
    if (
        not findings
        and len(hard) > limits.CHAIN_LENGTH
        and len(chain := nx.dag_longest_path(hard)) > limits.CHAIN_LENGTH
    ):
        message = f"nodes depend on each other in a chain over the limit of {limits.CHAIN_LENGTH}"
        findings.append(
            Finding(graph.nodes[chain[0]]["node"].source.at, "limit", message, "use a list for a recurrence")
        )
    return findings
