"""The rules by where they are printed: what cites each clause, formula, table, scheme and figure of a pack."""

from functools import partial
from typing import Any

from normtrace.catalogue.entries import describe_module, describe_node, describe_packs, describe_table
from normtrace.catalogue.index import Index
from normtrace.catalogue.search import Found, entries, sources
from normtrace.errors import quoted, unknown
from normtrace.maintain.contents import cited_items
from normtrace.model import Module, Node, Table

Cited = dict[tuple[str, str], list[Found]]  # by kind and ref, in the order of the pack's contents


def describe(entry: Found) -> dict[str, Any]:
    if isinstance(entry, Module):
        return describe_module(entry)
    return describe_table(entry) if isinstance(entry, Table) else describe_node(entry)


def pack_named(index: Index, name: str) -> dict[str, Any]:
    if name not in index.packs:
        word = quoted(name)
        raise unknown("unknown_name", f"there is no pack {word}", f"пакета {word} немає", name, index.packs)
    return next(pack for pack in describe_packs(index, internal=True) if pack["id"] == name)


def entry_named(index: Index, rule_id: str) -> Found:
    known = {entry.id: entry for entry in entries(index)}
    if rule_id not in known:
        en, uk = f"there is no rule {quoted(rule_id)} on this date", f"правила {quoted(rule_id)} на цю дату немає"
        raise unknown("unknown_name", en, uk, rule_id, known)
    return known[rule_id]


def cited_in(index: Index, name: str) -> Cited:
    pack = index.packs[pack_named(index, name)["id"]]
    cited: Cited = {(kind, ref): [] for kind, refs in pack.contents.items() for ref in refs}
    for entry in (entry for entry in entries(index) if entry.source.pack == name):
        for item in dict.fromkeys(item for source in sources(entry) for item in cited_items(source, pack.designation)):
            cited.setdefault(item, []).append(entry)
    return {item: sorted(found, key=partial(_weight, *item)) for item, found in cited.items()}


def _weight(kind: str, ref: str, entry: Found) -> tuple[bool, int]:
    """What says most about the item comes first, and lends it a title."""
    if isinstance(entry, Node):
        rank = 4 if entry.is_input else 2 if entry.kind in ("require", "use") or entry.type.kind == "boolean" else 1
    else:
        rank = 0 if kind == "scheme" or (kind == "table" and isinstance(entry, Table)) else 3
    return entry.source.refs.get(kind) != ref, rank


def rules_citing(cited: Cited, kind: str, ref: str) -> list[Found]:
    if (kind, ref) not in cited:
        en, uk = f"the pack has no {kind} {quoted(ref)} on this date", f"номера {quoted(ref)} на цю дату в пакеті немає"
        raise unknown("unknown_name", en, uk, ref, (other for own, other in cited if own == kind))
    return cited[kind, ref]


def describe_contents(cited: Cited) -> list[dict[str, Any]]:
    return [
        {"kind": kind, "ref": ref, "title": found[0].title if found else None, "rules": [entry.id for entry in found]}
        for (kind, ref), found in cited.items()
    ]
