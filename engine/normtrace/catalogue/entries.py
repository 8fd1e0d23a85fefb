"""Packs, nodes and tables as plain data. Texts are in both languages; `in_language` picks one."""

from typing import Any

from normtrace.catalogue.index import Index
from normtrace.catalogue.inputs import describe_domain
from normtrace.derivation.lookups import describe_cells
from normtrace.language.tree import Formula
from normtrace.model import Module, Node, Source, Table


def describe_packs(index: Index, internal: bool = False) -> list[dict[str, Any]]:
    return [
        {
            "id": name,
            "designation": pack.designation,
            "title": pack.title,
            "standing": pack.standing,
            "in_force_from": pack.in_force_from,
            "note": pack.note,
            "amendments": [
                {"id": key, "title": title, "in_force_from": day} for key, (title, day) in pack.editions.items()
            ],
            "known_amendments": [dict(vars(known)) for known in pack.known_amendments],
            "calculations": [
                {"id": module.id, "title": module.title, "internal": module.internal}
                for module in index.modules.values()
                if module.source.pack == name and (internal or not module.internal)
            ],
            "tables": [
                {"id": table.id, "title": table.title} for table in index.tables.values() if table.source.pack == name
            ],
        }
        for name, pack in index.packs.items()
    ]


def _cited(source: Source) -> dict[str, Any]:
    covers = [{"kind": kind, "ref": ref} for kind, ref in source.covers]
    return {"source": source.to_dict(), "covers": covers, "evidence": source.evidence, "note": source.note}


def _text(formula: Formula | None) -> str | None:
    return formula.text if formula else None


def describe_module(module: Module) -> dict[str, Any]:
    return {
        "id": module.id,
        "kind": "module",
        "title": module.title,
        "description": module.description,
        **_cited(module.source),
    }


def describe_node(node: Node) -> dict[str, Any]:
    about = {
        "id": node.id,
        "kind": node.kind,
        "title": node.title,
        "symbol": node.symbol or node.name,
        "description": node.description,
        "unit": node.unit.text,
        "formula": _text(node.formula),
        "applies": _text(node.applies),
        "provision": node.provision,
        "warnings": [{"code": warn.code, "message": warn.message, "when": _text(warn.when)} for warn in node.warns],
        "cases": [
            {
                "when": _text(b.when),
                "formula": _text(b.formula),
                "refuse": b.refuse,
                "ask": b.ask,
                "title": b.title,
                **_cited(b.source),
            }
            for b in node.branches
        ],
        "tables": list(dict.fromkeys(e.value[0] for f in node.formulas() for e in f.tree.walk() if e.op == "lookup")),
        **describe_domain(node, node.unit),
        **_cited(node.source),
    }
    if search := node.search:
        ends = {"from": _text(search.start), "to": _text(search.end), "passes": [goal.text for goal in search.passes]}
        about["search"] = {"method": search.method, "goal": search.goal.text, **ends}
        if search.measure:
            about["search"] |= {"method": "among", "sense": search.sense, "passes": [search.measure.text]}
    if use := node.use:
        about["use"] = {
            "module": use.module,
            "with": {path: bound.formula.text for path, bound in use.bindings.items()},
        }
    if node.each is not None:
        about["each"] = [inner.id for inner in node.each.values() if inner.kind not in ("builtin", "cell")]
    return about


def describe_table(table: Table) -> dict[str, Any]:
    """One row for each point, with a value on every axis and a cell in every column; a dash is None."""
    columns = [describe_cells(table, place, table.entries)["cells"] for place in range(len(table.columns))]
    return {
        "id": table.id,
        "kind": "table",
        "title": table.title,
        "axes": [
            {"name": a.name, "title": a.title, "unit": a.unit.text, "kind": a.kind, "across": a.across}
            | {"below": "clamp" if a.clamp_below else "refuse", "above": "clamp" if a.clamp_above else "refuse"}
            for a in table.axes
        ],
        "columns": [{"name": column.name, "title": column.title, "unit": column.unit.text} for column in table.columns],
        "rows": [
            {
                "at": cells[0]["at"],
                "cells": [{key: cell[key] for key in ("value", "evidence", "note")} for cell in cells],
            }
            for cells in zip(*columns, strict=True)
        ],
        **_cited(table.source),
    }
