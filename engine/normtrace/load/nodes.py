"""A node's definition to a Node whose formulas are not parsed yet."""

import keyword
from collections.abc import Callable
from typing import Any

from normtrace.errors import Finding, NormtraceError, Position, suggestion
from normtrace.language.tree import BOOLEAN, LIST, NOTHING, TEXT, UNKNOWN, Type, type_of
from normtrace.load.constructs import declare_items, declare_search, declare_subset, declare_use
from normtrace.load.spec import (
    Spec,
    formula_at,
    formulas_at,
    one_of,
    optional_formula,
    refuse_keys,
    source_of,
    text_of,
    title_of,
    unit_of,
)
from normtrace.load.yaml_file import Map, as_written
from normtrace.model import Branch, Domain, Node, Table, Warn
from normtrace.run.values import make_reader
from normtrace.typed.numbers import read_quantity, to_si
from normtrace.units import NO_UNIT

KINDS = ("input", "expr", "cases", "check", "require", "provision", "list", "search")
_BOUNDS = ("min", "max", "above", "below")
_ONLY_ON = {
    "utilisation": ("check",),
    "governs": ("check",),
    "triggers": ("require",),
    "code": ("require",),
    "each": ("list",),
    "show": ("list",),
    "unit": ("input", "expr", "cases", "search"),
    "accepts": ("expr", "cases", "search"),
}
_FIXED_TYPES = {"check": BOOLEAN, "require": BOOLEAN, "provision": NOTHING, "list": LIST, "use": NOTHING}
FindTable = Callable[[str, Position], Table | None]


