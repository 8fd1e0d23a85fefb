"""Every module and table in force on a date, loaded at once and cached like a plan."""

import os
from contextlib import suppress

from normtrace.errors import FileError, Finding, Position
from normtrace.language.scopes import Unresolved
from normtrace.load.fingerprints import fingerprint
from normtrace.load.library import Library
from normtrace.load.loader import Loader
from normtrace.model import Module, Pack, Table
from normtrace.plan.cache import Cached, read_cached, write_cached


class Index(Cached):
    """A broken file leaves its `findings`; the rest can still be browsed."""

    packs: dict[str, Pack]
    modules: dict[str, Module]
    tables: dict[str, Table]
    findings: list[Finding]


def load_index(date: str, directories: tuple[str, ...]) -> Index:
    library = Library(directories)
    name = f"index of {library.pack_names()}"
    if isinstance(index := read_cached(name, date, directories), Index):
        return index
    index = build_index(library, date)
    write_cached(name, index, directories)
    return index


def build_index(library: Library, date: str, packs: list[str] | None = None) -> Index:
    """Of all packs, or of these with whatever they use."""
    loader = Loader(library, date)
    for pack in library.pack_names() if packs is None else packs:
        for root in library.directories:
            for kind in ("rules", "tables"):
                folder = os.path.join(root, kind, pack)
                library.seen[folder] = fingerprint(folder)
        try:
            edition = loader.edition(pack)
        except FileError as error:
            loader.findings += error.findings
            continue
        for name in edition.module_names() if edition else ():
            loader.checker(f"{pack}.{name}", Position(f"{pack}.{name}", 1, 1))
        for name in edition.table_names() if edition else ():
            with suppress(Unresolved):
                loader.table(name, pack)
    return Index(
        packs={name: edition.pack for name, edition in sorted(loader.editions.items())},
        modules=dict(sorted(loader.modules.items())),
        tables=dict(sorted(loader.tables.items())),
        findings=sorted(set(loader.findings)),
        period=loader.period(),
        seen=dict(library.seen),
    )
