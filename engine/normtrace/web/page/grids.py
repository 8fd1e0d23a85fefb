"""A table's points, laid out as the printed table has them."""

from typing import Any


def grid(table: dict[str, Any]) -> dict[str, Any]:
    """`table` is from `describe_table`, in one language. The axes that run across the top become `heads`."""
    down = [place for place, axis in enumerate(table["axes"]) if not axis["across"]]
    across = [place for place, axis in enumerate(table["axes"]) if axis["across"]]
    lines: dict[tuple[Any, ...], dict[tuple[Any, ...], Any]] = {}
    heads: dict[tuple[Any, ...], None] = {}
    notes: dict[tuple[str, str], int] = {}
    for row in table["rows"]:
        side, head = (tuple(row["at"][place] for place in places) for places in (down, across))
        heads[head] = None
        lines.setdefault(side, {})[head] = [
            cell | {"mark": cell["note"] and notes.setdefault((cell["evidence"], cell["note"]), len(notes) + 1)}
            for cell in row["cells"]
        ]
    blank = [{"value": None, "mark": None}] * len(table["columns"])
    return {
        "down": [table["axes"][place] for place in down],
        "across": [table["axes"][place] for place in across],
        "heads": list(heads),
        "lines": [(side, [cell for head in heads for cell in cells.get(head, blank)]) for side, cells in lines.items()],
        "notes": list(notes),
    }
