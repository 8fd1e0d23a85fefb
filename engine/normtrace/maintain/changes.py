"""The definitions and cells that differ in meaning between two states of a pack."""

from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from typing import Any

from normtrace.maintain.editions import Loaded
from normtrace.maintain.meaning import WORDING, Line, Meaning, module_meaning, node_meaning, pack_meaning, table_meaning
from normtrace.maintain.reachability import idle_nodes
from normtrace.model import Band, Entry, Module, Node, Table
from normtrace.run.tables import spell
from normtrace.typed.numbers import rounded

Change = dict[str, Any]
_Cells = dict[tuple[Any, ...], tuple[Entry, int]]  # by point and column's name


def changes(before: Loaded, after: Loaded, lang: str) -> list[Change]:
    """Those of the pack, and of what it uses from other packs on both sides."""
    found = list(_pack_change(before, after, lang))
    old, new = before.loader, after.loader
    listed = {node.items.table for module in new.modules.values() for node in module.nodes.values() if node.items}
    for was, now in _pairs(old.modules, new.modules, before.pack):
        found += _change("module", was, now, lambda module: module_meaning(module, lang))
        if was and now:
            for pair in _pairs(_nodes(was), _nodes(now), now.source.pack):
                found += _change("node", *pair, lambda node: node_meaning(node, lang))
    for old_table, new_table in _pairs(old.tables, new.tables, before.pack):
        found += _table_change(old_table, new_table, listed, lang)
    return found


def left_idle(before: Loaded, after: Loaded) -> list[str]:
    """Nodes that something led to before, and nothing does after: often a factor dropped by mistake."""
    idle = [node.id for node in idle_nodes(after)]
    already = {node.id for node in idle_nodes(before)} if idle else set()
    return [name for name in idle if name not in already]


def _nodes(module: Module) -> dict[str, Node]:
    return {node.id: node for node in module.all_nodes().values() if node.kind not in ("builtin", "cell")}


def _pairs(old: dict[str, Any], new: dict[str, Any], pack: str) -> Iterator[tuple[Any, Any]]:
    for name in old | new:
        if name.startswith(f"{pack}.") or (name in old and name in new):
            yield old.get(name), new.get(name)


def _pack_change(before: Loaded, after: Loaded, lang: str) -> Iterator[Change]:
    sides = [(side.loader.editions.get(side.pack), side.loader.date) for side in (before, after)]
    was, now = (pack_meaning(edition.pack, day, lang) if edition else {} for edition, day in sides)
    if fields := _fields(was, now):
        title = next(edition.pack.title for edition, _ in reversed(sides) if edition)
        yield _entry(before.pack, "pack", _verb(was, now), title[lang], None, fields)


def _change(
    kind: str, was: Any, now: Any, meaning: Callable[[Any], Meaning], cells: list[Change] | None = None
) -> Iterator[Change]:
    fields = _fields(meaning(was) if was else {}, meaning(now) if now else {})
    if fields or cells:
        last: Module | Node | Table = now or was
        title = meaning(last)["title"][0].text
        yield _entry(last.id, kind, _verb(was, now), title, last.source.to_dict(), fields, cells)


def _verb(was: Any, now: Any) -> str:
    return "changed" if was and now else "added" if now else "removed"


def _entry(
    name: str, kind: str, verb: str, title: str, source: Any, fields: list[Change], cells: list[Change] | None = None
) -> Change:
    moved = any(field["field"] not in WORDING for field in fields) or any(c["moved"] for c in cells or ())
    about = {"id": name, "kind": kind, "change": verb, "wording_only": verb == "changed" and not moved}
    return about | {"title": title, "source": source, "fields": fields, "cells": cells or []}


def _fields(was: Meaning, now: Meaning) -> list[Change]:
    """`before` and `after` hold only the lines that differ."""
    found = []
    for field in was | now:
        old, new = was.get(field, []), now.get(field, [])
        matcher = SequenceMatcher(None, [line.key for line in old], [line.key for line in new], autojunk=False)
        if spans := [span for tag, *span in matcher.get_opcodes() if tag != "equal"]:
            gone = [line for start, end, _, _ in spans for line in old[start:end]]
            come = [line for _, _, start, end in spans for line in new[start:end]]
            alike = {line.text for line in gone} & {line.text for line in come}
            before, after = (
                [line.in_full if line.in_full and line.text in alike else line.text for line in lines]
                for lines in (gone, come)
            )
            found.append({"field": field, "before": before, "after": after})
    return found


def _table_change(was: Table | None, now: Table | None, listed: set[str | None], lang: str) -> Iterator[Change]:
    old, new = _cells(was), _cells(now)

    def meaning(table: Table) -> Meaning:
        """The order of rows counts only where a list takes its items from them."""
        own = old if table is was else new
        rows = {key[0]: _at(table, entry) for key, (entry, _) in own.items() if key in old and key in new}
        order = [Line(key, ", ".join(at.values())) for key, at in rows.items()] if table.id in listed else []
        return table_meaning(table, lang) | ({"order": order} if order else {})

    cells = []
    for key in old | new:
        pairs = [(table, *own[key]) if table and key in own else None for table, own in ((was, old), (now, new))]
        (si_before, before), (si_after, after) = (_cell(*pair, lang) if pair else (None, None) for pair in pairs)
        moved = not (before and after) or si_before != si_after
        if moved or (before and after and (before["evidence"], before["note"]) != (after["evidence"], after["note"])):
            table, entry, _ = next(pair for pair in reversed(pairs) if pair)
            cells.append({"at": _at(table, entry), "column": key[1], "before": before, "after": after, "moved": moved})
    return _change("table", was, now, meaning, cells)


def _cells(table: Table | None) -> _Cells:
    """The same however the table is laid out."""

    def settled(value: Any) -> Any:
        if isinstance(value, Band):
            return rounded(value.low), rounded(value.high), value.low_in, value.high_in
        return rounded(value) if isinstance(value, float) else value

    if table is None:
        return {}
    names = [axis.name for axis in table.axes]
    return {
        (tuple(sorted(zip(names, map(settled, entry.point), strict=True))), column.name): (entry, place)
        for entry in table.entries
        for place, column in enumerate(table.columns)
    }


def _at(table: Table, entry: Entry) -> dict[str, str]:
    return {axis.name: spell(axis, value) for axis, value in zip(table.axes, entry.point, strict=True)}


def _cell(table: Table, entry: Entry, place: int, lang: str) -> tuple[Any, Change]:
    """Its value in SI, and as it is shown: a dash has the value None."""
    value, unit, remarks = entry.cells[place], table.columns[place].unit, (entry.remarks or {}).get(place, ())
    si, shown = (rounded(value), rounded(value / unit.factor)) if isinstance(value, float) else (value, value)
    evidence = next((remark.evidence for remark in reversed(remarks) if remark.evidence != "printed"), "printed")
    note = " ".join(remark.note[lang] for remark in remarks if remark.note) or None
    return si, {"value": shown, "unit": unit.text, "evidence": evidence, "note": note}