class Declarer:
    def __init__(self, find_table: FindTable, findings: list[Finding]) -> None:
        self.find_table, self.findings = find_table, findings

    def node(self, name: str, prefix: str, spec: Spec) -> Node:
        data = spec.data
        if (
            keyword.iskeyword(name)
            or name in ("module", "true", "false")
            or not (name[:1].isalpha() and name.isascii())
        ):
            self.fault(spec.at, "name", f"'{name}' cannot be a name", f"rename it, say to {name}_1, and set `symbol`")
        kind = "use" if "module" in data else one_of(data, KINDS, spec.at, f"'{name}'", self.findings)
        unit = unit_of(data, self.findings)
        node = Node(
            name=name,
            id=f"{prefix}.{name}",
            kind=kind or "broken",
            title=title_of(data, name),
            symbol=data.get("symbol", name),
            description=text_of(data.get("description")),
            source=source_of(data, spec.at, spec.origin, self.findings),
            unit=unit or NO_UNIT,
            type=type_of(unit) if unit and "unit" in data else UNKNOWN,
            applies=optional_formula(data, "applies"),
            warns=self.warns(data),
            utilisation=optional_formula(data, "utilisation"),
            governs=data.get("governs", True),
            triggers=formulas_at(data, "triggers"),
            code=data.get("code", "out_of_range"),
            show=tuple(data["show"]) if "show" in data else None,
        )
        if kind is None or unit is None:
            node.kind, node.type = "broken", UNKNOWN
            return node
        self.body(node, spec)
        if kind != "use":
            idle = {key for key, kinds in _ONLY_ON.items() if node.kind not in kinds}
            refuse_keys(data, idle, f"a node of kind {node.kind}", self.findings)
        node.type = _FIXED_TYPES.get(node.kind, node.type)
        if "accepts" in data:
            node.domain = Domain(bounds=self.bounds(data["accepts"], node))
        if node.kind == "list":
            node.each = {key: self.node(key, node.id, inner) for key, inner in spec.each.items()}
            for inner in node.each.values():
                if inner.kind in ("list", "search", "use"):
                    cure = "use `over`, or a module per item"
                    self.fault(inner.source.at, "schema", f"a {inner.kind} cannot stand inside `each`", cure)
                    inner.kind, inner.type = "broken", UNKNOWN
        return node

    def body(self, node: Node, spec: Spec) -> None:
        data, findings = spec.data, self.findings
        if node.kind == "input":
            self.input(node, data["input"] or Map(spec.at))
        elif node.kind in ("expr", "check", "require"):
            node.formula = formula_at(data, node.kind)
        elif node.kind == "cases":
            node.branches = tuple(self.branch(branch, node, spec) for branch in data["cases"])
            for branch in data["cases"][:-1]:
                if "when" not in branch:
                    message = "a branch without `when` hides those after it"
                    self.fault(branch.at, "schema", message, "add a condition, or make it the last")
        elif node.kind == "provision":
            node.provision = text_of(data["provision"])
        elif node.kind == "use":
            node.use = declare_use(spec, findings)
        elif node.kind == "list":
            node.items = declare_items(data["list"], spec, findings)
        elif "subset" in data["search"]:
            node.kind = "list"
            node.items, node.subset = declare_subset(data["search"], spec, findings)
        else:
            node.search = declare_search(data["search"], spec, findings)
            if node.search is None:
                node.kind, node.type = "broken", UNKNOWN
            elif node.search.method != "first":
                node.type = type_of(node.unit)

    def branch(self, data: Map, node: Node, spec: Spec) -> Branch:
        one_of(data, ("expr", "refuse", "ask"), data.at, "the branch", self.findings)
        source = source_of(data, data.at, spec.origin._replace(norm=node.source.norm), self.findings)
        return Branch(
            when=optional_formula(data, "when"),
            formula=optional_formula(data, "expr"),
            refuse=text_of(data.get("refuse")),
            ask=text_of(data.get("ask")),
            code=data.get("code", "missing_input" if "ask" in data else "out_of_range"),
            title=text_of(data.get("title")),
            source=source,
            warns=self.warns(data),
        )

    @staticmethod
    def warns(data: Map) -> tuple[Warn, ...]:
        return tuple(
            Warn(code=warn["code"], message=text_of(warn["message"]) or title_of(warn, warn["code"]), when=when)
            for warn in data.get("warn", ())
            for when in [optional_formula(warn, "when")]
        )

    def input(self, node: Node, data: Map) -> None:
        kind = data.get("type")
        domain = node.domain = Domain(bounds=self.bounds(data, node), integer=kind == "integer")
        table = None
        if kind == "list":
            node.kind = "list"
            domain.min_items, domain.max_items = data.get("min_items", 0), data.get("max_items")
            refuse_keys(data, {*_BOUNDS, "choices", "key"}, "a list", self.findings)
            node.type = LIST
        elif "key" in data:
            table = self.keys(node, domain, data)
        elif "choices" in data:
            self.choices(node, domain, data)
        else:
            node.type = {"boolean": BOOLEAN, "text": TEXT}.get(kind or "", type_of(node.unit))
        if kind != "list":
            refuse_keys(data, {"min_items", "max_items"}, "an input that is not a list", self.findings)
        if node.type.kind in ("text", "boolean"):
            refuse_keys(data, set(_BOUNDS), f"a {node.type.kind} input", self.findings)
        if "default" in data and node.type is not UNKNOWN:
            self.default(node, data, table)

    def default(self, node: Node, data: Map, table: Table | None) -> None:
        value = data["default"]
        if node.kind == "list" and value != []:
            self.fault(data.value_at["default"], "schema", "a list's default can only be empty", "write []")
        elif node.kind == "list" or (value == "" and node.type.kind == "text"):
            node.default = () if node.kind == "list" else ""
            if node.type.choices is not None:
                node.type = node.type._replace(choices=node.type.choices | {""})
        else:
            try:
                node.default = make_reader(node, node.unit, table)(value)
            except NormtraceError as error:
                message = f"the default is not a value that '{node.name}' takes: {error}"
                self.fault(data.value_at["default"], "choice", message, "correct the default or the input")

    def choices(self, node: Node, domain: Domain, data: Map) -> None:
        options = data["choices"]
        titles = [text_of(title) for title in options.values()] if isinstance(options, Map) else [None] * len(options)
        numeric = data.get("type") in ("number", "integer") or node.unit.text != ""
        if "type" not in data and not any(isinstance(option, str) for option in options):
            numeric = True
        values: list[Any] = [as_written(option) for option in options]
        if numeric:
            values = [self.quantity(value, data.value_at["choices"], node) for value in values]
        domain.choices = dict(zip(values, titles, strict=True))
        node.type = (type_of(node.unit) if numeric else TEXT)._replace(choices=frozenset(values))

    def keys(self, node: Node, domain: Domain, data: Map) -> Table | None:
        at = data.value_at["key"]
        name, _, axis_name = data["key"].rpartition(".")
        table = self.find_table(name or axis_name, at)
        if table is None:
            return None
        axes = {axis.name: number for number, axis in enumerate(table.axes) if axis.kind == "key"}
        if axis_name not in axes:
            cure = suggestion(axis_name, axes, "write table.axis")
            self.fault(at, "name", f"{table.name} has no key axis '{axis_name}'", cure)
            return None
        axis = table.axes[axes[axis_name]]
        keys = dict.fromkeys(entry.point[axes[axis_name]] for entry in table.entries)
        if axis.type == "text":
            domain.key = table.id, axis_name
        elif axis.type == "number":
            domain.choices = keys
            node.unit = node.unit if node.unit.text else axis.unit
            if not node.unit.fits(axis.unit):
                self.fault(at, "unit", f"the axis is in '{axis.unit.text}'", "give the input that unit")
        node.type = Type(axis.type, node.unit.dimension, type_of(node.unit).level, None, frozenset(keys))
        return table

    def bounds(self, data: Map, node: Node) -> dict[str, float]:
        bounds = {key: self.quantity(data[key], data.value_at[key], node) for key in _BOUNDS if key in data}
        low, high = bounds.get("min", bounds.get("above")), bounds.get("max", bounds.get("below"))
        if low is not None and high is not None and low > high:
            self.fault(data.at, "choice", "no value lies in this range", "the lower bound must be the smaller")
        if node.unit.generic and any(bounds.values()):
            self.fault(data.at, "unit", "a quantity in `any` can be bounded only by 0", "remove the bound")
        return bounds

    def quantity(self, value: Any, at: Position, node: Node) -> float:
        try:
            return to_si(*read_quantity(value), node.unit)
        except NormtraceError as error:
            self.fault(at, "unit", error.message, "write a number in the node's unit")
            return 0.0

    def fault(self, at: Position, kind: str, message: str, cure: str) -> None:
        self.findings.append(Finding(at, kind, message, cure))
