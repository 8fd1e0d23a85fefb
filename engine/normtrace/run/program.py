"""A plan made runnable: frame classes and functions, each built when it is first needed."""

import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from normtrace.language.tree import Expr, Formula
from normtrace.model import Module, Node
from normtrace.plan.names import Names
from normtrace.plan.plan import Plan
from normtrace.run.bindings import bind, enter, is_given, override
from normtrace.run.frames import FAULTS, Frame, Item, Lazy, named
from normtrace.run.functions import FUNCTIONS
from normtrace.run.lists import builtin, make_list
from normtrace.run.refusals import REFUSALS, not_applicable
from normtrace.run.scope import watches
from normtrace.run.tables import Lookups
from normtrace.run.values import Reader, make_guard, make_reader
from normtrace.run.windows import WINDOWS
from normtrace.units import Unit

Function = Callable[..., Any]
_RECURSION = 4_000  # room for limits.CHAIN_LENGTH nodes, each a few calls deep


class Program:
    """Safe to share between threads: all that it builds late comes out the same whoever builds it."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.names, self.tables = plan, Names(plan), Lookups(plan.tables)
        self.stops: dict[Expr, list[Expr]] = {}
        self.memo: dict[Any, Any] = {}  # for later stages to keep what they derive from the plan
        helpers = {"tables": self.tables, "is_given": is_given, "override": override, "__builtins__": {}}
        self._namespace: dict[str, Any] = {**FUNCTIONS, **WINDOWS, **REFUSALS, **helpers}
        self._built: dict[Any, Any] = {}
        if sys.getrecursionlimit() < _RECURSION:
            sys.setrecursionlimit(_RECURSION)

    def function(self, expr: Expr, variables: tuple[str, ...] = ()) -> Function:
        """Of a frame, and of the items that the enclosing aggregates' `variables` hold."""
        found: Function | None = self._built.get(expr)
        return found or self._built.setdefault(expr, self._lambda(expr.code, variables))

    def holder(self, ref: Expr, variables: tuple[str, ...] = ()) -> Function:
        """Like `function`, but gives the frame that has the node, and leaves the node unread."""
        found: Function | None = self._built.get((ref, "holder"))
        return found or self._built.setdefault((ref, "holder"), self._lambda(ref.code.rpartition(".")[0], variables))

    def value(self, formula: Formula | None, frame: Any, node: Node | None = None) -> Any:
        """Outside the computing of a node, pass the `node` that an arithmetic failure is to name."""
        assert formula
        try:
            return self.function(formula.tree)(frame)
        except FAULTS as fault:
            if node is None:
                raise
            raise named(fault, frame, node) from None

    def reader(self, node: Node, unit: Unit) -> Reader:
        return self._converter(make_reader, node, unit)

    def guard(self, node: Node, unit: Unit) -> Reader:
        return self._converter(make_guard, node, unit)

    def frame_class(self, module: Module) -> type[Frame]:
        found: type[Frame] | None = self._built.get(module)
        return found or self._built.setdefault(module, self._class(Frame, module, module.nodes))

    def item_class(self, module: Module, holder: Node) -> type[Item]:
        found: type[Item] | None = self._built.get(holder)
        return found or self._built.setdefault(holder, self._class(Item, module, holder.each or {}))

    def trial_class(self, module: Module, node: Node) -> type[Frame]:
        if (node, "trial") not in self._built:
            from normtrace.run.searches import Borrowed

            assert node.search
            base, own = self.frame_class(module), node.search.dependents
            members: dict[str, Any] = {name: Borrowed(name) for name in module.nodes if name not in own}
            members["_watched"] = tuple(watch for watch in base._watched if watch.node.name in own)
            self._built[node, "trial"] = type(base.__name__, (base,), members)
        found: type[Frame] = self._built[node, "trial"]
        return found

    def _converter(self, make: Function, node: Node, unit: Unit) -> Reader:
        if (key := (make, node, unit.text)) not in self._built:
            table = self.plan.tables[node.domain.key[0]] if node.domain and node.domain.key else None
            self._built[key] = make(node, unit, table)
        found: Reader = self._built[key]
        return found

    def _lambda(self, code: str, variables: tuple[str, ...]) -> Function:
        assert code
        return self.define([f"return {code}"], ", ".join(["f", *(f"v_{name}" for name in variables)]))

    def define(self, lines: list[str], parameters: str = "f", helpers: dict[str, Any] | None = None) -> Function:
        defined: dict[str, Function] = {}
        namespace = self._namespace | helpers if helpers else self._namespace
        exec("\n ".join([f"def generated({parameters}):", *lines]), namespace, defined)
        return defined["generated"]

    def _class(self, base: type, module: Module, nodes: dict[str, Node]) -> Any:
        members: dict[str, Any] = {name: self._attribute(node) for name, node in nodes.items()}
        watched = watches(nodes, self.plan.modules)
        return type(
            module.id, (base,), members | {"_program": self, "_module": module, "_nodes": nodes, "_watched": watched}
        )

    def _attribute(self, node: Node) -> Lazy:
        def first_time(frame: Frame) -> Any:
            attribute.compute = self._computer(node)
            return attribute.compute(frame)

        attribute = Lazy(node, first_time)
        return attribute

    def search(self, frame: Frame, node: Node) -> Any:
        from normtrace.run.searches import search

        return search(frame, node)

    def _formula_node(self, node: Node) -> Function:
        return self.define(_statements(node))

    def _computer(self, node: Node) -> Function:
        if node.use:
            used = self.frame_class(self.plan.modules[node.use.module])
            make: Function = partial(enter, node=node, used=used, bound=bind(node.use.bindings))
        elif node.kind == "list":
            make = partial(make_list, node=node)
        elif node.kind == "search":
            make = partial(self.search, node=node)
        elif node.kind in ("builtin", "cell"):
            make = partial(builtin, node=node)
        else:
            return self._formula_node(node)
        holds_others = node.kind in ("use", "list")

        def compute(frame: Frame) -> Any:
            if not holds_others and node.name in frame._o:
                return override(frame, node.name)
            if not applies(frame, node):
                not_applicable(frame, node.name)
            return make(frame)

        return make if holds_others and not node.applies else compute


