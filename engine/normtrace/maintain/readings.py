"""What a pack holds that is not plainly printed in its source, and what it leaves to figures."""

from collections.abc import Iterator
from typing import Any

from normtrace.catalogue.search import sources
from normtrace.maintain.contents import reads_figure
from normtrace.maintain.editions import Loaded
from normtrace.model import Node, Source, Table, Text, citation
from normtrace.run.tables import spell

Reading = dict[str, Any]


def readings(editions: list[Loaded], lang: str) -> list[Reading]:
    """Of every edition. `level` is an evidence level, `unreadable` or `needs-figure`; `cells` lie in a table."""
    found: dict[tuple[str, ...], Reading] = {}
    for loaded in editions:
        nodes = (node for module in loaded.modules for node in module.all_nodes().values())
        entries: list[Node | Table] = [node for node in nodes if node.kind not in ("builtin", "cell")]
        entries += loaded.tables
        for entry in entries:
            for level, note, source, cell in _remarks(entry):
                own = entry.source.to_dict()
                cited = own | source.refs if source.norm == entry.source.norm else source.to_dict()
                about = {"id": entry.id, "edition": source.edition, "title": entry.title[lang], "level": level}
                about |= {"cites": citation(cited, lang), "note": note[lang] if note else ""}
                reading = found.setdefault((entry.id, source.edition, level, about["note"]), {**about, "cells": []})
                reading["cells"] += [cell] if cell and cell not in reading["cells"] else []
    return sorted(found.values(), key=lambda reading: reading["id"].split(".")[:2])


def _remarks(entry: Node | Table) -> Iterator[tuple[str, Text | None, Source, str]]:
    for source in sources(entry):
        if source.evidence != "printed":
            yield source.evidence, source.note, source, ""
    if isinstance(entry, Table):
        yield from _cell_remarks(entry)
        return
    if reads_figure(entry):
        yield "needs-figure", entry.description, entry.source, ""
    for branch in entry.branches:
        if reads_figure(entry, branch):
            yield "needs-figure", branch.ask, branch.source, ""


def _cell_remarks(table: Table) -> Iterator[tuple[str, Text | None, Source, str]]:
    for entry in table.entries:
        point = ", ".join(filter(None, map(spell, table.axes, entry.point)))
        columns: dict[int, list[str]] = {}
        remarks = {id(remark): remark for own in (entry.remarks or {}).values() for remark in own}
        for place, own in (entry.remarks or {}).items():
            for remark in own:
                columns.setdefault(id(remark), []).append(table.columns[place].name)
        for key, remark in remarks.items():
            if remark.unreadable or remark.evidence != "printed":
                cell = point if len(columns[key]) == len(table.columns) else f"{point}: {', '.join(columns[key])}"
                yield "unreadable" if remark.unreadable else remark.evidence, remark.note, table.source, cell
