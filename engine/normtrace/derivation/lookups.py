"""What a table look-up used: its arguments, its cells, and the interpolation between them."""

from typing import Any

from normtrace.model import EVIDENCE, Axis, Entry, Table
from normtrace.run.substitution import spell_value
from normtrace.run.tables import Level, Lookup
from normtrace.typed.numbers import rounded
from normtrace.units import Unit


def describe_lookup(lookup: Lookup, column: int, args: tuple[Any, ...]) -> dict[str, Any]:
    entries: list[Entry] = []
    clamped: list[str] = []
    working = _interpolation(lookup, lookup.root(args), column, args, entries, clamped)
    described = describe_cells(lookup.table, column, entries, args)
    return described | {"interpolation": working if len(entries) > 1 else None, "clamped": list(dict.fromkeys(clamped))}


def describe_cells(table: Table, column: int, entries: list[Entry], args: tuple[Any, ...] = ()) -> dict[str, Any]:
    shown = table.columns[column]
    axes = [{"name": axis.name, "title": axis.title, "unit": axis.unit.text} for axis in table.axes]
    for described, axis, argument in zip(axes, table.axes, args, strict=False):
        described["value"] = _in_unit(argument, axis.unit)
    cells = []
    for entry in entries:
        remarks = (entry.remarks or {}).get(column, ())
        worst = max(remarks, key=lambda remark: EVIDENCE.index(remark.evidence), default=None)
        cells.append(
            {
                "at": [_point(axis, point) for axis, point in zip(table.axes, entry.point, strict=True)],
                "value": _in_unit(entry.cells[column], shown.unit),
                "line": entry.line,
                "evidence": worst.evidence if worst else "printed",
                "note": worst.note if worst else None,
            }
        )
    return {
        "table": table.id,
        "title": table.title,
        "source": table.source.to_dict(),
        "evidence": table.source.evidence,
        "note": table.source.note,
        "column": shown.name,
        "unit": shown.unit.text,
        "axes": axes,
        "cells": cells,
        "interpolation": None,
        "clamped": [],
    }


def _in_unit(value: Any, unit: Unit) -> Any:
    return value if value is None or isinstance(value, str | bool) else rounded(value / unit.factor)


def _point(axis: Axis, point: Any) -> Any:
    return point.text if axis.kind == "band" else _in_unit(point, axis.unit)


def _interpolation(
    lookup: Lookup, level: Level | Entry, column: int, args: tuple[Any, ...], entries: list[Entry], clamped: list[str]
) -> str:
    """As an expression of the rule language. Fills `entries`, and `clamped` with the axes read at an open end."""
    if isinstance(level, Entry):
        entries.append(level)
        return spell_value(level.cells[column], lookup.table.columns[column].unit)
    x = args[level.place]
    place, share = lookup.span(level, x)
    if level.axis.kind == "linear" and not level.values[0] <= x <= level.values[-1]:
        clamped += [level.axis.name] if rounded(x) != rounded(level.values[place]) else []
    low = _interpolation(lookup, level.behind[place], column, args, entries, clamped)
    if not share:
        return low
    high = _interpolation(lookup, level.behind[place + 1], column, args, entries, clamped)
    if lookup.table.columns[column].type != "number":
        return low
    at, before, after = (spell_value(value, level.axis.unit) for value in (x, *level.values[place : place + 2]))
    return f"interp({at}, {before}, {low}, {after}, {high})"
