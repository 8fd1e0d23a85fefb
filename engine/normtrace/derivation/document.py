"""A whole derivation as plain data, with its texts in both languages. schemas/derivation.schema.json describes it."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from normtrace.derivation import notices
from normtrace.derivation.pictures import Painter
from normtrace.derivation.walk import Gathered, Walk, row_id, step_of
from normtrace.derivation.working import own_sources
from normtrace.model import Node, Pack, Source
from normtrace.run.frames import Frame, Items, plan_path_of, unit_in
from normtrace.run.given import GivenReader, declared_unit
from normtrace.run.question import Question, column, places, shown_columns
from normtrace.run.scope import in_force
from normtrace.typed.numbers import is_boolean

FORMAT = 1
Document = dict[str, Any]


class Traced(NamedTuple):
    """A document, and what it was made from."""

    document: Document
    root: Frame
    gathered: list[Gathered]
    watched: list[tuple[Frame, Node]]
    origins: dict[int, tuple[Any, Any, Any]]


def derive(question: Question, given: Mapping[str, Any], date: str, want: list[str] | None) -> Document:
    return trace(question, given, date, want).document


def trace(question: Question, given: Mapping[str, Any], date: str, want: list[str] | None) -> Traced:
    root, values = question.answer(given)
    root._r.allowed = 10**18  # tracing repeats work that was within the limit
    plan, walk, watched = question.program.plan, Walk(root), list(in_force(root))
    results, result_steps = {}, {}
    for wanted in question.wanted:
        cells = list(places(root, wanted.target.hops))
        walk.follow(cells)
        if (value := values[wanted.name]) is not None:
            own = next(((f, name) for f, name in cells if f._nodes[name] is wanted.target.node), None)
            results[wanted.name] = _result(value, own, question, wanted.target.path, root)
            result_steps[wanted.name] = walk.step_id(*own) if own else None
    for frame, node in watched:
        walk.worker.reading.cells = [(frame, node.name)]
        for goal in node.search.goals() if node.search else ():
            walk.worker.reading.read(goal.tree, frame)
        walk.follow(walk.worker.reading.cells)
    gathered = walk.ordered()
    steps = [step_of(step) for step in gathered]
    checks, readings, sources = _checks(gathered), _readings(gathered, walk.not_applicable), _sources(gathered)
    used_packs = {plan.module.source.pack} | {source.pack for source in sources}
    packs = [pack for name, pack in plan.packs.items() if name in used_packs]
    document = {
        "format": FORMAT,
        "calc": plan.calc,
        "title": plan.module.title,
        "date": date,
        "rules_hash": plan.rules_hash,
        "given": plain_given(given, question.reader),
        "want": want,
        "ok": all(check["ok"] for check in checks),
        "results": results,
        "result_steps": result_steps,
        "checks": checks,
        "governing": _governing(checks, {step.id for step in gathered if step.node.governs}),
        "warnings": [
            *notices.about_packs(packs, sources),
            *notices.unverified(readings),
            *notices.declared(gathered),
            *notices.unused(_unused(given, question.reader, walk, root)),
        ],
        "defaults": [s.id for s in gathered if any(row.working["origin"] == "default" for row in s.rows)],
        "not_applicable": walk.not_applicable,
        "evidence": readings,
        "packs": [_pack(pack) for pack in packs],
        "files": plan.files,
        "steps": steps,
        "pictures": Painter().pictures(root) if plan.pictures else [],
    }
    return Traced(document, root, gathered, watched, walk.worker.origins)


def _result(value: Any, cell: tuple[Frame, str] | None, question: Question, path: str, root: Frame) -> dict[str, Any]:
    if cell is None:  # a column of an empty list
        return {"value": value, "unit": unit_in(root, declared_unit(question.program, path)).text}
    frame, name = cell
    result = {"value": value, "unit": unit_in(frame, frame._nodes[name].unit).text}
    if isinstance(items := frame.__dict__.get(name), Items):
        holders = ((key, column(item, key)[0]) for item in items[:1] for key in shown_columns(items))
        result["columns"] = {
            key: {"title": node.title, "symbol": node.symbol or key, "unit": unit_in(holder, node.unit).text}
            for key, holder in holders
            for node in (holder._nodes[key],)
        }
    return result


def _checks(gathered: list[Gathered]) -> list[dict[str, Any]]:
    return [
        {
            "id": row_id(row, step.node),
            "ok": bool(getattr(row.frame, step.node.name)),
            "utilisation": row.working["utilisation"],
            "title": step.node.title,
            "step": step.id,
        }
        for step in gathered
        if step.node.kind == "check"
        for row in step.rows
    ]


def _governing(checks: list[dict[str, Any]], eligible: set[str]) -> str | None:
    """A failed check that has no ratio is past any ratio."""
    rated = [c for c in checks if not c["ok"] or (c["utilisation"] is not None and c["step"] in eligible)]
    worst = max(
        rated, key=lambda c: (not c["ok"], math.inf if c["utilisation"] is None else c["utilisation"]), default=None
    )
    return worst["id"] if worst else None


def _readings(gathered: list[Gathered], skipped: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """All that is not plainly printed: a step may rest on several, of its node, branch, table and cells."""
    found: dict[tuple[str, str, str], dict[str, Any]] = {}

    def add(name: str, title: Any, own: list[Source], working: dict[str, Any]) -> None:
        parts = [part for lookup in working.get("lookups", ()) for part in (lookup, *lookup["cells"])]
        for level, note in [*((s.evidence, s.note) for s in own), *((p["evidence"], p["note"]) for p in parts)]:
            if level != "printed" and note:
                found[name, level, note["en"]] = {"id": name, "title": title, "evidence": level, "note": note}

    for step in gathered:
        for row in step.rows:
            if row.working["evidence"] != "printed":
                add(step.id, step.node.title, own_sources(row.frame, step.node, row.branch), row.working)
    for entry in skipped:
        add(entry["id"], entry["title"], [], entry)
    return list(found.values())


def _sources(gathered: list[Gathered]) -> list[Source]:
    found: dict[Source, None] = {}
    for step in gathered:
        found[step.node.source] = None
        for row in step.rows:
            if row.branch:
                found[row.branch.source] = None
            elif "bound" in row.working:
                found |= dict.fromkeys(own_sources(row.frame, step.node, None))
            for lookup in row.working.get("lookups", ()):
                found[row.frame._program.plan.tables[lookup["table"]].source] = None
    return list(found)


def _pack(pack: Pack) -> dict[str, Any]:
    editions = [{"id": name, "title": title, "in_force_from": since} for name, (title, since) in pack.editions.items()]
    about = {"name": pack.name, "designation": pack.designation, "title": pack.title, "standing": pack.standing}
    return about | {"amendments": editions}


def _unused(given: Mapping[str, Any], reader: GivenReader, walk: Walk, root: Frame) -> list[str]:
    """A value counts only where it was itself read: one given for every item yields to an item's own."""
    slots = {name: reader.slot(name) for name, value in given.items() if value is not None}
    names = {slot.node.name for slot in slots.values()}
    cells = [(f, name) for f, name in (*walk.seen, *walk.worker.reading.asked) if name in names]
    used = {(plan_path_of(frame) + name, id(frame._o.get(name))) for frame, name in cells}
    return [name for name, slot in slots.items() if (slot.target.path, id(slot.value_in(root._o))) not in used]


def plain_given(given: Mapping[str, Any], reader: GivenReader, within: str = "") -> dict[str, Any]:
    """As it was typed, in types that JSON holds."""
    plain: dict[str, Any] = {}
    for name, value in given.items():
        if value is None:
            continue
        if value.__class__ in (str, float, int, bool):
            plain[name] = value
            continue
        target = reader.slot(name, within).target
        if isinstance(value, str):
            plain[name] = str(value)
        elif target.node.kind == "list":
            plain[name] = [plain_given(record, reader, f"{target.path}.") for record in value]
        elif target.node.type.kind == "text" and hasattr(value, "text"):
            plain[name] = value.text
        else:
            plain[name] = bool(value) if is_boolean(value) else int(value) if isinstance(value, int) else float(value)
    return plain


def in_language(part: Any, lang: str) -> Any:
    """A copy of a document's part with each two-language text in one."""
    if part.__class__ is list:
        return [in_language(item, lang) if item.__class__ in _HOLDERS else item for item in part]
    if len(part) == 2 and "uk" in part and "en" in part:
        return part[lang]
    return {key: in_language(item, lang) if item.__class__ in _HOLDERS else item for key, item in part.items()}


_HOLDERS = frozenset({list, dict})
