"""What a definition says, key by key, without how its file spells it."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from normtrace.language.parser import parse
from normtrace.language.tree import Expr, Formula
from normtrace.model import Binding, Branch, Module, Node, Pack, Pattern, Source, Table, Text, Warn, citation
from normtrace.typed.numbers import rounded, spoken

# A change to these alters what is said about a result, and never the result.
WORDING = ("title", "symbol", "description", "cites", "covers", "evidence", "note", "provision", "texts", "contents")


class Line(NamedTuple):
    """Lines mean the same if their keys are equal."""

    key: Any
    text: str
    in_full: str = ""  # for where the change does not show in `text`, as in the other language


Meaning = dict[str, list[Line]]


def node_meaning(node: Node, lang: str) -> Meaning:
    """A list's per-item nodes have meanings of their own."""
    parts: list[Branch | Pattern] = [*node.branches, *(node.subset.patterns if node.subset else ())]
    default = spoken(node.default, node.unit) if type(node.default) in (int, float) else repr(node.default)
    fields: dict[str, Iterable[Line]] = {
        "unit": _said(node.unit.text),
        "applies": _formulas(node.applies),
        node.kind if node.formula else "expr": _formulas(node.formula),
        "cases": map(_branch, node.branches),
        "input" if node.is_input else "accepts": _domain(node),
        "default": [] if node.default is None else [Line(_settled(node.default), default)],
        "utilisation": _formulas(node.utilisation),
        "governs": _said("" if node.governs else "false"),
        "triggers": sorted(_formulas(*node.triggers), key=lambda line: line.text),
        "code": _said(node.code if node.kind == "require" else ""),
        "warn": map(_warning, _warns(node)),
        "show": _said(", ".join(node.show or ())),
        "list": _items(node),
        "search": _search(node),
        "use": _use(node),
        "symbol": _said(node.symbol if node.symbol != node.name else ""),
        "description": _texts(lang, node.description),
        "provision": _texts(lang, node.provision),
        "texts": _inner_texts(node, parts, lang),
    }
    return _meaning(fields | _described(node.title, node.source, lang))


def module_meaning(module: Module, lang: str) -> Meaning:
    fields = {"outputs": _said(*module.outputs), "internal": _said("true" if module.internal else "")}
    described = _described(module.title, module.source, lang)
    return _meaning({**fields, "description": _texts(lang, module.description), **described})


def table_meaning(table: Table, lang: str) -> Meaning:
    """Without its cells. They are compared in SI, so a unit counts only by its dimension."""
    axes = []
    for axis in table.axes:
        flags = ("clamp_below", "clamp_above", "optional", "transliterate")
        options = [axis.kind, *(flag.replace("_", " ") for flag in flags if getattr(axis, flag))]
        options += [f"ignores {word}" for word in (*axis.prefixes, *axis.suffixes)]
        text = ", ".join(filter(None, (axis.name, axis.unit.text, *options)))
        axes.append(Line((axis.name, axis.type, axis.unit.dimension, *options), text))
    columns = [Line((c.name, c.type, c.unit.dimension), f"{c.name}, {c.unit.text or c.type}") for c in table.columns]
    aliases = {
        f"{entry.point[axis]}: {', '.join(sorted(names))}"
        for entry in table.entries
        for axis, names in (entry.aliases or {}).items()
    }
    fields = {"axes": axes, "columns": sorted(columns), "aliases": _said(*sorted(aliases))}
    texts = _texts(lang, *(axis.title for axis in table.axes), *(column.title for column in table.columns))
    return _meaning({**fields, "texts": texts, **_described(table.title, table.source, lang)})


def pack_meaning(pack: Pack, day: str, lang: str) -> Meaning:
    known = (f"{known.title[lang]}: {', '.join(known.clauses)}" for known in pack.known_amendments)
    return _meaning(
        {
            "designation": _said(pack.designation),
            "standing": _said(pack.standing),
            "not_in_force_until": _said(pack.in_force_from if day < (pack.in_force_from or "") else ""),
            "amendments": _said(*(f"{name}, {since}" for name, (_, since) in pack.editions.items())),
            "known_amendments": _said(*known),
            "title": _texts(lang, pack.title),
            "note": _texts(lang, pack.note),
            "contents": _said(*(f"{kind} {ref}" for kind, refs in pack.contents.items() for ref in sorted(refs))),
        }
    )


def _meaning(fields: dict[str, Iterable[Line]]) -> Meaning:
    return {field: found for field, lines in fields.items() if (found := list(lines))}


def _said(*texts: str | None) -> list[Line]:
    return [Line(text, text) for text in texts if text]


def _texts(lang: str, *texts: Text | None) -> list[Line]:
    return [Line((text["uk"], text["en"]), text[lang], f"{text['uk']} / {text['en']}") for text in texts if text]


def _described(title: Text, source: Source, lang: str) -> dict[str, Iterable[Line]]:
    return {
        "title": _texts(lang, title),
        "cites": _said(citation(source, lang)),
        "covers": _said(*sorted(f"{kind} {ref}" for kind, ref in source.covers)),
        "evidence": _said(source.evidence),
        "note": _texts(lang, source.note),
    }