def condition_of(frame: Frame, node: Node) -> Formula | None:
    """A computed node that is given needs nothing, not even its `applies`."""
    return None if node.name in frame._o and not node.is_input and node.kind != "use" else node.applies


def applies(frame: Frame, node: Node) -> bool:
    condition = condition_of(frame, node)
    return condition is None or bool(frame._program.value(condition, frame, node))


def _statements(node: Node) -> list[str]:
    name = repr(node.name)
    lines = [f"if {name} in f._o: return override(f, {name})"]
    if node.applies:
        otherwise = "True" if node.kind in ("check", "require") else f"not_applicable(f, {name})"
        lines.insert(0 if node.is_input else 1, f"if not {node.applies.tree.code}: return {otherwise}")

    def result(formula: Formula) -> str:
        if node.kind == "require":
            return f"return {formula.tree.code} or broken(f, {name})"
        if node.type.kind != "number" or formula.tree.op in ("ref", "number", "lookup"):
            return f"return {formula.tree.code}"
        return f"value = {formula.tree.code}; return value if -1e300 < value < 1e300 else overflow()"

    if node.formula:
        return [*lines, result(node.formula)]
    if node.is_input:
        default = float(node.default) if node.type.kind == "number" and node.default is not None else node.default
        return [*lines, f"missing(f, {name})" if default is None else f"return {default!r}"]
    for number, branch in enumerate(node.branches):
        action = result(branch.formula) if branch.formula else f"refuse(f, {name}, {number})"
        lines.append(f"if {branch.when.tree.code}: {action}" if branch.when else action)
    return [*lines, f"refuse(f, {name}, {len(node.branches)})"]


def branch_taken(frame: Frame, node: Node) -> int:
    """Past the last branch if none holds."""
    value = frame._program.value
    holding = (n for n, branch in enumerate(node.branches) if branch.when is None or value(branch.when, frame, node))
    return next(holding, len(node.branches))
