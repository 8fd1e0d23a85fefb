"""A table's invariants: what must hold in its cells if they were typed right."""

from collections import defaultdict
from itertools import pairwise
from types import SimpleNamespace
from typing import Any

from normtrace.errors import Finding, NormtraceError, Position, quoted, suggestion
from normtrace.language.checker import ModuleChecker
from normtrace.language.resolver import part_type
from normtrace.language.tree import BOOLEAN, UNKNOWN, Formula
from normtrace.load.loader import Loader
from normtrace.load.spec import Spec, formula_at, formulas_at, one_of, refuse_keys
from normtrace.load.tables import build_table
from normtrace.load.yaml_file import Map, as_written
from normtrace.model import Axis, Column, Entry, Module, Node
from normtrace.plan.codegen import generate
from normtrace.plan.plan import Plan
from normtrace.run.frames import FAULTS
from normtrace.run.functions import eq, le
from normtrace.run.program import Program
from normtrace.run.tables import spell
from normtrace.typed.numbers import read_quantity, spoken, to_si
from normtrace.units import NO_UNIT

_KEYS = {
    "increasing": {"along", "strict"},
    "decreasing": {"along", "strict"},
    "holds": set[str](),
    "approx": {"tolerance"},
}
_CURE = "compare with the printed table; if it is printed so, list the row under `except`, with a `note`"
_Row = tuple[Entry, list[Position]]


def check_invariants(name: str, spec: Spec, loader: Loader) -> None:
    """Adds to the loader's findings."""
    if "invariants" in spec.data:
        checker = _Invariants(name, spec, loader)
        for invariant in spec.data["invariants"]:
            checker.check(invariant)