def _inner_texts(node: Node, parts: list[Branch | Pattern], lang: str) -> Iterator[Line]:
    yield from _texts(lang, *(warn.message for warn in _warns(node)))
    yield from _texts(lang, *((node.domain.choices or {}).values() if node.domain else ()))
    yield from _texts(lang, *(branch.refuse or branch.ask for branch in node.branches))
    for part in parts:
        source = part.source
        yield from _texts(lang, part.title, source.note if source.note != node.source.note else None)
        yield from _said(citation(source, lang) if source.refs or source.norm != node.source.norm else "")
        yield from _said(source.evidence if source.evidence != node.source.evidence else "")


def _settled(value: Any) -> Any:
    return rounded(value) if isinstance(value, float) else value


def _key(expr: Expr) -> Any:
    """Of a tree as parsed. Spaces, brackets, the spelling of a number and the choice of its unit do not count."""
    if expr.op == "number":
        return rounded(float(expr.value) * expr.unit.factor), expr.unit.dimension
    return (expr.op, expr.value, *map(_key, expr.args))


def _line(*parts: str | Formula | None) -> Line:
    present = [part for part in parts if part]
    key = tuple(part if isinstance(part, str) else _key(parse(part.text)) for part in present)
    return Line(key, "".join(part if isinstance(part, str) else part.text for part in present))


def _formulas(*formulas: Formula | None) -> list[Line]:
    return [_line(formula) for formula in formulas if formula]


def _labelled(formulas: dict[str, Formula | None]) -> list[Line]:
    return [_line(f"{label}: ", formula) for label, formula in formulas.items() if formula]


def _branch(branch: Branch) -> Line:
    action = branch.formula or ("ask" if branch.ask else f"refuse ({branch.code})")
    return _line("when " if branch.when else "otherwise", branch.when, ": ", action)


def _warns(node: Node) -> list[Warn]:
    return [*node.warns, *(warn for branch in node.branches for warn in branch.warns)]


def _warning(warn: Warn) -> Line:
    return _line(warn.code, " when " if warn.when else None, warn.when)


def _domain(node: Node) -> Iterator[Line]:
    if domain := node.domain:
        bounds = sorted(domain.bounds.items(), key=lambda bound: bound[::-1])
        yield from _said(("integer" if domain.integer else node.type.kind) if node.is_input else "")
        yield from (Line((key, rounded(at)), f"{key} {spoken(at, node.unit)}") for key, at in bounds)
        for choice in sorted(domain.choices or ()):
            yield Line(_settled(choice), f"choice {choice if isinstance(choice, str) else spoken(choice, node.unit)}")
        yield from _said(domain.key and f"key {'.'.join(domain.key)}")
        yield from _said(*(f"{key} {count}" for key in ("min_items", "max_items") if (count := getattr(domain, key))))


def _bindings(bindings: dict[str, Binding], prefix: str) -> Iterator[Line]:
    for name, binding in sorted(bindings.items()):
        yield _line(f"{prefix}{name}: ", binding.formula)
        yield from _bindings(binding.fields or {}, f"{prefix}{name}.")


def _items(node: Node) -> Iterator[Line]:
    if items := node.items:
        ends = {"from": items.start, "to": items.end, "count": items.count, "step": items.step}
        yield from _labelled({"over": items.over, **ends, "where": items.where})
        yield from _said(items.table and f"table: {items.table}")
        yield from (_line("order_by: ", key) for key in items.order_by)
        for number, item in enumerate(items.written or (), 1):
            yield from _bindings(item, f"[{number}].")


def _search(node: Node) -> Iterator[Line]:
    if search := node.search:
        ends = {"from": search.start, "to": search.end}
        yield from _labelled({search.method: search.goal, **ends, "where": search.where, "tolerance": search.tolerance})
        yield from _said(f"points: {search.points}" if search.points else "")
        yield from _labelled({search.sense: search.measure})
        yield from (_line("passes: ", condition) for condition in search.passes)
    if subset := node.subset:
        yield from _labelled({"maximum" if subset.sign > 0 else "minimum": subset.value, "class": subset.kind})
        yield from (_line("exclusive: ", key) for key in subset.exclusive)
        yield from map(_pattern, subset.patterns)


def _pattern(pattern: Pattern) -> Line:
    def counted(bounds: tuple[int, int | None]) -> str:
        return "" if bounds == (0, None) else f" (count {bounds[0]}..{'' if bounds[1] is None else bounds[1]})"

    parts: list[str | Formula | None] = ["when " if pattern.when else "always", pattern.when, counted(pattern.count)]
    for place, (kind, factors) in enumerate(sorted(pattern.factors.items())):
        parts.append(f"{';' if place else ':'} {kind}{counted(pattern.counts.get(kind, (0, None)))}")
        parts += [part for rank, factor in enumerate(factors) for part in (", " if rank else " ", factor)]
    return _line(*parts)


def _use(node: Node) -> Iterator[Line]:
    if use := node.use:
        yield from _said(f"module: {use.module}", *(f"{name}: {unit.text}" for name, unit in sorted(use.units.items())))
        yield from _bindings(use.bindings, "with ")
