"""Loaded rules: packs, modules, nodes and tables. Records refer to other modules and tables by id."""

from typing import Any, NamedTuple

from normtrace.errors import Position
from normtrace.language.tree import Expr, Formula, Type
from normtrace.record import Record
from normtrace.units import NO_UNIT, Unit

Text = dict[str, str]  # by language: uk and en
EVIDENCE = ("printed", "restored", "secondary", "unverified")  # best first
REFERENCE_KINDS = ("clause", "formula", "table", "scheme", "figure")


class Source(Record):
    """Where a node, branch or table is printed, where it is encoded, and how far the reading is trusted."""

    pack: str
    norm: str
    edition: str
    refs: dict[str, str]  # by kind, of REFERENCE_KINDS
    covers: tuple[tuple[str, str], ...]  # further (kind, ref)
    file: str  # relative to its rules directory
    at: Position
    evidence: str
    note: Text | None

    def to_dict(self) -> dict[str, Any]:
        cited = {"norm": self.norm, "edition": self.edition, "clause": None, "formula": None, **self.refs}
        return {**cited, "file": self.file, "line": self.at.line}


class Domain(Record):
    """The values that may be given for a node. Bounds and numeric choices are in SI."""

    bounds: dict[str, float]  # by min, max, above, below
    integer: bool = False
    choices: dict[Any, Text | None] | None = None
    key: tuple[str, str] | None = None  # table id, axis
    min_items: int = 0
    max_items: int | None = None


class Warn(Record):
    code: str
    message: Text
    when: Formula | None


class Branch(Record):
    """One of `cases`: it has a formula, or `refuse`s, or `ask`s."""

    when: Formula | None
    formula: Formula | None
    refuse: Text | None
    ask: Text | None
    code: str
    title: Text | None
    source: Source
    warns: tuple[Warn, ...]


class Binding(Record):
    """A caller's expression for a node. For a list, `formula` names the source list and `fields` bind per item."""

    formula: Formula
    file: str
    at: Position  # of the bound name
    fields: dict[str, "Binding"] | None = None


class Use(Record):
    module: str
    bindings: dict[str, Binding]  # by dotted path in the used module
    units: dict[str, Unit]
    each: str | None


class Items(Record):
    """How a computed list gets its items; a subset search is an `over` list too."""

    over: Formula | None = None
    count: Formula | None = None
    start: Formula | None = None
    end: Formula | None = None
    step: Formula | None = None
    table: str | None = None
    written: list[dict[str, Binding]] | None = None
    where: Formula | None = None
    order_by: tuple[Formula, ...] = ()


class Search(Record):
    method: str  # root, minimum, maximum, first
    goal: Formula  # for `first`, the candidate's value, read per item of `over`
    start: Formula | None = None
    end: Formula | None = None
    where: Formula | None = None
    tolerance: Formula | None = None
    points: int | None = None
    over: Formula | None = None
    passes: tuple[Formula, ...] = ()
    measure: Formula | None = None  # makes a `first` try every candidate, and take the one with its extremum
    sense: str = ""  # minimum or maximum, of `measure`
    group: tuple[str, ...] = ()  # the unknowns searched together
    dependents: frozenset[str] = frozenset()  # the module's nodes that a trial recomputes
    rests_on: tuple[Expr, ...] = ()  # what those nodes read from the rest of the module

    def goals(self) -> list[Formula]:
        """The formulas that are read in a trial, and so may depend on the unknown."""
        found = (*self.passes, self.measure) if self.method == "first" else (self.goal, self.where)
        return [formula for formula in found if formula]


class Pattern(Record):
    when: Formula | None
    factors: dict[str, list[Formula]]
    count: tuple[int, int | None]
    counts: dict[str, tuple[int, int | None]]
    title: Text | None
    source: Source


class Subset(Record):
    sign: int  # 1 for a maximum, -1 for a minimum
    value: Formula
    exclusive: tuple[Formula, ...]
    kind: Formula
    patterns: list[Pattern]


