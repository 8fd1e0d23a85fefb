"""The warnings of a derivation: those that rules declare, and those about the rules themselves."""

from collections.abc import Iterator
from typing import Any

from normtrace.derivation.walk import Gathered, Row
from normtrace.errors import NormtraceError
from normtrace.model import Node, Pack, Source, Warn
from normtrace.run.frames import Exhausted

Notice = dict[str, Any]
_STANDINGS = {
    "superseded": ("{} is no longer in force.", "{} втратив чинність."),
    "method": ("{} is a published method, not a norm.", "{} — опублікована методика, а не норма."),
}


def _notice(code: str, en: str, uk: str, note: Any = None, step: str | None = None) -> Notice:
    message = {"en": f"{en} {note['en']}", "uk": f"{uk} {note['uk']}"} if note else {"en": en, "uk": uk}
    return {"code": code, "message": message} | ({"step": step} if step else {})


def declared(steps: list[Gathered]) -> list[Notice]:
    raised: dict[Warn, Notice] = {}
    for step in steps:
        for row in step.rows:
            for warn in (*step.node.warns, *row.branch.warns) if row.branch else step.node.warns:
                if warn not in raised and _holds(warn, row, step.node):
                    raised[warn] = {"code": warn.code, "message": warn.message, "step": step.id}
    return list({(notice["code"], notice["message"]["en"]): notice for notice in raised.values()}.values())


def _holds(warn: Warn, row: Row, node: Node) -> bool:
    """A doubt about how a node is computed does not touch a value that is given for it."""
    in_doubt = node.is_input or node.name not in row.frame._o
    try:
        return bool(row.frame._program.value(warn.when, row.frame, node)) if warn.when else in_doubt
    except (NormtraceError, Exhausted):
        return in_doubt


def unverified(readings: list[dict[str, Any]]) -> list[Notice]:
    """One for each note, however many steps share it."""
    groups: dict[str, list[dict[str, Any]]] = {}
    for reading in readings:
        if reading["evidence"] == "unverified":
            groups.setdefault(reading["note"]["en"], []).append(reading)
    notices = []
    for group in groups.values():
        en, uk = ("; ".join(list(dict.fromkeys(r["title"][lang] for r in group))[:3]) for lang in ("en", "uk"))
        first = group[0]
        notices.append(_notice("unverified", f"Unverified: {en}.", f"Не перевірено: {uk}.", first["note"], first["id"]))
    return notices


def about_packs(packs: list[Pack], sources: list[Source]) -> Iterator[Notice]:
    for pack in packs:
        name = pack.designation
        if pack.standing in _STANDINGS:
            en, uk = _STANDINGS[pack.standing]
            yield _notice(pack.standing, en.format(name), uk.format(name), pack.note)
        if pack.replaces_another:
            en = f"The pack {pack.name} comes from --rules, in place of another of that name."
            yield _notice("pack_replaced", en, f"Пакет {pack.name} взято з --rules замість іншого з такою назвою.")
        for amendment in pack.known_amendments:
            cited = {s.refs.get("clause") for s in sources if s.norm == name}
            cited |= {ref for s in sources if s.pack == pack.name for kind, ref in s.covers if kind == "clause"}
            if touched := ", ".join(clause for clause in amendment.clauses if clause in cited):
                title, since = amendment.title, amendment.in_force_from
                en = f"{title['en']} to {name}, in force from {since}, changes clause {touched} and is not applied."
                uk = f"{title['uk']} до {name} (чинна з {since}) змінює п. {touched}, але тут не врахована."
                yield _notice("known_amendment", en, uk, amendment.note) | {"amendment": amendment.id}


def unused(names: list[str]) -> list[Notice]:
    listed = ", ".join(names)
    en, uk = (
        f"Given, but not needed for these results: {listed}.",
        f"Задано, але для цих результатів не потрібно: {listed}.",
    )
    return [_notice("unused_input", en, uk)] if names else []
