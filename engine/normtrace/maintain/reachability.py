"""Nodes that no output, require or other module leads to."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress

import networkx as nx

from normtrace.errors import Finding, NormtraceError, Position
from normtrace.language.tree import ABSENT, TEXT
from normtrace.load.fingerprints import yaml_names
from normtrace.load.loader import Loader
from normtrace.maintain.editions import Loaded, load_pack
from normtrace.model import Module, Node
from normtrace.typed.encoding import read_text

_ROOTS = ("require", "provision")
_WORD = re.compile(r"[A-Za-z]\w*")


def unreachable_findings(editions: list[Loaded]) -> Iterator[Finding]:
    """A node that an amendment leaves idle is no finding: the base text stays as it was."""
    idle: dict[Position, Node] = {}
    used: set[Position] = set()
    for loaded in editions:
        unused = idle_nodes(loaded)
        idle |= {node.source.at: node for node in unused}
        used |= {node.source.at for node in set(_own_nodes(loaded)) - set(unused)}
    used |= {finding.at for loaded in editions for finding in loaded.loader.findings}  # one fault a place is enough
    for at, node in idle.items():
        if at not in used:
            cure = "use it, list it in `outputs` or its list's `show`, or remove it"
            if node.kind == "check":
                cure = "list it in `outputs` or its list's `show`; otherwise this check is never made"
            yield Finding(at, "unreachable", f"nothing leads to '{node.name}'", cure)


def idle_nodes(loaded: Loaded) -> list[Node]:
    reached = _reached(loaded.loader)
    idle = [node for node in _own_nodes(loaded) if node.id not in reached]
    for pack in _packs_that_name(loaded) if idle else ():
        reached |= _reached(load_pack(loaded.loader.library, pack, loaded.loader.date).loader)
    return [node for node in idle if node.id not in reached]


def _own_nodes(loaded: Loaded) -> Iterator[Node]:
    nodes = (node for module in loaded.modules for node in module.all_nodes().values())
    return (node for node in nodes if node.kind not in ("builtin", "cell", "broken"))


def _reached(loader: Loader) -> set[str]:
    graph, spared = nx.DiGraph(), _named_by_faults(loader)
    graph.add_node("")
    for module in loader.modules.values():
        for output in module.outputs:
            way = list(nodes_along(loader.modules, module, output))
            graph.add_edges_from(("", node.id) for node in way)
            if way and way[-1].each and way[-1].show is None:
                graph.add_edges_from(("", node.id) for node in way[-1].each.values())
        for path, node in module.all_nodes().items():
            label = "." in path and node.kind == "input" and node.type == TEXT  # names a record for the reader
            if node.kind in _ROOTS or node.name in spared or label:
                graph.add_edge("", node.id)
            if "." in path:
                graph.add_edge(node.id, node.id.rpartition(".")[0])
            graph.add_edges_from((node.id, other.id) for other in _shown(loader.modules, module, node))
            for formula in node.formulas():
                for ref in formula.refs():
                    graph.add_edges_from(
                        (node.id, other.id) for other in nodes_along(loader.modules, module, ref.value.path)
                    )
    return set(nx.descendants(graph, ""))


def nodes_along(modules: dict[str, Module], module: Module, path: str) -> Iterator[Node]:
    """The node at `path`, after each use and list on the way to it."""
    nodes = module.nodes
    for name in path.split("."):
        if (node := nodes.get(name)) is None:
            return
        yield node
        nodes = modules[node.use.module].nodes if node.use and node.use.module in modules else node.each or {}


def _shown(modules: dict[str, Module], module: Module, holder: Node) -> Iterator[Node]:
    """A list's columns, which may be those of the list that it is over."""
    waiting, seen = set(holder.show or ()), set()
    while waiting and holder not in seen:
        seen.add(holder)
        yield from (node for name, node in (holder.each or {}).items() if name in waiting)
        waiting -= (holder.each or {}).keys()
        if holder.items and holder.items.over and holder.items.over.tree.op == "ref":
            *_, holder = holder, *nodes_along(modules, module, holder.items.over.tree.value.path)
            module = modules[".".join(holder.id.split(".")[:2])]


def _named_by_faults(loader: Loader) -> set[str]:
    """What a broken formula or file may have meant to use. Calling that unreachable would only add noise."""
    nodes = [node for module in loader.modules.values() for node in module.all_nodes().values()]
    texts = [formula.text for node in nodes for formula in node.formulas() if formula.tree is ABSENT]
    texts += [finding.cure for finding in loader.findings if finding.cure.startswith(("did you", "rules use", "it is"))]
    whole = {module.source.at.path for module in loader.modules.values()}
    whole -= {node.source.at.path for node in nodes if node.kind == "broken"}
    for path in {finding.at.path for finding in loader.findings if finding.kind in ("yaml", "schema", "duplicate")}:
        texts += [_text(path)] if path not in whole else []
    texts += [_text(node.source.at.path) for node in nodes if node.kind == "broken"]
    return {word for text in texts for word in _WORD.findall(text)}


def _packs_that_name(loaded: Loaded) -> Iterator[str]:
    """Found by text, since loading every pack to see whether it uses this one is slow."""
    library = loaded.loader.library
    for pack in library.pack_names():
        folders = [
            os.path.join(root, "rules", pack, inner) for root in library.roots(pack) for inner in ("", "amendments")
        ]
        files = (os.path.join(folder, name) for folder in folders for name in yaml_names(folder))
        if pack != loaded.pack and any(f"{loaded.pack}." in _text(file) for file in files):
            yield pack


def _text(path: str) -> str:
    with suppress(NormtraceError):
        return read_text(path)
    return ""
