"""How the nodes outside any list lead to one another, by their paths in the plan."""

from collections.abc import Iterator
from typing import NamedTuple

from normtrace.batch.arrays.arithmetic import Arithmetic, arithmetic
from normtrace.batch.arrays.grid import Grid
from normtrace.language.tree import Expr
from normtrace.model import Module
from normtrace.run.given import declared_unit
from normtrace.run.program import Program
from normtrace.run.scope import watches
from normtrace.units import UNFIXED, Unit, substitute


class Bound(NamedTuple):
    expr: Expr
    prefix: str  # of the caller, in which it is read


class Wiring:
    """Shared by all the batches of a program; what it builds late comes out the same whoever builds it."""

    def __init__(self, program: Program) -> None:
        self.plan = program.plan
        self.bound: dict[str, Bound] = {}
        self.requires: dict[str, list[str]] = {}  # each with its triggers
        self._arithmetic: dict[Expr, Arithmetic] = {}
        self._grids: dict[str, Grid] = {}
        self._add(self.plan.module, "")

    def _add(self, module: Module, prefix: str) -> None:
        for node, triggers in watches(module.nodes, self.plan.modules):
            if triggers:
                self.requires[prefix + node.name] = [prefix + ".".join(way) for way in triggers]
        for name, node in module.nodes.items():
            if node.use:
                for path, binding in node.use.bindings.items():  # an outer caller has the last word
                    self.bound.setdefault(f"{prefix}{name}.{path}", Bound(binding.formula.tree, prefix))
                self._add(self.plan.modules[node.use.module], f"{prefix}{name}.")

    def arithmetic(self, expr: Expr) -> Arithmetic:
        return self._arithmetic.get(expr) or self._arithmetic.setdefault(expr, arithmetic(expr))

    def grid(self, table: str) -> Grid:
        return self._grids.get(table) or self._grids.setdefault(table, Grid(self.plan.tables[table]))


def wiring_of(program: Program) -> Wiring:
    found: Wiring = program.memo.get(Wiring) or program.memo.setdefault(Wiring, Wiring(program))
    return found


def holders(path: str, prefix: str = "") -> Iterator[str]:
    """The uses and lists on the way from `prefix` to the node at `path`."""
    while (dot := path.find(".", len(prefix))) >= 0:
        yield path[:dot]
        prefix = path[: dot + 1]


def bare_unit(program: Program, path: str) -> Unit:
    """A node's unit where no value has fixed `any`."""
    unit = declared_unit(program, path)
    return substitute(unit, UNFIXED) if unit.generic else unit