class _Invariants:
    def __init__(self, name: str, spec: Spec, loader: Loader) -> None:
        self.loader = loader
        cells_at: list[list[Position]] = []
        faults: list[Finding] = []
        self.table = build_table(name, spec, faults, cells_at)
        self.whole = not faults
        self.rows: list[_Row] = list(zip(self.table.entries, cells_at, strict=True))
        self.columns = [column.name for column in self.table.columns]
        self.parts: list[Axis | Column] = [*self.table.axes, *self.table.columns]

    def check(self, data: Map) -> None:
        kind = one_of(data, tuple(_KEYS), data.at, "the invariant", self.loader.findings)
        if kind is None:
            return
        refuse_keys(data, {"along", "strict", "tolerance"} - _KEYS[kind], f"`{kind}`", self.loader.findings)
        rows = self.not_exempt(data)
        compared = self.order(data, kind, rows) if "along" in _KEYS[kind] else self.condition(data, kind, rows)
        if compared == 0 and self.whole:
            self.fault(data.key_at[kind], "this invariant has no cells to compare", "correct it, or remove it")

    def not_exempt(self, data: Map) -> list[_Row]:
        if "except" not in data:
            return self.rows
        if "note" not in data:
            self.fault(data.key_at["except"], "an exception has no note", "add `note`: why these rows differ", "note")
        rows = self.rows
        for value, at in zip(data["except"], data["except"].value_at, strict=True):
            exempt = {entry.point[0] for entry, _ in self.rows if _is_value(self.table.axes[0], entry.point[0], value)}
            if not exempt and self.whole:
                message = f"axis '{self.table.axes[0].name}' has no value {quoted(as_written(value))}"
                self.fault(at, message, "`except` lists values of the table's first axis")
            rows = [row for row in rows if row[0].point[0] not in exempt]
        return rows

    def order(self, data: Map, kind: str, rows: list[_Row]) -> int | None:
        """How many pairs were compared; None if the invariant itself is at fault."""
        axes = [axis.name for axis in self.table.axes]
        numeric = [column.name for column in self.table.columns if column.type == "number"]
        along = data.get("along", axes[0] if len(axes) == 1 else None)
        if data[kind] not in numeric:
            cure = suggestion(data[kind], numeric, f"write one of {', '.join(numeric)}")
            self.fault(data.value_at[kind], f"the table has no column of numbers '{data[kind]}'", cure, "name")
            return None
        if along not in axes:
            message = f"the table has no axis '{along}'" if along else "the invariant lacks 'along'"
            self.fault(data.value_at.get("along", data.at), message, f"write `along:` {' or '.join(axes)}", "name")
            return None
        place, column = axes.index(along), self.columns.index(data[kind])
        axis, unit, sign = self.table.axes[place], self.table.columns[column].unit, 1 if kind == "increasing" else -1
        lines: dict[tuple[Any, ...], list[_Row]] = defaultdict(list)
        for entry, at in rows:
            if entry.cells[column] is not None:
                lines[entry.point[:place] + entry.point[place + 1 :]].append((entry, at))
        compared = 0
        for line in lines.values():
            if axis.type == "number":  # texts keep the order of the file
                line.sort(key=lambda row: row[0].point[place])
            for (first, first_at), (second, at) in pairwise(line):
                before, after = first.cells[column], second.cells[column]
                if at[column] == first_at[column]:  # one cell that serves two keys
                    continue
                compared += 1
                if data.get("strict") if eq(before, after) else sign * after < sign * before:
                    shown = [
                        f"{spoken(e.cells[column], unit)} at {spell(axis, e.point[place])}" for e in (first, second)
                    ]
                    wanted = f"{'strictly ' if data.get('strict') else ''}{kind}"
                    self.fault(
                        at[column], f"{data[kind]} is not {wanted} along {along}: {', then '.join(shown)}", _CURE
                    )
        return compared

    def condition(self, data: Map, kind: str, rows: list[_Row]) -> int | None:
        formulas = (formula_at(data, kind),) if kind == "holds" else formulas_at(data, kind)
        tolerance = self.tolerance(data) if kind == "approx" else 0.0
        program = self.compile(formulas)
        if program is None or tolerance is None:
            return None
        named = list(dict.fromkeys(ref.value.path for formula in formulas for ref in formula.refs()))
        column = next((self.columns.index(name) for name in named if name in self.columns), 0)
        compared = 0
        for entry, at in rows:
            values = {part.name: value for part, value in zip(self.parts, entry.point + entry.cells, strict=True)}
            if not named or any(values[name] is None for name in named):
                continue
            compared += 1
            try:
                results = [program.value(formula, SimpleNamespace(**values)) for formula in formulas]
                problem = _problem(formulas, results, tolerance)
            except (*FAULTS, NormtraceError):
                problem = f"{' ≈ '.join(formula.text for formula in formulas)} cannot be computed"
            if problem:
                shown = (f"{p.name} = {_shown(p, values[p.name])}" for p in self.parts if p.name in named)
                self.fault(at[column], f"{problem}, with {', '.join(shown)}", _CURE)
        return compared

    def tolerance(self, data: Map) -> float | None:
        try:
            if 0 <= (share := to_si(*read_quantity(data.get("tolerance")), NO_UNIT)) < 1:
                return share
        except NormtraceError:
            pass
        self.fault(data.value_at.get("tolerance", data.at), "`approx` needs a tolerance under 100%", "write it like 2%")
        return None

    def compile(self, formulas: tuple[Formula, ...]) -> Program | None:
        """The formulas are checked as those of a module whose inputs are the axes and the columns."""
        table, before = self.table, len(self.loader.findings)

        def node(name: str, kind: str, **fields: Any) -> Node:
            return Node(name=name, id=f"{table.id}.{name}", kind=kind, title=table.title, source=table.source, **fields)

        valued = (part for part in self.parts if not (isinstance(part, Axis) and part.kind == "band"))
        nodes = {part.name: node(part.name, "input", type=part_type(part), unit=part.unit) for part in valued}
        module = _module(table.id, nodes, table.source)
        checker = ModuleChecker(module, self.loader)
        wanted, role = (BOOLEAN, "an invariant") if len(formulas) == 1 else (UNKNOWN, "the second expression")
        for formula in formulas:
            found = checker.formula(formula, checker.context(), wanted, role)
            if any(expr.op == "given" for expr in formula.tree.walk()):
                self.fault(formula.position(), "given() means nothing in a table", "remove it", "syntax")
            elif len(formulas) > 1 and found.kind not in ("number", "unknown"):
                self.fault(formula.position(), "`approx` compares numbers", "write a condition under `holds`", "type")
            elif found is UNKNOWN:
                return None
            wanted = found._replace(choices=None)
        if len(self.loader.findings) > before:
            return None
        roots = {str(n): node(str(n), "expr", type=UNKNOWN, formula=formula) for n, formula in enumerate(formulas)}
        generate(_module(table.id, roots, table.source))
        return Program(_plan(table.id, self.loader))

    def fault(self, at: Position, message: str, cure: str, kind: str = "invariant") -> None:
        self.loader.findings.append(Finding(at, kind, message, cure))


def _module(name: str, nodes: dict[str, Node], source: Any) -> Module:
    about: dict[str, Any] = {"title": {}, "description": None, "internal": True}
    return Module(id=name, outputs=[], nodes=nodes, item_uses={}, source=source, **about)


def _plan(name: str, loader: Loader) -> Plan:
    """Only its tables are read."""
    empty: dict[str, Any] = {key: {} for key in ("modules", "packs", "nodes", "depths", "needs", "files", "seen")}
    return Plan(calc=name, tables=loader.tables, bound=frozenset(), rules_hash="", period=("", "~"), **empty)


def _problem(formulas: tuple[Formula, ...], results: list[Any], tolerance: float) -> str:
    if len(formulas) == 1:
        return "" if results[0] else f"{formulas[0].text} does not hold"
    gap, size = abs(results[0] - results[1]), max(map(abs, results))
    if le(gap, tolerance * size):
        return ""
    return f"{formulas[0].text} and {formulas[1].text} differ by {100 * gap / size:.3g}%, over {100 * tolerance:g}%"


def _shown(part: Axis | Column, value: Any) -> str:
    return spoken(value, part.unit) if part.type == "number" else str(value)


def _is_value(axis: Axis, point: Any, written: Any) -> bool:
    if axis.kind == "band":
        return bool(point.text == as_written(written).strip())
    if axis.type == "number":
        return not isinstance(written, str) and bool(eq(point, written * axis.unit.factor))
    return str(point) == as_written(written)
