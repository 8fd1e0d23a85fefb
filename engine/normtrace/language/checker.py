"""Checks one module's nodes: every formula is parsed, resolved and held to the type that its place needs."""

from typing import Protocol

from normtrace.errors import Finding, Position, suggestion
from normtrace.language.dimensions import common, expect
from normtrace.language.lists import check_list, open_list
from normtrace.language.parser import parse
from normtrace.language.resolver import list_at, resolve
from normtrace.language.scopes import Context, Cursor, Place, Unresolved
from normtrace.language.searches import check_search, link_searches
from normtrace.language.tree import ABSENT, BOOLEAN, MODULE_HOP, NUMBER, UNKNOWN, ExpressionError, Formula, Type
from normtrace.language.uses import check_use
from normtrace.model import Module, Node, Table


class Loader(Protocol):
    findings: list[Finding]

    def checker(self, module_id: str, at: Position) -> "ModuleChecker | None": ...
    def table(self, name: str, pack: str) -> Table | None: ...
    def table_at(self, name: str, pack: str, at: Position) -> Table | None: ...
    def table_names(self, pack: str) -> list[str]: ...


class ModuleChecker:
    def __init__(self, module: Module, loader: Loader) -> None:
        self.module, self.loader = module, loader
        self.pack = module.source.pack
        self.started: set[str] = set()
        self.sources: dict[str, Cursor | None] = {}  # by list: the item that its items are over

    def check(self, outputs: list[tuple[str, Position]]) -> None:
        for node in self.module.nodes.values():
            self.check_node(node, None)
            for inner in (node.each or {}).values():
                self.check_node(inner, node)
        link_searches(self)
        for path, at in outputs:
            self.add_output(path, at)

    def context(self, holder: Node | None = None, owner: Node | None = None) -> Context:
        if holder is None:
            return Context(Cursor(self), owner=owner)
        return Context(Cursor(self, hops=(MODULE_HOP,)), Cursor(self, holder), owner, ordered=True)

    def open_list(self, node: Node) -> Cursor | None:
        """Gives a list its built-in nodes, and finds the item that its items are over."""
        if node.name not in self.sources:
            self.sources[node.name] = None
            open_list(self, node)
        return self.sources[node.name]

    def type_of(self, node: Node, holder: Node | None) -> Type:
        if node.type is UNKNOWN:
            self.check_node(node, holder)
        return node.type

    def check_node(self, node: Node, holder: Node | None) -> None:
        if node.id in self.started or node.kind == "broken":
            return
        self.started.add(node.id)
        context = self.context(holder, node)
        if node.kind in ("expr", "cases"):
            self.check_value(node, context)
        elif node.kind == "search":
            check_search(self, node)
        elif node.kind == "list":
            check_list(self, node)
        elif node.kind == "use":
            check_use(self, node, holder)
        elif node.formula:
            self.formula(node.formula, context, BOOLEAN, f"a {node.kind}")
            self.formula(node.utilisation, context, NUMBER, "a utilisation")
            self.check_verdict(node, node.formula, context)
        warns = [*node.warns, *(warn for branch in node.branches for warn in branch.warns)]
        for condition in (node.applies, *(branch.when for branch in node.branches), *(warn.when for warn in warns)):
            self.formula(condition, context, BOOLEAN, "a condition")

    def check_value(self, node: Node, context: Context) -> None:
        formulas = [formula for formula in (node.formula, *(b.formula for b in node.branches)) if formula]
        if node.type is UNKNOWN:
            node.type = self.infer(formulas, context)
        for formula in formulas:  # again, now that a recurrence knows its own type
            self.formula(formula, context, node.type._replace(choices=None), f"'{node.name}'")

    def infer(self, formulas: list[Formula], context: Context) -> Type:
        """Without a unit, a node is text, true or false, or a plain number."""
        values = [formula.tree for formula in formulas if self.formula(formula, context).kind in ("text", "boolean")]
        if not values:
            return UNKNOWN if any(formula.tree is ABSENT for formula in formulas) else NUMBER
        found = common([value for value in values if value.type.kind == values[0].type.kind], "each branch")
        return found if len(values) == len(formulas) else found._replace(choices=None)

    def check_verdict(self, node: Node, formula: Formula, context: Context) -> None:
        for trigger in node.triggers:
            if self.formula(trigger, context) is not UNKNOWN and trigger.tree.op != "ref":
                self.fault(trigger.position(), "type", "a trigger is a node's name", "write only the name")
        if formula.tree is not ABSENT and not any(formula.refs()) and not node.triggers:
            self.fault(formula.position(), "type", f"this {node.kind} names no quantity", "compare a node with a limit")

    def formula(self, formula: Formula | None, context: Context, wanted: Type = UNKNOWN, role: str = "") -> Type:
        if formula is None:
            return UNKNOWN
        try:
            formula.tree = resolve(parse(formula.text), context)
            expect(formula.tree, wanted, role)
        except ExpressionError as error:
            cure = error.cure
            if error.kind == "unit" and context.owner and error.message.startswith(f"'{context.owner.name}' must be"):
                cure = f"check the formula against the node's `unit` ({context.owner.unit.text or 'it has none'})"
            self.fault(formula.position(*error.span), error.kind, error.message, cure)
        except Unresolved:
            pass
        return formula.tree.type

    def list_formula(self, formula: Formula, context: Context) -> Place | None:
        try:
            tree = parse(formula.text)
            place = list_at(tree, context)
            formula.tree = tree
            return place
        except ExpressionError as error:
            self.fault(formula.position(*error.span), error.kind, error.message, error.cure)
        except Unresolved:
            pass
        return None

    def place_at(self, cursor: Cursor, path: str, at: Position) -> Place | None:
        """The node at a dotted path through uses."""
        name, _, rest = path.partition(".")
        if name not in cursor.nodes:
            cure = suggestion(name, cursor.nodes, "name a node, by its full path if it is in a used module")
            self.fault(at, "name", f"{cursor.checker.module.id} has no '{name}'", cure)
            return None
        place = Place(cursor, cursor.nodes[name])
        if rest and place.node.kind not in ("use", "broken"):
            self.fault(at, "name", f"'{name}' is not a use", "remove what follows it")
        try:
            return place if not rest else self.place_at(place.inside(), rest, at) if place.node.use else None
        except Unresolved:
            return None

    def add_output(self, path: str, at: Position) -> None:
        place = self.place_at(Cursor(self), path, at)
        if place and place.node.kind == "provision":
            self.fault(at, "type", "a provision has no value to output", "remove it from `outputs`")
        elif place and place.node.use:
            used = self.loader.checker(place.node.use.module, place.node.source.at)
            self.module.outputs += [f"{path}.{output}" for output in used.module.outputs] if used else []
        elif place:
            self.module.outputs.append(path)

    def fault(self, at: Position, kind: str, message: str, cure: str) -> None:
        self.loader.findings.append(Finding(at, kind, message, cure))