class Node(Record):
    """`kind` is input, expr, cases, check, require, provision, list, search or use; or, in a list's scope,
    builtin (index, start, …) or cell (of a table's row). An input list and a subset are of kind list.
    A node that could not be read is of kind broken, and never reaches a plan."""

    name: str
    id: str
    kind: str
    title: Text
    source: Source
    type: Type
    symbol: str = ""
    description: Text | None = None
    unit: Unit = NO_UNIT
    domain: Domain | None = None
    default: Any = None  # in SI; None where there is none
    applies: Formula | None = None
    warns: tuple[Warn, ...] = ()
    formula: Formula | None = None  # of an expr, check or require
    branches: tuple[Branch, ...] = ()
    utilisation: Formula | None = None
    governs: bool = True
    triggers: tuple[Formula, ...] = ()
    code: str = "out_of_range"
    provision: Text | None = None
    each: "dict[str, Node] | None" = None  # a list's per-item nodes
    show: tuple[str, ...] | None = None
    items: Items | None = None
    subset: Subset | None = None
    search: Search | None = None
    use: Use | None = None

    def formulas(self) -> "list[Formula]":
        """Every formula that the node itself holds; those of its per-item nodes are theirs."""
        found = [self.applies, self.formula, self.utilisation, *self.triggers, *(warn.when for warn in self.warns)]
        for branch in self.branches:
            found += [branch.when, branch.formula, *(warn.when for warn in branch.warns)]
        bindings = list(self.use.bindings.values()) if self.use else []
        if items := self.items:
            found += [items.over, items.count, items.start, items.end, items.step, items.where, *items.order_by]
            bindings += [binding for item in items.written or () for binding in item.values()]
        for binding in bindings:
            found += [binding.formula, *(field.formula for field in (binding.fields or {}).values())]
        if search := self.search:
            found += [search.over, search.goal, search.start, search.end, search.where, search.tolerance]
            found += [*search.passes, search.measure]
        if subset := self.subset:
            found += [subset.value, subset.kind, *subset.exclusive]
            for pattern in subset.patterns:
                found += [pattern.when, *(factor for factors in pattern.factors.values() for factor in factors)]
        return [formula for formula in found if formula is not None]

    @property
    def is_input(self) -> bool:
        return self.kind == "input" or (self.kind == "list" and self.items is None)


class Module(Record):
    id: str
    title: Text
    description: Text | None
    internal: bool
    outputs: list[str]  # paths, with uses expanded
    nodes: dict[str, Node]  # uses too; a use per item is in its list's `each`
    item_uses: dict[str, str]  # use -> its list
    source: Source

    def all_nodes(self) -> "dict[str, Node]":
        """By path: the module's nodes, each list followed by its per-item nodes."""
        found = {}
        for name, node in self.nodes.items():
            found[name] = node
            found |= {f"{name}.{inner}": per_item for inner, per_item in (node.each or {}).items()}
        return found


class Band(NamedTuple):
    low: float
    high: float
    low_in: bool
    high_in: bool
    text: str


class Axis(Record):
    name: str
    kind: str
    title: Text | None
    unit: Unit
    type: str  # number, text, boolean
    across: bool
    clamp_below: bool
    clamp_above: bool
    optional: bool
    transliterate: bool
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]


class Column(Record):
    name: str
    title: Text | None
    unit: Unit
    type: str  # number, text, boolean


class Remark(NamedTuple):
    evidence: str
    note: Text | None
    unreadable: bool = False


class Entry(NamedTuple):
    """One point of a table: a value on every axis, and a cell (SI, or None for a dash) in every column."""

    point: tuple[Any, ...]
    cells: tuple[Any, ...]
    remarks: dict[int, tuple[Remark, ...]] | None  # by column
    aliases: dict[int, tuple[str, ...]] | None  # by axis
    line: int


class Table(Record):
    id: str
    name: str
    title: Text
    axes: list[Axis]
    columns: list[Column]
    entries: list[Entry]
    source: Source

    def axis_place(self, name: str) -> int:
        return [axis.name for axis in self.axes].index(name)

    def label(self, lang: str) -> str:
        ref = self.source.refs.get("table")
        if ref is None:
            return f"«{self.title['uk']}»" if lang == "uk" else f"'{self.title['en']}'"
        return f"табл. {ref}" if lang == "uk" else f"table {ref}"


class KnownAmendment(Record):
    id: str
    title: Text
    in_force_from: str
    clauses: list[str]
    note: Text | None


class Pack(Record):
    """A pack as it stands on one date."""

    name: str
    designation: str
    title: Text
    standing: str
    note: Text | None
    in_force_from: str | None
    contents: dict[str, list[str]]  # by kind, of REFERENCE_KINDS
    known_amendments: list[KnownAmendment]  # those in force
    editions: dict[str, tuple[Text, str]]  # amendment in force -> title, date
    replaces_another: bool


def citation(source: Source | dict[str, Any], lang: str) -> str:
    """`ДБН В.1.2-2:2006, clause 8.2, formula (8.1)`, from a Source or a step's `source`."""
    cited = source.to_dict() if isinstance(source, Source) else source
    words = ("п. {}", "формула ({})", "табл. {}", "схема {}", "рис. {}")
    if lang != "uk":
        words = ("clause {}", "formula ({})", "table {}", "scheme {}", "figure {}")
    if len(clause := cited.get("clause") or "") == 1 and clause.isalpha():
        words = ("додаток {}" if lang == "uk" else "annex {}", *words[1:])
    parts = [word.format(cited[kind]) for kind, word in zip(REFERENCE_KINDS, words, strict=True) if cited.get(kind)]
    return ", ".join([cited["norm"], *parts])
