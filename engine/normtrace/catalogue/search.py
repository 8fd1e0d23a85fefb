"""Finds rules by id, by the number of a clause, formula, table or scheme, or by words in either language."""

import re
from collections.abc import Iterator

from normtrace.catalogue.index import Index
from normtrace.errors import quoted, unknown
from normtrace.model import Module, Node, Source, Table
from normtrace.typed.spelling import fold, readings

Found = Module | Node | Table
_REFERENCE = re.compile(
    r"(?:(?:п|табл|clause|table|formula|формула|scheme|схема)\b\.?\s*)?\(?(\S*\d\S*?)\)?", re.IGNORECASE
)


def entries(index: Index) -> Iterator[Found]:
    for module in index.modules.values():
        yield module
        yield from (node for node in module.all_nodes().values() if node.kind not in ("builtin", "cell", "broken"))
    yield from index.tables.values()


def sources(entry: Found) -> list[Source]:
    """Its own, and those of its branches or patterns."""
    if not isinstance(entry, Node):
        return [entry.source]
    patterns = entry.subset.patterns if entry.subset else ()
    return [entry.source, *(branch.source for branch in entry.branches), *(pattern.source for pattern in patterns)]


def find(index: Index, query: str, pack: str | None = None) -> list[Found]:
    """The best kind of match that there is; none is a refusal."""
    query = query.strip()
    known = [entry for entry in entries(index) if pack in (None, entry.source.pack)]
    found = [entry for entry in known if entry.id == query] or through_uses(index, query)
    if not found and (reference := _REFERENCE.fullmatch(query)):
        forms = set(readings(reference[1].replace(",", ".")))
        found = [entry for entry in known if any(fold(ref) in forms for ref in _references(entry))]
    if not found and query:
        found = [entry for entry in known if entry.id.endswith(f".{query}")]
        found += [entry for entry in _by_words(known, query) if entry not in found]
        found = found or _by_words(known, query, index.modules)
    if not found:
        en, uk = f"no id, clause or word matches {quoted(query)}", f"за запитом {quoted(query)} нічого не знайдено"
        raise unknown("unknown_name", en, uk, query, (entry.id for entry in known))
    return found


def through_uses(index: Index, step_id: str) -> list[Found]:
    """The node behind a step such as office.purlin.snow.S_m."""
    pack, _, rest = re.sub(r"\[-?\d+\]", "", step_id).partition(".")
    name, _, path = rest.partition(".")
    if (module := index.modules.get(f"{pack}.{name}")) is None:
        return []
    nodes = module.all_nodes()
    if path in nodes:
        return [nodes[path]]
    head, _, inner = path.partition(".")
    node = nodes.get(f"{module.item_uses[head]}.{head}" if head in module.item_uses else head)
    return through_uses(index, f"{node.use.module}.{inner}") if node and node.use else []


def _references(entry: Found) -> Iterator[str]:
    for source in sources(entry):
        yield from source.refs.values()
        yield from (ref for _, ref in source.covers)


def _by_words(known: list[Found], query: str, modules: dict[str, Module] | None = None) -> list[Found]:
    """Those with every word in a title come first. With `modules`, a word may be in the title of a node's module."""
    # Cutting a long word's ending lets one grammatical case find the others.
    stems = [word[: max(4, len(word) - 2)] if not word.isascii() else word for word in fold(query).split()]
    ranked: list[tuple[bool, bool, int]] = []
    for place, entry in enumerate(known):
        others = [getattr(entry, "description", None), getattr(entry, "provision", None)]
        if modules and (module := modules.get(".".join(entry.id.split(".")[:2]))):
            others.append(module.title)
        title, rest = (fold(" ".join(t[lang] for t in texts if t for lang in t)) for texts in ([entry.title], others))
        if stems and all(stem in f"{title} {rest}" for stem in stems):
            ranked.append((not all(stem in title for stem in stems), not isinstance(entry, Module), place))
    return [known[place] for *_, place in sorted(ranked)]
