"""The snow job as a zen-engine decision: two decision tables and an expression node, from our own table files."""

import json
from itertools import pairwise

from normtrace.api import load


def _table(node_id, field, outputs, rows):
    columns = [{"id": name, "name": name, "field": name} for name in outputs]
    rules = [
        {"_id": str(n), "in": test, **dict(zip(outputs, cells, strict=True))} for n, (test, *cells) in enumerate(rows)
    ]
    content = {"hitPolicy": "first", "inputs": [{"id": "in", "name": field, "field": field}], "outputs": columns}
    return {
        "id": node_id,
        "name": node_id,
        "type": "decisionTableNode",
        "content": content | {"rules": rules, "passThrough": True},
    }


def towns():
    """Ground snow by name, without the names that two towns share."""
    table = load("dbn_loads.snow", "2026-01-01", None).plan.tables["dbn_loads.towns"]
    column = [column.name for column in table.columns].index("S_0")
    found = {}
    for entry in table.entries:
        found.setdefault(entry.point[0], {})[entry.line] = entry.cells[column]
    return {name: load for name, rows in found.items() if len(rows) == 1 for load in rows.values() if load}


def decision():
    table = load("dbn_loads.snow", "2026-01-01", None).plan.tables["dbn_loads.table_8_1"]
    points = [(round(entry.point[0] / table.axes[0].unit.factor), entry.cells[0]) for entry in table.entries]
    spans = [
        (f"[{a}..{b}]", f"{low} + (T - {a}) * ({high} - {low}) / {b - a}") for (a, low), (b, high) in pairwise(points)
    ]
    formulas = {
        "mu": "alpha <= 25 ? 1 : (alpha < 60 ? (60 - alpha) / 35 : 0)",
        "C_alt": "altitude < 500 ? 1 : 1.4 * altitude / 1000 + 0.3",
        "S_m": "alpha in [0..90] and altitude in [-50..2100] ? gamma_fm * S_0 * $.mu * $.C_alt : null",
    }
    expressions = [{"id": key, "key": key, "value": value} for key, value in formulas.items()]
    nodes = [
        {"id": "input", "name": "input", "type": "inputNode"},
        _table(
            "towns",
            "city",
            ["S_0"],
            [(json.dumps(name, ensure_ascii=False), str(load)) for name, load in towns().items()],
        ),
        _table("period", "T", ["gamma_fm"], spans),
        {"id": "load", "name": "load", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "output", "name": "output", "type": "outputNode"},
    ]
    edges = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"], "type": "edge"} for a, b in pairwise(nodes)]
    return {"nodes": nodes, "edges": edges}
