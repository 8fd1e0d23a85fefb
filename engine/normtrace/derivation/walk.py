"""Follows the results back to everything that they rest on, and gathers the values into steps.

A value outside any list is a step. Within a list, all the items' values of one node make one step, a column.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

from normtrace import limits
from normtrace.derivation.reading import Cell
from normtrace.derivation.working import Worker, Working
from normtrace.model import EVIDENCE, Branch, Node
from normtrace.run.frames import Frame, Item, Items, path_of, unit_in
from normtrace.run.program import applies
from normtrace.run.question import shown_value


class Standing(NamedTuple):
    """Where a frame stands in the calculation."""

    prefix: str  # of its steps' ids
    indexes: tuple[int, ...] = ()  # in each list on the way
    list_id: str | None = None  # of the innermost one
    dropped: bool = False  # a filter left it out, so it shows in no step


class Row(NamedTuple):
    indexes: tuple[int, ...]
    frame: Frame
    working: Working
    branch: Branch | None


class Gathered:
    """A step in the making."""

    def __init__(self, step_id: str, node: Node, list_id: str | None) -> None:
        self.id, self.node, self.list_id = step_id, node, list_id
        self.rows: list[Row] = []
        self.uses: dict[str, None] = {}


class Walk:
    def __init__(self, root: Frame) -> None:
        self.calc = root._program.plan.calc
        self.standings = {root: Standing(f"{self.calc}.")}
        self.worker = Worker(self.step_id)
        self.gathered: dict[str, Gathered] = {}
        self.not_applicable: list[dict[str, Any]] = []
        self.seen: set[Cell] = set()
        self._roots: dict[str, None] = {}

    def standing(self, frame: Frame) -> Standing:
        if (found := self.standings.get(frame)) is None:
            if isinstance(frame, Item):
                outer, name = self.standing(frame._m), frame._l.node.name
                dropped = outer.dropped or frame._i >= len(frame._l)
                found = Standing(f"{outer.prefix}{name}.", (*outer.indexes, frame._i + 1), outer.prefix + name, dropped)
            else:
                assert frame._use
                outer = self.standing(frame._c)
                prefix = self.standing(frame._c._m).prefix if isinstance(frame._c, Item) else outer.prefix
                found = Standing(f"{prefix}{frame._use.name}.", *outer[1:])
            self.standings[frame] = found
        return found

    def step_id(self, frame: Frame, name: str) -> str:
        return self.standing(frame).prefix + name

    def follow(self, cells: Iterable[Cell]) -> None:
        waiting = [(cell, self._roots) for cell in cells]
        reading = self.worker.reading
        for cell, uses in waiting:
            frame, name = cell
            standing = self.standing(frame)
            if not standing.dropped:
                uses[standing.prefix + name] = None
            if cell in self.seen:
                continue
            self.seen.add(cell)
            reading.cells = []
            node = frame._nodes[name]
            if node.applies and not applies(frame, node):
                why = self.worker.skipped(frame, node.applies)
                if not standing.dropped:
                    about = {"id": f"{self.calc}.{path_of(frame)}{name}", "kind": node.kind, "title": node.title}
                    self.not_applicable.append(about | why)
            elif node.use:
                reading.read(node.applies.tree, frame) if node.applies else None
            else:
                working, branch = self.worker.working(frame, node)
                if not standing.dropped:
                    step_id = standing.prefix + name
                    if step_id not in self.gathered:
                        self.gathered[step_id] = Gathered(step_id, node, standing.list_id)
                    self.gathered[step_id].rows.append(Row(standing.indexes, frame, working, branch))
                    uses = self.gathered[step_id].uses
            if isinstance(frame, Item):
                reading.cells.append((frame._m, frame._l.node.name))
            elif frame._use and frame._use.applies:
                reading.cells.append((frame._c, frame._use.name))
            waiting += [(read, uses) for read in reading.cells]

    def ordered(self) -> list[Gathered]:
        """Each after those that it uses. A use that would close a loop, as between columns, is dropped."""
        done: dict[str, Gathered] = {}
        entered: set[str] = set()
        stack = [("", iter(self._roots))]
        while stack:
            step_id, uses = stack[-1]
            following = next((use for use in uses if use in self.gathered and use not in entered), None)
            if following is not None:
                entered.add(following)
                stack.append((following, iter(self.gathered[following].uses)))
            elif stack.pop()[0]:
                step = self.gathered[step_id]
                step.uses = {use: None for use in step.uses if use in done}
                step.rows.sort(key=lambda row: row.indexes)
                done[step_id] = step
        return list(done.values())


def row_value(row: Row, node: Node) -> Any:
    """A list's value is its number of items."""
    value = getattr(row.frame, node.name)
    return len(value) if isinstance(value, Items) else shown_value(value, row.frame, node)


def row_id(row: Row, node: Node) -> str:
    return f"{row.frame._program.plan.calc}.{path_of(row.frame)}{node.name}"


def step_of(gathered: Gathered) -> dict[str, Any]:
    node, rows = gathered.node, gathered.rows
    step = {
        "id": gathered.id,
        "node": node.id,
        "kind": node.kind,
        "title": node.title,
        "symbol": node.symbol or node.name,
        "value": row_value(rows[0], node),
        "unit": unit_in(rows[0].frame, node.unit).text,
        "uses": list(gathered.uses),
        "source": node.source.to_dict(),
    }
    if gathered.list_id is not None:
        return step | _column(gathered)
    if node.domain and node.domain.choices and (label := node.domain.choices.get(getattr(rows[0].frame, node.name))):
        step["label"] = label
    return step | rows[0].working


def _column(gathered: Gathered) -> dict[str, Any]:
    """What all the rows share stands once; each row's own working is under `items`."""
    node, rows = gathered.node, gathered.rows
    values = [row_value(row, node) for row in rows]
    first, weakest = rows[0].working, max(rows, key=lambda row: EVIDENCE.index(row.working["evidence"])).working
    alike = all(row.working["formula"] == first["formula"] for row in rows)
    origins = {row.working["origin"] for row in rows}
    column = {
        "value": values,
        "list": gathered.list_id,
        "indexes": [list(row.indexes) for row in rows],
        "origin": next(origin for origin in ("search", "formula", "table", "given", "default") if origin in origins),
        "formula": first["formula"] if alike else None,
        "substituted": None,
        "evidence": weakest["evidence"],
        "note": weakest["note"],
    }
    column |= {key: first[key] for key in ("names", "bound") if alike and key in first}
    if all(row.branch is rows[0].branch for row in rows) and "source" in first:
        column["source"] = first["source"]
    if node.domain and node.domain.choices and any(node.domain.choices.values()):
        column["labels"] = [node.domain.choices.get(getattr(row.frame, node.name)) for row in rows]
    if node.kind != "builtin" and origins != {"given"}:
        traced = zip(rows[: limits.TRACED_ITEMS], values, strict=False)
        column["items"] = [{"id": row_id(row, node), "value": value, **row.working} for row, value in traced]
    return column
