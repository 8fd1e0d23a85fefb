"""Table look-ups: keys are settled first, then bands and linear axes in their order."""

from bisect import bisect_left
from typing import Any, NamedTuple

from normtrace.errors import NormtraceError
from normtrace.model import Axis, Entry, Table
from normtrace.run.functions import Refused, eq, ge, gt, le, lt
from normtrace.run.keys import Keys, settle
from normtrace.typed.numbers import spoken

_REMEMBERED_KEYS = 4_096


class Level(NamedTuple):
    """One band or linear axis: its sorted values, and the Level or Entry behind each."""

    place: int
    axis: Axis
    values: list[Any]
    behind: list[Any]


class Lookup:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.keys = {place: Keys(table, place) for place, axis in enumerate(table.axes) if axis.kind == "key"}
        self._groups: dict[tuple[Any, ...], list[Entry]] = {}
        for entry in table.entries:
            self._groups.setdefault(tuple(entry.point[place] for place in self.keys), []).append(entry)
        self.described: dict[tuple[int, int], dict[str, Any]] = {}  # cells, as a derivation shows them
        self._roots: dict[tuple[Any, ...], Level | Entry] = {}

    def value(self, column: int, *args: Any) -> Any:
        return self._descend(self.root(args), column, args)

    def root(self, args: tuple[Any, ...]) -> Level | Entry:
        """What is left of the table once its keys are settled."""
        typed = tuple([args[place] for place in self.keys]) if self.keys else ()
        if (root := self._roots.get(typed)) is None:
            try:
                entries = self._groups[settle(self.table, self.keys, args) if self.keys else ()]
            except NormtraceError as error:
                raise Refused(error.message, error.uk, error.code) from None
            root = self._level(entries, [place for place in range(len(args)) if place not in self.keys])
            if len(self._roots) < _REMEMBERED_KEYS:
                self._roots[typed] = root
        return root

    def span(self, level: Level, x: float) -> tuple[int, float]:
        """The place of the value at or before `x`, and the share of the way to the next one."""
        axis, values = level.axis, level.values
        if axis.kind == "band":
            for place, band in enumerate(values):
                if (ge if band.low_in else gt)(x, band.low) and (le if band.high_in else lt)(x, band.high):
                    return place, 0.0
            raise self._outside(axis, x, f"{', '.join(band.text for band in values)} {axis.unit.text}".rstrip())
        after = bisect_left(values, x)
        if after < len(values) and (eq(values[after], x) or (after == 0 and axis.clamp_below)):
            return after, 0.0
        if after > 0 and (eq(values[after - 1], x) or (after == len(values) and axis.clamp_above)):
            return after - 1, 0.0
        if 0 < after < len(values):
            return after - 1, (x - values[after - 1]) / (values[after] - values[after - 1])
        low, high = spoken(values[0], axis.unit), spoken(values[-1], axis.unit)
        raise self._outside(
            axis, x, f"≤ {high}" if axis.clamp_below else f"≥ {low}" if axis.clamp_above else f"{low} … {high}"
        )

    def cell(self, entry: Entry, column: int) -> Any:
        if (value := entry.cells[column]) is not None:
            return value
        where = ", ".join(
            f"{a.name} = {spell(a, point)}" for a, point in zip(self.table.axes, entry.point, strict=True)
        )
        note = next((remark.note for remark in (entry.remarks or {}).get(column, ()) if remark.note), None)
        en, uk = (f" ({note[lang]})" if note else "" for lang in ("en", "uk"))
        name = self.table.columns[column].name
        raise Refused(
            f"{self.table.label('en')} gives no {name} at {where}{en}",
            f"у {self.table.label('uk')} немає значення {name} для {where}{uk}",
        )

    def _descend(self, level: Level | Entry, column: int, args: tuple[Any, ...]) -> Any:
        if isinstance(level, Entry):
            return self.cell(level, column)
        place, share = self.span(level, args[level.place])
        low = self._descend(level.behind[place], column, args)
        if not share:
            return low
        high = self._descend(level.behind[place + 1], column, args)
        if self.table.columns[column].type == "number":
            return low + share * (high - low)
        if low == high:
            return low
        raise self._outside(level.axis, args[level.place], ", ".join(spell(level.axis, v) for v in level.values))

    def _level(self, entries: list[Entry], places: list[int]) -> Level | Entry:
        if not places:
            return entries[0]
        groups: dict[Any, list[Entry]] = {}
        for entry in entries:
            groups.setdefault(entry.point[places[0]], []).append(entry)
        values = sorted(groups)
        return Level(
            places[0], self.table.axes[places[0]], values, [self._level(groups[v], places[1:]) for v in values]
        )

    def _outside(self, axis: Axis, x: float, covered: str) -> Refused:
        value = f"{axis.name} = {spoken(x, axis.unit)}"
        return Refused(
            f"{value} is outside {self.table.label('en')}, which covers {covered}",
            f"{value} виходить за межі {self.table.label('uk')}: {covered}",
        )


def spell(axis: Axis, point: Any) -> str:
    if axis.kind == "band":
        return f"{point.text} {axis.unit.text}".rstrip()
    return spoken(point, axis.unit) if axis.type == "number" else str(point)


class Lookups(dict[str, Lookup]):
    """By table id, each indexed when first used."""

    def __init__(self, tables: dict[str, Table]) -> None:
        self.tables = tables

    def __missing__(self, table_id: str) -> Lookup:
        return self.setdefault(table_id, Lookup(self.tables[table_id]))
