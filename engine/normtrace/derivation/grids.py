"""A saved derivation's column steps, laid out as one table for each list."""

from typing import Any, NamedTuple


class Grid(NamedTuple):
    columns: list[dict[str, Any]]  # steps
    rows: dict[tuple[int, ...], list[Any]]  # by the item's index in each list on the way; None where not computed


def grids(steps: list[dict[str, Any]]) -> dict[str, Grid]:
    """By the id of the list's step."""
    columns: dict[str, list[dict[str, Any]]] = {}
    for step in steps:
        if "list" in step and step["kind"] != "require" and not step["id"].endswith(".index"):
            columns.setdefault(step["list"], []).append(step)
    return {list_id: _grid(own) for list_id, own in columns.items()}


def _grid(columns: list[dict[str, Any]]) -> Grid:
    rows: dict[tuple[int, ...], list[Any]] = {}
    for place, step in enumerate(columns):
        labels = step.get("labels") or [None] * len(step["value"])
        for index, value, label in zip(step["indexes"], step["value"], labels, strict=True):
            if (key := tuple(index)) not in rows:
                rows[key] = [None] * len(columns)
            rows[key][place] = label or value
    return Grid(columns, dict(sorted(rows.items())))
