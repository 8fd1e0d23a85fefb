"""Everything that evaluating one calculation needs. It pickles, and needs neither sympy nor networkx."""

from normtrace.language.pictures import Picture
from normtrace.load.fingerprints import digest
from normtrace.model import Module, Node, Pack, Table
from normtrace.plan.cache import Cached


def hash_of_files(files: dict[str, str]) -> str:
    lines = "\n".join(f"{file} {content}" for file, content in sorted(files.items()))
    return digest(lines.encode(errors="replace"))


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
    pictures: tuple[Picture, ...] = ()

    @property
    def module(self) -> Module:
        return self.modules[self.calc]

    def needed_by(self, paths: list[str]) -> list[str]:
        """The paths that these may need on some branch, with the scope rules that those bring in."""
        found: set[str] = set()
        waiting = list(paths)
        requires = {path: self._triggers(path) for path, node in self.nodes.items() if node.kind == "require"}
        while waiting:
            while waiting:
                if (path := waiting.pop()) not in found:
                    found.add(path)
                    waiting += self.needs[path]
            waiting = [path for path, triggers in requires.items() if path not in found and triggers & found]
        return [path for path in self.nodes if path in found]

    def _triggers(self, path: str) -> set[str]:
        node = self.nodes[path]
        prefix = path.removesuffix(node.id.split(".", 2)[2])
        formulas = node.triggers or ((node.formula,) if node.formula else ())
        return {prefix + ref.value.path for formula in formulas for ref in formula.refs()}
