"""Everything that evaluating one calculation needs. It pickles, and needs neither sympy nor networkx."""

from normtrace.model import Module, Node, Pack, Table
from normtrace.plan.cache import Cached


class Plan(Cached):
    calc: str
    modules: dict[str, Module]
    tables: dict[str, Table]
    packs: dict[str, Pack]
    nodes: dict[str, Node]  # by path from the calculation, through uses and lists
    depths: dict[str, int]  # by path: the uses crossed
    bound: frozenset[str]  # paths that a caller binds
    needs: dict[str, tuple[str, ...]]  # the graph's edges
    files: dict[str, str]  # digest by relative path
    rules_hash: str

    @property
    def module(self) -> Module:
        return self.modules[self.calc]

    def needed_by(self, paths: list[str]) -> list[str]:
        """The paths that these may need on some branch, with the scope rules that those bring in."""
        found: set[str] = set()
        waiting = list(paths)
        while waiting:
            while waiting:
                if (path := waiting.pop()) not in found:
                    found.add(path)
                    waiting += self.needs[path]
            requires = (path for path, node in self.nodes.items() if node.kind == "require" and path not in found)
            waiting = [p for p in requires if any(n in found and not p.startswith(f"{n}.") for n in self.needs[p])]
        return [path for path in self.nodes if path in found]
