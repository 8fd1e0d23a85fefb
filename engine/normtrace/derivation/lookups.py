"""What a table look-up used: its arguments, its cells, and the interpolation between them."""

from functools import lru_cache
from typing import Any

from normtrace.model import EVIDENCE, Entry, Table
from normtrace.run.substitution import spell_value
from normtrace.run.tables import Level, Lookup
from normtrace.typed.numbers import in_unit, rounded
from normtrace.units import parse_unit


def describe_lookup(lookup: Lookup, column: int, args: tuple[Any, ...]) -> dict[str, Any]:
    values, cells, interpolation, clamped = lookup_working(lookup, column, args)
    described = describe_cells(lookup.table, column, [])
    for axis, value in zip(described["axes"], values, strict=True):
        axis["value"] = value
    return described | {"cells": cells, "interpolation": interpolation, "clamped": clamped}


def lookup_working(lookup: Lookup, column: int, args: tuple[Any, ...]) -> tuple[Any, ...]:
    """The parts that vary with the arguments: their values, the cells, the interpolation and the clamped axes."""
    entries: list[Entry] = []
    clamped: list[str] = []
    working = _interpolation(lookup, lookup.root(args), column, args, entries, clamped)
    cells, known = [], lookup.described
    for entry in entries:
        if (key := (id(entry), column)) not in known:
            known[key] = _cell(lookup.table, column, entry)
        cells.append({**known[key], "at": known[key]["at"][:]})
    values = [in_unit(argument, axis.unit) for axis, argument in zip(lookup.table.axes, args, strict=True)]
    return values, cells, working if len(entries) > 1 else None, clamped and list(dict.fromkeys(clamped))


def cells_used(lookup: Lookup, column: int, args: tuple[Any, ...]) -> list[Entry]:
    entries: list[Entry] = []
    _interpolation(lookup, lookup.root(args), column, args, entries, [])
    return entries


def describe_cells(table: Table, column: int, entries: list[Entry]) -> dict[str, Any]:
    shown = table.columns[column]
    return {
        "table": table.id,
        "title": table.title,
        "source": table.source.to_dict(),
        "evidence": table.source.evidence,
        "note": table.source.note,
        "column": shown.name,
        "unit": shown.unit.text,
        "axes": [{"name": axis.name, "title": axis.title, "unit": axis.unit.text} for axis in table.axes],
        "cells": [_cell(table, column, entry) for entry in entries],
        "interpolation": None,
        "clamped": [],
    }


def _cell(table: Table, column: int, entry: Entry) -> dict[str, Any]:
    remarks = (entry.remarks or {}).get(column, ())
    worst = max(remarks, key=lambda remark: EVIDENCE.index(remark.evidence), default=None)
    points = zip(table.axes, entry.point, strict=True)
    return {
        "at": [point.text if axis.kind == "band" else in_unit(point, axis.unit) for axis, point in points],
        "value": in_unit(entry.cells[column], table.columns[column].unit),
        "line": entry.line,
        "evidence": worst.evidence if worst else "printed",
        "note": worst.note if worst else None,
    }


@lru_cache(maxsize=4096, typed=True)
def _spelled(printed: Any, unit: str) -> str:
    return spell_value(printed, parse_unit(unit))


def _interpolation(
    lookup: Lookup, level: Level | Entry, column: int, args: tuple[Any, ...], entries: list[Entry], clamped: list[str]
) -> str:
    """As an expression of the rule language. Fills `entries`, and `clamped` with the axes read at an open end."""
    if isinstance(level, Entry):
        entries.append(level)
        return _spelled(level.cells[column], lookup.table.columns[column].unit.text)
    x, points, unit = args[level.place], level.values, level.axis.unit
    place, share = lookup.span(level, x)
    if level.axis.kind == "linear" and not points[0] <= x <= points[-1] and rounded(x) != rounded(points[place]):
        clamped.append(level.axis.name)
    low = _interpolation(lookup, level.behind[place], column, args, entries, clamped)
    if not share:
        return low
    high = _interpolation(lookup, level.behind[place + 1], column, args, entries, clamped)
    if lookup.table.columns[column].type != "number":
        return low
    before, after = _spelled(points[place], unit.text), _spelled(points[place + 1], unit.text)
    return f"interp({spell_value(x, unit)}, {before}, {low}, {after}, {high})"
